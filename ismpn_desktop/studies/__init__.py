"""Engineering studies and optimisers, one file each."""
