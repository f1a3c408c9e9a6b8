"""Turns a scenario into a *plan*: flat arrays that a kernel can simulate on any thread or machine.

`plan.make_plan` chooses the cheapest kernel that is exact for the scenario. `nested_plan` and
`blocks` serve the queue-free kernel, and the package `events` serves the event kernel. Both use
`sampler` for their tables of lives, and `extremes` for the bounds that confidence intervals need.
"""
