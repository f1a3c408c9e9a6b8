"""Import an Open-PSA fault tree as a structure.

The XML is parsed into tags, and their definitions are indexed. The gates under the top event are
built into a graph, its basic events get their distributions, and the graph is laid out as a tree of
elements.

A definition is a named gate, event or parameter in the file, and a node is a gate or event of the
graph. A `Source` is a file's loaded content. The `ReadingContext` holds the user's answers, and
`log` gathers messages for it. The options are `top` (the top gate), `definitions` (a second file),
`units` (whether to convert parameters to hours) and `mission-time`. `log.flush` hands the messages
over, and raises `InputError` if any is an error or a question.
"""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from ismpn_desktop.core.diagnostics import fault_tree_files
from ismpn_desktop.core.diagnostics.diagnostic import Severity
from ismpn_desktop.core.errors import InputError, naming
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.exchange.reading.cells import shorten, shortened
from ismpn_desktop.exchange.reading.context import ImportChoices, ReadingContext
from ismpn_desktop.exchange.reading.source import Source, load_source
from ismpn_desktop.exchange.structures.open_psa.basic_events import (
    BasicEventReader,
    restore_common_causes,
)
from ismpn_desktop.exchange.structures.open_psa.definitions import (
    Definition,
    Definitions,
    unsupported_error,
)
from ismpn_desktop.exchange.structures.open_psa.expressions import ExpressionEvaluator
from ismpn_desktop.exchange.structures.open_psa.gates import GateBuilder, input_references, node_for
from ismpn_desktop.exchange.structures.open_psa.graph import Node, breadth_first
from ismpn_desktop.exchange.structures.open_psa.message_log import MessageLog
from ismpn_desktop.exchange.structures.open_psa.tags import Tag, holds_fault_tree, parse_xml
from ismpn_desktop.exchange.structures.open_psa.to_structure import graph_to_structure
from ismpn_desktop.formatting.units import HOURS
from ismpn_desktop.model.element import ELEMENT_FIELDS, LIFE, REDUNDANCY
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.structure import Structure

FAULT_TREE_OPTIONS = ("top", "definitions", "units", "mission-time")
"""The options that apply only to importing a fault tree."""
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
"""The field in which the user gives a mission time for an import or an export."""
FAULT_TREE_FIELDS = (
    *(name for name, field in ELEMENT_FIELDS.items() if field.section in (LIFE, REDUNDANCY)),
    *("quantity", "connection", "needed", "links", "switch_failure", "dormancy", "same_as"),
    *("noncritical", "ageing", "common_cause", "common_share"),
)
"""The inputs that a fault tree determines, even if only as gates or as part of a distribution."""


def stated_fields(structure: Structure) -> frozenset[str]:
    """Return the inputs that updating a project takes from this fault tree, even where empty.

    Names and notes are among them only if some element of the tree has one.
    """
    texts = [name for name in ("name", "notes") if structure.column(name).any()]
    return frozenset([*FAULT_TREE_FIELDS, *texts])


def read_fault_tree(source: Source, reading: ReadingContext, path: Path | None = None) -> Structure:
    """Return the structure of a fault tree, or raise `InputError` with its errors and questions.

    `path` is the source's file, beside which a second file of definitions is looked for.
    """
    log = MessageLog(reading, lambda: _sibling_files(path))
    time = MISSION_TIME.parse(log.answer("mission-time"))
    definitions = Definitions(log)
    definitions.add(parse_xml(source, reading))
    if other := log.answer("definitions"):
        definitions.add(_parse_definitions_file(Path(other), path, reading))
    log.flush()
    top = _find_top_gate(definitions, log)
    gates = GateBuilder(definitions, log)
    if isinstance(root := gates.build(top), bool):
        root = _constant_top_event(top, root, log)
    nodes = list(breadth_first(root))
    events = BasicEventReader(ExpressionEvaluator(definitions, log, time), log, time)
    definition_of = {
        node: definition for definition, node in gates.built.items() if isinstance(node, Node)
    }
    for node in reading.with_progress(nodes, 0.6, 0.7):
        if node in gates.errors:
            log.add_error(*gates.errors.pop(node))
        elif node in definition_of and definition_of[node].kind == "basic-event":
            events.fill(node, definition_of[node])
    _report_left_out(definitions, gates, set(nodes), log)
    log.flush()
    _note_unused_answers(reading, events.time_used)
    # Common causes that an export wrote as separate events become inputs of their parts again.
    restore_common_causes(root)
    return graph_to_structure(root, reading)


