"""From tallies to figures with intervals, and the estimate that needs no simulation."""
