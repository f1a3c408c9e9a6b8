"""The simulation kernels, which Numba compiles, and the arrays that they work on.

A *kernel* is a function that simulates a number of runs without returning to Python. There are two.
`nested` handles an object in series that stands still for every replacement, and needs no event
queue. `events` is a discrete-event simulation that handles everything else. The package `planning`
fills their arrays, and `tally` holds their results.

Compiled code checks no index. The kernels are therefore written in a subset of Python that also
runs without Numba, and `checked` runs them that way with every index checked.

`arrays`, `tally` and the event kernel's `codes`, `records` and `state` do not import Numba, so that
a scenario can be planned without it.
"""
