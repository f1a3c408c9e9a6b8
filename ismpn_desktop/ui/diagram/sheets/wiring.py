"""Pieces of a block diagram joined in series, or side by side."""

from collections.abc import Sequence

from ismpn_desktop.ui.diagram.sheets.shapes import Shape, Sheet

GAP = 18.0
_BETWEEN_BRANCHES, _BETWEEN_LINES = 10.0, 26.0
_NODE, _LEAD = 28.0, 10.0


def in_series(pieces: Sequence[Sheet], room: float) -> Sheet:
    """Like text, it goes on in another line when it runs out of room."""
    lines = [_line(line) for line in _broken(pieces, room)]
    if len(lines) == 1:
        return lines[0]
    sheet = Sheet(entry=lines[0].entry)
    right = max(line.width for line in lines) + 2 * _LEAD
    sheet.join((0, sheet.entry), (_LEAD, sheet.entry))
    top = 0.0
    for line, following in zip(lines, [*lines[1:], None], strict=True):
        sheet.put(line, _LEAD, top)
        end, sheet.exit = _LEAD + line.width, top + line.exit
        top = sheet.height + _BETWEEN_LINES
        if following:
            lane, entry = top - _BETWEEN_LINES / 2, top + following.entry
            turn = [(end + _LEAD, sheet.exit), (end + _LEAD, lane), (0, lane), (0, entry)]
            sheet.join((end, sheet.exit), *turn, (_LEAD, entry))
        else:
            sheet.join((end, sheet.exit), (right, sheet.exit))
    sheet.width = right
    return sheet


def side_by_side(pieces: Sequence[Sheet], vote: str, waiting: Sequence[bool] | None) -> Sheet:
    """Branches that meet in a node marked `vote`. With `waiting`, they start from a switch."""
    sheet, widest = Sheet(), max(piece.width for piece in pieces)
    left = _NODE / 2 if waiting else 0.0
    inset = left + _NODE / 2 + _LEAD / 2 if waiting else _LEAD + 2
    across = max(_NODE, 7.0 * len(vote) + 6)
    right = inset + widest + _LEAD / 2 + across / 2
    ends, top = [], 0.0
    for piece in pieces:
        x = inset + (widest - piece.width) / 2
        sheet.put(piece, x, top)
        ends.append(((x, top + piece.entry), (x + piece.width, top + piece.exit)))
        top = sheet.height + _BETWEEN_BRANCHES
    sheet.entry = (ends[0][0][1] + ends[-1][0][1]) / 2
    sheet.exit = (ends[0][1][1] + ends[-1][1][1]) / 2
    reached = {False: sheet.entry, True: sheet.entry}
    for place in sorted(range(len(ends)), key=lambda place: abs(ends[place][0][1] - sheet.entry)):
        (start, end), waits = ends[place], bool(waiting and waiting[place])
        # Dashes that are drawn over one another would merge.
        below = start[1] > sheet.entry
        sheet.join(
            (left, reached[below] if waits else sheet.entry), (left, start[1]), start, waiting=waits
        )
        reached[below] = start[1]
        sheet.join(end, (right, end[1]), (right, sheet.exit))
    if waiting:
        sheet.shapes.append(Shape("switch", 0, sheet.entry - _NODE / 2, _NODE, _NODE))
    node = Shape("node", right - across / 2, sheet.exit - _NODE / 2, across, _NODE, title=vote)
    sheet.shapes.append(node)
    sheet.width = right + across / 2
    return sheet


def unjoined(pieces: Sequence[Sheet], room: float) -> Sheet:
    sheet = Sheet()
    for line in _broken(pieces, room):
        x, top = 0.0, sheet.height and sheet.height + _BETWEEN_BRANCHES
        for piece in line:
            sheet.put(piece, x, top)
            x += piece.width + GAP
    return sheet


def _broken(pieces: Sequence[Sheet], room: float) -> list[list[Sheet]]:
    lines: list[list[Sheet]] = [[]]
    used = 0.0
    for piece in pieces:
        if lines[-1] and used + piece.width > room:
            lines.append([])
            used = 0.0
        lines[-1].append(piece)
        used += piece.width + GAP
    return lines


def _line(pieces: Sequence[Sheet]) -> Sheet:
    tops, level = [], 0.0
    for piece in pieces:
        tops.append(level - piece.entry)
        level += piece.exit - piece.entry
    highest = min(tops, default=0.0)
    sheet, x = Sheet(entry=-highest, exit=level - highest), 0.0
    for piece, top in zip(pieces, tops, strict=True):
        if x:
            y = top - highest + piece.entry
            sheet.join((x - GAP, y), (x, y))
        sheet.put(piece, x, top - highest)
        x += piece.width + GAP
    return sheet
