"""The Numba code. It is imported only when something is simulated."""
