"""Laying out a structure as a reliability block diagram, visiting only the expanded assemblies.

Each element is laid out as a piece: a small sheet with an entry on its left and an exit on its
right. Pieces are then joined in series, side by side or as a network, inside their assembly's
frame. Noncritical and switched-off elements are on no path, and are drawn unconnected under the
rest.

A `row` is an element's index in depth-first order, and lengths are in pixels.

A piece's first shape is its outermost, and its `entry` is 0 if it has no wires to join. A group is
one element that stands for several identical units, in hot or cold redundancy. A branch is a child
of a parallel, standby or network assembly, unless it is on no path. A reference is a leaf that
stands for a shared element elsewhere in the tree. A pager is a box that turns to another page of an
assembly's children. A stack is one shape drawn with others behind it, to stand for several copies.
"""

from dataclasses import replace

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.arrays import Rows
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.model.links import parse_links
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.ui.diagram.folding import PAGE_SIZE, ExpandedPages, page_of
from ismpn_desktop.ui.diagram.sheets import labels
from ismpn_desktop.ui.diagram.sheets.network import network_sheet
from ismpn_desktop.ui.diagram.sheets.shapes import HEADER_HEIGHT, Shape, Sheet
from ismpn_desktop.ui.diagram.sheets.wiring import in_series, side_by_side, unjoined

BLOCK_WIDTH, BLOCK_HEIGHT = 104.0, 48.0
MAX_NETWORK_BLOCKS = 150
"""A network with more children than this is shown a page at a time, without its links."""

_NOTE_HEIGHT, _PADDING, _STACK_DEPTH, _LEAD_LENGTH, _TERMINAL_SIZE = 14.0, 9.0, 6.0, 16.0, 10.0
_MAX_DRAWN_COPIES = 4
"""More identical branches than this are drawn as one stack."""


def block_diagram_sheet(
    analysis: Analysis, expanded: ExpandedPages, max_width: float = 1150, compact: bool = False
) -> Sheet:
    """Return the laid-out block diagram, in which a series wraps at about `max_width`.

    If `compact`, a redundant group of collapsed units is one stack, with no frame and no branches.
    """
    sheet = Sheet()
    if len(analysis.arrays.structure):
        root = _BlockLayout(analysis, expanded, compact).element(0, max_width)
        sheet.add_piece(root, _LEAD_LENGTH + _TERMINAL_SIZE, 0)
        right = sheet.width + _LEAD_LENGTH
        sheet.add_wire((_TERMINAL_SIZE, root.entry), (_TERMINAL_SIZE + _LEAD_LENGTH, root.entry))
        sheet.add_wire((sheet.width, root.exit), (right, root.exit))
        for x, y in ((0, root.entry), (right, root.exit)):
            sheet.shapes.append(
                Shape("terminal", x, y - _TERMINAL_SIZE / 2, _TERMINAL_SIZE, _TERMINAL_SIZE)
            )
        sheet.width = right + _TERMINAL_SIZE
    return sheet


def children_in_page_order(arrays: StructureArrays, row: int) -> Rows:
    """Return the rows of an assembly's children, with those that are on no path last."""
    children = arrays.tree.children(row)
    return children[
        np.argsort(arrays.is_noncritical[children] | ~arrays.is_active[children], kind="stable")
    ]


