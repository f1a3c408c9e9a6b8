"""Detect the encoding of a text file and decode it.

The user's choice comes first, then a byte-order mark, then UTF-16 and UTF-8 by their byte patterns.
Any other file is taken to be in the Cyrillic or the Western code page of Windows if its words
clearly say which. Otherwise the user is asked.
"""

import codecs
import re
from contextlib import suppress

from ismpn_desktop.core.diagnostics import table_reading
from ismpn_desktop.core.diagnostics.diagnostic import Formatted
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.cells import shorten
from ismpn_desktop.exchange.reading.context import ReadingContext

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
"""The encodings that are offered to the user: Python's name for each, and its label."""

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1251", "cp1252")
_WORD = re.compile(rb"[A-Za-z\xc0-\xd6\xd8-\xff]{2,}")
"""Matches a word of two or more letters, by the bytes that are letters in both code pages."""
_CLEAR_MAJORITY = 4
"""How many times one count must exceed the other for the evidence to be decisive."""
_OTHER_SCRIPTS = ("koi8-u", "cp866", "cp949", "gbk", "big5", "cp932")
"""The encodings that are never detected, but are offered if the file can be read in them."""
_HANGUL = re.compile(rb"(?<![\x80-\xff])(?:[\xb0-\xc8][\xa1-\xfe])+(?![\x80-\xff])")
"""Matches a run of non-ASCII bytes that divides wholly into Korean syllables, as in EUC-KR."""
_NON_ASCII_RUN = re.compile(r"[^\x00-\x7f]{3,}")
_BETWEEN_WORDS = re.compile(r"[\xa0«»“”„‘’–—…№°±·•×]")
"""Matches the non-ASCII spaces, punctuation and signs that may properly stand beside a word."""
_UNIT_PREFIX = re.compile(r"^(?:мк|[кмгднп])(?=[А-Я](?:[а-я]*|[А-Я])$)")
"""Matches the prefix of a Cyrillic unit such as кВт or мкФ, which has a capital in the middle."""


def decode(data: bytes, reading: ReadingContext) -> str:
    """Return the text of a file, in the encoding that the user chose or else the one detected.

    Raise `InputError` if the encoding is unknown, or the file is not valid in it.
    """
    encoding = (
        reading.choices.encoding or _encoding_from_mark(data) or _detect_encoding(data, reading)
    )
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode("latin-1").count("\n") + 1
        reading.refuse(
            table_reading.WRONG_ENCODING(line=line, encoding=encoding),
            [f"--encoding {name}" for name in ENCODINGS if name != encoding],
        )
    except (LookupError, ValueError):
        reading.refuse(
            table_reading.UNKNOWN_ENCODING(name=encoding),
            [f"--encoding {name}" for name in ENCODINGS],
        )


def _encoding_from_mark(data: bytes) -> str | None:
    """Return the encoding that the byte-order mark names, or None if there is no mark."""
    return next((name for mark, name in _BYTE_ORDER_MARKS if data.startswith(mark)), None)


def _detect_encoding(data: bytes, reading: ReadingContext) -> str:
    """Return the encoding of a file that has no byte-order mark."""
    # In UTF-16, every other byte of an ASCII character such as a digit is zero.
    even_zeros, odd_zeros = data[0:4096:2].count(0), data[1:4096:2].count(0)
    # Over one byte in twenty must be such a zero, mostly at even or mostly at odd offsets.
    if max(even_zeros, odd_zeros) * 20 > len(data[:4096]) and max(
        even_zeros, odd_zeros
    ) > _CLEAR_MAJORITY * min(even_zeros, odd_zeros):
        return "utf-16-be" if even_zeros > odd_zeros else "utf-16-le"
    if data.isascii():
        return "utf-8"
    text = data.decode("utf-8", "replace")
    # Count the replacement characters that decoding added, not those already in the file.
    invalid = text.count("\ufffd") - data.count("\ufffd".encode())
    # Text in a code page is hardly ever valid UTF-8, so a mostly valid file is damaged UTF-8.
    # “Mostly” is at least half of the characters that are not ASCII.
    if 2 * invalid <= len(text) - len(text.encode("ascii", "ignore")):
        return "utf-8"
    return _detect_code_page(data, reading)


