"""The optimisers, which search for what to change in a variant, and the sensitivity analyses.

`catalogue` lists them: `plan`, `design`, `maintenance` and `spares` search the
`decision_variables`, while `sweep` and `tornado` move any numeric input. All of them have their
candidates simulated by one evaluator, compare them through `trials`, and return an `answer`.
"""
