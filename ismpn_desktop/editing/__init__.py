"""The commands that turn one project into the next.

A project is immutable, so each command returns a changed copy, or raises `InputError`.

- `element_edits`: setting inputs, and inserting, moving, renaming and deleting elements.
- `variant_edits`: adding and deleting variants, and changing their overrides and settings.
- `resource_edits`: adding, renaming and deleting stocks, services, crews and common causes.
- `typed_input`: applying a value that the user typed, with the changes that it implies.
- `new_elements`: adding an element with starting values taken from its neighbours.
- `copy_paste`: copying, pasting and duplicating subtrees.
- `logic_edits`: arranging elements in series, in parallel, on standby or in a network.
- `link_edits`: changing the links of a network.
- `wrapping`: putting a new assembly around existing elements.
- `ungrouping`: expanding a redundant group into an assembly with a branch for each unit.
- `cross_references`: keeping the inputs that name other elements up to date.
- `designations`: choosing unused ids for new elements.
"""