def _detect_code_page(data: bytes, reading: ReadingContext) -> str:
    """Choose between the Cyrillic and the Western code page, or ask if the words do not decide.

    Cyrillic words have no ASCII letters in them, whereas Western words nearly always do. The first
    5,000 lines that are not pure ASCII are examined. A file with a zero byte is refused, as it is
    not text.
    """
    if b"\0" in data:
        reading.refuse(table_reading.NOT_A_TABLE())
    lines = [line for line in data.splitlines() if not line.isascii()]
    differing = next((line for line in lines if len(set(_in_each_code_page(line))) > 1), None)
    # If no line differs between the two code pages, either will do.
    if differing is None:
        return "cp1252"
    words = [word for line in lines[:5000] for word in _WORD.findall(line) if not word.isascii()]
    cyrillic = sum(min(word) > 127 for word in words)
    western = len(words) - cyrillic
    if max(cyrillic, western) > _CLEAR_MAJORITY * min(cyrillic, western):
        encoding = "cp1251" if cyrillic > western else "cp1252"
        head = b"\n".join(lines[:5000])
        if _is_korean(head) or _is_garbled(head.decode(encoding, "replace")):
            return _ask_encoding(data, differing, reading)
        reading.add_notice(
            table_reading.ENCODING_DETECTED(name=Formatted(encoding, tr(ENCODINGS[encoding])))
        )
        return encoding
    return _ask_encoding(data, differing, reading)


def _is_korean(data: bytes) -> bool:
    """Return whether the bytes look like Korean text.

    Its two-byte syllables look like pairs of Cyrillic letters, but Cyrillic words seldom all divide
    into such pairs.
    """
    paired = sum(map(len, _HANGUL.findall(data)))
    # More than two syllables are needed, which must make up over 80% of the non-ASCII bytes.
    return paired > 4 and paired > 0.8 * sum(byte > 127 for byte in data)


def _is_garbled(text: str) -> bool:
    """Return whether the text seems to have been decoded in the wrong encoding.

    It does if over a third of its runs of non-ASCII characters have signs or capitals in the middle
    of a word.
    """
    runs = _NON_ASCII_RUN.findall(text)
    odd = [run for run in runs if not all(map(_is_word, _BETWEEN_WORDS.split(run)))]
    return 3 * len(odd) > len(runs)


def _is_word(text: str) -> bool:
    """Return whether the text is empty, or is letters that are capitalised as a word could be."""
    text = _UNIT_PREFIX.sub("", text)
    return not text or (text.isalpha() and (text.isupper() or text[1:] == text[1:].lower()))


def _ask_encoding(data: bytes, line: bytes, reading: ReadingContext) -> str:
    """Ask for the encoding, showing one cell of `line` in each encoding that the file could be in.

    Return an encoding that can decode any bytes, so that reading goes on to find the other
    problems.
    """
    cell = next(
        piece for piece in re.split(rb"[,;\t]", line) if len(set(_in_each_code_page(piece))) > 1
    )
    first, second = map(shorten, _in_each_code_page(cell))
    answers = {name: tr(ENCODINGS[name]) for name in _CODE_PAGES}
    # Offer other scripts only if the cell has three non-ASCII bytes in a row.
    for name in _OTHER_SCRIPTS if _NON_ASCII_RUN.search(cell.decode("latin-1")) else ():
        with suppress(UnicodeDecodeError):
            data.decode(name)  # This raises unless the whole file is valid in the encoding.
            if not _is_garbled(text := cell.decode(name)):
                answers[name] = f"{tr(ENCODINGS[name])}: {shorten(text)}"
    question = table_reading.AMBIGUOUS_ENCODING(first=first, second=second)
    if others := list(answers.values())[len(_CODE_PAGES) :]:
        more = tr("It may also be: {others}.", others="; ".join(others))
        question = question.with_message(f"{question} {more}")
    reading.ask(question, "encoding", answers)
    return "latin-1"


def _in_each_code_page(data: bytes) -> list[str]:
    """Return the bytes decoded as Cyrillic text, and then as Western text."""
    return [data.decode(name, "replace") for name in _CODE_PAGES]
