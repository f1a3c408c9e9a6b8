"""Decides which values are uncertain and which share a draw, and applies a draw to a variant.

A *source* is one unknown quantity, such as the mean life of a part number. In each draw it gets a
standard normal *score*, which moves every value that shares the source, in every variant. A range
gives the 5% and 95% points of a value, and each side of it is lognormal.

A *draw* is one sample of all the sources. A *scenario* is the base design or one of its variants,
with all its values filled in. A *row* is an element's index in the structure. A *term* is one
source's hold on one value. A value has several if an assembly around it has a range too.

`RANGE_FIELDS` maps each input that can be uncertain to the input that holds its range.
`relative_range` gives a row's range as `Ends`. `ranged_value` gives the value that the range lies
around, or `None` if that is empty, invalid or 0, or does not apply to the row.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.element import ELEMENT_FIELDS, Element
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.uncertainty_ranges import RANGE_FIELDS, Z_90, parse_range, ranged_field
from ismpn_desktop.model.validation.uncertainty import range_problems, ranged_value, relative_range
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.uncertainty.inputs import DEFAULT_RANGE_INPUT

Ends = tuple[float, float]
"""The low and high ends of a range, as multiples of the typed value."""

DOWNTIME_COST = "downtime_cost"


@dataclass
class Source:
    """One unknown quantity, which moves all the values that share its draw."""

    number: int
    """Its place in a draw's scores."""
    input: str
    """The name of the uncertain input, or `mean_lives` for all the lives inside an assembly."""
    name: str
    """The part number or the element's label by which it is known."""
    variant: str
    """The first variant with this value, if it is drawn apart from the base's, or else empty."""
    ids: dict[str, None] = field(default_factory=dict)
    """The ids of the elements that share it, as an ordered set."""


class _Term(NamedTuple):
    """One uncertain value: where it is, its typed value, its source's number and its range."""

    id: str
    """The element's id, which is empty for a setting."""
    field: str
    value: float
    source: int
    ends: Ends


@dataclass(frozen=True)
class UncertainScenario:
    """A variant, and the values in it that a draw moves."""

    scenario: Scenario
    terms: tuple[_Term, ...]
    certain_lives: int
    """The number of its parts whose mean life no draw moves."""

    def at_scores(self, scores: Floats) -> Scenario:
        """Return the variant as one draw has it, given a standard normal score for each source.

        A score of 0 leaves a value as typed, and −1.645 and +1.645 take it to the low and high ends
        of its range. A value with several terms is multiplied by each in turn, and is kept within
        its input's limits.
        """
        values: dict[str, dict[str, Any]] = {}
        for term in self.terms:
            score, inputs = float(scores[term.source]), values.setdefault(term.id, {})
            low, high = term.ends
            # `Z_90` is 1.645, the score at which the factor is exactly the range's end.
            factor = (high if score > 0 else low) ** (abs(score) / Z_90)
            moved = inputs.get(term.field, term.value) * factor
            limits = (ELEMENT_FIELDS if term.id else SETTINGS)[term.field]
            inputs[term.field] = min(max(moved, limits.low), limits.high)
        settings = values.pop("", {})  # The empty id stands for the settings.
        return self.scenario.overridden(values, **settings)