def _note_unused_answers(reading: ReadingContext, time_used: bool) -> None:
    """Tell the user of a mission time that was not needed, and of answers meant for a table."""
    choices = reading.choices
    if "mission-time" in choices.options and not time_used:
        reading.add_notice(fault_tree_files.MISSION_TIME_UNUSED())
    # Any answer other than a fault tree's options is about a table, such as its sheet or columns.
    if replace(choices, options={}) != ImportChoices() or choices.options.keys() - set(
        FAULT_TREE_OPTIONS
    ):
        reading.add_notice(fault_tree_files.TABLE_ANSWERS_UNUSED())


def _sibling_files(path: Path | None) -> list[str]:
    """Return the names of up to five XML files beside this one, those that begin like it first."""
    with suppress(OSError):
        if path:
            names = [file.name for file in path.parent.glob("*.xml") if file.name != path.name]
            return sorted(names, key=lambda name: (not name.startswith(path.stem), name))[:5]
    return []


def _parse_definitions_file(other: Path, path: Path | None, reading: ReadingContext) -> Tag:
    """Parse a second file of definitions. A relative path is tried beside the first file first."""
    with suppress(OSError):
        if path and (path.parent / other).is_file():
            other = path.parent / other
    with naming(other):  # This puts the file's name before the message of any error.
        if not holds_fault_tree(source := load_source(other, reading)):
            raise InputError(fault_tree_files.NOT_OPEN_PSA())
    return parse_xml(source, reading, other.name)


def _find_top_gate(definitions: Definitions, log: MessageLog) -> Definition:
    """Return the gate that the user named, or else the only one that no other gate uses.

    Raise `InputError` if the file has no gates. Raise it with a question if the named gate is
    unknown, or if several gates could be the top.
    """
    reading, gates = (
        log.reading,
        [definition for definition in definitions.all if definition.kind == "gate"],
    )
    if not gates:
        reading.refuse(fault_tree_files.NO_GATES())
    used = {definitions.find(use, gate.scope) for gate in gates for use in input_references(gate)}
    # If every gate is used by another, some form a loop, which is reported later.
    tops = [gate for gate in gates if gate not in used] or gates[:1]
    if wanted := log.answer("top"):
        # Look the name up as if a tag outside every container referred to it.
        if named := definitions.find(Tag("gate", {"name": wanted}, 0, ""), ""):
            return named
        question = fault_tree_files.UNKNOWN_TOP_GATE(name=shortened(wanted))
    elif len(tops) == 1:
        return tops[0]
    else:
        question = fault_tree_files.SEVERAL_TOP_GATES()
    which = tr(
        "Which is the top event: {gates}?", gates=join_names([gate.location for gate in tops])
    )
    offered = {
        gate.id: shorten(f"{gate.id} {node_for(gate).values.get('name', '')}") for gate in tops
    }
    reading.ask(question.with_message(f"{question} {which}"), "top", offered)
    raise InputError(*reading.problems)


def _constant_top_event(top: Definition, happens: bool, log: MessageLog) -> Node:
    """Return a node with a probability of 0 or 1, for a top event that constants alone decide."""
    log.add_notice(fault_tree_files.CONSTANT_TOP_EVENT(), top.location)
    root = node_for(top)
    root.values |= {"law": "probability", "probability": float(happens)}
    return root


def _report_left_out(
    definitions: Definitions, gates: GateBuilder, nodes: set[Node], log: MessageLog
) -> None:
    """Tell the user which gates and events were left out, and record substitutions as errors.

    `nodes` are those that remain in the graph. The errors still in `gates.errors` belong to nodes
    that constants simplified away, and so become notes. A substitution is Open-PSA's rule for
    rewriting cut sets, which cannot be imported.
    """
    for error, location in gates.errors.values():
        message = f"{error} {tr('Here it has no effect.')}"
        log.add_notice(replace(error, severity=Severity.NOTE, message=message), location)
    for definition in definitions.all:
        if definition.kind not in ("gate", "basic-event") or gates.built.get(definition) in nodes:
            continue
        if definition in gates.built:
            notice = fault_tree_files.EVENTS_WITHOUT_EFFECT()
        else:
            notice = fault_tree_files.EVENTS_OUTSIDE_TOP_EVENT()
        log.add_notice(notice, definition.location)
    for substitution in definitions.substitutions:
        log.add_error(unsupported_error(substitution), substitution.location())
