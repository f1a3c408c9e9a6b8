"""Hold the rows of a life-data table as arrays, between parsing the cells and building the records.

One row may still stand for several units, or be marked to be skipped.
"""

from dataclasses import dataclass

import numpy as np

from ismpn_desktop.exchange.lives.status import FAILURES, Statuses
from ismpn_desktop.exchange.reading.cells import text_of
from ismpn_desktop.exchange.reading.choices import IGNORE, flag
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.model.makeup import Floats, Mask
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.records import Labels


@dataclass(eq=False)
class Rows:
    """The ages and the status of every row of a life-data table. Each array has an entry per
    row.
    """

    time: Floats
    """The age at which the unit failed, was found failed, or was last seen running."""
    after: Floats
    """The last age at which it is known to have worked. It equals `time` for an exact failure."""
    entry: Floats
    """The age at which observation began (left truncation)."""
    status: Statuses
    unit: str
    """The unit of the ages: `hours`, `km`, `miles`, `cycles`, or `unstated` if none is named."""
    serial: Labels | None = None
    """The label of each row's unit if the rows are repair histories, and otherwise None."""
    ends: Floats | None = None
    """For a repair log, the age up to which each row's unit was observed. NaN if it is unknown."""

    @property
    def failed(self) -> Mask:
        """Which rows are failures, whether or not their exact age is known."""
        return np.isin(self.status, FAILURES)

    @property
    def used(self) -> Mask:
        """Which rows the user has not asked to skip."""
        return np.asarray(self.status != "skip")


def fault_rows(table: Table, column: Column, rows: Mask, cause: str) -> None:
    """Record an error in this column for each row of the mask.

    The advice is to skip the rows that have the same text there, or to ignore the column.
    """
    for position in np.flatnonzero(rows).tolist():
        skip = flag("value", f"{column.letter}:{text_of(column.cells[position])[:60]}=skip")
        flags = [skip, flag("column", f"{column.letter}={IGNORE}")]
        table.reading.fault(table.placed(position, column, cause), table.numbers[position], flags)


def fault_missing(table: Table, column: Column, rows: Mask) -> None:
    """Record that this column's value is missing in each row of the mask."""
    fault_rows(table, column, rows, tr("The value is missing."))
