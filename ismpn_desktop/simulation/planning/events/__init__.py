"""Lays a scenario out as the initial state of the event kernel.

The kernel follows integer indices between flat arrays of records, which `kernels.events.records`
describes. This package computes those arrays a whole column at a time, with NumPy. `plan.EventPlan`
runs the steps in this order, each filling the fields that it is responsible for:

1. `nodes` turns the structure's rows into *items*, and every physical copy of an item into a
   *node*. `layout` holds them with the arrays that the following steps fill.
2. `logic` says what depends on what: parents, margins, references, networks and capacities.
3. `failures` gives items their life distributions, and says what is replaced when they fail.
4. `tasks` lists the planned work.
5. `supplies` makes the stocks and crews of each site.
6. `clocks` gives everything that can happen a clock, in the right time domain.
7. `initial_state` packs the arrays for the kernel, adds its scratch space, and calls it.

For importance sampling, `biasing_groups` then adds its groups to a copy of the finished state.

The compiled kernel checks no index, so an array that is made too short here corrupts memory. Test
any change with `EventPlan(analysis, None, checked=True)`.
"""
