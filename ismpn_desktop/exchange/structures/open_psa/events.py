"""The laws of basic events, and their common causes."""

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


def taken_at(hours: str) -> str:
    return tr(
        "Taken as a fixed probability at {hours} h, and right at that time only.", hours=hours
    )


class Events:
    def __init__(self, expressions: Expressions, remarks: Remarks, time: float | None) -> None:
        self._expressions, self._remarks, self._time = expressions, remarks, time
        self._hours = format_typed(time) if time else ""
        self.time_used = False
        self._shocks: dict[Definition, Node] = {}
        self._groups: dict[Definition, tuple[Value, float] | None] = {}

    def fill(self, node: Node, event: Definition) -> None:
        with suppress(Unusable):
            if event.group:
                self._member(node, event.group)
            elif not event.tag.body:
                notice = tr("Basic events have no probability. Type one for each.")
                self._remarks.warn(notice, event.place)
                node.values["law"] = "probability"
            elif (
                isinstance(value := self._expressions.inside(event.tag, event), Timed)
                and value.life
            ):
                node.values |= self._life(value.life, event)
            else:
                self._fix(node, self._probability(value, event), value)
                self._note_own_time(node, event, value)

    def _note_own_time(self, node: Node, event: Definition, value: Value) -> None:
        if node.hours:
            self._remarks.warn(taken_at(shortened(node.hours)), event.place)
        if not isinstance(value, Timed) and event.tag.body[0].kind in ("exponential", "Weibull"):
            notice = tr("A law that does not follow the mission time gives a fixed probability.")
            self._remarks.note(notice, event.place)

    def _life(self, life: dict[str, float], owner: Definition) -> dict[str, Any]:
        life = {name: value if name == "shape" else tidy(value) for name, value in life.items()}
        self._check(life, owner)
        return {"law": "weibull" if "shape" in life else "exponential", **life}

    def _check(self, values: dict[str, float], owner: Definition) -> None:
        for name, value in values.items():
            if FIELDS[name].fault(value):
                text = tr(
                    "{field} must be from {low} to {high}.",
                    field=tr(FIELDS[name].label),
                    low=format_number(FIELDS[name].low),
                    high=format_number(FIELDS[name].high),
                )
                self._remarks.fault(text, owner.place)
                raise Unusable

    def _probability(self, value: Value, owner: Definition) -> float:
        if (probability := at_stated_time(value)) is None:
            question = tr(
                "Some probabilities change with time in a way that no law here does, such as a "
                "shifted Weibull law, a repair or a test. At what mission time shall they be taken?"
            )
            answers = {str(hours): tr("{hours} h", hours=hours) for hours in _USUAL_TIMES}
            self._remarks.ask(question, owner.place, "mission-time", answers)
            raise Unusable
        self._check({"probability": probability}, owner)
        if isinstance(value, Timed):
            self.time_used = True
            self._remarks.warn(taken_at(self._hours), owner.place)
        return probability

    def _fix(self, node: Node, probability: float, source: Value) -> Node:
        node.values |= {"law": "probability", "probability": probability}
        if isinstance(source, Timed):
            node.values["notes"] = (
                f"{node.values.get('notes', '')}\n{taken_at(self._hours)}".strip()
            )
        return node

    def _member(self, node: Node, group: Definition) -> None:
        """Of a fixed Q, a member fails alone with (1 − β)Q, and all together with βQ."""
        if group not in self._groups:
            self._groups[group] = None
            self._groups[group] = self._beta_factor(group)
        if not (found := self._groups[group]):
            return
        total, share = found
        life = total.life if isinstance(total, Timed) and self._time is None else None
        if life and "mean_life" in life and share < 1:
            node.values |= self._life(life, group)
            node.values |= {"common_cause": group.id, "common_share": share}
            notice = tr(
                "β is taken as a share of the failure rate. SCRAM takes it as a share of the "
                "probability, which is the same only while that is small. For its figure, state "
                "the mission time (--mission-time)."
            )
            self._remarks.warn(notice, group.place)
            return
        probability = self._probability(total, group)
        if group not in self._shocks:
            shock = self._shocks[group] = self._fix(
                described(group), tidy(share * probability), total
            )
            shock.values.setdefault("name", tr("Common cause"))
        own = Node(f"{node.id}.1", values={"name": tr("Own failure")})
        alone = tidy((1 - share) * probability)
        node.children = [self._fix(own, alone, total), self._shocks[group]]
        notice = tr("Each member of a β-factor group becomes its own failure or the common one.")
        self._remarks.note(notice, group.place)

    def _beta_factor(self, group: Definition) -> tuple[Value, float]:
        if (model := group.tag.attributes.get("model", "")) != "beta-factor":
            text = tr(
                "The common-cause model “{model}” cannot be read. Only beta-factor can.",
                model=shortened(model),
            )
            self._remarks.fault(text, group.place)
            raise Unusable
        tags = [t for c in group.tag.body for t in (c.children if c.kind == "factors" else [c])]
        tags.sort(key=lambda tag: tag.kind)
        if [tag.kind for tag in tags] != ["distribution", "factor", "members"]:
            self._remarks.fault(miscounted(group.tag), group.place)
            raise Unusable
        total, share = (self._expressions.inside(tag, group) for tag in tags[:2])
        if isinstance(share, Timed) or not 0 <= share <= 1:
            self._remarks.fault(tr("β must be a number from 0 to 1."), group.place)
            raise Unusable
        return total, share
