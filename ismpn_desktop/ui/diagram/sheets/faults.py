"""A structure as a fault tree. Only the open gates are visited."""

from collections import Counter
from dataclasses import dataclass, field, replace

import numpy as np

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.links import End, arcs, parse_links, reached
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.diagram.folding import PAGE, Opened, page_of
from ismpn_desktop.ui.diagram.sheets import notes
from ismpn_desktop.ui.diagram.sheets.blocks import HEIGHT, WIDTH
from ismpn_desktop.ui.diagram.sheets.shapes import Gate, Shape, Sheet

_COLUMN, _LEVEL, _GATE, _STEM = WIDTH + 12, HEIGHT + 58, 30.0, 7.0
_MOST_BLOCKS, _MOST_CUTS = 10, 16
"""A network within these is drawn as its minimal cuts, and a larger one as a gate of its own."""


@dataclass
class Event:
    """Its box, the symbol under it, and what leads into that."""

    box: Shape
    gate: Gate | None = None
    label: str = ""
    """In the symbol."""
    remark: str = ""
    """Beside the symbol."""
    inputs: list["Event"] = field(default_factory=list)


def fault_sheet(makeup: Makeup, opened: Opened) -> Sheet:
    sheet = Sheet()
    events = fault_events(makeup, opened)
    columns = {id(e): float(n) for n, e in enumerate(e for e in events if not e.inputs)}
    for event in reversed(events):
        if event.inputs:
            columns[id(event)] = (columns[id(event.inputs[0])] + columns[id(event.inputs[-1])]) / 2
    levels = {id(event): 0 for event in events[:1]}
    for event in events:
        x, y = columns[id(event)] * _COLUMN + WIDTH / 2, levels[id(event)] * _LEVEL
        sheet.shapes.append(replace(event.box, x=x - WIDTH / 2, y=y))
        top = y + HEIGHT + _STEM
        if event.gate:
            symbol = Shape(event.gate, x - _GATE / 2, top, _GATE, _GATE, event.box.row, event.label)
            sheet.shapes.append(
                replace(symbol, text=event.remark, target=event.box.target, shared=event.box.shared)
            )
            sheet.join((x, y + HEIGHT), (x, top + _GATE / 2))
        levels |= {id(below): levels[id(event)] + 1 for below in event.inputs}
        if feet := [columns[id(below)] * _COLUMN + WIDTH / 2 for below in event.inputs]:
            bus, floor = y + _LEVEL - 12, y + _LEVEL
            sheet.join((x, top + _GATE / 2), (x, bus))
            sheet.join((feet[0], floor), (feet[0], bus), (feet[-1], bus), (feet[-1], floor))
            for foot in feet[1:-1]:
                sheet.join((foot, bus), (foot, floor))
        sheet.width, sheet.height = max(sheet.width, x + WIDTH / 2), max(sheet.height, top + _GATE)
    return sheet


def fault_events(m: Makeup, opened: Opened) -> list[Event]:
    """Depth first from the top. A gate is developed once, and is a transfer wherever else."""
    if not m.active[:1].any():
        return []
    events, developed = [], set[int]()
    waiting = [_event(m, 0)]
    while waiting:
        events.append(event := waiting.pop())
        if event.gate is None and event.box.kind == "block":
            _develop(m, event, opened, developed)
        waiting += event.inputs[::-1]
    uses = Counter(e.box.subject for e in events if e.box.selectable and not e.box.repeat)
    for event in events:
        if event.box.selectable and uses[event.box.subject] > 1:
            event.box = replace(event.box, shared=True)
    return events


def inputs_of(m: Makeup, row: int) -> Rows:
    children = m.outline.children(row)
    return children[m.active[children] & ~m.noncritical[children]]


def open_gates(m: Makeup, top: int, most: int) -> dict[str, int]:
    """The gates to open from a row down: whole levels, while they show so few events."""
    opened: dict[str, int] = {}
    level, count = [top], 1
    while True:
        gates = dict.fromkeys(_subject(m, row) for row in level)
        new = [row for row in gates if not m.simple[row] and m.outline.ids[row] not in opened]
        level = [child for row in new for child in inputs_of(m, row)[:PAGE].tolist()]
        count += len(level) - len(new)
        if not new or (opened and count > most):
            return opened
        opened |= {m.outline.ids[row]: 0 for row in new}


def way_to(m: Makeup, row: int) -> list[int]:
    """The inputs that lead from the top down to a row. None do if it cannot stop the object."""
    ways, seen = [[row]], {row}
    for way in ways:
        if (at := way[-1]) == 0:
            return way[::-1]
        steps = np.flatnonzero(m.reference & (m.target == at)).tolist() if m.referenced[at] else []
        if m.active[at] and not m.noncritical[at]:
            steps.insert(0, int(m.outline.parent[at]))
        ways += [[*way, step] for step in steps if step not in seen]
        seen.update(steps)
    return []


