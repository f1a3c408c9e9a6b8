"""The structure tree and the forms beside it."""
