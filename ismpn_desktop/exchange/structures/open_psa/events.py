"""Give the basic events of an imported fault tree their life distributions and common causes.

An exponential or Weibull expression of the mission time becomes that distribution. Any other
expression becomes a fixed probability, for which the user may have to state a mission time. Of the
common-cause models, only the β-factor is supported.
"""

from contextlib import suppress
from typing import Any

from ismpn_desktop.exchange.reading.choices import shortened
from ismpn_desktop.exchange.structures.open_psa.definitions import Definition, miscounted
from ismpn_desktop.exchange.structures.open_psa.expressions import (
    Expressions,
    Timed,
    Unusable,
    Value,
    at_stated_time,
)
from ismpn_desktop.exchange.structures.open_psa.gates import described
from ismpn_desktop.exchange.structures.open_psa.graph import Node, tidy
from ismpn_desktop.exchange.structures.open_psa.remarks import Remarks
from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.numbers import format_number, format_typed
from ismpn_desktop.model.text import tr

_USUAL_TIMES = (8760, 720, 24)
"""The mission times that are offered, in hours: a year, a month and a day."""


def taken_at(hours: str) -> str:
    """Return the notice that a probability is right at only this mission time."""
    return tr(
        "Taken as a fixed probability at {hours} h, and right at that time only.", hours=hours
    )


class Events:
    """A reader that evaluates basic events and stores the result in their nodes.

    `time` is the mission time that the user stated, in hours, or None.
    """

    def __init__(self, expressions: Expressions, log: Remarks, time: float | None) -> None:
        self._expressions, self._log, self._time = expressions, log, time
        self._hours = format_typed(time) if time else ""
        self.time_used = False
        """Whether any event needed the stated mission time."""
        self._shocks: dict[Definition, Node] = {}
        """The event that is shared by the members of each common-cause group."""
        self._groups: dict[Definition, tuple[Value, float] | None] = {}
        """Each group's total probability and β, or None if the group cannot be read."""

    def fill(self, node: Node, event: Definition) -> None:
        """Give the node the distribution or probability of its event, or record why it has none."""
        with suppress(Unusable):
            if event.group:
                self._fill_group_member(node, event.group)
            elif not event.tag.body:
                notice = tr("Basic events have no probability. Type one for each.")
                self._log.warn(notice, event.place)
                node.values["law"] = "probability"
            elif (
                isinstance(value := self._expressions.inside(event.tag, event), Timed)
                and value.life
            ):
                node.values |= self._life(value.life, event)
            else:
                self._set_probability(node, self._probability(value, event), value)
                self._note_fixed_time(node, event, value)

    def _note_fixed_time(self, node: Node, event: Definition, value: Value) -> None:
        """Tell the user if the file itself has fixed the event's probability at one time."""
        if node.hours:
            self._log.warn(taken_at(shortened(node.hours)), event.place)
        if not isinstance(value, Timed) and event.tag.body[0].kind in ("exponential", "Weibull"):
            notice = tr("A law that does not follow the mission time gives a fixed probability.")
            self._log.note(notice, event.place)

    def _life(self, life: dict[str, float], owner: Definition) -> dict[str, Any]:
        """Return an element's checked inputs for a Weibull or an exponential distribution."""
        life = {name: value if name == "shape" else tidy(value) for name, value in life.items()}
        self._check(life, owner)
        return {"law": "weibull" if "shape" in life else "exponential", **life}

    def _check(self, values: dict[str, float], owner: Definition) -> None:
        """Record an error and raise `Unusable` if any value is outside its field's range."""
        for name, value in values.items():
            if FIELDS[name].fault(value):
                text = tr(
                    "{field} must be from {low} to {high}.",
                    field=tr(FIELDS[name].label),
                    low=format_number(FIELDS[name].low),
                    high=format_number(FIELDS[name].high),
                )
                self._log.fault(text, owner.place)
                raise Unusable

    def _probability(self, value: Value, owner: Definition) -> float:
        """Return the value as a checked probability. If it needs a mission time, ask for one and
        raise.
        """
        if (probability := at_stated_time(value)) is None:
            question = tr(
                "Some probabilities change with time in a way that no law here does, such as a "
                "shifted Weibull law, a repair or a test. At what mission time shall they be taken?"
            )
            answers = {str(hours): tr("{hours} h", hours=hours) for hours in _USUAL_TIMES}
            self._log.ask(question, owner.place, "mission-time", answers)
            raise Unusable
        self._check({"probability": probability}, owner)
        if isinstance(value, Timed):
            self.time_used = True
            self._log.warn(taken_at(self._hours), owner.place)
        return probability

    def _set_probability(self, node: Node, probability: float, source: Value) -> Node:
        """Give the node a fixed probability and return it, noting the time if `source` depends on
        it.
        """
        node.values |= {"law": "probability", "probability": probability}
        if isinstance(source, Timed):
            node.values["notes"] = (
                f"{node.values.get('notes', '')}\n{taken_at(self._hours)}".strip()
            )
        return node

    def _fill_group_member(self, node: Node, group: Definition) -> None:
        """Fill in a member of a β-factor group.

        An exponential member gets a common cause, unless a mission time is stated. Otherwise it
        becomes an OR gate: of its total probability Q, it fails alone with (1 − β)Q, and together
        with the others with βQ.
        """
        if group not in self._groups:
            self._groups[group] = None
            self._groups[group] = self._beta_factor(group)
        if not (parameters := self._groups[group]):
            return
        total, share = parameters
        life = total.life if isinstance(total, Timed) and self._time is None else None
        if life and "mean_life" in life and share < 1:
            node.values |= self._life(life, group)
            node.values |= {"common_cause": group.id, "common_share": share}
            notice = tr(
                "β is taken as a share of the failure rate. SCRAM takes it as a share of the "
                "probability, which is the same only while that is small. For its figure, state "
                "the mission time (--mission-time)."
            )
            self._log.warn(notice, group.place)
            return
        probability = self._probability(total, group)
        if group not in self._shocks:
            shock = self._shocks[group] = self._set_probability(
                described(group), tidy(share * probability), total
            )
            shock.values.setdefault("name", tr("Common cause"))
        independent = Node(f"{node.id}.1", values={"name": tr("Own failure")})
        alone = tidy((1 - share) * probability)
        node.children = [self._set_probability(independent, alone, total), self._shocks[group]]
        notice = tr("Each member of a β-factor group becomes its own failure or the common one.")
        self._log.note(notice, group.place)

    def _beta_factor(self, group: Definition) -> tuple[Value, float]:
        """Return a group's total probability and its β, or raise `Unusable` if it cannot be
        read.
        """
        if (model := group.tag.attributes.get("model", "")) != "beta-factor":
            text = tr(
                "The common-cause model “{model}” cannot be read. Only beta-factor can.",
                model=shortened(model),
            )
            self._log.fault(text, group.place)
            raise Unusable
        tags = [
            tag
            for child in group.tag.body
            for tag in (child.children if child.kind == "factors" else [child])
        ]
        tags.sort(key=lambda tag: tag.kind)
        if [tag.kind for tag in tags] != ["distribution", "factor", "members"]:
            self._log.fault(miscounted(group.tag), group.place)
            raise Unusable
        total, share = (self._expressions.inside(tag, group) for tag in tags[:2])
        if isinstance(share, Timed) or not 0 <= share <= 1:
            self._log.fault(tr("β must be a number from 0 to 1."), group.place)
            raise Unusable
        return total, share
