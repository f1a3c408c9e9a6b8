"""The drawing of the structure."""
