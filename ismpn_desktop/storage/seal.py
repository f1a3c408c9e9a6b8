"""A checksum that tells damage from an edit made on purpose with an SQLite tool.

Every write through SQLite raises the header's change counter, and damage does not. So the
checksum binds only while the counter still has the value that it was saved with.
"""

import hashlib

BLANK = "unsealed" * 8
"""Stands where the checksum goes, while it is computed."""

_COUNTER = (1_000_000_000).to_bytes(4)
_COUNTER_PLACES = (slice(24, 28), slice(92, 96))


def sealed(image: bytes) -> bytes:
    """The database with its checksum in place of `BLANK`."""
    marked = bytearray(image)
    for place in _COUNTER_PLACES:
        marked[place] = _COUNTER
    # The seal's page comes before any page with a user's text.
    start = marked.index(BLANK.encode())
    marked[start : start + len(BLANK)] = _checksum(marked)
    return bytes(marked)


def is_broken(image: bytes, checksum: object) -> bool:
    if all(image[place] != _COUNTER for place in _COUNTER_PLACES):
        return False
    stored = str(checksum).encode()
    return _checksum(image.replace(stored, BLANK.encode(), 1)) != stored


def _checksum(image: bytes | bytearray) -> bytes:
    return hashlib.sha256(image).hexdigest().encode()
