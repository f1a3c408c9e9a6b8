"""Engineering studies and optimisers, which answer design questions about a project.

The modules here compute. The package `summary` turns their answers into sentences and charts.
"""
