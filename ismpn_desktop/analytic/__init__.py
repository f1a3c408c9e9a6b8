"""Reliability calculations that need no simulation.

Start at `analysis.Analysis`, which gives the results for one scenario. The subpackages build on one
another in this order:

- `distributions`: life distributions, and the interpolated curves that stand in for them.
- `block_diagrams`: series, parallel, standby and network structures of independent parts.
- `fault_trees`: structures that share parts, solved by binary decision diagrams (BDDs), with
  minimal cut sets and importance measures.
- `dynamic`: the parts of a fault tree in which the order of failures matters.

All of those assume no repair. `steady_state` gives the long-run availability with repair, and
`failing_set` decides which elements fail and which are replaced.
"""
