"""The chart of states over time."""
