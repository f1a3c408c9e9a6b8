"""Import life data: the ages at which units failed or were still running, for fitting a
distribution.

Start at `importing`, which runs the steps in order. Tables come in many layouts (ages or dates,
single units or counts, exact failures or inspections, repair histories), and all become one
`Records` object.
"""
