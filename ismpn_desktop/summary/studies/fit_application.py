"""The notes that say how fits to life data are carried over to parts.

A *logged unit* is the element that one unit of the records stands for. A fit to the records of
whole units is multiplied by the number of copies of the part that run in one such unit. A fit is
only a *bound* if nothing failed.
"""

from collections.abc import Sequence

from ismpn_desktop.core.diagnostics import fitting
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, Formatted, listing
from ismpn_desktop.formatting.numbers import format_number
from ismpn_desktop.studies.apply_fits import PartMatch


def application_notes(matches: Sequence[PartMatch]) -> list[Diagnostic]:
    """Return what one unit of the records is taken to be, and the factors that follow from that."""
    if not (applied := [match for match in matches if match.fit]):
        return []
    if unit := applied[0].logged_unit:
        notes = [fitting.LOGGED_UNIT_TAKEN(unit=unit.label)]
    elif applied[0].group.sample.whole_unit:
        notes = [fitting.LOGGED_UNIT_IMMATERIAL()]
    else:
        notes = [fitting.LIVES_OF_SINGLE_PARTS()]
    if outside := [i for match in applied for i in _parts_outside(match)]:
        notes.append(fitting.PARTS_OUTSIDE_LOGGED_UNIT(ids=listing(outside)))
    ids_by_factor: dict[float, list[str]] = {}
    for match in applied:
        if match.factor != 1:
            ids_by_factor.setdefault(match.factor, []).extend(match.ids)
    notes += [
        fitting.FIT_SCALED_BY_COPIES(
            factor=Formatted(factor, format_number(factor)), ids=listing(ids)
        )
        for factor, ids in ids_by_factor.items()
    ] or [fitting.FIT_NOT_SCALED()]
    if any(match.fit and match.fit.bound for match in applied):
        notes.append(fitting.APPLIED_FIT_IS_BOUND())
    return notes


def _parts_outside(match: PartMatch) -> list[str]:
    """Return the ids of a match's parts that lie outside the logged unit, if one was named."""
    inside = set(match.logged_unit.ids if match.logged_unit else match.ids)
    return [i for i in match.ids if i not in inside]
