"""The reliability block diagram of a structure. Only what is open is visited."""

from dataclasses import replace

import numpy as np

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.links import parse_links
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.ui.diagram.folding import PAGE, Opened, page_of
from ismpn_desktop.ui.diagram.sheets import notes
from ismpn_desktop.ui.diagram.sheets.network import network
from ismpn_desktop.ui.diagram.sheets.shapes import HEADER, Shape, Sheet
from ismpn_desktop.ui.diagram.sheets.wiring import in_series, side_by_side, unjoined

WIDTH, HEIGHT = 104.0, 48.0
MOST_IN_NETWORK = 150
"""A larger network's blocks are shown a page at a time, without its links."""

_NOTE, _PAD, _STACK, _LEAD, _DOT = 14.0, 9.0, 6.0, 16.0, 10.0
_MOST_COPIES = 4
"""More branches that are alike are drawn as one stack."""


def block_sheet(
    analysis: Analysis, opened: Opened, room: float = 1150, compact: bool = False
) -> Sheet:
    """`room` is the width past which a series goes on in another line.

    If `compact`, a closed group is one stack, with no frame and no branches.
    """
    sheet = Sheet()
    if len(analysis.makeup.structure):
        whole = _Blocks(analysis, opened, compact).element(0, room)
        sheet.put(whole, _LEAD + _DOT, 0)
        right = sheet.width + _LEAD
        sheet.join((_DOT, whole.entry), (_DOT + _LEAD, whole.entry))
        sheet.join((sheet.width, whole.exit), (right, whole.exit))
        for x, y in ((0, whole.entry), (right, whole.exit)):
            sheet.shapes.append(Shape("terminal", x, y - _DOT / 2, _DOT, _DOT))
        sheet.width = right + _DOT
    return sheet


def children_of(m: Makeup, row: int) -> Rows:
    """In the order of their pages: those that are on no path come last."""
    children = m.outline.children(row)
    return children[np.argsort(m.noncritical[children] | ~m.active[children], kind="stable")]


