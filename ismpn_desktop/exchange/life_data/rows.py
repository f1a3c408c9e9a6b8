"""Hold the rows of a life-data table as arrays, between parsing the cells and building the records.

One row may still stand for several units, or be marked to be skipped.

A unit is one piece of equipment, except in `LifeRows.unit`. In a repair history, several rows are
the successive repairs of one unit. A repair log is such a history that is given as dates.
"""

from dataclasses import dataclass

import numpy as np

from ismpn_desktop.core.arrays import Floats, Mask
from ismpn_desktop.core.diagnostics import life_data_tables
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.exchange.life_data.status import FAILURE_STATUSES, Statuses
from ismpn_desktop.exchange.reading.cells import cell_text
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.exchange.reading.context import IGNORE, format_flag
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.life_data.records import Labels


@dataclass(eq=False)
class LifeRows:
    """The ages and the status of the rows of a life-data table, with an array entry per row."""

    time: Floats
    """The age at which the unit failed, was found failed, or was last seen running."""
    last_working: Floats
    """The last age at which it is known to have worked. It equals `time` for an exact failure."""
    entry: Floats
    """The age at which observation began (left truncation)."""
    status: Statuses
    """How each life ended: a key of `status.STATUSES`, such as `failed`, `running` or `skip`."""
    unit: str
    """The unit of the ages: `hours`, `km`, `miles`, `cycles`, or `unstated` if none is named."""
    serial: Labels | None = None
    """The label of each row's unit if the rows are repair histories, and otherwise None."""
    observed_until: Floats | None = None
    """For a repair log, the age up to which each row's unit was observed. NaN if it is unknown."""

    @property
    def failed(self) -> Mask:
        """Which rows are failures, whether or not their exact age is known."""
        return np.isin(self.status, FAILURE_STATUSES)

    @property
    def used(self) -> Mask:
        """Which rows the user has not asked to skip."""
        return np.asarray(self.status != "skip")


def add_row_errors(table: Table, column: Column, rows: Mask, cause: Diagnostic) -> None:
    """Record an error in this column for each row of the mask.

    The advice is to skip the rows that have the same text there, or to ignore the column.
    """
    for position in np.flatnonzero(rows).tolist():
        skip = format_flag(
            "value", f"{column.letter}:{cell_text(column.cells[position])[:60]}=skip"
        )
        flags = [skip, format_flag("column", f"{column.letter}={IGNORE}")]
        table.reading.add_error(
            table.in_cell(position, column, cause),
            table.row_numbers[position],
            flags,
            column.letter,
        )


def add_missing_errors(table: Table, column: Column, rows: Mask) -> None:
    """Record that this column's value is missing in each row of the mask."""
    add_row_errors(table, column, rows, life_data_tables.MISSING_LIFE_DATA_VALUE())
