"""Tables that list the ages of failures in one column and those of survivors in another."""

from dataclasses import replace

from ismpn_desktop.exchange.lives.status import is_blank
from ismpn_desktop.exchange.lives.vocabulary import LIFE_FIELDS
from ismpn_desktop.exchange.reading.cells import text_of
from ismpn_desktop.exchange.reading.choices import Cell
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.reading.units import AS_WRITTEN
from ismpn_desktop.model.text import tr


def stacked(table: Table) -> Table:
    """Turn a column of failures' ages and one of survivors' ages into a time and an event column.

    The new table has one life in each row. A table of any other layout is returned as it is.
    """
    failed, running = table.column("time"), table.column("survivor_age")
    if not (failed and running):
        return table
    notice = tr(
        "Column {failed} is read as the ages of failures, and column {running} as those of other "
        "units, which still run.",
        failed=failed.title,
        running=running.title,
    )
    table.reading.warn(notice)
    lives = [
        (position, column)
        for position in range(len(table.numbers))
        for column in (failed, running)
        if not is_blank(text_of(column.cells[position]))
    ]

    if not lives:
        table.reading.refuse(tr("No row stands for any unit."))

    def age(position: int, column: Column) -> Cell:
        cell = column.cells[position]
        other_unit = None if column.unit in (failed.unit, AS_WRITTEN) else column.unit
        return f"{text_of(cell)} {other_unit.spellings.split()[0]}" if other_unit else cell

    columns = [
        replace(column, cells=[column.cells[position] for position, _ in lives])
        for column in table.columns
        if column not in (failed, running)
    ]
    events = ["failed" if column is failed else "running" for _, column in lives]
    columns.append(replace(failed, cells=[age(*life) for life in lives]))
    columns.append(Column(running.index, running.heading, events, LIFE_FIELDS["event"]))
    return replace(
        table, columns=columns, numbers=[table.numbers[position] for position, _ in lives]
    )
