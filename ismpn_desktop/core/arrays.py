"""Type aliases for the NumPy arrays that the calculations pass around.

A row is the position of an element in the tree's depth-first order. Most arrays have one entry for
each row.
"""
