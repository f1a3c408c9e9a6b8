"""Chunks of runs on threads or a cluster, and compiling."""
