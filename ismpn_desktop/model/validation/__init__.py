"""Checks of a scenario's inputs, which yield a `Problem` for each thing that is wrong.

A blocking problem prevents a run. Any other is a warning about an input that is ignored or whose
effect may surprise.

- `life`: life distributions, redundant groups and common causes.
- `logic`: connections, network links, references and capacities.
- `maintenance`: repair, preventive maintenance, proof tests, crews, prices and spares.
- `uncertainty`: the ranges that the uncertainty analysis reads.
- `row_problems`: helpers that report one problem for each row of a mask.
"""
