"""Finds the uncertain values of each variant with their sources, and applies a draw to a variant.

A *source* is one unknown quantity, such as the mean life of a part number. In each draw it gets a
standard normal *score*, which moves every value that shares the source, in every variant. A range
gives the 5% and 95% points of a value, and each side of it is lognormal.

A *draw* is one sample of all the sources. A *scenario* is the base design or one of its variants,
with all its values filled in. A *row* is an element's index in the structure. A *term* is one
source's hold on one value. A value has several if an assembly around it has a range too.

A life's *spread* is its Weibull shape or its coefficient of variation. Its score may be correlated
with that of the mean life, by a Gaussian copula. The spread's own source then stands for what is
still unknown once the mean life is known, so that the sources themselves stay independent.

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
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.uncertainty_ranges import (
    RANGE_FIELDS,
    SPREADS,
    Z_90,
    parse_range,
    ranged_field,
    spread_in_use,
)
from ismpn_desktop.model.validation.uncertainty import range_problems, ranged_value, relative_range
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.uncertainty.inputs import DEFAULT_RANGE_INPUT
from ismpn_desktop.studies.uncertainty.sharing import SharingKeys, uncertain_value

Ends = tuple[float, float]
"""The low and high ends of a range, as multiples of the typed value."""

DOWNTIME_COST = "downtime_cost"
_LIFE_FIELDS = ("mean_life", "scale", *SPREADS)
"""The inputs of a life distribution that a draw can move."""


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
    correlated_source: int = 0
    correlation: float = 0.0
    """The correlation of a spread's score with that of its mean life, the `correlated_source`."""

    def score(self, scores: Floats) -> float:
        """Return the value's standard normal score, given those of all the sources."""
        own = math.sqrt(1 - self.correlation**2) * scores[self.source]
        return float(own + self.correlation * scores[self.correlated_source])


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
            score, inputs = term.score(scores), values.setdefault(term.id, {})
            low, high = term.ends
            # `Z_90` is 1.645, the score at which the factor is exactly the range's end.
            factor = (high if score > 0 else low) ** (abs(score) / Z_90)
            moved = inputs.get(term.field, term.value) * factor
            limits = (ELEMENT_FIELDS if term.id else SETTINGS)[term.field]
            inputs[term.field] = min(max(moved, limits.low), limits.high)
        settings = values.pop("", {})  # The empty id stands for the settings.
        return self.scenario.overridden(values, **settings)

    def certain_spreads(self) -> int:
        """Return the number of parts whose mean life is drawn, but not their spread."""
        lives = {term.id for term in self.terms if term.field in ("mean_life", "scale")}
        lives -= {term.id for term in self.terms if term.field in SPREADS}
        return sum(spread_in_use(self.scenario.structure[i]) is not None for i in lives)

    def identical_parts(self) -> list[tuple[str, ...]]:
        """Return the ids in each set of parts that look identical but do not all share their draws.

        Parts look identical if they have the same distribution, values and ranges.
        """
        terms_by_part: dict[str, dict[str, _Term]] = {}
        for term in self.terms:
            if term.field in _LIFE_FIELDS:
                # A part's own term comes before those of the assemblies around it.
                terms_by_part.setdefault(term.id, {}).setdefault(term.field, term)
        sources_by_look: dict[object, dict[str, tuple[int, ...]]] = {}
        for part_id, terms in terms_by_part.items():
            part = self.scenario.structure[part_id]
            spread = spread_in_use(part)
            life = part.law, getattr(part, ranged_field(part, "mean_life"))
            ranges = tuple((term.field, term.ends) for term in terms.values())
            look = life, spread and getattr(part, spread), ranges
            sources_by_look.setdefault(look, {})[part_id] = tuple(t.source for t in terms.values())
        return [tuple(parts) for parts in sources_by_look.values() if len(set(parts.values())) > 1]


