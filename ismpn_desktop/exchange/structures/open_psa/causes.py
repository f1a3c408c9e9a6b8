"""A common cause that we wrote as an event of its own becomes a common cause again."""

from collections import Counter

from ismpn_desktop.exchange.structures.designations import FreeIds
from ismpn_desktop.exchange.structures.open_psa.graph import Node, breadth_first, tidy
from ismpn_desktop.exchange.structures.open_psa.names import EXPOSED
from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.weibull import weibull_mean

_DIGITS = 13


def restore_causes(top: Node) -> None:
    """Turn the common causes that an export wrote as separate events back into inputs of the parts.

    The export writes such a part as an OR gate of its own failure and the shared event. That is
    undone only where the result is the same model, since the file may have been edited.
    """
    nodes, free = list(breadth_first(top)), FreeIds()
    uses = Counter(child for node in nodes for child in node.children)
    parts_by_shock: dict[Node, list[Node]] = {}
    for node in nodes:
        if (node.role, node.fatal, len(node.children)) == (EXPOSED, 1, 2):
            independent, shock = node.children
            if uses[independent] == 1 and independent.values.get("law") in (
                "exponential",
                "weibull",
            ):
                parts_by_shock.setdefault(shock, []).append(node)
    for shock, parts in parts_by_shock.items():
        if shock.values.get("law") != "exponential" or uses[shock] != len(parts):
            continue
        independent_events, rate = (
            [part.children[0] for part in parts],
            1 / shock.values["mean_life"],
        )
        share = tidy(rate / (rate + 1 / max(map(_mean_life, independent_events))), _DIGITS)
        if FIELDS["common_share"].fault(share) or any(
            "common_cause" in event.values for event in independent_events
        ):
            continue
        name = free.take(shock.values.get("name") or shock.id)
        for part, independent in zip(parts, independent_events, strict=True):
            life = {
                key: independent.values[key]
                for key in independent.values.keys() - {"name", "notes"}
            }
            size = "scale" if "scale" in life else "mean_life"
            life[size] = tidy(life[size] / (1 + rate * _mean_life(independent)), _DIGITS)
            part.values |= life | {"common_cause": name, "common_share": share}
            part.children = []


def _mean_life(event: Node) -> float:
    values = event.values
    return float(values.get("mean_life") or weibull_mean(values["scale"], values["shape"]))
