"""The upgrade to format 3, which adds locked inputs and the uncertainty of a life's shape."""

from alembic.operations import Operations
from sqlalchemy import REAL, Column, Text

_NUMBERS = "range_correlation"
_TEXTS = "locked shape_range variation_range"


def upgrade(operations: Operations) -> None:
    """Add the columns that are new in format 3."""
    for name in _NUMBERS.split():
        operations.add_column("elements", Column(name, REAL))
    for name in _TEXTS.split():
        operations.add_column("elements", Column(name, Text, nullable=False, server_default=""))
