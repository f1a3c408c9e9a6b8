"""Life data analysis: estimate life distributions from records of failures.

`records` turns a table of failures into observed lives (`observations`). `fitting` fits
distributions to them by maximum likelihood, `nonparametric` has the Kaplan–Meier and Turnbull
estimates, and `trend` tests whether repaired units get worse with age.
"""
