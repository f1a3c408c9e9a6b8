"""Searches that say what to change: design, maintenance, spares, sweep and tornado."""
