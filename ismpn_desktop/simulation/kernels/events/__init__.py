"""The kernel that takes events in order, for all that the queue-free one cannot do.

`loop` is the place to start, and `records` describes the world `w` that every step is given.
"""
