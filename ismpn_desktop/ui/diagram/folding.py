"""Which assemblies a drawing shows open, and which page of their children."""

from collections.abc import Mapping

from ismpn_desktop.model.outline import Outline, Rows

PAGE = 24
"""The most children that an assembly shows at a time."""
Opened = Mapping[str, int]
"""The open assemblies, each with the place of its first shown child."""


def page_of(children: Rows, first: int) -> tuple[int, Rows, int]:
    """How many come before the page that starts at `first`, its rows, and how many after."""
    first = min(first, max(len(children) - 1, 0) // PAGE * PAGE)
    return first, children[first : first + PAGE], max(len(children) - first - PAGE, 0)


def open_levels(outline: Outline, top: int, most_columns: int) -> dict[str, int]:
    """The assemblies to open from a row down: whole levels, while the drawing stays so narrow."""
    opened: dict[str, int] = {}
    level, columns = [top], 1
    while holders := [row for row in level if outline.end[row] > row + 1]:
        level = [child for row in holders for child in outline.children(row)[:PAGE].tolist()]
        columns += len(level) - len(holders)
        if opened and columns > most_columns:
            break
        opened |= {outline.ids[row]: 0 for row in holders}
    return opened
