"""The logic under a top gate, with what house events and constants settle taken out."""

from collections.abc import Iterator
from typing import Any

from ismpn_desktop.exchange.structures.open_psa import names
from ismpn_desktop.exchange.structures.open_psa.definitions import (
    EVENTS,
    Definition,
    Definitions,
    miscounted,
    unreadable,
)
from ismpn_desktop.exchange.structures.open_psa.expressions import TRUTHS
from ismpn_desktop.exchange.structures.open_psa.graph import Node
from ismpn_desktop.exchange.structures.open_psa.remarks import Remarks
from ismpn_desktop.exchange.structures.open_psa.tags import Tag
from ismpn_desktop.model.text import tr

_USES = ("event", *EVENTS)
_NEGATING = ("not", "xor", "nand", "nor", "iff", "imply", "cardinality")


def uses(gate: Definition) -> Iterator[Tag]:
    return (tag for tag in gate.tag.within() if tag.kind in _USES)


class Gates:
    def __init__(self, definitions: Definitions, remarks: Remarks) -> None:
        self._definitions, self._remarks = definitions, remarks
        self.made: dict[Definition, Node | bool] = {}
        self.faults: dict[Node, tuple[str, str]] = {}
        """What cannot be read, with its place. It matters only if it is still in the tree."""

    def under(self, top: Definition) -> Node | bool:
        """With a stack of its own, since gates chain to any depth."""
        stack, path = [top], set()
        while stack:
            if (current := stack[-1]) in self.made:
                stack.pop()
            elif current.kind == "gate" and current not in path:
                path.add(current)
                for use in uses(current):
                    if not (found := self._definitions.find(use, current.scope)):
                        self._remarks.undefined(use)
                    elif found in path:
                        self._remarks.fault(tr("A definition depends on itself."), found.place)
                    else:
                        stack.append(found)
            else:
                path.discard(current)
                self.made[stack.pop()] = self._defined(current)
                if not len(self.made) % 4096:
                    self._remarks.reading.step(0.6)
        return self.made[top]

    def _defined(self, definition: Definition) -> Node | bool:
        tag, body = definition.tag, definition.tag.body
        if definition.kind == "basic-event":
            return described(definition)
        if definition.kind == "house-event":
            if [inner.kind for inner in body] not in ([], ["constant"]):
                return self._faulty(unreadable(body[-1]), body[-1], definition)
            state = self._formula(body[0], definition) if body else False
            notice = tr("House events are true.") if state else tr("House events are false.")
            self._remarks.note(notice, definition.place)
            return state
        if len(body) != 1:
            return self._faulty(miscounted(tag), tag, definition)
        if isinstance(formula := self._formula(body[0], definition), bool):
            return formula
        gate = described(definition)
        nested = not formula.id and formula.children
        gate.children, gate.fatal = (formula.children, formula.fatal) if nested else ([formula], 1)
        return gate

    def _formula(self, tag: Tag, gate: Definition) -> Node | bool:
        if tag.kind in _USES:
            found = self._definitions.find(tag, gate.scope)
            return self.made[found] if found in self.made else Node(tag.name)
        if tag.kind == "constant" and (text := tag.attributes.get("value", "").strip()) in TRUTHS:
            return TRUTHS[text]
        inner = [self._formula(child, gate) for child in tag.children]
        if tag.kind == "not" and len(inner) == 1 and isinstance(inner[0], bool):
            return not inner[0]
        if tag.kind in _NEGATING:
            text = tr(
                "<{tag}> cannot be read: in a structure, no failure makes the object work. Use "
                "and, or and atleast.",
                tag=tag.kind,
            )
            return self._faulty(text, tag, gate)
        least = tag.attributes.get("min", "").strip()
        counts = {"or": 1, "and": len(inner), "atleast": _count(least)}
        if tag.kind not in counts:
            return self._faulty(unreadable(tag), tag, gate)
        if not inner:
            return self._faulty(miscounted(tag), tag, gate)
        if not 1 <= counts[tag.kind] <= len(inner):
            text = tr("The min of <atleast> must be from 1 to the number of its arguments.")
            return self._faulty(text, tag, gate)
        fatal = counts[tag.kind] - inner.count(True)
        children = [child for child in inner if isinstance(child, Node)]
        if not 1 <= fatal <= len(children):
            return fatal < 1
        return Node("", children, fatal) if len(children) > 1 else children[0]

    def _faulty(self, text: str, tag: Tag, owner: Definition) -> Node:
        self.faults[node := Node(owner.id)] = text, tag.place(owner.id)
        return node


def described(definition: Definition) -> Node:
    """With its id, its label as the name, and other tools' attributes as notes."""
    title, own, notes = "", {}, []
    for tag in definition.tag.children:
        title = tag.text if tag.kind == "label" else title
        for attribute in tag.children if tag.kind == "attributes" else ():
            value = attribute.attributes.get("value", "")
            if attribute.name in (names.ID, names.NAME, names.NOTES, names.ROLE, names.HOURS):
                own[attribute.name] = names.unpacked(value)
            else:
                notes.append(f"{attribute.name}: {value}")
    values: dict[str, Any] = {}
    # A label that was edited elsewhere wins over our exact copy of it.
    exact = own.get(names.NAME, title)
    if name := exact if names.label(exact) == title else title:
        values["name"] = name
    if text := "\n".join(filter(None, [own.get(names.NOTES), *notes])):
        values["notes"] = text
    wanted = own.get(names.ID, "")
    role, hours = own.get(names.ROLE, ""), own.get(names.HOURS, "")
    return Node(wanted if wanted.strip() else definition.id, values=values, role=role, hours=hours)


def _count(text: str) -> int:
    return int(text) if text.isascii() and text.isdigit() and len(text) < 10 else 0
