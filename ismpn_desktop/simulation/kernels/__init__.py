"""The compiled steps, and the arrays that they work on. Numba is imported only to simulate."""
