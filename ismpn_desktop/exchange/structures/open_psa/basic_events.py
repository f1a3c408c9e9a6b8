"""Give the basic events of an imported fault tree their life distributions and common causes.

An exponential or Weibull expression of the mission time becomes that distribution. Any other
expression becomes a fixed probability, for which the user may have to state a mission time. Of the
common-cause models, only the β-factor is supported.

A definition is a named event or group in the file, and `owner` is the one that messages name. A
node's `values` are the inputs of the element that it will become. A `Value` is a number or a
`TimeDependent`, whose `life` holds the `mean_life`, or the `scale` and `shape`, of a distribution
that was recognised. A shock is the event by which a common cause fails all its members at once.

A tag is an XML element, and its `body` is its children other than the label and the attributes.
"""

from collections import Counter
from contextlib import suppress
from typing import Any

from ismpn_desktop.core.diagnostics import fault_tree_files
from ismpn_desktop.core.diagnostics.diagnostic import Formatted
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.cells import shortened
from ismpn_desktop.exchange.structures.element_ids import IdAllocator
from ismpn_desktop.exchange.structures.open_psa.definitions import Definition, wrong_count_error
from ismpn_desktop.exchange.structures.open_psa.expressions import (
    EvaluationError,
    ExpressionEvaluator,
    TimeDependent,
    Value,
    value_at_stated_time,
)
from ismpn_desktop.exchange.structures.open_psa.gates import node_for
from ismpn_desktop.exchange.structures.open_psa.graph import Node, breadth_first, round_significant
from ismpn_desktop.exchange.structures.open_psa.message_log import MessageLog
from ismpn_desktop.exchange.structures.open_psa.names import COMMON_CAUSE_ROLE
from ismpn_desktop.formatting.numbers import format_exact, format_number
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.weibull import weibull_mean

_USUAL_TIMES = (8760, 720, 24)
"""The mission times that are offered, in hours: a year, a month and a day."""

_RESTORED_DIGITS = 13
"""The significant digits kept in a restored life or β, which drops the noise of arithmetic."""


