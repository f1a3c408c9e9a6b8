"""The rows of failure records while they are being read."""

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
    """An entry for each row of the table, as in `Records`."""

    time: Floats
    after: Floats
    entry: Floats
    status: Statuses
    unit: str
    """`hours`, `km`, `miles` or `cycles`; `unstated` if only the user knows."""
    serial: Labels | None = None
    """Only if the rows are repair histories."""
    ends: Floats | None = None
    """The age to which the row's unit is known to have been watched."""

    @property
    def failed(self) -> Mask:
        return np.isin(self.status, FAILURES)

    @property
    def used(self) -> Mask:
        return np.asarray(self.status != "skip")


def fault_rows(table: Table, column: Column, rows: Mask, cause: str) -> None:
    """The advice is to leave out the rows that have the same text in this column."""
    for position in np.flatnonzero(rows).tolist():
        skip = flag("value", f"{column.letter}:{text_of(column.cells[position])[:60]}=skip")
        flags = [skip, flag("column", f"{column.letter}={IGNORE}")]
        table.reading.fault(table.placed(position, column, cause), table.numbers[position], flags)


def fault_missing(table: Table, column: Column, rows: Mask) -> None:
    fault_rows(table, column, rows, tr("The value is missing."))
