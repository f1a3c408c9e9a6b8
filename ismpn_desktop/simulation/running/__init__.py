"""Run a simulation: compile its kernels, and share out its runs among threads or a cluster."""
