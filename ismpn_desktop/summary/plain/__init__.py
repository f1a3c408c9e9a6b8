"""Answers as JSON values, which the commands print and the Python API returns."""
