"""The uncertainty analysis: what ranges on the inputs do to the figures and to the choice.

`sources` finds the uncertain values, `sharing` decides which are drawn together, `statistics` draws
them by Latin hypercube sampling, `sample_evaluator` works out a variant's figures in one draw, and
`study` sums the draws up as an `answer`.
"""
