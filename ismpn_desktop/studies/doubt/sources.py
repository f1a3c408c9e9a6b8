"""Which values are in doubt, which of them share a draw, and a variant as one draw has it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ismpn_desktop.model.element import FIELDS, Element
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.makeup import Floats, Makeup
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.ranges import RANGES, Z, field_of, parse_range
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.validation.ranges import doubted_value, own_range, range_problems
from ismpn_desktop.studies.doubt.inputs import WIDTH_OF
from ismpn_desktop.studies.inputs import Values

Ends = tuple[float, float]
"""Of a range, as multiples of the value."""

DOWNTIME_COST = "downtime_cost"


@dataclass
class Source:
    """One thing that is not known: all the values that share its draw."""

    number: int
    input: str
    name: str
    variant: str
    """The first variant with this value, if it is drawn apart from the base's."""
    ids: dict[str, None] = field(default_factory=dict)


class _Term(NamedTuple):
    id: str
    """Empty for a setting."""
    field: str
    value: float
    source: int
    ends: Ends


@dataclass(frozen=True)
class Doubted:
    """A variant, and the values in it that draws move."""

    scenario: Scenario
    terms: tuple[_Term, ...]
    certain_lives: int
    """How many of its parts' mean lives no draw moves."""

    def drawn(self, scores: Floats) -> Scenario:
        """`scores` are standard normal, one for each source. Either side is lognormal."""
        values: dict[str, dict[str, Any]] = {}
        for term in self.terms:
            score, own = float(scores[term.source]), values.setdefault(term.id, {})
            moved = own.get(term.field, term.value) * term.ends[score > 0] ** (abs(score) / Z)
            limits = (FIELDS if term.id else SETTINGS)[term.field]
            own[term.field] = min(max(moved, limits.low), limits.high)
        settings = values.pop("", {})
        return self.scenario.overridden(values, **settings)


class Sources:
    """Those of all the variants that have been through `doubted`, so that they draw alike."""

    def __init__(self, base: Scenario, values: Values) -> None:
        self._base, self._values = base, values
        self.found: dict[tuple[object, ...], Source] = {}
        self.changed = False
        """Whether some variant has another value than the base for an input in doubt."""

    def doubted(self, scenario: Scenario) -> Doubted:
        m, terms = Makeup(scenario.structure), list[_Term]()
        if problems := list(range_problems(m, blocking=True)):
            raise InputError(*problems)
        for name in RANGES:
            for row, ends in self._ranges(m, name):
                terms.append(_term(m, row, name, self._source(scenario, row, name), ends))
        for row in np.flatnonzero(m.given("mean_life_range") & ~m.simple).tolist():
            element, ends = m.structure.elements[row], own_range(m, row, "mean_life")
            source = self._shared(("inside", element.id), "mean_lives", element.label, element.id)
            inside = (r for r in range(row, m.outline.end[row]) if doubted_value(m, r, "mean_life"))
            terms += [_term(m, r, "mean_life", source, ends) for r in inside]
        if (ends_of_cost := self._width("downtime")) and scenario.settings.downtime_cost:
            source = self._shared((DOWNTIME_COST,), DOWNTIME_COST, "", "")
            cost = scenario.settings.downtime_cost
            terms.append(_Term("", DOWNTIME_COST, cost, source, ends_of_cost))
        lives = {term.id for term in terms if term.field in ("mean_life", "scale")}
        # The draws have no use for the ranges, which each would have to move and check.
        ranged = np.any([m.given(holder) for holder in RANGES.values()], axis=0)
        bare = {
            m.outline.ids[r]: dict.fromkeys(RANGES.values(), "") for r in np.flatnonzero(ranged)
        }
        return Doubted(scenario.overridden(bare), tuple(terms), int(m.part.sum()) - len(lives))

    def _ranges(self, m: Makeup, name: str) -> Iterator[tuple[int, Ends]]:
        """A row's own range; else that of its part number; else the study's."""
        numbers, typed = m.structure.column("part_number"), m.given(RANGES[name])
        typed &= m.simple | (name != "mean_life")
        own = {row: own_range(m, row, name) for row in np.flatnonzero(typed).tolist()}
        of_number = {numbers[row]: ends for row, ends in reversed(own.items()) if numbers[row]}
        otherwise = self._width(WIDTH_OF[name])
        for row in np.flatnonzero(m.active).tolist() if otherwise or of_number else own:
            ends = own.get(row) or of_number.get(numbers[row]) or otherwise
            if ends and ends != (1, 1) and doubted_value(m, row, name):
                yield row, ends

    def _width(self, name: str) -> Ends | None:
        return parse_range(self._values[name]).around(1) if self._values[name] else None

    def _source(self, scenario: Scenario, row: int, name: str) -> int:
        """The base's element decides, unless the variant puts another part number in its place."""
        structure, base = scenario.structure, self._base.structure
        element = structure.elements[row]
        before, value = base[element.id], _value(structure, element, name)
        changed = not math.isclose(value or 0, _value(base, before, name) or 0)
        renumbered = element.part_number not in ("", before.part_number)
        if renumbered and (changed or before.part_number):
            return self._shared(
                _kin(structure, element, name), name, element.part_number, element.id
            )
        key, label = _kin(base, before, name), before.part_number or before.label
        self.changed |= changed
        if changed and self._values["changed"] == "apart":
            return self._shared((*key, value), name, label, element.id, scenario.name)
        return self._shared(key, name, label, element.id)

    def _shared(
        self, key: tuple[object, ...], name: str, label: str, element: str, variant: str = ""
    ) -> int:
        source = self.found.setdefault(key, Source(len(self.found), name, label, variant))
        if element:
            source.ids[element] = None
        return source.number


def _kin(structure: Structure, element: Element, name: str) -> tuple[object, ...]:
    """Equal for values that share a draw. Copies and the parts given one fit need no number."""
    if element.part_number:
        return name, "number", element.part_number
    text, value = getattr(element, RANGES[name]), _value(structure, element, name)
    if text and _has_ends(text):
        return name, "ends", text, value
    return (name, "name", element.name, value) if element.name else (name, "id", element.id)


def _has_ends(text: str) -> bool:
    try:
        return not parse_range(text).relative
    except InputError:  # The base's, which a variant has mended.
        return False


def _value(structure: Structure, element: Element, name: str) -> Any:
    return structure.value(element, field_of(element, name))


def _term(m: Makeup, row: int, name: str, source: int, ends: Ends) -> _Term:
    element = m.structure.elements[row]
    value = _value(m.structure, element, name)
    return _Term(element.id, field_of(element, name), value, source, ends)
