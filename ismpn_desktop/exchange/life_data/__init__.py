"""Import life data, to fit a distribution: the ages at which units failed or were still running.

Start at `importing`, which runs the steps in order. Tables come in many layouts (ages or dates,
single units or counts, exact failures or inspections, repair histories), and all become one
`FailureRecords` object.
"""
