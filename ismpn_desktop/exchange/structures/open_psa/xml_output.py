"""Write a graph of gates and basic events as Open-PSA XML.

A node with children is a gate, which occurs when `threshold` of them do. A node's `values` hold its
name, its notes and, for an event, its `law` (the type of distribution) with the parameters. SCRAM
is an open-source solver that reads this format.
"""

from typing import Any
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ismpn_desktop.exchange.reading.context import ReadingContext
from ismpn_desktop.exchange.structures.element_ids import IdAllocator
from ismpn_desktop.exchange.structures.open_psa import names
from ismpn_desktop.exchange.structures.open_psa.graph import Node, round_significant


def fault_tree_xml(nodes: list[Node], context: ReadingContext) -> bytes:
    """Return the content of an Open-PSA file. The top gate must be first, and ids must be unique.

    An id that is not a valid Open-PSA name is replaced by one like it.
    """
    valid_ids = {node.id for node in nodes if names.identifier(node.id) == node.id}
    free = IdAllocator(valid_ids)
    xml_names = {
        node: node.id if node.id in valid_ids else free.take(names.identifier(node.id))
        for node in nodes
    }
    root = Element("opsa-mef")
    tree = SubElement(root, "define-fault-tree", name=xml_names[nodes[0]])
    data = SubElement(root, "model-data")
    for node in context.with_progress(nodes, 0.5, 0.9):
        tag = SubElement(
            tree if node.children else data, f"define-{_kind(node)}", name=xml_names[node]
        )
        _add_description(tag, node, xml_names[node])
        if not node.children:
            _add_expression(tag, node.values)
            continue
        formula = _add_formula(tag, node)
        for child in node.children:
            SubElement(formula, _kind(child), name=xml_names[child])
    indent(root)
    return bytes(tostring(root, "utf-8", xml_declaration=True)) + b"\n"


def _kind(node: Node) -> str:
    """Return Open-PSA's word for the node, from which the names of its tags are made."""
    return "gate" if node.children else "basic-event"


def _add_description(tag: Element, node: Node, xml_name: str) -> None:
    """Add the node's label, and attributes for whatever the label and the XML name cannot hold.

    The role marks a gate that stands for a reference, or for a part with a common cause.
    `valid_at_hours` is the only mission time at which a fixed probability is right.
    """
    name = node.values.get("name", "")
    if title := names.label(name):
        SubElement(tag, "label").text = title
    extras = {
        names.ID_ATTRIBUTE: node.id if node.id != xml_name else "",
        names.NAME_ATTRIBUTE: name if name != title else "",
        names.NOTES_ATTRIBUTE: node.values.get("notes", ""),
        names.ROLE_ATTRIBUTE: node.role,
        names.HOURS_ATTRIBUTE: node.valid_at_hours,
    }
    if any(extras.values()):
        attributes = SubElement(tag, "attributes")
        for key in filter(extras.get, extras):
            SubElement(attributes, "attribute", name=key, value=names.escape_attribute(extras[key]))


def _add_formula(tag: Element, gate: Node) -> Element:
    """Add a gate's operator, and return the tag in which its inputs belong.

    SCRAM requires an operator to have at least two arguments, and refuses `atleast` where `and` or
    `or` would do.
    """
    if len(gate.children) == 1:
        return tag
    if gate.threshold in (1, len(gate.children)):
        return SubElement(tag, "or" if gate.threshold == 1 else "and")
    return SubElement(tag, "atleast", min=str(gate.threshold))


def _add_expression(tag: Element, values: dict[str, Any]) -> None:
    """Add the expression for a basic event: a probability, or an exponential or Weibull life."""
    if values["law"] == "probability":
        numbers = [values["probability"]]
    elif values["law"] == "exponential":
        tag, numbers = SubElement(tag, "exponential"), [1 / values["mean_life"]]
    else:
        # The arguments are the scale, the shape, a shift in time of 0, and then the time.
        tag, numbers = (
            SubElement(tag, "Weibull"),
            [round_significant(values["scale"]), values["shape"], 0],
        )
    for number in numbers:
        # SCRAM refuses a number too small to have all its digits.
        SubElement(tag, "float", value=repr(float(number if number > 1e-300 else 0)))
    if values["law"] != "probability":
        SubElement(tag, "system-mission-time")
