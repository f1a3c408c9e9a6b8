"""Turns a workbook into JSON, in a process of its own.

On a damaged or very sparse workbook the native reader may abort, loop or take all memory,
which the application would not survive. This file imports nothing of ours, so that it starts
quickly as a script.
"""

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
"""Makes `ismpn` run this: a frozen application has no interpreter but itself to start."""

MOST_CELLS = 40_000_000
_MOST_UNPACKED = 500 * 2**20
_MOST_MEMORY = 3 * 2**30

_XLSX_ERROR = re.compile(rb"""(<(?:\w+:)?c\s[^<>]*?\bt=)["']e["']""")
_XLSX_UNCOMPUTED = re.compile(
    rb'<c (r="\w+")(?![^<>]*t="str")[^<>]*><f\b[^<>]*(?:/>|>([^<]*)</f>)(?:<v ?/>|<v></v>)?</c>'
)
_ODS_ERROR = re.compile(rb'<table:table-cell [^<>]*calcext:value-type="error"[^<>]*>')
_ODS_VALUE = re.compile(rb' (?:office|calcext):(?:value-type|string-value|value)="[^"]*"')
_ODS_DURATION = re.compile(rb'office:value-type="time" office:time-value="PT(\d+)H(\d+)M(\d+)S"')
_XLS_ERROR = re.compile(
    rb"\x05\x02\x08\x00(...\x00)..[\x00\x07\x0f\x17\x1d\x24\x2a](\x01)"
    rb"|\x06\x00..(...\x00)..(\x02)\x00[\x00\x07\x0f\x17\x1d\x24\x2a]\x00\x00\x00\xff\xff",
    re.DOTALL,
)


def convert(source: Path, target: Path) -> None:
    """Write the list of sheets, or the word `large` or `password`. Any failure is damage."""
    if sys.platform == "linux":
        import resource

        _, hard = resource.getrlimit(resource.RLIMIT_AS)
        if not 0 <= hard < _MOST_MEMORY:
            resource.setrlimit(resource.RLIMIT_AS, (_MOST_MEMORY, hard))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    from python_calamine import PasswordError

    found: object
    try:
        found = _sheets(source.read_bytes())
    except MemoryError:
        found = "large"
    except PasswordError:
        found = "password"
    target.write_text(json.dumps(found), encoding="ascii")


def _sheets(data: bytes) -> list[dict[str, Any]]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    # The reader gives a formula's error as an empty cell, which would pass for “no value”.
    data, errors = (_zip_showing_errors(data), []) if data[:2] == b"PK" else _xls_errors(data)
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets, size = [], 0
    for index, about in enumerate(workbook.sheets_metadata):
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = workbook.get_sheet_by_index(index)
        last_row, last_column = sheet.end or (0, 0)
        if (size := size + (last_row + 1) * (last_column + 1)) > MOST_CELLS:
            raise MemoryError
        cells = sheet.to_python(skip_empty_area=False)
        for row, column in errors:
            if row < len(cells) and column <= last_column and isinstance(cells[row][column], bool):
                cells[row][column] = "#VALUE!"
        numbers = [n for n, row in enumerate(cells, 1) if row.count("") < len(row) and _filled(row)]
        rows = [_plain_row(cells[number - 1]) for number in numbers]
        hidden = about.visible != SheetVisibleEnum.Visible
        sheets.append({"name": about.name, "rows": rows, "numbers": numbers, "hidden": hidden})
    return sheets


def _filled(row: list[Any]) -> bool:
    return any(not isinstance(cell, str) or cell.strip() for cell in row)


def _plain_row(row: list[Any]) -> list[str | float]:
    if set(map(type, row)) <= {str, float}:
        return row
    return [cell if isinstance(cell, str | float) else _plain(cell) for cell in row]


def _plain(cell: object) -> str | float:
    match cell:
        case bool():
            return str(cell).upper()
        case int():
            return float(cell)
        case datetime.timedelta():
            minutes, seconds = divmod(round(cell.total_seconds()), 60)
            return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    return str(cell).removesuffix(" 00:00:00")


def _zip_showing_errors(data: bytes) -> bytes:
    """An XLSX or ODS file with errors, and formulas that were never computed, made text."""
    copy = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(copy, "w") as new:
        if sum(member.file_size for member in old.infolist()) > _MOST_UNPACKED:
            raise MemoryError
        for member in old.infolist():
            with old.open(member) as file:
                part = file.read(member.file_size)
            if b't="e"' in part or b"t='e'" in part:
                part = _XLSX_ERROR.sub(rb'\1"str"', part)
            if b"</f>" in part:
                part = _XLSX_UNCOMPUTED.sub(rb'<c \1 t="str"><v>=\2</v></c>', part)
            if member.filename == "content.xml":
                part = _ODS_ERROR.sub(_as_ods_text, part)
                # From 24 hours up, the reader would give a duration as PT30H00M00S.
                as_text = rb'office:value-type="string" office:string-value="\1:\2:\3"'
                part = _ODS_DURATION.sub(as_text, part)
            new.writestr(member.filename, part)
    return copy.getvalue()


def _as_ods_text(tag: re.Match[bytes]) -> bytes:
    return _ODS_VALUE.sub(b"", tag[0]).replace(b"-cell", b'-cell office:value-type="string"', 1)


def _xls_errors(data: bytes) -> tuple[bytes, list[tuple[int, int]]]:
    """An XLS file with its BOOLERR and FORMULA errors made truth values, and where they are."""
    patched, places = bytearray(data), []
    for record in _XLS_ERROR.finditer(data):
        place, kind, truth = (1, 2, 0) if record[1] else (3, 4, 1)
        patched[record.start(kind)] = truth
        places.append(struct.unpack("<HH", record[place]))
    return bytes(patched), places


if __name__ == "__main__":
    convert(*map(Path, sys.argv[1:]))
