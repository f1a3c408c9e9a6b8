"""From cells to observed lives."""