class BasicEventReader:
    """A reader that evaluates basic events and stores the result in their nodes.

    `time` is the mission time that the user stated, in hours, or None.
    """

    def __init__(
        self, expressions: ExpressionEvaluator, log: MessageLog, time: float | None
    ) -> None:
        self._expressions, self._log, self._time = expressions, log, time
        self._hours = format_exact(time) if time else ""
        """The stated mission time as text for messages, or an empty string."""
        self.time_used = False
        """Whether any event needed the stated mission time."""
        self._shocks: dict[Definition, Node] = {}
        """The event that is shared by the members of each common-cause group."""
        self._groups: dict[Definition, tuple[Value, float] | None] = {}
        """Each group's total probability and β, or None if the group cannot be read."""

    def fill(self, node: Node, event: Definition) -> None:
        """Give the node the distribution or probability of its event, or record why it has none."""
        with suppress(EvaluationError):
            if event.group:
                self._fill_group_member(node, event.group)
            elif not event.tag.body:
                notice = fault_tree_files.EVENT_WITHOUT_PROBABILITY()
                self._log.add_notice(notice, event.location)
                node.values["law"] = "probability"
            elif (
                isinstance(
                    value := self._expressions.evaluate_body(event.tag, event), TimeDependent
                )
                and value.life
            ):
                node.values |= self._life_inputs(value.life, event)
            else:
                self._set_probability(node, self._probability(value, event), value)
                self._note_fixed_time(node, event, value)

    def _note_fixed_time(self, node: Node, event: Definition, value: Value) -> None:
        """Tell the user if the file itself has fixed the event's probability at one time.

        It has if an export noted that time (`valid_at_hours`), or if an exponential or Weibull
        expression does not depend on the mission time.
        """
        if node.valid_at_hours:
            notice = fault_tree_files.PROBABILITY_FIXED_AT_TIME(
                hours=shortened(node.valid_at_hours)
            )
            self._log.add_notice(notice, event.location)
        if not isinstance(value, TimeDependent) and event.tag.body[0].kind in (
            "exponential",
            "Weibull",
        ):
            notice = fault_tree_files.LAW_AT_CONSTANT_TIME()
            self._log.add_notice(notice, event.location)

    def _life_inputs(self, life: dict[str, float], owner: Definition) -> dict[str, Any]:
        """Return an element's checked inputs for a Weibull or an exponential distribution."""
        # A mean life or a scale comes from a division, whose noise is rounded off.
        life = {
            name: value if name == "shape" else round_significant(value)
            for name, value in life.items()
        }
        self._check(life, owner)
        return {"law": "weibull" if "shape" in life else "exponential", **life}

    def _check(self, values: dict[str, float], owner: Definition) -> None:
        """Record an error and raise `EvaluationError` if any value is outside its field's range."""
        for name, value in values.items():
            if ELEMENT_FIELDS[name].error_for(value):
                problem = fault_tree_files.EVENT_VALUE_OUT_OF_RANGE(
                    field=Formatted(name, tr(ELEMENT_FIELDS[name].label)),
                    low=Formatted(
                        ELEMENT_FIELDS[name].low, format_number(ELEMENT_FIELDS[name].low)
                    ),
                    high=Formatted(
                        ELEMENT_FIELDS[name].high, format_number(ELEMENT_FIELDS[name].high)
                    ),
                )
                self._log.add_error(problem, owner.location)
                raise EvaluationError

    def _probability(self, value: Value, owner: Definition) -> float:
        """Return the value as a checked probability, or raise `EvaluationError`.

        If the value needs a mission time and none was stated, the user is asked for one.
        """
        if (probability := value_at_stated_time(value)) is None:
            question = fault_tree_files.IMPORT_NEEDS_MISSION_TIME()
            answers = {str(hours): tr("{hours} h", hours=hours) for hours in _USUAL_TIMES}
            self._log.ask(question, owner.location, "mission-time", answers)
            raise EvaluationError
        self._check({"probability": probability}, owner)
        if isinstance(value, TimeDependent):
            self.time_used = True
            self._log.add_notice(
                fault_tree_files.PROBABILITY_FIXED_AT_TIME(hours=self._hours), owner.location
            )
        return probability

    def _set_probability(self, node: Node, probability: float, source: Value) -> Node:
        """Give the node a fixed probability, and return the node.

        If `source`, the value that it came from, depends on the mission time, the notes say so.
        """
        node.values |= {"law": "probability", "probability": probability}
        if isinstance(source, TimeDependent):
            notice = fault_tree_files.PROBABILITY_FIXED_AT_TIME(hours=self._hours)
            node.values["notes"] = f"{node.values.get('notes', '')}\n{notice}".strip()
        return node

    def _fill_group_member(self, node: Node, group: Definition) -> None:
        """Fill in a member of a β-factor group.

        An exponential member gets a common cause, unless a mission time is stated or β is 1.
        Otherwise it becomes an OR gate: of its total probability Q, it fails alone with (1 − β)Q,
        and together with the others with βQ.
        """
        if group not in self._groups:
            # None stays if the next line raises, so that a bad group is evaluated only once.
            self._groups[group] = None
            self._groups[group] = self._beta_factor(group)
        if not (parameters := self._groups[group]):
            return
        total, share = parameters
        life = total.life if isinstance(total, TimeDependent) and self._time is None else None
        if life and "mean_life" in life and share < 1:
            node.values |= self._life_inputs(life, group)
            node.values |= {"common_cause": group.id, "common_share": share}
            notice = fault_tree_files.BETA_FACTOR_APPLIED_TO_RATE()
            self._log.add_notice(notice, group.location)
            return
        probability = self._probability(total, group)
        if group not in self._shocks:
            shock = self._shocks[group] = self._set_probability(
                node_for(group), round_significant(share * probability), total
            )
            shock.values.setdefault("name", tr("Common cause"))
        independent = Node(f"{node.id}.1", values={"name": tr("Own failure")})
        alone = round_significant((1 - share) * probability)
        node.children = [self._set_probability(independent, alone, total), self._shocks[group]]
        notice = fault_tree_files.BETA_FACTOR_GROUP_EXPANDED()
        self._log.add_notice(notice, group.location)

    def _beta_factor(self, group: Definition) -> tuple[Value, float]:
        """Return a group's total probability and its β, or raise `EvaluationError`."""
        if (model := group.tag.attributes.get("model", "")) != "beta-factor":
            problem = fault_tree_files.UNSUPPORTED_COMMON_CAUSE_MODEL(model=shortened(model))
            self._log.add_error(problem, group.location)
            raise EvaluationError
        tags = [
            tag
            for child in group.tag.body
            for tag in (child.children if child.kind == "factors" else [child])
        ]
        # Alphabetical order puts the distribution first and the factor second.
        tags.sort(key=lambda tag: tag.kind)
        if [tag.kind for tag in tags] != ["distribution", "factor", "members"]:
            self._log.add_error(wrong_count_error(group.tag), group.location)
            raise EvaluationError
        total, share = (self._expressions.evaluate_body(tag, group) for tag in tags[:2])
        if isinstance(share, TimeDependent) or not 0 <= share <= 1:
            self._log.add_error(fault_tree_files.INVALID_BETA_FACTOR(), group.location)
            raise EvaluationError
        return total, share


