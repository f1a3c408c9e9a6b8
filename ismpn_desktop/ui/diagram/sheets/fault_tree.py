"""Laying out a structure as a fault tree, visiting only the gates that are expanded.

Each event is the failure of an element or of a cut set. A series assembly becomes an OR gate, a
parallel one an AND or voting gate (or an OR gate if it needs every branch), and a standby one a
spare gate. A small network becomes an OR gate over its minimal cut sets.

A `row` is an element's index in depth-first order. A reference is a row that stands for a shared
element elsewhere.

A group is one element that stands for several identical units, in hot or cold redundancy. To
develop an event is to give it its symbol and its inputs. The `subject` of an event's box is the row
that a reference stands for, or else its own row. A box is a `repeat` if it stands for the units of
the group above it. A pager is a box that turns to another page of a gate's inputs. Every box but a
pager or a cut set's is `selectable`.
"""

from collections import Counter
from dataclasses import dataclass, field, replace

import numpy as np

from ismpn_desktop.core.arrays import Rows
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.model.links import Terminal, directed_arcs, parse_links, reachable_from
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.ui.diagram.folding import PAGE_SIZE, ExpandedPages, page_of
from ismpn_desktop.ui.diagram.sheets import labels
from ismpn_desktop.ui.diagram.sheets.block_diagram import BLOCK_HEIGHT, BLOCK_WIDTH
from ismpn_desktop.ui.diagram.sheets.shapes import Gate, Shape, Sheet

_COLUMN_SPACING, _LEVEL_SPACING, _SYMBOL_SIZE, _STEM_LENGTH = (
    BLOCK_WIDTH + 12,
    BLOCK_HEIGHT + 58,
    30.0,
    7.0,
)
"""In pixels: the spacing of columns and of levels, a symbol's size, and the line above it."""
_MAX_NETWORK_BLOCKS, _MAX_CUT_SETS = 10, 16
"""A network within both limits is drawn as its minimal cut sets, and a larger one as one gate."""


@dataclass
class Event:
    """One event of the fault tree: its box, the symbol under that, and the events that cause it."""

    box: Shape
    gate: Gate | None = None
    """The symbol, or `None` for a pager and for an event that has not been developed yet."""
    label: str = ""
    """The text inside the symbol, such as "2/3" for two failures among three inputs."""
    remark: str = ""
    """The text beside the symbol."""
    inputs: list["Event"] = field(default_factory=list)


def fault_tree_sheet(arrays: StructureArrays, expanded: ExpandedPages) -> Sheet:
    """Return the laid-out fault tree.

    Each event without inputs gets its own column, and each gate is centred over its first and last
    input.
    """
    sheet = Sheet()
    events = fault_events(arrays, expanded)
    # Events are not hashable, so they are keyed by `id`. Going backwards places each gate's inputs
    # before the gate.
    columns = {id(e): float(n) for n, e in enumerate(e for e in events if not e.inputs)}
    for event in reversed(events):
        if event.inputs:
            columns[id(event)] = (columns[id(event.inputs[0])] + columns[id(event.inputs[-1])]) / 2
    levels = {id(event): 0 for event in events[:1]}
    for event in events:
        x, y = (
            columns[id(event)] * _COLUMN_SPACING + BLOCK_WIDTH / 2,
            levels[id(event)] * _LEVEL_SPACING,
        )
        sheet.shapes.append(replace(event.box, x=x - BLOCK_WIDTH / 2, y=y))
        top = y + BLOCK_HEIGHT + _STEM_LENGTH
        if event.gate:
            symbol = Shape(
                event.gate,
                x - _SYMBOL_SIZE / 2,
                top,
                _SYMBOL_SIZE,
                _SYMBOL_SIZE,
                event.box.row,
                event.label,
            )
            sheet.shapes.append(
                replace(symbol, text=event.remark, target=event.box.target, shared=event.box.shared)
            )
            sheet.add_wire((x, y + BLOCK_HEIGHT), (x, top + _SYMBOL_SIZE / 2))
        levels |= {id(input_event): levels[id(event)] + 1 for input_event in event.inputs}
        if input_xs := [
            columns[id(input_event)] * _COLUMN_SPACING + BLOCK_WIDTH / 2
            for input_event in event.inputs
        ]:
            bar_y, input_y = y + _LEVEL_SPACING - 12, y + _LEVEL_SPACING
            sheet.add_wire((x, top + _SYMBOL_SIZE / 2), (x, bar_y))
            sheet.add_wire(
                (input_xs[0], input_y),
                (input_xs[0], bar_y),
                (input_xs[-1], bar_y),
                (input_xs[-1], input_y),
            )
            for input_x in input_xs[1:-1]:
                sheet.add_wire((input_x, bar_y), (input_x, input_y))
        sheet.width, sheet.height = (
            max(sheet.width, x + BLOCK_WIDTH / 2),
            max(sheet.height, top + _SYMBOL_SIZE),
        )
    return sheet


