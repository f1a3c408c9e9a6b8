"""The totals and remarks below a table."""

import re

from ismpn_desktop.exchange.reading.cells import is_number, text_of
from ismpn_desktop.exchange.reading.choices import Caution, Cell, Reading
from ismpn_desktop.exchange.reading.headings import Vocabulary
from ismpn_desktop.exchange.reading.sheet import HEAD
from ismpn_desktop.model.text import tr

_NUMBER_FIRST = re.compile(r"\W{0,2}[0-9]")
_TOTAL = re.compile(
    r"((grand |system |sub-?)?totals?( (cost|price|quantity|qty|failure rate|fit))?|sum"
    r"|(разом|всього|усього|итого|всего)( (по|за) .*)?)\W*",
    re.IGNORECASE,
)


def drop_remarks(
    body: list[tuple[int, list[Cell]]],
    headings: list[str],
    vocabulary: Vocabulary,
    reading: Reading,
) -> list[int]:
    """Remove what follows the table: lines that start with “# ”, or a block without its numbers."""
    fields = [meaning.field if meaning else None for meaning in map(vocabulary.meaning, headings)]
    numeric = [i for i, field in enumerate(fields) if field and field.kind in ("number", "integer")]
    placing = [i for i, field in enumerate(fields) if field and field.name == "parent"]

    def counts(row: list[Cell]) -> bool:
        return any(_NUMBER_FIRST.match(text_of(row[i])) for i in numeric if i < len(row))

    end, doubtful = len(body), []
    head = [row for _, row in body[:HEAD]]
    usual = min(
        (len(list(filter(None, map(text_of, row)))) for row in head if counts(row)), default=0
    )
    for position in range(len(body) - 1, max(0, len(body) - HEAD), -1):
        number, row = body[position]
        texts = list(filter(None, map(text_of, row))) or [""]
        if texts[0].startswith("# ") and not is_number(texts[0][2:]):
            end = position if end == position + 1 else end
        elif not _TOTAL.fullmatch(texts[0]) and (
            counts(row)
            or len(texts) >= usual + texts[0].endswith(":") * len(row)
            or (texts[0][:1].isdigit() and len(texts) > 1)
            or any(text_of(row[i]) for i in placing if i < len(row))
        ):
            break
        elif len(texts) > 1 and not _TOTAL.fullmatch(texts[0]):
            doubtful.append(number)
        if number > body[position - 1][0] + 1:
            end = position
    dropped = [number for number, _ in body[end:]]
    del body[end:]
    notice = tr("Rows below an empty one, without the table's numbers, are taken as remarks.")
    reading.note_rows(Caution(notice), sorted(set(doubtful) & set(dropped)))
    return dropped


def drop_footer(
    body: list[tuple[int, list[Cell]]], headings: list[str], vocabulary: Vocabulary
) -> list[int]:
    """Remove the totals at the end, and the remarks that an empty row or a # sets apart."""
    meanings = list(map(vocabulary.meaning, headings))
    placing = [i for i, m in enumerate(meanings) if m and m.field.name in ("parent", "level")]
    end = len(body)
    for position in range(len(body) - 1, max(0, len(body) - HEAD), -1):
        number, row = body[position]
        texts = list(map(text_of, row))
        first, *others = list(filter(None, texts)) or [""]
        if any(text for i, text in enumerate(texts) if i in placing and any(texts[:i])):
            break
        if _TOTAL.fullmatch(first):
            end = position
        elif others or first[:1].isdigit():
            break
        elif first.startswith("# ") or number > body[position - 1][0] + 1:
            end = position
    dropped = [number for number, _ in body[end:]]
    del body[end:]
    return dropped