def _subject(m: Makeup, row: int) -> int:
    passed = {row}
    while m.target[row] >= 0 and m.target[row] not in passed:
        passed.add(row := int(m.target[row]))
    return row


def _event(m: Makeup, row: int) -> Event:
    """A reference takes the look of what it stands for."""
    subject = _subject(m, row)
    element = m.structure.elements[subject]
    box = Shape("block", 0, 0, WIDTH, HEIGHT, row, element.id, element.name)
    box = replace(box, target=subject if subject != row else -1, shared=bool(m.referenced[subject]))
    remarks = []
    if (count := int(m.quantity[row])) > 1:
        parent = m.structure.elements[m.outline.parent[row]]
        counted = m.branch[row] and parent.connection != "network"
        remarks.append(
            tr("{count} inputs", count=count) if counted else tr("any of {count}", count=count)
        )
    if m.exposed[subject]:
        remarks.append(tr("common cause"))
    return Event(replace(box, stacked=count > 1), remark=" · ".join(remarks))


def _develop(m: Makeup, event: Event, opened: Opened, developed: set[int]) -> None:
    row = event.box.subject
    element = m.structure.elements[row]
    if m.group[row] and not event.box.repeat:
        units, cold = int(m.units[row]), element.redundancy == "cold"
        _vote(event, units, int(m.required[row]), cold)
        unit = replace(event.box, repeat=True, stacked=units > 1)
        event.inputs = [Event(unit, remark=tr("{count} inputs", count=units))]
    elif m.simple[row]:
        event.gate = "basic"
    elif element.id not in opened or row in developed:
        event.gate = "transfer"
        event.box = replace(event.box, is_open=element.id in opened)
    else:
        developed.add(row)
        event.box = replace(event.box, is_open=True)
        _open(m, event, row, opened[element.id])


def _open(m: Makeup, event: Event, row: int, first: int) -> None:
    connection, children = m.structure.elements[row].connection, inputs_of(m, row)
    event.gate = "or"
    if connection in ("parallel", "standby"):
        _vote(event, int(m.branches[row]), int(m.needed[row]), connection == "standby")
    elif connection == "network":
        if cuts := _cuts(m, row, children):
            event.inputs = [_cut_event(m, cut, number) for number, cut in enumerate(cuts, 1)]
            return
        event.gate, event.remark = "network", tr("no path is left")
    before, shown, after = page_of(children, first)
    event.inputs = [_event(m, child) for child in shown.tolist()]
    for skipped, place in ((after, len(shown)), (-before, 0)):
        if skipped:
            pager = Shape("pager", 0, 0, WIDTH, HEIGHT, row, notes.of_pager(skipped))
            event.inputs.insert(place, Event(replace(pager, step=PAGE if skipped > 0 else -PAGE)))


def _vote(event: Event, count: int, needed: int, standby: bool) -> None:
    """It fails with the first failure that leaves fewer than are needed."""
    event.gate = (
        "spare" if standby else "and" if needed == 1 else "or" if needed >= count else "vote"
    )
    if event.gate in ("spare", "vote"):
        event.label = f"{max(count - needed + 1, 0)}/{count}"


def _cut_event(m: Makeup, cut: list[int], number: int) -> Event:
    inputs = [_event(m, row) for row in cut]
    if len(inputs) == 1:
        return inputs[0]
    box = Shape("block", 0, 0, WIDTH, HEIGHT, text=tr("Cut {number}", number=number))
    return Event(box, "and", inputs=inputs)


def _cuts(m: Makeup, row: int, children: Rows) -> list[list[int]]:
    """A small network's minimal cuts, the smallest first; otherwise none."""
    if len(children) > _MOST_BLOCKS:
        return []
    try:
        ways = arcs(parse_links(m.structure.elements[row].links))
    except InputError:
        return []
    bits = {m.outline.ids[child]: 1 << n for n, child in enumerate(children.tolist())}
    cuts: list[int] = []
    for failed in sorted(range(1 << len(bits)), key=int.bit_count):
        if not any(failed & cut == cut for cut in cuts):
            sound = {*End, *(name for name, bit in bits.items() if not failed & bit)}
            if End.OUT not in reached(filter(sound.issuperset, ways), End.IN):
                cuts.append(failed)
    if len(cuts) > _MOST_CUTS or cuts == [0]:
        return []
    return [[m.outline.row[name] for name, bit in bits.items() if cut & bit] for cut in cuts]
