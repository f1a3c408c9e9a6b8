"""Convert a workbook to JSON. This module is run as a child process by `workbook`.

On a damaged or very sparse workbook the native reader, python-calamine, may abort, loop or take all
memory, which the application would not survive. This file imports nothing from the application, so
that it starts quickly as a script.

The file is patched before the reader sees it, for two reasons. The reader returns a formula's error
as an empty cell, so errors are turned into text. It also allocates every empty row, so long gaps
between rows are closed.
"""

import bisect
import datetime
import io
import json
import re
import struct
import sys
import zipfile
from pathlib import Path
from typing import Any

FLAG = "--convert-workbook"
"""The flag that makes `ismpn` run this module, as a frozen application has no other interpreter."""

MAX_CELLS = 40_000_000
"""The most cells that a workbook's sheets may span, counting the empty ones."""
_MAX_UNPACKED_BYTES = 500 * 2**20
_MAX_MEMORY_BYTES = 3 * 2**30

_XLSX_ERROR = re.compile(rb"""(<(?:\w+:)?c\s[^<>]*?\bt=)["']e["']""")
"""Matches a cell's tag up to its type, if that is `e` for error. Group 1 precedes the type."""
_XLSX_UNCOMPUTED = re.compile(
    rb'<c (r="\w+")(?![^<>]*t="str")[^<>]*><f\b[^<>]*(?:/>|>([^<]*)</f>)(?:<v ?/>|<v></v>)?</c>'
)
"""Matches a cell with a formula but no stored result, capturing its address and the formula."""
_XLSX_STALE = re.compile(rb'<c (r="\w+")[^<>]*><f\b[^<>]*(?:/>|>([^<]*)</f>)<v>0</v></c>')
"""Matches a formula whose result is 0, as a script stores it when it asks for recalculation."""
_XLSX_RECALCULATE = re.compile(rb'fullCalcOnLoad="(?:1|true)"')
"""Matches the setting by which a workbook asks to be recalculated when it is opened."""
_XLSX_ROW = re.compile(rb'<(?:\w+:)?row\s[^<>]*?\br="(\d+)"[^<>]*(?<!/)>')
"""Matches the tag of a row that does not close at once with `/>`, capturing its number."""
_XLSX_CELL = re.compile(rb'<(?:\w+:)?c\s[^<>]*?\br="([A-Z]+)(\d+)"[^<>]*(?<!/)>')
"""Matches the tag of a cell that has content, capturing its column's letters and its row."""
_XLSX_FAR_COLUMN = re.compile(rb' r="([A-Z]{2,3})\d+"[^<>]*(?<!/)>')
"""Matches the address of a cell with content beyond column Z, capturing the letters."""
_XLSX_REFERENCE = re.compile(rb'( r="[A-Z]*)(\d+)"')
"""Matches the address of a row or a cell. Group 2 is the row's number, and 1 precedes it."""
_LONG_GAP = 10_000
"""The number of empty rows above which they are worth removing."""
_GAP_MARKER = "\ue000gap "
"""The start of the text in a row that stands for a long gap in an ODS file. Its length follows."""
_ODS_GAP = re.compile(
    rb'<table:table-row [^<>]*number-rows-repeated="(\d{5,})"[^<>]*>'
    rb"(?:<table:table-cell(?![^<>]*office:value)[^<>]*/>)*</table:table-row>"
)
"""Matches an empty row that is repeated 10,000 times or more, capturing that count."""
_ODS_GAP_ROW = (
    '<table:table-row><table:table-cell office:value-type="string" '
    f'office:string-value="{_GAP_MARKER}\\1"></table:table-cell></table:table-row>'
).encode()
"""The replacement for `_ODS_GAP`: one row, whose only cell holds the marker and the count."""
_ODS_ERROR = re.compile(rb'<table:table-cell [^<>]*calcext:value-type="error"[^<>]*>')
"""Matches the opening tag of a cell whose formula has failed."""
_ODS_VALUE = re.compile(rb' (?:office|calcext):(?:value-type|string-value|value)="[^"]*"')
"""Matches an attribute that gives a cell's stored value or the type of that value."""
_ODS_DURATION = re.compile(rb'office:value-type="time" office:time-value="PT(\d+)H(\d+)M(\d+)S"')
"""Matches the attributes of a duration, capturing its hours, minutes and seconds."""
_XLS_ERROR = re.compile(
    rb"\x05\x02\x08\x00(...\x00)..[\x00\x07\x0f\x17\x1d\x24\x2a](\x01)"
    rb"|\x06\x00..(...\x00)..(\x02)\x00[\x00\x07\x0f\x17\x1d\x24\x2a]\x00\x00\x00\xff\xff",
    re.DOTALL,
)
"""Matches a BOOLERR or FORMULA record that holds an error, capturing its position and type byte."""


