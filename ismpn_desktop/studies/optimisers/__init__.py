"""Searches that say what to change: one plan, design, maintenance, spares, sweep and tornado."""
