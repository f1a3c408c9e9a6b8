"""The seal: a checksum that tells damage to a file from a deliberate edit with an SQLite tool.

A save sets the change counter in SQLite's header to a fixed value. Every write through SQLite
raises that counter, and damage does not. So the checksum is enforced only while the counter still
has the value that it was saved with.
"""

import hashlib

PLACEHOLDER = "unsealed" * 8
"""The text, as long as a checksum, that stands in its place while it is computed."""

_SAVED_COUNTER = (1_000_000_000).to_bytes(4)
_COUNTER_BYTES = (slice(24, 28), slice(92, 96))
"""The two positions at which SQLite's header holds the change counter."""


def sealed(image: bytes) -> bytes:
    """Return a database's bytes with the change counter set and `PLACEHOLDER` made the checksum."""
    marked = bytearray(image)
    for place in _COUNTER_BYTES:
        marked[place] = _SAVED_COUNTER
    # The seal's page comes before any page with a user's text.
    start = marked.index(PLACEHOLDER.encode())
    marked[start : start + len(PLACEHOLDER)] = _checksum(marked)
    return bytes(marked)


def is_broken(image: bytes, checksum: object) -> bool:
    """Return whether the bytes fail their checksum although SQLite has not edited them.

    `checksum` is the value that the file stores. The file counts as edited only if both copies of
    the change counter differ from the saved value.
    """
    if all(image[place] != _SAVED_COUNTER for place in _COUNTER_BYTES):
        return False
    stored = str(checksum).encode()
    return _checksum(image.replace(stored, PLACEHOLDER.encode(), 1)) != stored


def _checksum(image: bytes | bytearray) -> bytes:
    return hashlib.sha256(image).hexdigest().encode()