def restore_common_causes(top: Node) -> None:
    """Turn the common causes that an export wrote as separate events back into inputs of the parts.

    The export writes such a part as an OR gate of its own failure and the shared event. That is
    undone only where the result is the same model, since the file may have been edited.
    """
    nodes, free = list(breadth_first(top)), IdAllocator()
    uses = Counter(child for node in nodes for child in node.children)
    parts_by_shock: dict[Node, list[Node]] = {}
    for node in nodes:
        # The export marks these gates with a role. A threshold of 1 is an OR gate.
        if (node.role, node.threshold, len(node.children)) == (COMMON_CAUSE_ROLE, 1, 2):
            independent, shock = node.children
            if uses[independent] == 1 and independent.values.get("law") in (
                "exponential",
                "weibull",
            ):
                parts_by_shock.setdefault(shock, []).append(node)
    for shock, parts in parts_by_shock.items():
        # The shock must have a constant rate, and be an input of nothing but these parts.
        if shock.values.get("law") != "exponential" or uses[shock] != len(parts):
            continue
        independent_events, rate = (
            [part.children[0] for part in parts],
            1 / shock.values["mean_life"],
        )
        # β is the shocks' share of the total failure rate of the longest-lived part.
        share = round_significant(
            rate / (rate + 1 / max(map(_mean_life, independent_events))), _RESTORED_DIGITS
        )
        # β must be in range, and a part can have only one common cause.
        if ELEMENT_FIELDS["common_share"].error_for(share) or any(
            "common_cause" in event.values for event in independent_events
        ):
            continue
        # Parts share a cause by its name, so a name that is taken gets a suffix.
        name = free.take(shock.values.get("name") or shock.id)
        for part, independent in zip(parts, independent_events, strict=True):
            life = {
                key: independent.values[key]
                for key in independent.values.keys() - {"name", "notes"}
            }
            # Shorten the life, so that 1 / mean life includes the rate of the shocks again.
            size = "scale" if "scale" in life else "mean_life"
            life[size] = round_significant(
                life[size] / (1 + rate * _mean_life(independent)), _RESTORED_DIGITS
            )
            part.values |= life | {"common_cause": name, "common_share": share}
            part.children = []


def _mean_life(event: Node) -> float:
    """Return the mean life of an exponential or Weibull event, in hours."""
    values = event.values
    return float(values.get("mean_life") or weibull_mean(values["scale"], values["shape"]))