def convert(source: Path, target: Path) -> None:
    """Write the sheets of `source` to `target` as JSON, or else the word `large` or `password`.

    Any other failure ends the process with an error, which the parent reports as a damaged file.
    """
    _cap_memory()
    from python_calamine import PasswordError

    outcome: object
    try:
        outcome = _read_sheets(source.read_bytes())
    except MemoryError:
        outcome = "large"
    except PasswordError:
        outcome = "password"
    target.write_text(json.dumps(outcome), encoding="ascii")


def _cap_memory() -> None:
    """Limit this process's memory on Linux and 64-bit Windows, and turn off Linux core dumps."""
    if sys.platform == "linux":
        import resource

        _, hard = resource.getrlimit(resource.RLIMIT_AS)
        # A negative limit means none. A lower limit that is already in force is kept.
        if not 0 <= hard < _MAX_MEMORY_BYTES:
            resource.setrlimit(resource.RLIMIT_AS, (_MAX_MEMORY_BYTES, hard))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    elif sys.platform == "win32" and struct.calcsize("P") == 8:
        import ctypes

        # JOBOBJECT_EXTENDED_LIMIT_INFORMATION, class 9, with JOB_OBJECT_LIMIT_PROCESS_MEMORY.
        limits = struct.pack("<16xI92xQ24x", 0x100, _MAX_MEMORY_BYTES)
        kernel = ctypes.WinDLL("kernel32")
        kernel.CreateJobObjectW.restype = kernel.GetCurrentProcess.restype = ctypes.c_void_p
        job = ctypes.c_void_p(kernel.CreateJobObjectW(None, None))
        kernel.SetInformationJobObject(job, 9, limits, len(limits))
        kernel.AssignProcessToJobObject(job, ctypes.c_void_p(kernel.GetCurrentProcess()))


def _read_sheets(data: bytes) -> list[dict[str, Any]]:
    """Return each worksheet as the fields of a `cells.Sheet`, without its empty rows.

    Raise `MemoryError` if the sheets together span more than `MAX_CELLS`.
    """
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    # The reader returns a formula's error as an empty cell, which would pass for “no value”.
    errors: list[tuple[int, int]] = []
    original_numbers: list[int] = []
    if data[:2] == b"PK":  # A ZIP archive, which is XLSX or ODS.
        data, original_numbers = _patch_zip(data)
    else:
        data, errors = _patch_xls_errors(data)
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets, size = [], 0
    for index, metadata in enumerate(workbook.sheets_metadata):
        if metadata.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = workbook.get_sheet_by_index(index)
        last_row, last_column = sheet.end or (0, 0)
        if (size := size + (last_row + 1) * (last_column + 1)) > MAX_CELLS:
            raise MemoryError
        cells = sheet.to_python(skip_empty_area=False)
        # An XLS error was patched to a truth value. Its sheet is unknown, so every sheet is tried.
        for row, column in errors:
            if row < len(cells) and column <= last_column and isinstance(cells[row][column], bool):
                cells[row][column] = "#VALUE!"
        numbers = [
            number
            for number, row in enumerate(cells, 1)
            if row.count("") < len(row) and _has_content(row)
        ]
        rows = [_json_row(cells[number - 1]) for number in numbers]
        rows, numbers = _restore_ods_gaps(
            rows,
            [original_numbers[number - 1] for number in numbers] if original_numbers else numbers,
        )
        hidden = metadata.visible != SheetVisibleEnum.Visible
        sheets.append({"name": metadata.name, "rows": rows, "numbers": numbers, "hidden": hidden})
    return sheets


def _restore_ods_gaps(rows: list[Any], numbers: list[int]) -> tuple[list[Any], list[int]]:
    """Remove the rows that mark an ODS file's gaps, and return the rest with their true numbers."""
    real_rows, real_numbers, skipped = [], [], 0
    for row, number in zip(rows, numbers, strict=True):
        if isinstance(row[0], str) and row[0].startswith(_GAP_MARKER):
            # The marker itself takes up one of the gap's rows.
            skipped += int(row[0].removeprefix(_GAP_MARKER)) - 1
        else:
            real_rows.append(row)
            real_numbers.append(number + skipped)
    return real_rows, real_numbers


def _has_content(row: list[Any]) -> bool:
    """Return whether any cell holds more than white space."""
    return any(not isinstance(cell, str) or cell.strip() for cell in row)


def _json_row(row: list[Any]) -> list[str | float]:
    """Return the row with only text and floats in it."""
    if set(map(type, row)) <= {str, float}:
        return row
    return [cell if isinstance(cell, str | float) else _json_cell(cell) for cell in row]


def _json_cell(cell: object) -> str | float:
    """Convert a truth value, integer, duration or date to text or a float."""
    match cell:
        case bool():
            return str(cell).upper()
        case int():
            return float(cell)
        case datetime.timedelta():
            minutes, seconds = divmod(round(cell.total_seconds()), 60)
            return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    return str(cell).removesuffix(" 00:00:00")


