"""The tables of format 1.

They are spelt out, so that they stay the same when the declarations change.
"""

from alembic.operations import Operations
from sqlalchemy import REAL, Column, Integer, Text


def upgrade(operations: Operations) -> None:
    """Create the tables of format 1 in an empty database."""
    operations.create_table(
        "seal",
        Column("position", Integer, primary_key=True),
        Column("checksum", Text, nullable=False),
    )
    operations.create_table(
        "project",
        Column("position", Integer, primary_key=True),
        Column("base_name", Text, nullable=False),
        Column("description", Text, nullable=False),
        Column("baseline", Text),
        Column("horizon", REAL, nullable=False),
        Column("downtime_cost", REAL, nullable=False),
        Column("method", Text, nullable=False),
        Column("failing_by_hand", Integer, nullable=False),
        Column("precision", REAL, nullable=False),
        Column("runs", Integer),
        Column("seed", Integer, nullable=False),
        Column("hours_per_year", REAL, nullable=False),
        Column("discount_rate", REAL, nullable=False),
        Column("mission_probability", REAL),
        Column("mission_time", REAL),
        Column("least_mtbf", REAL),
        Column("greatest_mttr", REAL),
        Column("greatest_cost_per_hour", REAL),
    )
    operations.create_table(
        "elements",
        Column("position", Integer, primary_key=True),
        Column("id", Text, nullable=False),
        Column("parent", Text, nullable=False),
        Column("name", Text, nullable=False),
        Column("quantity", Integer, nullable=False),
        Column("law", Text, nullable=False),
        Column("mean_life", REAL),
        Column("variation", REAL),
        Column("shape", REAL),
        Column("factors", Text, nullable=False),
        Column("replace_time", REAL),
        Column("replace_cost", REAL),
        Column("cost", REAL),
        Column("redundancy", Text, nullable=False),
        Column("units", Integer),
        Column("required", Integer),
        Column("online_repair", Integer, nullable=False),
        Column("replace_age", REAL),
        Column("preventive_time", REAL),
        Column("preventive_cost", REAL),
        Column("service", Text, nullable=False),
        Column("service_interval", REAL),
        Column("service_time", REAL),
        Column("service_cost", REAL),
        Column("inspection_interval", REAL),
        Column("inspection_threshold", REAL),
        Column("inspection_time", REAL),
        Column("inspection_cost", REAL),
        Column("part_number", Text, nullable=False),
        Column("spares", Integer),
        Column("lead_time", REAL),
        Column("redesign_time", REAL),
        Column("redesign_cost", REAL),
        Column("off", Integer, nullable=False),
        Column("marked", Integer, nullable=False),
        Column("notes", Text, nullable=False),
        Column("origin", Text, nullable=False),
    )
    operations.create_table(
        "variants",
        Column("position", Integer, primary_key=True),
        Column("name", Text, nullable=False),
        Column("parent", Text),
        Column("settings", Text, nullable=False),
        Column("origin", Text, nullable=False),
    )
    operations.create_table(
        "overrides",
        Column("position", Integer, primary_key=True),
        Column("variant", Text, nullable=False),
        Column("element", Text, nullable=False),
        Column("inputs", Text, nullable=False),
    )
    operations.create_table(
        "studies",
        Column("position", Integer, primary_key=True),
        Column("name", Text, nullable=False),
        Column("inputs", Text, nullable=False),
    )
    operations.create_table(
        "results",
        Column("position", Integer, primary_key=True),
        Column("figures", Text, nullable=False),
    )
