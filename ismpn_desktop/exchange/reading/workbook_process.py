"""Turns a workbook into JSON, in a process of its own.

On a damaged or very sparse workbook the native reader may abort, loop or take all memory,
which the application would not survive. This file imports nothing of ours, so that it starts
quickly as a script.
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
"""Makes `ismpn` run this: a frozen application has no interpreter but itself to start."""

MOST_CELLS = 40_000_000
_MOST_UNPACKED = 500 * 2**20
_MOST_MEMORY = 3 * 2**30

_XLSX_ERROR = re.compile(rb"""(<(?:\w+:)?c\s[^<>]*?\bt=)["']e["']""")
_XLSX_UNCOMPUTED = re.compile(
    rb'<c (r="\w+")(?![^<>]*t="str")[^<>]*><f\b[^<>]*(?:/>|>([^<]*)</f>)(?:<v ?/>|<v></v>)?</c>'
)
_XLSX_STALE = re.compile(rb'<c (r="\w+")[^<>]*><f\b[^<>]*(?:/>|>([^<]*)</f>)<v>0</v></c>')
"""A script stores 0 for a formula's result, and asks the spreadsheet to compute it."""
_XLSX_RECALCULATE = re.compile(rb'fullCalcOnLoad="(?:1|true)"')
_XLSX_ROW = re.compile(rb'<(?:\w+:)?row\s[^<>]*?\br="(\d+)"[^<>]*(?<!/)>')
_XLSX_CELL = re.compile(rb'<(?:\w+:)?c\s[^<>]*?\br="([A-Z]+)(\d+)"[^<>]*(?<!/)>')
_XLSX_FAR_COLUMN = re.compile(rb' r="([A-Z]{2,3})\d+"[^<>]*(?<!/)>')
_XLSX_PLACE = re.compile(rb'( r="[A-Z]*)(\d+)"')
_LONG_GAP = 10_000
_GAP = "\ue000gap "
_ODS_GAP = re.compile(
    rb'<table:table-row [^<>]*number-rows-repeated="(\d{5,})"[^<>]*>'
    rb"(?:<table:table-cell(?![^<>]*office:value)[^<>]*/>)*</table:table-row>"
)
_ODS_GAP_ROW = (
    '<table:table-row><table:table-cell office:value-type="string" '
    f'office:string-value="{_GAP}\\1"></table:table-cell></table:table-row>'
).encode()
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
    _cap_memory()
    from python_calamine import PasswordError

    found: object
    try:
        found = _sheets(source.read_bytes())
    except MemoryError:
        found = "large"
    except PasswordError:
        found = "password"
    target.write_text(json.dumps(found), encoding="ascii")


def _cap_memory() -> None:
    if sys.platform == "linux":
        import resource

        _, hard = resource.getrlimit(resource.RLIMIT_AS)
        if not 0 <= hard < _MOST_MEMORY:
            resource.setrlimit(resource.RLIMIT_AS, (_MOST_MEMORY, hard))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    elif sys.platform == "win32" and struct.calcsize("P") == 8:
        import ctypes

        # JOBOBJECT_EXTENDED_LIMIT_INFORMATION, class 9, with JOB_OBJECT_LIMIT_PROCESS_MEMORY.
        limits = struct.pack("<16xI92xQ24x", 0x100, _MOST_MEMORY)
        kernel = ctypes.WinDLL("kernel32")
        kernel.CreateJobObjectW.restype = kernel.GetCurrentProcess.restype = ctypes.c_void_p
        job = ctypes.c_void_p(kernel.CreateJobObjectW(None, None))
        kernel.SetInformationJobObject(job, 9, limits, len(limits))
        kernel.AssignProcessToJobObject(job, ctypes.c_void_p(kernel.GetCurrentProcess()))


def _sheets(data: bytes) -> list[dict[str, Any]]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    # The reader gives a formula's error as an empty cell, which would pass for “no value”.
    errors: list[tuple[int, int]] = []
    kept: list[int] = []
    if data[:2] == b"PK":
        data, kept = _prepared_zip(data)
    else:
        data, errors = _xls_errors(data)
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
        rows, numbers = _with_gaps(rows, [kept[n - 1] for n in numbers] if kept else numbers)
        hidden = about.visible != SheetVisibleEnum.Visible
        sheets.append({"name": about.name, "rows": rows, "numbers": numbers, "hidden": hidden})
    return sheets


def _with_gaps(rows: list[Any], numbers: list[int]) -> tuple[list[Any], list[int]]:
    """Without the rows that stand for an ODS file's gaps, and numbered as if those were there."""
    found, places, skipped = [], [], 0
    for row, number in zip(rows, numbers, strict=True):
        if isinstance(row[0], str) and row[0].startswith(_GAP):
            skipped += int(row[0].removeprefix(_GAP)) - 1
        else:
            found.append(row)
            places.append(number + skipped)
    return found, places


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


def _prepared_zip(data: bytes) -> tuple[bytes, list[int]]:
    """An XLSX or ODS file fit for the reader, and its rows' true numbers if gaps were closed."""
    with zipfile.ZipFile(io.BytesIO(data)) as old:
        if sum(member.file_size for member in old.infolist()) > _MOST_UNPACKED:
            raise MemoryError
        parts = {}
        for member in old.infolist():
            with old.open(member) as file:
                parts[member.filename] = file.read(member.file_size)
    stale = bool(_XLSX_RECALCULATE.search(parts.get("xl/workbook.xml", b"")))
    kept = _close_gaps(parts)
    copy = io.BytesIO()
    with zipfile.ZipFile(copy, "w") as new:
        for name in list(parts):
            new.writestr(name, _showing_errors(name, parts.pop(name), stale))
    return copy.getvalue(), kept


def _close_gaps(parts: dict[str, bytes]) -> list[int]:
    """The reader takes room for every cell above and to the left of an XLSX sheet's last one."""
    sheets = {name: part for name, part in parts.items() if b"sheetData>" in part}
    rows = {name: set(map(int, _XLSX_ROW.findall(part))) for name, part in sheets.items()}
    kept: list[int] = []
    if any(max(used, default=0) > _LONG_GAP for used in rows.values()):
        for name, part in sheets.items():
            if b'"/><' in part and len(rows[name]) > _LONG_GAP:  # Rows of formats may be empty.
                rows[name] = {int(cell[2]) for cell in _XLSX_CELL.finditer(part)}
        used = set().union(*rows.values())
        if max(used, default=0) > len(used) + _LONG_GAP and all(
            rows[name] or b"</v>" not in part for name, part in sheets.items()
        ):
            kept = sorted(used)
    places = {b"%d" % row: b'%d"' % place for place, row in enumerate(kept, 1)}
    for name, part in sheets.items():
        letters = max(_XLSX_FAR_COLUMN.findall(part), key=lambda c: (len(c), c), default=b"A")
        width = sum((letter - 64) * 26**power for power, letter in enumerate(letters[::-1]))
        last = max(rows[name], default=0)
        if width * (bisect.bisect(kept, last) if kept else last) > MOST_CELLS:
            raise MemoryError
        if kept:
            parts[name] = _XLSX_PLACE.sub(lambda at: at[1] + places.get(at[2], b'1"'), part)
    return kept


def _showing_errors(name: str, part: bytes, stale: bool) -> bytes:
    """With errors, and formulas that were never computed, made text."""
    if b't="e"' in part or b"t='e'" in part:
        part = _XLSX_ERROR.sub(rb'\1"str"', part)
    if b"</f>" in part:
        for uncomputed in (_XLSX_UNCOMPUTED, _XLSX_STALE) if stale else (_XLSX_UNCOMPUTED,):
            part = uncomputed.sub(rb'<c \1 t="str"><v>=\2</v></c>', part)
    if name == "content.xml":
        part = _ODS_GAP.sub(_ODS_GAP_ROW, _ODS_ERROR.sub(_as_ods_text, part))
        # From 24 hours up, the reader would give a duration as PT30H00M00S.
        as_text = rb'office:value-type="string" office:string-value="\1:\2:\3"'
        part = _ODS_DURATION.sub(as_text, part)
    return part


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
