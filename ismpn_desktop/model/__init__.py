"""The immutable data that describe a project, and their validation.

- `fields`: the declaration of an input, with its label, unit and limits.
- `element`, `resources`, `settings`, `currency`: the inputs themselves.
- `structure`: the tree of elements together with its resources.
- `project`: a structure with its variants and results, and the scenario that each variant gives.
- `results`: the figures that a simulation produces.
- `tree_index`, `structure_arrays`: the tree's shape and inputs as NumPy arrays, for calculations.
- `resource_pools`: each resource with the elements that use it.
- `links`, `uncertainty_ranges`: the syntax of a network's links and of an input's range.
- `weibull`: conversions between the parameters of a Weibull distribution.
- `script_values`: checking the values that a script passes by name.
- `validation`: the problems that block a run, and the warnings that do not.
"""
