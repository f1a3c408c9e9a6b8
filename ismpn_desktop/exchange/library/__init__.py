"""Fill in a project's inputs from the user's own library of parts.

A library is a table of life distributions, replacement times and prices, each with its source.
"""
