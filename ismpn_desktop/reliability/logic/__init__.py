"""Exact answers for any logic: a graph of failures, split into modules that are solved apart."""
