"""Life distributions: the parametric families, series systems of them, and interpolated curves.

Every distribution is defined by its cumulative hazard. Start at `families`.
"""
