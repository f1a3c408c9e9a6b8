"""The bytes of a text table as text."""

import codecs
import re
from contextlib import suppress

from ismpn_desktop.exchange.reading.choices import Reading, shortened
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr

ENCODINGS = {
    "utf-8": _("UTF-8"),
    "utf-16": _("UTF-16"),
    "cp1251": _("Windows-1251 (Cyrillic)"),
    "cp1252": _("Windows-1252 (Western)"),
    "koi8-u": _("KOI8 (Cyrillic)"),
    "cp866": _("DOS (Cyrillic)"),
    "cp949": _("Korean"),
    "gbk": _("Simplified Chinese"),
    "big5": _("Traditional Chinese"),
    "cp932": _("Japanese"),
}

_MARKS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1251", "cp1252")
_WORD = re.compile(rb"[A-Za-z\xc0-\xd6\xd8-\xff]{2,}")
_CLEAR_MAJORITY = 4
_OTHER_SCRIPTS = ("koi8-u", "cp866", "cp949", "gbk", "big5", "cp932")
_HANGUL = re.compile(rb"(?<![\x80-\xff])(?:[\xb0-\xc8][\xa1-\xfe])+(?![\x80-\xff])")
_RUN = re.compile(r"[^\x00-\x7f]{3,}")
_BETWEEN_WORDS = re.compile(r"[\xa0«»“”„‘’–—…№°±·•×]")
_UNIT_PREFIX = re.compile(r"^(?:мк|[кмгднп])(?=[А-Я](?:[а-я]*|[А-Я])$)")
"""As in кВт and мкФ."""


def decode(data: bytes, reading: Reading) -> str:
    encoding = reading.choices.encoding or _marked(data) or _unmarked(data, reading)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode("latin-1").count("\n") + 1
        reading.refuse(
            tr(
                "Line {line} is not valid {encoding}: the file is damaged, or in another encoding.",
                line=line,
                encoding=encoding,
            ),
            [f"--encoding {name}" for name in ENCODINGS if name != encoding],
        )
    except (LookupError, ValueError):
        reading.refuse(
            tr("The encoding “{name}” is unknown.", name=encoding),
            [f"--encoding {name}" for name in ENCODINGS],
        )


def _marked(data: bytes) -> str | None:
    return next((name for mark, name in _MARKS if data.startswith(mark)), None)


def _unmarked(data: bytes, reading: Reading) -> str:
    even, odd = data[0:4096:2].count(0), data[1:4096:2].count(0)
    if max(even, odd) * 20 > len(data[:4096]) and max(even, odd) > _CLEAR_MAJORITY * min(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    if data.isascii():
        return "utf-8"
    text = data.decode("utf-8", "replace")
    broken = text.count("\ufffd") - data.count("\ufffd".encode())
    # A code page hardly ever spells valid UTF-8, so mostly valid is damaged UTF-8.
    if 2 * broken <= len(text) - len(text.encode("ascii", "ignore")):
        return "utf-8"
    return _code_page(data, reading)


def _code_page(data: bytes, reading: Reading) -> str:
    """Cyrillic words have no ASCII letters in them; Western ones nearly always do."""
    if b"\0" in data:
        reading.refuse(tr("This is not a table: CSV, TSV, XLSX, XLS and ODS files can be read."))
    lines = [line for line in data.splitlines() if not line.isascii()]
    differing = next((line for line in lines if len(set(_spellings(line))) > 1), None)
    if differing is None:
        return "cp1252"
    words = [word for line in lines[:5000] for word in _WORD.findall(line) if not word.isascii()]
    cyrillic = sum(min(word) > 127 for word in words)
    western = len(words) - cyrillic
    if max(cyrillic, western) > _CLEAR_MAJORITY * min(cyrillic, western):
        encoding = "cp1251" if cyrillic > western else "cp1252"
        head = b"\n".join(lines[:5000])
        if _is_korean(head) or _is_garbled(head.decode(encoding, "replace")):
            return _ask(data, differing, reading)
        reading.notices.append(tr("The text is read as {name}.", name=tr(ENCODINGS[encoding])))
        return encoding
    return _ask(data, differing, reading)


def _is_korean(data: bytes) -> bool:
    """Its syllables look like pairs of Cyrillic letters, but Cyrillic words seldom all pair so."""
    paired = sum(map(len, _HANGUL.findall(data)))
    return paired > 4 and paired > 0.8 * sum(byte > 127 for byte in data)


def _is_garbled(text: str) -> bool:
    """Another script, read in a code page, has signs and capitals in the middle of its words."""
    runs = _RUN.findall(text)
    odd = [run for run in runs if not all(map(_is_word, _BETWEEN_WORDS.split(run)))]
    return 3 * len(odd) > len(runs)


def _is_word(text: str) -> bool:
    text = _UNIT_PREFIX.sub("", text)
    return not text or (text.isalpha() and (text.isupper() or text[1:] == text[1:].lower()))


def _ask(data: bytes, line: bytes, reading: Reading) -> str:
    """Show a cell in each encoding that the file could be in. Returns one to go on with."""
    cell = next(c for c in re.split(rb"[,;\t]", line) if len(set(_spellings(c))) > 1)
    first, second = map(shortened, _spellings(cell))
    answers = {name: tr(ENCODINGS[name]) for name in _CODE_PAGES}
    for name in _OTHER_SCRIPTS if _RUN.search(cell.decode("latin-1")) else ():
        with suppress(UnicodeDecodeError):
            data.decode(name)
            if not _is_garbled(text := cell.decode(name)):
                answers[name] = f"{tr(ENCODINGS[name])}: {shortened(text)}"
    message = tr(
        "The encoding is unclear: is it “{first}” or “{second}”?", first=first, second=second
    )
    if others := list(answers.values())[len(_CODE_PAGES) :]:
        message += " " + tr("It may also be: {others}.", others="; ".join(others))
    reading.ask(message, "encoding", answers)
    return "latin-1"


def _spellings(data: bytes) -> list[str]:
    return [data.decode(name, "replace") for name in _CODE_PAGES]
