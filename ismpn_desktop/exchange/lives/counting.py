"""From rows, which may each stand for many units or none, to one record a unit."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.exchange.lives.histories import labels_of
from ismpn_desktop.exchange.lives.rows import Rows, fault_rows
from ismpn_desktop.exchange.lives.status import shown_values
from ismpn_desktop.exchange.lives.vocabulary import LIFE_FIELDS
from ismpn_desktop.exchange.reading.columns import ignoring
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.model.element import MOST_ELEMENTS
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.reliability.records import Records

ZEROS = {
    "early": _("They failed before the least age in the table"),
    "skip": _("Leave them out, as dead on arrival"),
}

Counts = NDArray[np.int64]


def counted(table: Table, rows: Rows, values: dict[str, list[Any]]) -> Records:
    reading = table.reading
    failures, survivors = _counts(table, rows, values)
    failures = failures * _settle_zeros(table, rows, failures)
    table.warn(tr("Some rows are left out, as you asked."), np.flatnonzero(~rows.used).tolist())
    if not 0 < (total := failures.sum() + survivors.sum()) <= MOST_ELEMENTS:
        many = tr("At most {limit} lives can be read.", limit=MOST_ELEMENTS)
        reading.fault(many if total else tr("No row stands for any unit."))
    reading.stop_if_faulty()
    counts = np.column_stack([failures, survivors]).ravel()
    row, running = np.divmod(np.arange(len(counts)).repeat(counts), 2)
    time, closing = rows.time[row], np.zeros(len(row), bool)
    if rows.serial is not None and rows.ends is not None and not np.isnan(rows.ends[row]).any():
        # A log says nothing when a unit simply runs on: each gets a last row of its own.
        last = np.array(list(dict(zip(rows.serial[row], row, strict=True)).values()))
        time, closing = np.append(time, rows.ends[last]), np.append(closing, last >= 0)
        row, running = np.append(row, last), np.append(running, last >= 0)
    event = running == 0
    after = np.where(event, rows.after[row], time)
    planned = (rows.status[row] == "planned") & ~closing
    mode, part = labels_of(table, "mode"), labels_of(table, "part")
    return Records(
        time,
        event,
        rows.entry[row],
        after if (after < time).any() else None,
        None if rows.serial is None else rows.serial[row],
        planned if rows.serial is not None and planned.any() else None,
        None if mode is None else np.where(event, mode[row], ""),
        None if part is None else np.where(closing, "", part[row]),
    )


def _counts(table: Table, rows: Rows, values: dict[str, list[Any]]) -> tuple[Counts, Counts]:
    """How many units of each row failed, and how many did not."""

    def numbers(name: str, empty: int) -> Counts:
        given = values.get(name, [None] * len(rows.time))
        return np.array([empty if count is None else count for count in given]) * rows.used

    quantity, failed = table.column("quantity"), table.column("failures")
    if not (failed or table.column("survivors")):
        if quantity:
            blanks = [i for i, count in enumerate(values["quantity"]) if count is None]
            table.warn(tr("An empty count is read as 1."), blanks)
        counts = numbers("quantity", 1)
        return counts * rows.failed, counts * ~rows.failed
    failures, survivors = numbers("failures", 0), numbers("survivors", 0)
    if inspected := table.column("inspected"):
        survivors = numbers("inspected", 0) - failures
        fault_rows(table, inspected, survivors < 0, tr("It is less than the number failed."))
        rows.after = np.zeros(len(survivors))
        table.reading.warn(tr("Each unit is taken as inspected once, and its failure as earlier."))
        return failures, np.maximum(survivors, 0)
    if (timed := table.column("time")) and not timed.chosen and (rows.after >= rows.time).all():
        notice = tr(
            "The failures counted are taken to be at the very ages of column {column}. If they "
            "were found at inspections, read it as “{field}” (readout).",
            column=timed.title,
            field=tr(LIFE_FIELDS["readout"].label),
        )
        table.reading.warn(notice)
    if quantity and failed and not table.column("survivors"):
        message = tr(
            "Column {column} stands beside a count of failures. It holds: {values}.",
            column=quantity.title,
            values=shown_values(quantity),
        )
        answers = {f"{quantity.letter}=inspected": tr("Units inspected once, at that age")}
        answers[f"{quantity.letter}=survivors"] = tr("Number still running")
        table.reading.ask(message, "column", answers | ignoring([quantity]))
    elif not table.column("survivors"):
        # The status may say that a row's count is of survivors.
        failures, survivors = failures * rows.failed, failures * ~rows.failed
        if rows.serial is not None:
            survivors = ((failures == 0) & rows.used).astype(np.int64)
        elif not survivors.any():
            table.reading.warn(tr("No column counts the units still running: there are none."))
    elif not failed:
        failures = (rows.failed & (survivors == 0)).astype(np.int64)
    return failures, np.maximum(survivors, 0)


def _settle_zeros(table: Table, rows: Rows, failures: Counts) -> NDArray[np.bool_]:
    """Which rows' failures are kept. No law of wear gives one at the age 0."""
    zero = (rows.time < 1e-9) & (failures > 0) & (rows.serial is None)
    answer, positions = table.reading.choices.options.get("zeros"), np.flatnonzero(zero).tolist()
    later = rows.time[rows.time >= 1e-9]
    if answer == "skip":
        table.warn(tr("Failures at the age 0 are left out."), positions)
        return ~zero
    if answer == "early" and len(later):
        rows.time[zero], rows.after[zero] = later.min(), 0
        table.warn(tr("Failures at the age 0 are taken as before the least other age."), positions)
    elif positions:
        message = tr(
            "No law gives a failure at the age 0. See rows: {rows}.",
            rows=listed([str(table.numbers[position]) for position in positions]),
        )
        table.reading.ask(message, "zeros", {key: tr(label) for key, label in ZEROS.items()})
    return np.ones(len(zero), bool)
