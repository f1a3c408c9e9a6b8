"""An Open-PSA fault tree read as a structure."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from ismpn_desktop.exchange.reading.choices import Choices, Reading, shortened
from ismpn_desktop.exchange.reading.source import Source, load_source
from ismpn_desktop.exchange.structures.open_psa.causes import restore_causes
from ismpn_desktop.exchange.structures.open_psa.definitions import (
    Definition,
    Definitions,
    unreadable,
)
from ismpn_desktop.exchange.structures.open_psa.events import Events
from ismpn_desktop.exchange.structures.open_psa.expressions import Expressions
from ismpn_desktop.exchange.structures.open_psa.gates import Gates, described, uses
from ismpn_desktop.exchange.structures.open_psa.graph import Node, breadth_first
from ismpn_desktop.exchange.structures.open_psa.placing import structure_of
from ismpn_desktop.exchange.structures.open_psa.remarks import Remarks
from ismpn_desktop.exchange.structures.open_psa.tags import Tag, holds_fault_tree, parse
from ismpn_desktop.model.element import FIELDS, LIFE, REDUNDANCY
from ismpn_desktop.model.errors import InputError, naming
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.model.units import HOURS

OPTIONS = ("top", "definitions", "units", "mission-time")
MISSION_TIME = Field(
    "mission_time",
    _("Mission time"),
    unit=HOURS,
    above=True,
    help=_(
        "A law that cannot pass between a fault tree and a structure becomes its "
        "probability at this time."
    ),
)
STATED = (
    *(name for name, field in FIELDS.items() if field.section in (LIFE, REDUNDANCY)),
    *("quantity", "connection", "needed", "links", "switch_failure", "dormancy", "same_as"),
    *("noncritical", "ageing", "common_cause", "common_share"),
)
"""The fields that a fault tree holds, if only spelled out as gates or as part of a law."""


def stated_fields(structure: Structure) -> frozenset[str]:
    """Those that a revision takes from a fault tree, even where they are empty."""
    texts = [name for name in ("name", "notes") if structure.column(name).any()]
    return frozenset([*STATED, *texts])


def read_fault_tree(source: Source, reading: Reading, path: Path | None = None) -> Structure:
    remarks = Remarks(reading, lambda: _neighbours(path))
    time = MISSION_TIME.parse(remarks.answer("mission-time"))
    definitions = Definitions(remarks)
    definitions.add(parse(source, reading))
    if other := remarks.answer("definitions"):
        definitions.add(_second_file(Path(other), path, reading))
    remarks.hand_over()
    top = _top(definitions, remarks)
    gates = Gates(definitions, remarks)
    if isinstance(root := gates.under(top), bool):
        root = _settled(top, root, remarks)
    kept = list(breadth_first(root))
    events = Events(Expressions(definitions, remarks, time), remarks, time)
    defined = {node: each for each, node in gates.made.items() if isinstance(node, Node)}
    for node in reading.paced(kept, 0.6, 0.7):
        if node in gates.faults:
            remarks.fault(*gates.faults.pop(node))
        elif node in defined and defined[node].kind == "basic-event":
            events.fill(node, defined[node])
    _account_for_the_rest(definitions, gates, set(kept), remarks)
    remarks.hand_over()
    _note_idle_answers(reading, events.time_used)
    restore_causes(root)
    return structure_of(root, reading)


def _note_idle_answers(reading: Reading, time_used: bool) -> None:
    choices = reading.choices
    if "mission-time" in choices.options and not time_used:
        reading.notices.append(tr("No law needed the mission time, so the tree holds at any."))
    if replace(choices, options={}) != Choices() or choices.options.keys() - set(OPTIONS):
        reading.notices.append(tr("Answers about a table do not apply to a fault tree."))


def _neighbours(path: Path | None) -> list[str]:
    """The XML files beside it, first those whose names begin as its own does."""
    with suppress(OSError):
        if path:
            found = [file.name for file in path.parent.glob("*.xml") if file.name != path.name]
            return sorted(found, key=lambda name: (not name.startswith(path.stem), name))[:5]
    return []


def _second_file(other: Path, path: Path | None, reading: Reading) -> Tag:
    with suppress(OSError):
        if path and (path.parent / other).is_file():
            other = path.parent / other
    with naming(other):
        if not holds_fault_tree(source := load_source(other, reading)):
            raise InputError(tr("This is not an Open-PSA file: its first tag is not opsa-mef."))
    return parse(source, reading, other.name)


def _top(definitions: Definitions, remarks: Remarks) -> Definition:
    reading, gates = remarks.reading, [each for each in definitions.all if each.kind == "gate"]
    if not gates:
        reading.refuse(tr("The file defines no gate, so it holds no fault tree."))
    used = {definitions.find(use, gate.scope) for gate in gates for use in uses(gate)}
    # Where every gate is used, some are in a loop, which is named later.
    tops = [gate for gate in gates if gate not in used] or gates[:1]
    if wanted := remarks.answer("top"):
        if found := definitions.find(Tag("gate", {"name": wanted}, 0, ""), ""):
            return found
        question = tr("There is no gate “{name}”.", name=shortened(wanted))
    elif len(tops) == 1:
        return tops[0]
    else:
        question = tr("Several gates are used by no other.")
    which = tr("Which is the top event: {gates}?", gates=listed([gate.place for gate in tops]))
    offered = {
        gate.id: shortened(f"{gate.id} {described(gate).values.get('name', '')}") for gate in tops
    }
    reading.ask(f"{question} {which}", "top", offered)
    raise InputError(*reading.faults)


def _settled(top: Definition, happens: bool, remarks: Remarks) -> Node:
    remarks.warn(tr("House events and constants alone settle the top event."), top.place)
    root = described(top)
    root.values |= {"law": "probability", "probability": float(happens)}
    return root


def _account_for_the_rest(
    definitions: Definitions, gates: Gates, kept: set[Node], remarks: Remarks
) -> None:
    for text, place in gates.faults.values():
        remarks.note(f"{text} {tr('Here it has no effect.')}", place)
    for each in definitions.all:
        if each.kind not in ("gate", "basic-event") or gates.made.get(each) in kept:
            continue
        if each in gates.made:
            notice = tr(
                "House events and constants leave these without effect, so they are left out."
            )
        else:
            notice = tr("Gates and events that the top event does not depend on are left out.")
        remarks.note(notice, each.place)
    for substitution in definitions.substitutions:
        remarks.fault(unreadable(substitution), substitution.place())