def fault_events(arrays: StructureArrays, expanded: ExpandedPages) -> list[Event]:
    """Return the visible events in depth-first order, the top event first.

    A shared gate is developed once, and is a transfer symbol wherever else it occurs. The list is
    empty if the structure is empty or switched off.
    """
    if not arrays.is_active[:1].any():
        return []
    events, developed = [], set[int]()
    stack = [_new_event(arrays, 0)]
    while stack:
        events.append(event := stack.pop())
        if event.gate is None and event.box.kind == "block":
            _develop(arrays, event, expanded, developed)
        # Push them in reverse, so that the first input is taken next.
        stack += event.inputs[::-1]
    # Mark as shared every element that appears more than once, as in several cut sets.
    uses = Counter(e.box.subject for e in events if e.box.selectable and not e.box.repeat)
    for event in events:
        if event.box.selectable and uses[event.box.subject] > 1:
            event.box = replace(event.box, shared=True)
    return events


def gate_inputs(arrays: StructureArrays, row: int) -> Rows:
    """Return the rows of an assembly's children that are switched on and are not noncritical."""
    children = arrays.tree.children(row)
    return children[arrays.is_active[children] & ~arrays.is_noncritical[children]]


def gates_to_expand(arrays: StructureArrays, top: int, max_leaves: int) -> dict[str, int]:
    """Return the gates to expand from row `top` down, by id, each at its first page of inputs.

    Whole levels are expanded while at most `max_leaves` events are left at the bottom. The first
    level is always expanded.
    """
    expanded: dict[str, int] = {}
    level, leaves = [top], 1
    while True:
        gates = dict.fromkeys(_resolve_reference(arrays, row) for row in level)
        new_gates = [
            row for row in gates if not arrays.is_leaf[row] and arrays.tree.ids[row] not in expanded
        ]
        level = [
            child for row in new_gates for child in gate_inputs(arrays, row)[:PAGE_SIZE].tolist()
        ]
        leaves += len(level) - len(new_gates)
        if not new_gates or (expanded and leaves > max_leaves):
            return expanded
        expanded |= {arrays.tree.ids[row]: 0 for row in new_gates}


def path_from_top(arrays: StructureArrays, row: int) -> list[int]:
    """Return the shortest chain of rows from the top event down to a row, through any references.

    It is empty if the row's failure cannot contribute to the top event.
    """
    # Search breadth first from the row up to the root, row 0. The loop also visits the paths that
    # it appends.
    paths, seen = [[row]], {row}
    for path in paths:
        if (last := path[-1]) == 0:
            return path[::-1]
        next_rows = (
            np.flatnonzero(arrays.is_reference & (arrays.reference_target == last)).tolist()
            if arrays.is_referenced[last]
            else []
        )
        if arrays.is_active[last] and not arrays.is_noncritical[last]:
            next_rows.insert(0, int(arrays.tree.parent[last]))
        paths += [[*path, step] for step in next_rows if step not in seen]
        seen.update(next_rows)
    return []


def _resolve_reference(arrays: StructureArrays, row: int) -> int:
    """Follow references from a row to the element that they stand for, stopping at any cycle."""
    visited = {row}
    while arrays.reference_target[row] >= 0 and arrays.reference_target[row] not in visited:
        visited.add(row := int(arrays.reference_target[row]))
    return row


def _new_event(arrays: StructureArrays, row: int) -> Event:
    """Return a row's event, not yet developed. A reference is labelled as what it stands for."""
    subject = _resolve_reference(arrays, row)
    element = arrays.structure.elements[subject]
    box = Shape("block", 0, 0, BLOCK_WIDTH, BLOCK_HEIGHT, row, element.id, element.name)
    box = replace(
        box, target=subject if subject != row else -1, shared=bool(arrays.is_referenced[subject])
    )
    remarks = []
    if (count := int(arrays.quantity[row])) > 1:
        parent = arrays.structure.elements[arrays.tree.parent[row]]
        # In a parallel or standby assembly each copy is an input. Elsewhere copies are in series.
        copies_are_branches = arrays.is_branch[row] and parent.connection != "network"
        remarks.append(
            tr("{count} inputs", count=count)
            if copies_are_branches
            else tr("any of {count}", count=count)
        )
    if arrays.has_common_cause[subject]:
        remarks.append(tr("common cause"))
    return Event(replace(box, stacked=count > 1), remark=" · ".join(remarks))


