"""Checks of a scenario's inputs, which yield a `Diagnostic` for each thing that is wrong.

An error prevents a run. A warning is about an input that is ignored or whose effect may surprise.

- `life`: life distributions, redundant groups and common causes.
- `logic`: connections, network links, references and capacities.
- `shared_spares`: references that share a standby's spare.
- `maintenance`: repair, preventive maintenance, proof tests, crews, prices and spares.
- `uncertainty`: the ranges that the uncertainty analysis reads.
- `row_problems`: helpers that report one problem for each row of a mask.
"""
