"""Turn a simulation's totals into indicators with confidence intervals, and into its result.

`renewal` computes the same indicators without simulating, for an object simple enough.
"""