def _develop(
    arrays: StructureArrays, event: Event, expanded: ExpandedPages, developed: set[int]
) -> None:
    """Give an event its symbol and its inputs, and add an expanded assembly's row to `developed`.

    A redundant group becomes a gate over one stacked event, which stands for all of its units.

    An assembly gets a transfer symbol if it is collapsed, or is in `developed` already.
    """
    row = event.box.subject
    element = arrays.structure.elements[row]
    if arrays.is_group[row] and not event.box.repeat:
        units, cold = int(arrays.units[row]), element.redundancy == "cold"
        _set_voting_gate(event, units, int(arrays.units_required[row]), cold)
        unit = replace(event.box, repeat=True, stacked=units > 1)
        event.inputs = [Event(unit, remark=tr("{count} inputs", count=units))]
    elif arrays.is_leaf[row]:
        event.gate = "basic"
    elif element.id not in expanded or row in developed:
        event.gate = "transfer"
        event.box = replace(event.box, is_open=element.id in expanded)
    else:
        developed.add(row)
        event.box = replace(event.box, is_open=True)
        _develop_assembly(arrays, event, row, expanded[element.id])


def _develop_assembly(arrays: StructureArrays, event: Event, row: int, first: int) -> None:
    """Develop the event “this assembly fails”: give it a gate, and the gate its input events.

    The inputs begin with the one at position `first`.
    A small network gets all its minimal cut sets as inputs instead, whatever `first` is.
    """
    connection, children = arrays.structure.elements[row].connection, gate_inputs(arrays, row)
    event.gate = "or"
    if connection in ("parallel", "standby"):
        _set_voting_gate(
            event,
            int(arrays.branch_count[row]),
            int(arrays.branches_needed[row]),
            connection == "standby",
        )
    elif connection == "network":
        if cut_sets := _minimal_cut_sets(arrays, row, children):
            event.inputs = [
                _cut_set_event(arrays, cut, number) for number, cut in enumerate(cut_sets, 1)
            ]
            return
        event.gate, event.remark = "network", tr("no path is left")
    before, shown, after = page_of(children, first)
    event.inputs = [_new_event(arrays, child) for child in shown.tolist()]
    # Add a pager for any later inputs at the end, and then one for earlier inputs at the start.
    for skipped, position in ((after, len(shown)), (-before, 0)):
        if skipped:
            pager = Shape(
                "pager", 0, 0, BLOCK_WIDTH, BLOCK_HEIGHT, row, labels.pager_label(skipped)
            )
            event.inputs.insert(
                position, Event(replace(pager, step=PAGE_SIZE if skipped > 0 else -PAGE_SIZE))
            )


def _set_voting_gate(event: Event, count: int, needed: int, standby: bool) -> None:
    """Choose the gate that fails when fewer than `needed` of `count` inputs are left working.

    A spare or voting gate is labelled with the number of failures that this takes, out of `count`.
    """
    event.gate = (
        "spare" if standby else "and" if needed == 1 else "or" if needed >= count else "vote"
    )
    if event.gate in ("spare", "vote"):
        event.label = f"{max(count - needed + 1, 0)}/{count}"


def _cut_set_event(arrays: StructureArrays, cut: list[int], number: int) -> Event:
    """Return an AND gate over a cut set's rows, or the row's own event if there is only one."""
    inputs = [_new_event(arrays, row) for row in cut]
    if len(inputs) == 1:
        return inputs[0]
    box = Shape("block", 0, 0, BLOCK_WIDTH, BLOCK_HEIGHT, text=tr("Cut {number}", number=number))
    return Event(box, "and", inputs=inputs)


def _minimal_cut_sets(arrays: StructureArrays, row: int, children: Rows) -> list[list[int]]:
    """Return a network's minimal cut sets as lists of rows, the smallest first.

    The list is empty if the network has too many blocks or cut sets, if its links cannot be read,
    or if it has no path at all.
    """
    if len(children) > _MAX_NETWORK_BLOCKS:
        return []
    try:
        directed_links = directed_arcs(parse_links(arrays.structure.elements[row].links))
    except InputError:
        return []
    # Try every set of failed blocks, as a bit mask, in order of size. A set is a minimal cut set
    # if it holds no smaller one and leaves no path from "in" to "out".
    bits = {arrays.tree.ids[child]: 1 << n for n, child in enumerate(children.tolist())}
    cut_sets: list[int] = []
    for failed in sorted(range(1 << len(bits)), key=int.bit_count):
        if not any(failed & cut == cut for cut in cut_sets):
            working = {*Terminal, *(name for name, bit in bits.items() if not failed & bit)}
            if Terminal.OUT not in reachable_from(
                filter(working.issuperset, directed_links), Terminal.IN
            ):
                cut_sets.append(failed)
    # The mask 0 is the empty set, which is a cut set only if there is no path to begin with.
    if len(cut_sets) > _MAX_CUT_SETS or cut_sets == [0]:
        return []
    return [
        [arrays.tree.row_of[name] for name, bit in bits.items() if cut & bit] for cut in cut_sets
    ]