class _BlockLayout:
    """The recursive layout of one analysis's elements as pieces."""

    def __init__(self, analysis: Analysis, expanded: ExpandedPages, compact: bool) -> None:
        self._arrays, self._roles, self._expanded = analysis.arrays, analysis.roles, expanded
        self._elements, self._compact = analysis.arrays.structure.elements, compact

    def element(self, row: int, max_width: float, remark: str = "") -> Sheet:
        """Return an element's piece, with `remark` in the note under it.

        Several copies are drawn as a stack in series, whose count replaces `remark`. In a parallel
        or standby assembly they are branches instead, which the caller draws.
        """
        arrays, element = self._arrays, self._elements[row]
        parent = self._elements[arrays.tree.parent[row]]
        as_branches = arrays.is_branch[row] and parent.connection != "network"
        if arrays.quantity[row] > 1 and not as_branches:
            remark = tr("×{count} in series", count=int(arrays.quantity[row]))
        remark = " · ".join(filter(None, [remark, labels.element_note(arrays, row)]))
        max_width = max(max_width - 2 * _PADDING, 3 * BLOCK_WIDTH)
        if element.id in self._expanded and not arrays.is_leaf[row]:
            unit = self._framed(
                row,
                self._contents(row, max_width),
                labels.expanded_assembly_label(arrays, self._roles, row),
            )
        else:
            unit = _with_note(
                self._block(row), labels.collapsed_assembly_label(arrays, row), stacked=False
            )
        if arrays.is_group[row]:
            unit = self._group(row, unit)
        return _with_note(unit, remark, stacked=bool(arrays.quantity[row] > 1 and not as_branches))

    def _block(self, row: int) -> Sheet:
        """Return the plain block of a part, a reference or a collapsed assembly."""
        arrays, element = self._arrays, self._elements[row]
        target = int(arrays.reference_target[row])
        title, text = element.id, element.name
        if arrays.is_reference[row]:
            title = "= " + element.same_as
            text = (self._elements[target].name if target >= 0 else "") or text
        shape = Shape("block", 0, 0, BLOCK_WIDTH, BLOCK_HEIGHT, row, title, text, target=target)
        shape = replace(
            shape,
            is_open=None if arrays.is_leaf[row] else False,
            shared=bool(arrays.is_reference[row] or arrays.is_referenced[row]),
            off_path=self._is_off_path(row),
        )
        return Sheet(BLOCK_WIDTH, BLOCK_HEIGHT, BLOCK_HEIGHT / 2, BLOCK_HEIGHT / 2, [shape])

    def _is_off_path(self, row: int) -> bool:
        return bool(self._arrays.is_noncritical[row] or not self._arrays.is_active[row])

    def _framed(self, row: int, contents: Sheet, logic: str, collapsible: bool = True) -> Sheet:
        """Return a piece inside a frame, headed by the element's id and name and by `logic`.

        `logic` is the line that says how the contents are connected. Contents without wires get
        none to the frame.
        """
        element = self._elements[row]
        title = f"{element.id}  {element.name}".strip()
        top = HEADER_HEIGHT + (_NOTE_HEIGHT if logic else 0) + 3
        # The labels' width is estimated from their length, since no font is at hand here.
        label_width = min(max(6.6 * len(title) + 62, 6.1 * len(logic) + 12), 260)
        sheet = Sheet(
            max(contents.width + 2 * _PADDING, label_width), top + contents.height + _PADDING
        )
        frame = Shape("frame", 0, 0, sheet.width, sheet.height, row, title, logic)
        shared, is_open = bool(self._arrays.is_referenced[row]), True if collapsible else None
        sheet.shapes.append(
            replace(frame, is_open=is_open, shared=shared, off_path=self._is_off_path(row))
        )
        x = (sheet.width - contents.width) / 2
        sheet.add_piece(contents, x, top)
        sheet.entry, sheet.exit = top + contents.entry, top + contents.exit
        if contents.entry:
            sheet.add_wire((0, sheet.entry), (x, sheet.entry))
            sheet.add_wire((x + contents.width, sheet.exit), (sheet.width, sheet.exit))
        else:
            sheet.entry = sheet.exit = sheet.height / 2
        return sheet

    def _group(self, row: int, unit: Sheet) -> Sheet:
        """Return a redundant group, given the piece of one of its units, which this may modify.

        The units go side by side in a frame, or in one stack if the layout is compact and the unit
        is a single block.
        """
        arrays, cold = self._arrays, self._elements[row].redundancy == "cold"
        units, required = int(arrays.units[row]), int(arrays.units_required[row])
        if self._compact and len(unit.shapes) == 1:
            kind = tr("Cold group") if cold else tr("Hot group")
            return _with_note(unit, f"{required}/{units} · {kind}", stacked=True)
        # The group's frame stands for the row, so every unit inside it counts as a repeat.
        unit.shapes[0] = replace(unit.shapes[0], repeat=True)
        copies = _identical_branches(unit, units)
        waiting = [position >= required for position in range(len(copies))] if cold else None
        contents = side_by_side(copies, f"{required}/{units}", waiting)
        return self._framed(row, contents, labels.group_label(arrays, row), collapsible=False)

    def _contents(self, row: int, max_width: float) -> Sheet:
        """Return an expanded assembly's current page of children, connected, with any pagers."""
        arrays, element = self._arrays, self._elements[row]
        children = children_in_page_order(arrays, row)
        whole_network = element.connection == "network" and len(children) <= MAX_NETWORK_BLOCKS
        before, shown, after = (
            (0, children, 0) if whole_network else page_of(children, self._expanded[element.id])
        )
        pieces, off_path = {}, []
        for child in shown.tolist():
            if self._is_off_path(child):
                reason = (
                    tr("needed elsewhere") if arrays.is_referenced[child] else tr("noncritical")
                )
                off_path.append(
                    self.element(child, max_width, reason if arrays.is_active[child] else tr("off"))
                )
            else:
                pieces[child] = self.element(child, max_width)
        back_pager, next_pager = _pager(row, -before), _pager(row, after)
        # Children on no path come last. If the next page starts with one, its pager joins them.
        if next_pager and self._is_off_path(children[-after]):
            off_path, next_pager = off_path + next_pager, []
        if self._is_off_path(children[0]):
            # No child at all is on a path, so there is nothing to connect.
            return unjoined([*back_pager, *off_path], max_width)
        if element.connection in ("parallel", "standby"):
            sheet = self._branches(row, pieces, children[:before], back_pager, next_pager)
        elif whole_network:
            sheet = self._network(row, pieces)
        elif element.connection == "network":
            sheet = unjoined([*back_pager, *pieces.values(), *next_pager], max_width)
        else:
            sheet = in_series([*back_pager, *pieces.values(), *next_pager], max_width)
        if off_path:
            width = sheet.width
            sheet.add_piece(
                unjoined(off_path, max(width, min(max_width, 4 * BLOCK_WIDTH))),
                0,
                sheet.height + _PADDING + 3,
            )
            if sheet.entry:
                sheet.add_wire((width, sheet.exit), (sheet.width, sheet.exit))
        return sheet

    def _branches(
        self,
        row: int,
        pieces: dict[int, Sheet],
        earlier_rows: Rows,
        back_pager: list[Sheet],
        next_pager: list[Sheet],
    ) -> Sheet:
        """Return the branches of a parallel or standby assembly, side by side between any pagers.

        `earlier_rows` are the children on earlier pages, which count towards the branches that run
        at first.
        """
        arrays, needed = self._arrays, int(self._arrays.branches_needed[row])
        standby = self._elements[row].connection == "standby"
        branches_before = int(arrays.quantity[earlier_rows][arrays.is_branch[earlier_rows]].sum())
        # Each list of pagers holds one or none. `waiting` has a flag for each of `branches`, which
        # is true if in standby that branch would not run at first.
        branches, waiting = list(back_pager), [False] * len(back_pager)
        for child, piece in pieces.items():
            for position, copy in enumerate(
                _identical_branches(piece, int(arrays.quantity[child]))
            ):
                branches.append(copy)
                waiting.append(branches_before + position >= needed)
            branches_before += int(arrays.quantity[child])
        waiting += [branches_before >= needed] * len(next_pager)
        vote = f"{needed}/{int(arrays.branch_count[row])}"
        return side_by_side(branches + next_pager, vote, waiting if standby else None)

    def _network(self, row: int, pieces: dict[int, Sheet]) -> Sheet:
        """Return a network of these pieces, without links if their text cannot be read."""
        try:
            links = parse_links(self._elements[row].links)
        except InputError:  # The Problems page reports the error.
            links = ()
        return network_sheet(
            row, {self._elements[child].id: piece for child, piece in pieces.items()}, links
        )


