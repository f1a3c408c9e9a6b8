"""The `ismpn` command: argument parsing and printing only."""