def _patch_zip(data: bytes) -> tuple[bytes, list[int]]:
    """Patch an XLSX or ODS file for the reader.

    Return the new file and the original number of each row. That list is empty unless an XLSX
    file's gaps were closed.
    """
    with zipfile.ZipFile(io.BytesIO(data)) as old:
        if sum(member.file_size for member in old.infolist()) > _MAX_UNPACKED_BYTES:
            raise MemoryError
        parts = {}
        for member in old.infolist():
            with old.open(member) as file:
                parts[member.filename] = file.read(member.file_size)
    stale = bool(_XLSX_RECALCULATE.search(parts.get("xl/workbook.xml", b"")))
    original_numbers = _close_gaps(parts)
    copy = io.BytesIO()
    with zipfile.ZipFile(copy, "w") as new:
        for name in list(parts):
            new.writestr(name, _patch_part(name, parts.pop(name), stale))
    return copy.getvalue(), original_numbers


def _close_gaps(parts: dict[str, bytes]) -> list[int]:
    """Renumber the rows of a sparse XLSX file in place, and return their original numbers.

    `parts` holds the files of the archive by name. The reader allocates every cell above and to the
    left of a sheet's last one. All sheets share one numbering, in which new row n was the nth of
    the list. The list is empty if nothing was renumbered. Raise `MemoryError` if a sheet would
    still be too large.
    """
    sheets = {name: part for name, part in parts.items() if b"sheetData>" in part}
    rows = {name: set(map(int, _XLSX_ROW.findall(part))) for name, part in sheets.items()}
    original_numbers: list[int] = []
    if any(max(used, default=0) > _LONG_GAP for used in rows.values()):
        for name, part in sheets.items():
            # In a sheet with many rows and some empty tags, count only the rows that have content.
            if b'"/><' in part and len(rows[name]) > _LONG_GAP:  # Some may only be formatted.
                rows[name] = {int(cell[2]) for cell in _XLSX_CELL.finditer(part)}
        used = set().union(*rows.values())
        # Renumber only if that saves many rows, and if rows were found in every sheet that has
        # values.
        if max(used, default=0) > len(used) + _LONG_GAP and all(
            rows[name] or b"</v>" not in part for name, part in sheets.items()
        ):
            original_numbers = sorted(used)
    new_numbers = {b"%d" % row: b'%d"' % place for place, row in enumerate(original_numbers, 1)}
    for name, part in sheets.items():
        letters = max(
            _XLSX_FAR_COLUMN.findall(part), key=lambda column: (len(column), column), default=b"A"
        )
        # Read the last column's letters as a number in base 26, in which A (byte 65) is 1.
        width = sum((letter - 64) * 26**power for power, letter in enumerate(letters[::-1]))
        last = max(rows[name], default=0)
        if (
            width * (bisect.bisect(original_numbers, last) if original_numbers else last)
            > MAX_CELLS
        ):
            raise MemoryError
        if original_numbers:
            # A row that has no new number has no content, and is given the number 1.
            parts[name] = _XLSX_REFERENCE.sub(
                lambda match: match[1] + new_numbers.get(match[2], b'1"'), part
            )
    return original_numbers


def _patch_part(name: str, part: bytes, stale: bool) -> bytes:
    """Return one file of the archive with its errors and uncomputed formulas turned into text.

    `stale` says that the workbook asks to be recalculated. An ODS file's long gaps and durations
    are replaced too.
    """
    if b't="e"' in part or b"t='e'" in part:
        part = _XLSX_ERROR.sub(rb'\1"str"', part)
    if b"</f>" in part:
        for uncomputed in (_XLSX_UNCOMPUTED, _XLSX_STALE) if stale else (_XLSX_UNCOMPUTED,):
            part = uncomputed.sub(rb'<c \1 t="str"><v>=\2</v></c>', part)
    if name == "content.xml":
        part = _ODS_GAP.sub(_ODS_GAP_ROW, _ODS_ERROR.sub(_as_ods_text, part))
        # From 24 hours up, the reader would return a duration as PT30H00M00S.
        as_text = rb'office:value-type="string" office:string-value="\1:\2:\3"'
        part = _ODS_DURATION.sub(as_text, part)
    return part


def _as_ods_text(tag: re.Match[bytes]) -> bytes:
    """Rewrite the opening tag of an ODS cell so that the cell is read as the text that it shows."""
    return _ODS_VALUE.sub(b"", tag[0]).replace(b"-cell", b'-cell office:value-type="string"', 1)


def _patch_xls_errors(data: bytes) -> tuple[bytes, list[tuple[int, int]]]:
    """Turn an XLS file's errors into truth values, which the reader does not return as empty.

    Return the new file and the (row, column) of each error, counted from 0. The sheet is not known.
    """
    patched, places = bytearray(data), []
    for record in _XLS_ERROR.finditer(data):
        # Groups 1 and 2 are those of a BOOLERR record, in which type 0 is a truth value. Groups 3
        # and 4 are those of a FORMULA record, in which type 1 is.
        place_group, type_group, boolean_type = (1, 2, 0) if record[1] else (3, 4, 1)
        patched[record.start(type_group)] = boolean_type
        places.append(struct.unpack("<HH", record[place_group]))
    return bytes(patched), places


if __name__ == "__main__":
    convert(*map(Path, sys.argv[1:]))
