"""The records of the queue-free kernel, which planning fills without importing Numba.

A *block* is an element that is replaced as a whole. Its *members* are the failing elements whose
failure has it replaced. All times are in hours.
"""

from ismpn_desktop.simulation.kernels.arrays import Record, Stream


class Block(Record):
    """An element that is replaced as a whole. Blocks are in depth-first order."""

    outer: int
    """The nearest block around it, or −1."""
    end: int
    """The first block after those that are inside it."""
    copies: int
    """How many copies of it there are in one copy of the outer block."""
    first_member: int
    """The first of its members."""
    last_member: int
    """The last of its members, inclusive."""
    copies_left: int
    """While it is simulated: the copies that have not been begun."""
    culprit: int
    """While it is simulated: the member that ends its present life, or −1 if its age does."""
    time: float
    """The duration of a replacement after a failure."""
    cost: float
    """The cost of a replacement after a failure, with the price and the downtime."""
    replace_age: float
    """The age at which it is replaced preventively, or infinity."""
    preventive_time: float
    """The duration of a replacement by age."""
    preventive_cost: float
    """The cost of a replacement by age, with the price and the downtime."""
    age_replacements: float
    """How often it has been replaced by age, in all runs so far."""
    from_time: float
    """While it is simulated: the start of the period that each copy must cover."""
    to_time: float
    """While it is simulated: the end of that period."""
    life_ends_at: float
    """While it is simulated: the end of its present life."""


class Member(Record):
    """A failing element, which stands for all its copies in one copy of its block."""

    key: Stream
    """The hash of the element's id, from which its stream is started in each run."""
    stream: Stream
    """The random stream of its lives."""
    failures: float
    """How often it has failed, in all runs so far."""
