"""Exchange data with other programs: import and export tables and fault trees, and write reports.

- `reading` turns a file of any supported format into a table of checked values.
- `structures` builds a project's structure from a parts list or an Open-PSA file, and exports it.
- `life_data` builds failure records from a table.
- `library` fills in a project's inputs from the user's library of parts.
- `report` writes the report in each of its formats.
"""
