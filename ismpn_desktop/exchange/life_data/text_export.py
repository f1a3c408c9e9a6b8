"""Write life data as text that the user can edit and the importer can read back."""

import csv
import io
from itertools import groupby

from ismpn_desktop.exchange.reading.cells import escape_text
from ismpn_desktop.life_data.records import FailureRecords


def records_to_text(records: FailureRecords) -> str:
    """Return the records as comma-separated lines under a row of headings.

    If most rows repeat the one before, each run of equal rows is written once with its quantity.
    Records with serial numbers are repair histories, whose times are headed `running_age`. The
    event `planned` is the replacement of a working part. If any failure is known only to lie in an
    interval, `lower` holds the last age at which each unit was seen working.
    """
    is_history = records.serial is not None
    events = ["1" if failed else "0" for failed in records.event.tolist()]
    if records.replaced is not None:
        events = [
            "planned" if replaced else event
            for replaced, event in zip(records.replaced, events, strict=True)
        ]
    columns = {
        "running_age" if is_history else "time": [f"{age:.15g}" for age in records.time.tolist()],
        "event": events,
        "entry": [f"{age:.15g}" for age in records.entry.tolist()],
    }
    if records.interval_censored.any():
        columns["lower"] = [f"{age:.15g}" for age in records.last_working.tolist()]
    labels = {name: getattr(records, name) for name in ("serial", "mode", "part")}
    labels = {name: texts for name, texts in labels.items() if texts is not None}
    columns |= {
        name: [escape_text(text, False) for text in texts] for name, texts in labels.items()
    }
    rows = list(zip(*columns.values(), strict=True))
    runs = [(*row, str(len(list(same)))) for row, same in groupby(rows)]
    lines = (
        [(*columns, "quantity"), *runs] if 2 * len(runs) < len(rows) else [tuple(columns), *rows]
    )
    # Numbers need no quoting, so they can have a space after each comma. Labels may need it.
    if not labels:
        return "\n".join(map(", ".join, lines))
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(lines)
    return text.getvalue().removesuffix("\n")
