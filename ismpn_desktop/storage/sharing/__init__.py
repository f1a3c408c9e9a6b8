"""Comparing two projects, and merging two descendants of one."""
