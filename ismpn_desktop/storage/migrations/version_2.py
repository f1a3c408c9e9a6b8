"""The upgrade to format 2, which adds system logic, resources and the results that come with them.

It changes only the tables. Once the rows have been checked, `storage.format_1` moves the values of
stocks and services from the elements to resources.
"""

from typing import Any

from alembic.operations import Operations
from sqlalchemy import REAL, Column, Integer, Text

from ismpn_desktop.storage.strict_json import from_json, to_json

_NUMBERS = (
    "scale probability switch_failure dormancy capacity delay replace_variation restoration "
    "test_interval test_offset test_time test_cost test_coverage common_share local_share "
    "local_time depot_time crew_cost"
)
_COUNTS = "needed crew_size depot_spares most_units"
_FLAGS = "noncritical hidden site"
_TEXTS = "links same_as ageing crew replace_law common_cause assumed"
_RANGES = "mean_life replace_time replace_cost cost lead_time"


def upgrade(operations: Operations) -> None:
    """Add the columns and the table that are new in format 2, and upgrade the saved results."""
    for names, kind in ((_NUMBERS, REAL), (_COUNTS, Integer)):
        for name in names.split():
            operations.add_column("elements", Column(name, kind))
    operations.add_column("project", Column("least_availability", REAL))
    with_defaults: list[tuple[str, str, Any, str]] = [
        *(("elements", name, Integer, "0") for name in _FLAGS.split()),
        *(("elements", name, Text, "") for name in _TEXTS.split()),
        *(("elements", f"{name}_range", Text, "") for name in _RANGES.split()),
        ("elements", "connection", Text, "series"),
        ("project", "currency", Text, ""),
        ("project", "horizon_in", Text, "operating"),
        ("variants", "resources", Text, "[]"),
    ]
    for table, name, kind, value in with_defaults:
        operations.add_column(table, Column(name, kind, nullable=False, server_default=value))
    operations.create_table(
        "resources",
        Column("position", Integer, primary_key=True),
        Column("kind", Text, nullable=False),
        Column("name", Text, nullable=False),
        Column("inputs", Text, nullable=False),
    )
    run = operations.get_bind().exec_driver_sql
    for position, text in run("SELECT position, figures FROM results").all():
        figures = from_json(text)
        try:
            _upgrade_result(figures)
        except (KeyError, TypeError, OverflowError):
            continue  # Leave a malformed result for the reader to report.
        run("UPDATE results SET figures = ? WHERE position = ?", (to_json(figures), position))


def _upgrade_result(result: dict[str, Any]) -> None:
    """Add the attributes that are new in format 2 to a result's JSON, in place."""
    availability, stocks = result["availability"], result["stocks"]
    # The unavailability is 1 − availability, so the ends of its interval swap.
    opposite = {"value": "value", "low": "high", "high": "low"}
    result["settings"]["horizon_in"] = "operating"
    # Elements, stocks and crews are each stored as one list for each attribute.
    result["elements"]["own_failures"] = result["elements"]["failures"]
    for name, value in (("backorders", None), ("sites", 1), ("depot_spares", None)):
        stocks[name] = [value] * len(stocks["name"])
    crew_attributes = ("name", "size", "sites", "jobs", "busy", "load", "waited_share", "mean_wait")
    result |= {
        "part_failures": result["failures"],
        "unavailability": {
            end: None if availability[other] is None else 1 - availability[other]
            for end, other in opposite.items()
        },
        "production_availability": None,
        "crews": {name: [] for name in crew_attributes},
        "exact": None,
        # Format 1 never compared the approximate method, "article", with the exact one.
        "compared": result["settings"]["method"] != "article",
        # Format 1 had no importance sampling.
        "side_trips": False,
    }
