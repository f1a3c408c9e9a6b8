"""The SQLite project file: saving, migrations, recovery, comparison and merge."""