class _Blocks:
    def __init__(self, analysis: Analysis, opened: Opened, compact: bool) -> None:
        self._m, self._roles, self._opened = analysis.makeup, analysis.roles, opened
        self._elements, self._compact = analysis.makeup.structure.elements, compact

    def element(self, row: int, room: float, remark: str = "") -> Sheet:
        """With all its copies in series, unless they are branches."""
        m, element = self._m, self._elements[row]
        parent = self._elements[m.outline.parent[row]]
        as_branches = m.branch[row] and parent.connection != "network"
        if m.quantity[row] > 1 and not as_branches:
            remark = tr("×{count} in series", count=int(m.quantity[row]))
        remark = " · ".join(filter(None, [remark, notes.of_element(m, row)]))
        room = max(room - 2 * _PAD, 3 * WIDTH)
        if element.id in self._opened and not m.simple[row]:
            unit = self._framed(row, self._inside(row, room), notes.of_logic(m, self._roles, row))
        else:
            unit = _noted(self._block(row), notes.of_closed(m, row), stacked=False)
        if m.group[row]:
            unit = self._group(row, unit)
        return _noted(unit, remark, stacked=bool(m.quantity[row] > 1 and not as_branches))

    def _block(self, row: int) -> Sheet:
        m, element = self._m, self._elements[row]
        target = int(m.target[row])
        title, text = element.id, element.name
        if m.reference[row]:
            title = "= " + element.same_as
            text = (self._elements[target].name if target >= 0 else "") or text
        shape = Shape("block", 0, 0, WIDTH, HEIGHT, row, title, text, target=target)
        shape = replace(
            shape,
            is_open=None if m.simple[row] else False,
            shared=bool(m.reference[row] or m.referenced[row]),
            aside=self._aside(row),
        )
        return Sheet(WIDTH, HEIGHT, HEIGHT / 2, HEIGHT / 2, [shape])

    def _aside(self, row: int) -> bool:
        return bool(self._m.noncritical[row] or not self._m.active[row])

    def _framed(self, row: int, inside: Sheet, logic: str, folds: bool = True) -> Sheet:
        element = self._elements[row]
        title = f"{element.id}  {element.name}".strip()
        top = HEADER + (_NOTE if logic else 0) + 3
        words = min(max(6.6 * len(title) + 62, 6.1 * len(logic) + 12), 260)
        sheet = Sheet(max(inside.width + 2 * _PAD, words), top + inside.height + _PAD)
        frame = Shape("frame", 0, 0, sheet.width, sheet.height, row, title, logic)
        shared, is_open = bool(self._m.referenced[row]), True if folds else None
        sheet.shapes.append(replace(frame, is_open=is_open, shared=shared, aside=self._aside(row)))
        x = (sheet.width - inside.width) / 2
        sheet.put(inside, x, top)
        sheet.entry, sheet.exit = top + inside.entry, top + inside.exit
        if inside.entry:
            sheet.join((0, sheet.entry), (x, sheet.entry))
            sheet.join((x + inside.width, sheet.exit), (sheet.width, sheet.exit))
        else:
            sheet.entry = sheet.exit = sheet.height / 2
        return sheet

    def _group(self, row: int, unit: Sheet) -> Sheet:
        m, cold = self._m, self._elements[row].redundancy == "cold"
        units, required = int(m.units[row]), int(m.required[row])
        if self._compact and len(unit.shapes) == 1:
            kind = tr("Cold group") if cold else tr("Hot group")
            return _noted(unit, f"{required}/{units} · {kind}", stacked=True)
        unit.shapes[0] = replace(unit.shapes[0], repeat=True)
        copies = _copies(unit, units)
        waiting = [place >= required for place in range(len(copies))] if cold else None
        inside = side_by_side(copies, f"{required}/{units}", waiting)
        return self._framed(row, inside, notes.of_group(m, row), folds=False)

    def _inside(self, row: int, room: float) -> Sheet:
        m, element = self._m, self._elements[row]
        children = children_of(m, row)
        whole = element.connection == "network" and len(children) <= MOST_IN_NETWORK
        before, shown, after = (
            (0, children, 0) if whole else page_of(children, self._opened[element.id])
        )
        pieces, aside = {}, []
        for child in shown.tolist():
            if self._aside(child):
                why = tr("needed elsewhere") if m.referenced[child] else tr("noncritical")
                aside.append(self.element(child, room, why if m.active[child] else tr("off")))
            else:
                pieces[child] = self.element(child, room)
        first, last = _pager(row, -before), _pager(row, after)
        if last and self._aside(children[-after]):
            aside, last = aside + last, []
        if self._aside(children[0]):
            return unjoined([*first, *aside], room)
        if element.connection in ("parallel", "standby"):
            sheet = self._branches(row, pieces, children[:before], first, last)
        elif whole:
            sheet = self._network(row, pieces)
        elif element.connection == "network":
            sheet = unjoined([*first, *pieces.values(), *last], room)
        else:
            sheet = in_series([*first, *pieces.values(), *last], room)
        if aside:
            width = sheet.width
            sheet.put(unjoined(aside, max(width, min(room, 4 * WIDTH))), 0, sheet.height + _PAD + 3)
            if sheet.entry:
                sheet.join((width, sheet.exit), (sheet.width, sheet.exit))
        return sheet

    def _branches(
        self,
        row: int,
        pieces: dict[int, Sheet],
        before: Rows,
        first: list[Sheet],
        last: list[Sheet],
    ) -> Sheet:
        m, needed = self._m, int(self._m.needed[row])
        standby = self._elements[row].connection == "standby"
        count = int(m.quantity[before][m.branch[before]].sum())
        branches, waiting = list(first), [False] * len(first)
        for child, piece in pieces.items():
            for place, copy in enumerate(_copies(piece, int(m.quantity[child]))):
                branches.append(copy)
                waiting.append(count + place >= needed)
            count += int(m.quantity[child])
        waiting += [count >= needed] * len(last)
        vote = f"{needed}/{int(m.branches[row])}"
        return side_by_side(branches + last, vote, waiting if standby else None)

    def _network(self, row: int, pieces: dict[int, Sheet]) -> Sheet:
        try:
            links = parse_links(self._elements[row].links)
        except InputError:  # Problems names it.
            links = ()
        return network(row, {self._elements[child].id: p for child, p in pieces.items()}, links)


def _copies(piece: Sheet, count: int) -> list[Sheet]:
    """Branches that are alike."""
    if count > 1 and (count > _MOST_COPIES or len(piece.shapes) > 1):
        return [_noted(piece, tr("×{count} branches", count=count), stacked=True)]
    again = replace(piece, shapes=[replace(piece.shapes[0], repeat=True)])
    return [piece] + [again] * (count - 1)


def _noted(piece: Sheet, note: str, stacked: bool) -> Sheet:
    """With a line of text under its outermost shape."""
    if not note:
        return piece
    outer = piece.shapes[0]
    more = (0 if outer.note else _NOTE) + (_STACK if stacked and not outer.stacked else 0)
    note = " · ".join(filter(None, [note, outer.note]))
    outer = replace(outer, note=note, stacked=stacked or outer.stacked)
    return replace(piece, height=piece.height + more, shapes=[outer, *piece.shapes[1:]])


def _pager(row: int, skipped: int) -> list[Sheet]:
    if not skipped:
        return []
    step, text = (PAGE if skipped > 0 else -PAGE), notes.of_pager(skipped)
    shape = Shape("pager", 0, 0, WIDTH, HEIGHT, row, text, step=step)
    return [Sheet(WIDTH, HEIGHT, HEIGHT / 2, HEIGHT / 2, [shape])]
