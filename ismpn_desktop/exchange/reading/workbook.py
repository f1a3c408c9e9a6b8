"""Read the sheets of an XLSX, XLS or ODS workbook by running `workbook_process` as a child process.

A damaged file can then crash or hang only the child, which is stopped at a time limit or when the
user cancels.

A frozen application is one that is packaged as an executable, with no separate interpreter.
"""

import json
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

from ismpn_desktop.core.diagnostics import table_reading
from ismpn_desktop.exchange.reading import workbook_process
from ismpn_desktop.exchange.reading.cells import Sheet
from ismpn_desktop.exchange.reading.context import ReadingContext

WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
"""The first bytes of a ZIP file (XLSX, ODS) and of an OLE compound file (XLS)."""

_SECONDS, _SECONDS_PER_BYTE = 20.0, 1e-5
"""The child's time limit: a fixed part, and a part that grows with the file's size."""
_SECONDS_TO_START = 40.0
"""Extra time for a frozen application, whose second copy a virus scanner may first read through."""


def read_workbook(data: bytes, reading: ReadingContext) -> list[Sheet]:
    """Return the workbook's sheets, or raise `InputError` if it is locked, too large or damaged."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        source, target = Path(folder, "workbook"), Path(folder, "sheets.json")
        source.write_bytes(data)
        start = _SECONDS_TO_START if getattr(sys, "frozen", False) else 0
        seconds = start + _SECONDS + len(data) * _SECONDS_PER_BYTE
        succeeded = _run(_command(source, target), seconds, reading)
        outcome = json.loads(target.read_bytes()) if succeeded else None
    if outcome == "password":
        reading.refuse(table_reading.WORKBOOK_HAS_PASSWORD())
    if outcome == "large":
        reading.refuse(table_reading.WORKBOOK_TOO_LARGE(limit=workbook_process.MAX_CELLS))
    if not isinstance(outcome, list):
        reading.refuse(table_reading.WORKBOOK_DAMAGED())
    return [Sheet(**sheet) for sheet in outcome]


def _command(source: Path, target: Path) -> list[str]:
    """Return the command that starts the child. A frozen application starts a copy of itself."""
    if getattr(sys, "frozen", False):
        return [sys.executable, workbook_process.FLAG, str(source), str(target)]
    # -P keeps the script's folder off the import path, so its neighbours shadow no module.
    return [sys.executable, "-P", workbook_process.__file__, str(source), str(target)]


def _run(command: list[str], seconds: float, reading: ReadingContext) -> bool:
    """Run the command, reporting progress, and return whether it succeeded within `seconds`."""
    nowhere, started = subprocess.DEVNULL, time.monotonic()
    no_console = getattr(subprocess, "CREATE_NO_WINDOW", 0)
    with subprocess.Popen(
        command, stdin=nowhere, stdout=nowhere, stderr=nowhere, creationflags=no_console
    ) as process:
        try:
            while (spent := time.monotonic() - started) < seconds:
                # The child reports no progress, so approach 25%, getting halfway in two seconds.
                reading.progress(0.25 * spent / (spent + 2))
                with suppress(subprocess.TimeoutExpired):
                    return process.wait(0.05) == 0
            return False
        finally:
            process.kill()