class Sources:
    """The register of the uncertain quantities, such as one part's mean life, in all the variants.

    A quantity that several variants share is listed once, so a draw gives it one value in them all.

    `values` are those of the analysis's inputs.
    """

    def __init__(self, base: Scenario, values: Values) -> None:
        self._base, self._values = SharingKeys(base.structure), values
        self.by_key: dict[tuple[object, ...], Source] = {}
        """Every source so far, by the key that the values which share it have in common."""
        self.changed = False
        """Whether some variant has another value than the base for an uncertain input."""

    def register(self, scenario: Scenario) -> UncertainScenario:
        """Find a variant's uncertain values, adding new sources. A bad range is an `InputError`."""
        arrays, terms = StructureArrays(scenario.structure), list[_Term]()
        if problems := list(range_problems(arrays, blocking=True)):
            raise InputError(*problems)
        keys, life_sources = SharingKeys(scenario.structure), dict[int, int]()
        for name in RANGE_FIELDS:
            for row, ends, holder in self._ranges(arrays, name):
                term = _term(arrays, row, name, self._source(scenario.name, keys, row, name), ends)
                if name == "mean_life":
                    life_sources[row] = term.source
                elif name in SPREADS and row in life_sources:
                    correlation = _checked_correlation(scenario.structure.elements[holder])
                    term = term._replace(
                        correlated_source=life_sources[row], correlation=correlation
                    )
                terms.append(term)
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
        emptied = {"range_correlation": None, **dict.fromkeys(RANGE_FIELDS.values(), "")}
        without_ranges = {arrays.tree.ids[r]: emptied for r in np.flatnonzero(has_range)}
        return UncertainScenario(
            scenario.overridden(without_ranges),
            tuple(terms),
            int(arrays.is_part.sum()) - len(lives),
        )

    def _ranges(self, arrays: StructureArrays, name: str) -> Iterator[tuple[int, Ends, int]]:
        """Yield each row in which an input is uncertain, its range, and the row that holds that.

        That is the row's own range, or else that of its part number, or else the analysis's
        default, for which the holder is the row itself.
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
        by_part_number = {numbers[row]: row for row in reversed(own_ranges) if numbers[row]}
        default = None if name in SPREADS else self._default_range(DEFAULT_RANGE_INPUT[name])
        for row in (
            np.flatnonzero(arrays.is_active).tolist() if default or by_part_number else own_ranges
        ):
            holder = row if row in own_ranges else by_part_number.get(numbers[row], row)
            ends = own_ranges.get(holder, default)
            # A range of no width, or a row with no value above 0, leaves nothing to draw.
            if ends and ends != (1, 1) and ranged_value(arrays, row, name):
                yield row, ends, holder

    def _default_range(self, name: str) -> Ends | None:
        """Return the range in one of the analysis's inputs, or `None` if that is empty."""
        return parse_range(self._values[name]).relative_to(1) if self._values[name] else None

    def _source(self, variant: str, keys: SharingKeys, row: int, name: str) -> int:
        """Return the number of the source of one row's input, adding the source if it is new.

        Normally the element shares the source that it has in the base. If the variant gives it
        another part number, it takes that number's source, unless the base had no number and the
        value is the same. Otherwise a changed value is noted in `changed`, and gets a source of its
        own if the user chose to draw such values `apart`. The parts to which the variant gives one
        fit share that source. `keys` are those of the variant.
        """
        structure, base = keys.structure, self._base.structure
        element = structure.elements[row]
        before, value = base[element.id], uncertain_value(structure, element, name)
        changed = not math.isclose(value or 0, uncertain_value(base, before, name) or 0)
        renumbered = element.part_number not in ("", before.part_number)
        if renumbered and (changed or before.part_number):
            return self._source_number(
                keys.key(element, name), name, element.part_number, element.id
            )
        key, label = self._base.key(before, name), before.part_number or before.label
        self.changed |= changed
        if changed and self._values["changed"] == "apart":
            key = keys.fitted_key(element, name) or (*key, value)
            return self._source_number(key, name, label, element.id, variant)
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


def _checked_correlation(element: Element) -> float:
    """Return the correlation of an element's ranges. Raise `InputError` if it is not allowed."""
    if problem := ELEMENT_FIELDS["range_correlation"].error_for(element.range_correlation):
        raise InputError(problem.about(element, "range_correlation"))
    return element.range_correlation or 0.0


def _term(arrays: StructureArrays, row: int, name: str, source: int, ends: Ends) -> _Term:
    element = arrays.structure.elements[row]
    value = uncertain_value(arrays.structure, element, name)
    return _Term(element.id, ranged_field(element, name), value, source, ends)