def _identical_branches(piece: Sheet, count: int) -> list[Sheet]:
    """Return a piece `count` times, or one stack if there are many or it has several shapes."""
    if count > 1 and (count > _MAX_DRAWN_COPIES or len(piece.shapes) > 1):
        return [_with_note(piece, tr("×{count} branches", count=count), stacked=True)]
    repeated = replace(piece, shapes=[replace(piece.shapes[0], repeat=True)])
    return [piece] + [repeated] * (count - 1)


def _with_note(piece: Sheet, note: str, stacked: bool) -> Sheet:
    """Return a piece with a note under its outermost shape, drawn as a stack if `stacked`.

    An empty note leaves the piece as it is.
    """
    if not note:
        return piece
    outer = piece.shapes[0]
    extra_height = (0 if outer.note else _NOTE_HEIGHT) + (
        _STACK_DEPTH if stacked and not outer.stacked else 0
    )
    note = " · ".join(filter(None, [note, outer.note]))
    outer = replace(outer, note=note, stacked=stacked or outer.stacked)
    return replace(piece, height=piece.height + extra_height, shapes=[outer, *piece.shapes[1:]])


def _pager(row: int, skipped: int) -> list[Sheet]:
    """Return a pager for `skipped` later children (earlier if negative), or nothing for zero."""
    if not skipped:
        return []
    step, text = (PAGE_SIZE if skipped > 0 else -PAGE_SIZE), labels.pager_label(skipped)
    shape = Shape("pager", 0, 0, BLOCK_WIDTH, BLOCK_HEIGHT, row, text, step=step)
    return [Sheet(BLOCK_WIDTH, BLOCK_HEIGHT, BLOCK_HEIGHT / 2, BLOCK_HEIGHT / 2, [shape])]
