"""The drawings of the structure: its blocks, its fault tree and its hierarchy."""
