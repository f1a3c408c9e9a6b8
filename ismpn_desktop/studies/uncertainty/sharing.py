"""Decides which uncertain values of a structure are one unknown quantity, and so share a draw.

A life's *spread* is its Weibull shape or its coefficient of variation. `RANGE_FIELDS` maps each
input that can be uncertain to the input that holds its range.
"""

from typing import Any

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.uncertainty_ranges import (
    RANGE_FIELDS,
    SPREADS,
    parse_range,
    ranged_field,
    spread_in_use,
)

Key = tuple[object, ...]


class SharingKeys:
    """The keys of one structure's uncertain values. Values with equal keys share a draw."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self._fitted_by_number: dict[str, Element] = {}
        """For each part number, the first part that has a fit. It speaks for the others."""
        for element in structure:
            if element.part_number and not element.off and _joint_fit_key(element, "mean_life"):
                self._fitted_by_number.setdefault(element.part_number, element)

    def key(self, element: Element, name: str) -> Key:
        """Return the key of an element's input.

        Values share a draw by their fit, or else by their part number. With neither, equal values
        share by having the same range with stated ends, or by their elements' name, as copies do.
        """
        if key := self.fitted_key(self._fitted_by_number.get(element.part_number, element), name):
            return key
        if element.part_number:
            return name, "number", element.part_number
        value = uncertain_value(self.structure, element, name)
        return (name, "name", element.name, value) if element.name else (name, "id", element.id)

    def fitted_key(self, element: Element, name: str) -> Key | None:
        """Return the key that an input has by its stated ends, as a fit leaves them, or `None`.

        One range alone is too weak a sign to outweigh a part number.
        """
        if key := _joint_fit_key(element, name):
            return key
        if element.part_number or not _has_ends(element, name):
            return None
        value = uncertain_value(self.structure, element, name)
        return name, "ends", getattr(element, RANGE_FIELDS[name]), value


def uncertain_value(structure: Structure, element: Element, name: str) -> Any:
    """Return an element's input, or its stock's. A Weibull scale stands in for the mean life."""
    return structure.effective_value(element, ranged_field(element, name))


def _joint_fit_key(element: Element, name: str) -> Key | None:
    """Return the key of a mean life or a spread that comes from a fit of both, or else `None`.

    Such a fit is known by its two values and their ranges, both of which state their ends.
    """
    if name not in ("mean_life", *SPREADS) or not (spread := spread_in_use(element)):
        return None
    if not (_has_ends(element, spread) and _has_ends(element, "mean_life")):
        return None
    inputs = ranged_field(element, "mean_life"), "mean_life_range", spread, RANGE_FIELDS[spread]
    return name, "fit", element.law, *(getattr(element, held) for held in inputs)


def _has_ends(element: Element, name: str) -> bool:
    """Return whether an input has a range that states its two ends, and is no factor or share."""
    text = getattr(element, RANGE_FIELDS[name])
    try:
        return bool(text) and not parse_range(text, name).relative
    except InputError:  # The base has a bad range, which the variant has corrected.
        return False
