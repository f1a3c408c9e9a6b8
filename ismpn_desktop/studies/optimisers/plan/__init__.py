"""One plan for the whole object: the least life-cycle cost that meets its requirements.

`offers` and `dials` list what may change, and `prices` what that costs. `cells` cuts the object
into pieces that hardly affect one another, `tuning` tries alternatives in each, and `choice`
takes one from each within the `limits`. `search` checks that on the whole object.
"""
