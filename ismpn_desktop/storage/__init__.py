"""The project file, an SQLite database: opening, saving, recovery, comparison and merging.

A file is always read and written whole. Its bytes are called its image.

- `project_file`: reading and writing `.ismpn` files. Start here.
- `schema`, `database`, `project_rows`: the tables, SQLite in memory, and a project as rows.
- `strict_json`, `result_json`: the columns that hold JSON.
- `project_checks`, `seal`: the checks that a saved project passes, and the file's checksum.
- `migrations`, `format_1`: upgrading the tables of older formats, and then their meaning.
- `concurrent_saves`: saving from a command or a script without losing somebody else's work.
- `recovery`: copies of unsaved work that survive a crash.
- `sharing`: comparing two projects, and the three-way merge.
"""
