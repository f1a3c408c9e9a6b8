"""Monte Carlo simulation of an object's failures, repairs and maintenance.

`planning` turns a scenario into flat arrays, the compiled `kernels` simulate runs from them, and
`estimating` turns the runs' totals into indicators with confidence intervals. `running` drives all
three, on threads or on a cluster.
"""