class Sources:
    """The sources of all the variants that have been registered, so that they are drawn alike.

    `values` are those of the analysis's inputs.
    """

    def __init__(self, base: Scenario, values: Values) -> None:
        self._base, self._values = base, values
        self.by_key: dict[tuple[object, ...], Source] = {}
        """Every source so far, by the key that the values which share it have in common."""
        self.changed = False
        """Whether some variant has another value than the base for an uncertain input."""

    def register(self, scenario: Scenario) -> UncertainScenario:
        """Find a variant's uncertain values, adding new sources. A bad range is an `InputError`."""
        arrays, terms = StructureArrays(scenario.structure), list[_Term]()
        if problems := list(range_problems(arrays, blocking=True)):
            raise InputError(*problems)
        for name in RANGE_FIELDS:
            for row, ends in self._ranges(arrays, name):
                terms.append(_term(arrays, row, name, self._source(scenario, row, name), ends))
        # A range on an assembly is one more source, which moves all the lives inside it together.
        for row in np.flatnonzero(arrays.has_value("mean_life_range") & ~arrays.is_leaf).tolist():
            element, ends = arrays.structure.elements[row], relative_range(arrays, row, "mean_life")
            source = self._source_number(
                ("inside", element.id), "mean_lives", element.label, element.id
            )
            inside = (
                r
                for r in range(row, arrays.tree.subtree_end[row])
                if ranged_value(arrays, r, "mean_life")
            )
            terms += [_term(arrays, r, "mean_life", source, ends) for r in inside]
        if (ends_of_cost := self._default_range("downtime")) and scenario.settings.downtime_cost:
            source = self._source_number((DOWNTIME_COST,), DOWNTIME_COST, "", "")
            cost = scenario.settings.downtime_cost
            terms.append(_Term("", DOWNTIME_COST, cost, source, ends_of_cost))
        lives = {term.id for term in terms if term.field in ("mean_life", "scale")}
        # The draws have no use for the ranges, which each would have to move and check.
        has_range = np.any([arrays.has_value(holder) for holder in RANGE_FIELDS.values()], axis=0)
        without_ranges = {
            arrays.tree.ids[r]: dict.fromkeys(RANGE_FIELDS.values(), "")
            for r in np.flatnonzero(has_range)
        }
        return UncertainScenario(
            scenario.overridden(without_ranges),
            tuple(terms),
            int(arrays.is_part.sum()) - len(lives),
        )

    def _ranges(self, arrays: StructureArrays, name: str) -> Iterator[tuple[int, Ends]]:
        """Yield each row in which an input is uncertain, with its range.

        That is the row's own range, or else that of its part number, or else the analysis's
        default.
        """
        numbers, typed = (
            arrays.structure.column("part_number"),
            arrays.has_value(RANGE_FIELDS[name]),
        )
        # An assembly's range of mean life is not its own, and `register` deals with it.
        typed &= arrays.is_leaf | (name != "mean_life")
        own_ranges = {
            row: relative_range(arrays, row, name) for row in np.flatnonzero(typed).tolist()
        }
        # The order is reversed so that the first row with each part number gives the range.
        by_part_number = {
            numbers[row]: ends for row, ends in reversed(own_ranges.items()) if numbers[row]
        }
        default = self._default_range(DEFAULT_RANGE_INPUT[name])
        for row in (
            np.flatnonzero(arrays.is_active).tolist() if default or by_part_number else own_ranges
        ):
            ends = own_ranges.get(row) or by_part_number.get(numbers[row]) or default
            # A range of no width, or a row with no value above 0, leaves nothing to draw.
            if ends and ends != (1, 1) and ranged_value(arrays, row, name):
                yield row, ends

    def _default_range(self, name: str) -> Ends | None:
        """Return the range in one of the analysis's inputs, or `None` if that is empty."""
        return parse_range(self._values[name]).relative_to(1) if self._values[name] else None

    def _source(self, scenario: Scenario, row: int, name: str) -> int:
        """Return the number of the source of one row's input, adding the source if it is new.

        Normally the element shares the source that it has in the base. If the variant gives it
        another part number, it takes that number's source, unless the base had no number and the
        value is the same. Otherwise a changed value is noted in `changed`, and gets a source of its
        own if the user chose to draw such values `apart`.
        """
        structure, base = scenario.structure, self._base.structure
        element = structure.elements[row]
        before, value = base[element.id], _value(structure, element, name)
        changed = not math.isclose(value or 0, _value(base, before, name) or 0)
        renumbered = element.part_number not in ("", before.part_number)
        if renumbered and (changed or before.part_number):
            return self._source_number(
                _sharing_key(structure, element, name), name, element.part_number, element.id
            )
        key, label = _sharing_key(base, before, name), before.part_number or before.label
        self.changed |= changed
        if changed and self._values["changed"] == "apart":
            return self._source_number((*key, value), name, label, element.id, scenario.name)
        return self._source_number(key, name, label, element.id)

    def _source_number(
        self, key: tuple[object, ...], name: str, label: str, element: str, variant: str = ""
    ) -> int:
        """Return the number of this key's source, adding it if new, and record the element's id.

        `name`, `label` and `variant` describe a new source. `element` is empty for a setting.
        """
        source = self.by_key.setdefault(key, Source(len(self.by_key), name, label, variant))
        if element:
            source.ids[element] = None
        return source.number


def _sharing_key(structure: Structure, element: Element, name: str) -> tuple[object, ...]:
    """Return a key that is equal for the values that share a draw.

    Values share one by their part number. Without one, equal values share by having the same range
    with stated ends, as parts given one fit do, or by their elements' name, as copies do.
    """
    if element.part_number:
        return name, "number", element.part_number
    text, value = getattr(element, RANGE_FIELDS[name]), _value(structure, element, name)
    if text and _has_ends(text, name):
        return name, "ends", text, value
    return (name, "name", element.name, value) if element.name else (name, "id", element.id)


def _has_ends(text: str, name: str) -> bool:
    """Return whether the range of an input states its two ends, and is not a factor or a share."""
    try:
        return not parse_range(text, name).relative
    except InputError:  # The base has a bad range, which the variant has corrected.
        return False


def _value(structure: Structure, element: Element, name: str) -> Any:
    """Return an element's input, or its stock's. A Weibull scale stands in for the mean life."""
    return structure.effective_value(element, ranged_field(element, name))


def _term(arrays: StructureArrays, row: int, name: str, source: int, ends: Ends) -> _Term:
    element = arrays.structure.elements[row]
    value = _value(arrays.structure, element, name)
    return _Term(element.id, ranged_field(element, name), value, source, ends)
