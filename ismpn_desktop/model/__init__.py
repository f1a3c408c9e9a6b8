"""Elements, tree, variants, settings and results: plain typed data."""
