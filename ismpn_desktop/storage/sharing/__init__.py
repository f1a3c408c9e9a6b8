"""Comparing two projects, and merging two that descend from a common ancestor.

In a merge, as in version control, the ancestor is `base` and its descendants are `ours` and
`theirs`.

- `differences`, `merge`: the comparison and the three-way merge. Start here.
- `merge_elements`, `merge_variants`, `merge_resources`: the merge of each part of a project.
- `decisions`: the three-way rules, and the conflicts that they leave to a person.
- `merge_faults`: the errors that arise only when both sides' changes are put together.
- `matching`, `stamps`: recognising the same element or variant in several projects.
- `references`: comparing links and references by the elements that they name.
- `comparable`: the forms in which the parts of a project are compared.
- `table_output`, `json_output`: differences and conflicts for people and for scripts.
"""
