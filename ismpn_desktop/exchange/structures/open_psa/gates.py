"""Build the graph of gates under a top gate, simplifying away house events and constants.

A house event is a switch that is set to true or false. Only coherent logic (and, or, atleast) can
become a structure, so a negation is an error unless it is of a constant or is simplified away.

A definition is a named gate or event in the file, and a tag is an XML element. A node is a gate or
event of the graph. A gate occurs when `threshold` of its children do. A node with an empty id is a
formula nested within a gate. A tag's `body` is its children other than the label and attributes.
"""

from collections.abc import Iterator
from typing import Any

from ismpn_desktop.core.diagnostics import fault_tree_files
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.exchange.structures.open_psa import names
from ismpn_desktop.exchange.structures.open_psa.definitions import (
    EVENT_KINDS,
    Definition,
    Definitions,
    unsupported_error,
    wrong_count_error,
)
from ismpn_desktop.exchange.structures.open_psa.expressions import XML_BOOLEANS
from ismpn_desktop.exchange.structures.open_psa.graph import Node
from ismpn_desktop.exchange.structures.open_psa.message_log import MessageLog
from ismpn_desktop.exchange.structures.open_psa.tags import Tag

_REFERENCE_TAGS = ("event", *EVENT_KINDS)
"""The tags that refer, by name, to a gate or event that is defined elsewhere."""
_NEGATING = ("not", "xor", "nand", "nor", "iff", "imply", "cardinality")
"""The operators that involve negation, and so are not coherent."""


def input_references(gate: Definition) -> Iterator[Tag]:
    """Yield the tags by which a gate refers to gates and events, at any depth of its formula."""
    return (tag for tag in gate.tag.descendants() if tag.kind in _REFERENCE_TAGS)


class GateBuilder:
    """A builder that turns definitions into nodes. Basic events get their distributions later."""

    def __init__(self, definitions: Definitions, log: MessageLog) -> None:
        self._definitions, self._log = definitions, log
        self.built: dict[Definition, Node | bool] = {}
        """The node of each definition reached so far, or its truth value if that is constant."""
        self.errors: dict[Node, tuple[Diagnostic, str]] = {}
        """Each unreadable node's error and location, which matter only if it stays in the tree."""

    def build(self, top: Definition) -> Node | bool:
        """Build everything that `top` depends on, and return its node or its constant truth value.

        This keeps its own stack in place of recursion, since gates can be chained to any depth.
        """
        # A gate is met twice: first to push its inputs, and again to be built. `path` holds the
        # gates between the two, so an input that is in it closes a loop.
        stack, path = [top], set()
        while stack:
            if (current := stack[-1]) in self.built:
                stack.pop()
            elif current.kind == "gate" and current not in path:
                path.add(current)
                for use in input_references(current):
                    if not (definition := self._definitions.find(use, current.scope)):
                        self._log.add_undefined(use)
                    elif definition in path:
                        self._log.add_error(
                            fault_tree_files.CIRCULAR_DEFINITION(), definition.location
                        )
                    else:
                        stack.append(definition)
            else:
                path.discard(current)
                self.built[stack.pop()] = self._build_definition(current)
                # The fraction does not rise, but reporting it lets the user cancel.
                if not len(self.built) % 4096:
                    self._log.reading.progress(0.6)
        return self.built[top]

    def _build_definition(self, definition: Definition) -> Node | bool:
        """Return the node or truth value of one definition, whose inputs are already built."""
        tag, body = definition.tag, definition.tag.body
        if definition.kind == "basic-event":
            return node_for(definition)
        if definition.kind == "house-event":
            if [inner.kind for inner in body] not in ([], ["constant"]):
                return self._error_node(unsupported_error(body[-1]), body[-1], definition)
            state = self._formula(body[0], definition) if body else False
            notice = (
                fault_tree_files.HOUSE_EVENTS_TRUE()
                if state
                else fault_tree_files.HOUSE_EVENTS_FALSE()
            )
            self._log.add_notice(notice, definition.location)
            return state
        if len(body) != 1:
            return self._error_node(wrong_count_error(tag), tag, definition)
        if isinstance(formula := self._formula(body[0], definition), bool):
            return formula
        gate = node_for(definition)
        # An unnamed formula is the gate's own logic. A named node is its single input.
        nested = not formula.id and formula.children
        gate.children, gate.threshold = (
            (formula.children, formula.threshold) if nested else ([formula], 1)
        )
        return gate

    def _formula(self, tag: Tag, gate: Definition) -> Node | bool:
        """Return the node for a formula within `gate`, or its truth value if constants decide it.

        A formula that is left with a single input gives that input's node. One that cannot be read
        gives a placeholder, whose error is kept in `errors`.
        """
        if tag.kind in _REFERENCE_TAGS:
            definition = self._definitions.find(tag, gate.scope)
            # `build` has already reported a name that is undefined or circular.
            return self.built[definition] if definition in self.built else Node(tag.name)
        if (
            tag.kind == "constant"
            and (text := tag.attributes.get("value", "").strip()) in XML_BOOLEANS
        ):
            return XML_BOOLEANS[text]
        inputs = [self._formula(child, gate) for child in tag.children]
        if tag.kind == "not" and len(inputs) == 1 and isinstance(inputs[0], bool):
            return not inputs[0]
        if tag.kind in _NEGATING:
            return self._error_node(fault_tree_files.NON_COHERENT_GATE(tag=tag.kind), tag, gate)
        minimum = tag.attributes.get("min", "").strip()
        thresholds = {"or": 1, "and": len(inputs), "atleast": _parse_count(minimum)}
        if tag.kind not in thresholds:
            return self._error_node(unsupported_error(tag), tag, gate)
        if not inputs:
            return self._error_node(wrong_count_error(tag), tag, gate)
        if not 1 <= thresholds[tag.kind] <= len(inputs):
            return self._error_node(fault_tree_files.INVALID_ATLEAST_MINIMUM(), tag, gate)
        # Inputs that are always true count towards the threshold, and false ones drop out.
        threshold = thresholds[tag.kind] - inputs.count(True)
        children = [child for child in inputs if isinstance(child, Node)]
        # The gate always occurs if it needs no more inputs, and never if too few are left.
        if not 1 <= threshold <= len(children):
            return threshold < 1
        return Node("", children, threshold) if len(children) > 1 else children[0]

    def _error_node(self, error: Diagnostic, tag: Tag, owner: Definition) -> Node:
        """Return a placeholder for something unreadable, and keep its error in case it matters."""
        self.errors[node := Node(owner.id)] = error, tag.location(owner.id)
        return node


