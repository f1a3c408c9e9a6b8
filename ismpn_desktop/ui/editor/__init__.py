"""The editor of a project's inputs: the structure tree, and the forms beside it."""
