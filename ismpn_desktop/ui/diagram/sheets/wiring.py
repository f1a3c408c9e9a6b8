"""Joining the pieces of a block diagram in series, side by side, or not at all.

A piece is a small sheet with an entry on its left edge and an exit on its right. Lengths are in
pixels.
"""

from collections.abc import Sequence

from ismpn_desktop.ui.diagram.sheets.shapes import Shape, Sheet

GAP = 18.0
"""The distance between neighbouring pieces in a line."""
_BETWEEN_BRANCHES, _BETWEEN_LINES = 10.0, 26.0
_NODE_SIZE, _LEAD_LENGTH = 28.0, 10.0


def in_series(pieces: Sequence[Sheet], max_width: float) -> Sheet:
    """Return pieces joined in series, wrapped like text into lines of at most `max_width`."""
    lines = [_join_line(line) for line in _split_into_lines(pieces, max_width)]
    if len(lines) == 1:
        return lines[0]
    sheet = Sheet(entry=lines[0].entry)
    right = max(line.width for line in lines) + 2 * _LEAD_LENGTH
    sheet.add_wire((0, sheet.entry), (_LEAD_LENGTH, sheet.entry))
    top = 0.0
    for line, following in zip(lines, [*lines[1:], None], strict=True):
        sheet.add_piece(line, _LEAD_LENGTH, top)
        end, sheet.exit = _LEAD_LENGTH + line.width, top + line.exit
        top = sheet.height + _BETWEEN_LINES
        if following:
            return_y, entry = top - _BETWEEN_LINES / 2, top + following.entry
            # The wire returns between the two lines, to the start of the following one.
            turn = [
                (end + _LEAD_LENGTH, sheet.exit),
                (end + _LEAD_LENGTH, return_y),
                (0, return_y),
                (0, entry),
            ]
            sheet.add_wire((end, sheet.exit), *turn, (_LEAD_LENGTH, entry))
        else:
            sheet.add_wire((end, sheet.exit), (right, sheet.exit))
    sheet.width = right
    return sheet


def side_by_side(pieces: Sequence[Sheet], vote: str, waiting: Sequence[bool] | None) -> Sheet:
    """Return pieces as branches, one above another, that meet in a node labelled `vote`.

    For standby branches, `waiting` says which do not run at first. The branches then start from a
    switch, and those that wait have dashed wires.
    """
    sheet, widest = Sheet(), max(piece.width for piece in pieces)
    left = _NODE_SIZE / 2 if waiting else 0.0
    inset = left + _NODE_SIZE / 2 + _LEAD_LENGTH / 2 if waiting else _LEAD_LENGTH + 2
    # Allow 7 pixels for each character of the label.
    node_width = max(_NODE_SIZE, 7.0 * len(vote) + 6)
    right = inset + widest + _LEAD_LENGTH / 2 + node_width / 2
    entries, exits, top = [], [], 0.0
    for piece in pieces:
        x = inset + (widest - piece.width) / 2
        sheet.add_piece(piece, x, top)
        entries.append((x, top + piece.entry))
        exits.append((x + piece.width, top + piece.exit))
        top = sheet.height + _BETWEEN_BRANCHES
    entry_ys, exit_ys = [y for _, y in entries], [y for _, y in exits]
    sheet.entry = (entry_ys[0] + entry_ys[-1]) / 2
    sheet.exit = (exit_ys[0] + exit_ys[-1]) / 2
    # Wire the branches from the middle outwards. `last_y` is how far the wires have reached
    # above the entry (False) and below it (True).
    last_y = {False: sheet.entry, True: sheet.entry}
    for index in sorted(range(len(entries)), key=lambda index: abs(entry_ys[index] - sheet.entry)):
        start, end, waits = entries[index], exits[index], bool(waiting and waiting[index])
        # A dashed wire starts where the last one on its side ended, as overlaid dashes merge.
        below = start[1] > sheet.entry
        sheet.add_wire(
            (left, last_y[below] if waits else sheet.entry), (left, start[1]), start, waiting=waits
        )
        last_y[below] = start[1]
        sheet.add_wire(end, (right, end[1]), (right, sheet.exit))
    if waiting:
        sheet.shapes.append(
            Shape("switch", 0, sheet.entry - _NODE_SIZE / 2, _NODE_SIZE, _NODE_SIZE)
        )
    node = Shape(
        "node",
        right - node_width / 2,
        sheet.exit - _NODE_SIZE / 2,
        node_width,
        _NODE_SIZE,
        title=vote,
    )
    sheet.shapes.append(node)
    sheet.width = right + node_width / 2
    return sheet


def unjoined(pieces: Sequence[Sheet], max_width: float) -> Sheet:
    """Return pieces without wires, wrapped into lines of at most `max_width`."""
    sheet = Sheet()
    for line in _split_into_lines(pieces, max_width):
        # The first line starts at 0, with no gap above it.
        x, top = 0.0, sheet.height and sheet.height + _BETWEEN_BRANCHES
        for piece in line:
            sheet.add_piece(piece, x, top)
            x += piece.width + GAP
    return sheet


def _split_into_lines(pieces: Sequence[Sheet], max_width: float) -> list[list[Sheet]]:
    """Split pieces into lines of at most `max_width`. A wider piece gets a line to itself."""
    lines: list[list[Sheet]] = [[]]
    used = 0.0
    for piece in pieces:
        if lines[-1] and used + piece.width > max_width:
            lines.append([])
            used = 0.0
        lines[-1].append(piece)
        used += piece.width + GAP
    return lines


def _join_line(pieces: Sequence[Sheet]) -> Sheet:
    """Join pieces in one line, with each entry level with the exit before it."""
    # Measure from the first entry. Afterwards, shift everything so that the highest top is at 0.
    tops, level = [], 0.0
    for piece in pieces:
        tops.append(level - piece.entry)
        level += piece.exit - piece.entry
    highest = min(tops, default=0.0)
    sheet, x = Sheet(entry=-highest, exit=level - highest), 0.0
    for piece, top in zip(pieces, tops, strict=True):
        if x:
            y = top - highest + piece.entry
            sheet.add_wire((x - GAP, y), (x, y))
        sheet.add_piece(piece, x, top - highest)
        x += piece.width + GAP
    return sheet
