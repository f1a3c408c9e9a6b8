"""The commands and dialogs for importing and exporting structures, and for the parts library."""
