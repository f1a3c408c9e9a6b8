"""The lives of reliability block diagrams whose parts are independent and are not repaired.

`life_distributions` gives the life of any row of a structure. It uses `roll_up` where that life is
one parametric distribution, and otherwise `groups`, `connections` and `standby`.
"""
