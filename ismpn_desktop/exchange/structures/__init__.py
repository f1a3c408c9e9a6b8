"""Import a project's structure from a parts list or a fault tree, and export it again.

Start at `table_import`, which runs the steps for a parts list (a bill of materials or an FMEA
sheet) in order. In these modules `values` maps each field's name to its value in every row, and
most steps change it in place. A row's position is its index in those lists.
"""