def node_for(definition: Definition) -> Node:
    """Return a new node with a definition's id, with its label as the name and attributes as notes.

    The attributes that this application's export writes restore the exact id, name and notes. They
    also give the role (a reference, or a part with a common cause), and the only mission time at
    which a fixed probability is right.
    """
    title, exported, notes = "", {}, []
    for tag in definition.tag.children:
        title = tag.text if tag.kind == "label" else title
        for attribute in tag.children if tag.kind == "attributes" else ():
            value = attribute.attributes.get("value", "")
            if attribute.name in (
                names.ID_ATTRIBUTE,
                names.NAME_ATTRIBUTE,
                names.NOTES_ATTRIBUTE,
                names.ROLE_ATTRIBUTE,
                names.HOURS_ATTRIBUTE,
            ):
                exported[attribute.name] = names.unescape_attribute(value)
            else:
                notes.append(f"{attribute.name}: {value}")
    values: dict[str, Any] = {}
    # A label that was edited elsewhere wins over the exact name that the export saved.
    exact = exported.get(names.NAME_ATTRIBUTE, title)
    if name := exact if names.label(exact) == title else title:
        values["name"] = name
    if text := "\n".join(filter(None, [exported.get(names.NOTES_ATTRIBUTE), *notes])):
        values["notes"] = text
    exported_id = exported.get(names.ID_ATTRIBUTE, "")
    role, hours = exported.get(names.ROLE_ATTRIBUTE, ""), exported.get(names.HOURS_ATTRIBUTE, "")
    return Node(
        exported_id if exported_id.strip() else definition.id,
        values=values,
        role=role,
        valid_at_hours=hours,
    )


def _parse_count(text: str) -> int:
    """Return the whole number that the text is, or 0 unless it is one of at most nine digits."""
    return int(text) if text.isascii() and text.isdigit() and len(text) < 10 else 0
