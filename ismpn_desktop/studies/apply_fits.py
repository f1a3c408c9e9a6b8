"""Applying distributions fitted to life data to the parts of the structure.

The user either chooses the parts for one fit, or has each failure mode's or part number's fit
matched to parts by name.

A *group* here is the records of one mode or part number, or all the records together. A *variant*
is a named set of *overrides*, which are changed values, on top of the base design or of another
variant. A *reference* is an element that stands for another one. A *row* is an element's index in
the structure. `values` always holds the life data study's inputs, which `FIT` declares.

A fit is only a *bound* if nothing failed, so that its mean life is a lower confidence limit. A
group has a *trend* if its times between repairs change significantly with age. `fit.scaled(x)`
multiplies the fitted lives by x.
"""

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ismpn_desktop.core.diagnostics import fitting
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, listing
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.life_data.fitting import Fit
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.uncertainty_ranges import MAX_RANGE_FACTOR, Z_90, format_range_ends
from ismpn_desktop.studies.element_life import round_significant
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.life_data_fits import FittedGroup
from ismpn_desktop.studies.life_data_inputs import USAGE_UNITS, hours_per_unit

_Z_95 = 1.959963984540054
"""The standard deviations from the middle of a 95% interval to either end."""


@dataclass(frozen=True)
class PartMatch:
    """The parts that a failure mode or part number stands for, and the fit that each would get."""

    group: FittedGroup
    ids: tuple[str, ...]
    fit: Fit | None
    """The fit for one copy, in the records' unit. `None` if there is an `obstacle`."""
    obstacle: Diagnostic | None = None
    """Why the fit cannot be applied, or `None` if it can."""


def apply_fit(
    project: Project, variant: str | None, ids: Sequence[str], group: FittedGroup, values: Values
) -> Project:
    """Return the project with the group's fit as the life distribution of these parts.

    It is set as overrides of `variant`, or in the base design if that is `None`. Raise `InputError`
    if the records' unit or the fit is missing, if the lives have a trend that the user has not
    accepted, or if `ids` is empty or names anything but parts.
    """
    hours, fit = _required_hours_per_unit(values), group.chosen_fit(values["law"])
    if group.has_trend and not values["despite_trend"]:
        raise InputError(fitting.FIT_WITH_TREND().at(field="despite_trend"))
    if not ids:
        raise InputError(fitting.FIT_WITHOUT_SELECTION())
    _check_parts(project.structure, ids)
    return _with_fits(project, variant, dict.fromkeys(ids, fit.scaled(hours)))


def apply_matched_fits(
    project: Project, variant: str | None, part_matches: Sequence[PartMatch], values: Values
) -> Project:
    """Return the project with each usable fit on its matching parts.

    If no fit is usable, raise `InputError` with the first five reasons.
    """
    hours = _required_hours_per_unit(values)
    fits = {i: match.fit.scaled(hours) for match in part_matches if match.fit for i in match.ids}
    if not fits:
        causes = [
            match.obstacle.within(match.group.label) for match in part_matches if match.obstacle
        ]
        raise InputError(fitting.NO_APPLICABLE_FIT(), *causes[:5])
    return _with_fits(project, variant, fits)


def match_parts(
    structure: Structure,
    groups: Sequence[FittedGroup],
    values: Values,
    assigned: Mapping[str, Sequence[str]] | None = None,
) -> list[PartMatch]:
    """Return the parts that match each group's name, and whether its fit can be applied to them.

    A name is looked for among the parts' numbers, then their names, then their designations.
    Failing that, a mode such as “Seal leak” goes to the parts whose whole name occurs in it.
    `assigned` gives the ids for any name directly.
    """
    parents = {element.parent for element in structure}
    # The parts' ids by part number, by name and by designation, in that order.
    indexes: list[dict[str, list[str]]] = [{}, {}, {}]
    for part in (
        element for element in structure if not (element.id in parents or element.same_as)
    ):
        for index, text in zip(indexes, (part.part_number, part.name, part.id), strict=True):
            index.setdefault(_normalised(text), []).append(part.id)
    for ids in (assigned := assigned or {}).values():
        _check_parts(structure, ids)

    def parts_of(name: str) -> Sequence[str]:
        if name in assigned or not (key := _normalised(name)):
            return assigned.get(name, ())
        exact = next((index[key] for index in indexes if key in index), ())
        return exact or (_named_within(key, indexes[1]) if values["by"] == "mode" else ())

    ids_by_group = [tuple(parts_of(group.name or "")) for group in groups]
    claims = Counter(i for ids in ids_by_group for i in ids)
    return [
        _build_match(structure, group, ids, any(claims[i] > 1 for i in ids), values)
        for group, ids in zip(groups, ids_by_group, strict=True)
    ]


def _with_fits(project: Project, variant: str | None, fits: Mapping[str, Fit]) -> Project:
    """Set each part's distribution from its fit, which must be in hours and for one copy."""
    return set_values(project, variant, {i: _element_inputs(fit) for i, fit in fits.items()})


def _element_inputs(fit: Fit) -> dict[str, Any]:
    """Return the element inputs that express the fit, with `None` for those that would conflict."""
    spread = round_significant(fit.law.spread)
    return {
        "law": fit.name,
        "mean_life": round_significant(fit.law.mean_life),
        "variation": None if fit.name in ("exponential", "weibull") else spread,
        "shape": spread if fit.name == "weibull" else None,
        "scale": None,
        "probability": None,
        "mean_life_range": _mean_life_range(fit),
    }


def _mean_life_range(fit: Fit) -> str:
    """Return the text of the mean life's uncertainty range: the fit's 95% interval narrowed to 90%.

    It is empty if the fit is only a bound, or if the interval is open or too wide for a range.
    """
    mean = fit.law.mean_life
    # The ends as multiples of the mean, narrowed on a logarithmic scale. An open end stays `None`.
    low, high = (end and (end / mean) ** (Z_90 / _Z_95) for end in fit.mean_life_interval)
    if fit.bound or not (low and high) or max(1 / low, high) > MAX_RANGE_FACTOR:
        return ""
    return format_range_ends(low * mean, high * mean, round_significant(mean))


def _build_match(
    structure: Structure, group: FittedGroup, ids: tuple[str, ...], shared: bool, values: Values
) -> PartMatch:
    """Return the group's fit scaled to one copy of these parts, or the obstacle to applying it.

    `shared` says that another group matches one of the same parts.
    """
    try:
        fit = group.chosen_fit(values["law"])
    except InputError:
        return PartMatch(group, ids, None, fitting.GROUP_WITHOUT_FIT())
    # A fit to whole units' records describes all the running copies of the part together.
    copies = sum(_running_copies(structure, i) for i in ids) if group.sample.whole_unit else 1
    if not ids:
        obstacle = fitting.GROUP_WITHOUT_PART()
    elif shared:
        obstacle = fitting.GROUPS_SHARE_PART()
    elif fit.bound:
        obstacle = fitting.GROUP_WITH_ONLY_BOUND()
    elif group.has_trend and not values["despite_trend"]:
        obstacle = fitting.GROUP_WITH_TREND()
    # Less than one copy runs, because the parts wait in standby.
    elif copies < 1 and any(_is_in_standby(structure, i) for i in ids):
        obstacle = fitting.GROUP_IN_STANDBY()
    # Only for an exponential life is one copy's mean simply the count times that of all of them.
    elif copies > 1 and fit.name != "exponential":
        obstacle = fitting.GROUP_OF_SEVERAL_COPIES(count=math.ceil(copies))
    else:
        return PartMatch(group, ids, fit.scaled(max(copies, 1)))
    return PartMatch(group, ids, None, obstacle)


def _running_copies(structure: Structure, element_id: str) -> float:
    """Return how many copies of the element run in the whole object.

    A copy in a standby assembly that waits counts as a fraction of one: its dormancy, or relative
    rate of ageing. Redundant units all count if they are hot, and as one if they are cold. The
    count is 0 under anything that is switched off.
    """
    copies = 1.0
    while element_id:
        element = structure[element_id]
        units = (element.units or 1) if element.redundancy == "hot" else 1
        idle = _standby_copies(structure, element) * (1 - (element.dormancy or 0))
        copies *= 0 if element.off else (element.quantity - idle) * units
        element_id = element.parent
    return copies


def _is_in_standby(structure: Structure, element_id: str) -> bool:
    """Return whether the element, or an assembly above it, has copies that wait in standby."""
    path = structure.tree.path_from_root(structure.tree.row_of[element_id])
    return any(_standby_copies(structure, structure.elements[row]) for row in path)


def _standby_copies(structure: Structure, element: Element) -> int:
    """Return how many of the element's copies wait in standby when the object is new.

    A standby assembly runs its first `needed` branches, and the others wait. The count is 0 under
    any other kind of parent, and for a noncritical element.
    """
    parent = structure[element.parent] if element.parent else None
    if parent is None or parent.connection != "standby" or element.noncritical:
        return 0
    tree = structure.tree
    rows = tree.children(tree.row_of[parent.id])
    earlier = (structure.elements[row] for row in rows[rows < tree.row_of[element.id]])
    already_running = sum(
        other.quantity for other in earlier if not (other.off or other.noncritical)
    )
    return max(element.quantity - max((parent.needed or 1) - already_running, 0), 0)


def _named_within(key: str, names: Mapping[str, list[str]]) -> Sequence[str]:
    """Return the parts whose name is the longest run of consecutive words in `key`.

    `names` has the parts' ids by normalised name. Only the first 20 words are searched. Return no
    parts if two different names tie for the longest.
    """
    words = re.findall(r"\w+", key)[:20]
    for length in range(len(words), 0, -1):
        phrases = {" ".join(words[at : at + length]) for at in range(len(words) - length + 1)}
        if named := [names[phrase] for phrase in phrases if phrase in names]:
            return named[0] if len(named) == 1 else ()
    return ()


def _normalised(text: str) -> str:
    """Return the text in lower case with single spaces, for comparing names."""
    return " ".join(text.casefold().split())


def _required_hours_per_unit(values: Values) -> float:
    """Return the operating hours in one unit of the records. Raise `InputError` if unknown."""
    if hours := hours_per_unit(values):
        return hours
    if values["unit"] in USAGE_UNITS:
        raise InputError(fitting.FIT_WITHOUT_USAGE_RATE().at(field="use"))
    raise InputError(fitting.FIT_WITHOUT_UNIT().at(field="unit"))


def _check_parts(structure: Structure, ids: Sequence[str]) -> None:
    """Raise `InputError` unless every id is that of a part, and not an assembly or a reference."""
    tree = structure.tree
    if unknown := [i for i in ids if i not in structure]:
        raise InputError(fitting.FIT_FOR_UNKNOWN_PARTS(ids=listing(unknown)))
    if references := [i for i in ids if structure[i].same_as]:
        problem = fitting.FIT_FOR_REFERENCES(ids=listing(references))
        raise InputError(problem)
    if assemblies := [i for i in ids if tree.subtree_end[tree.row_of[i]] > tree.row_of[i] + 1]:
        raise InputError(fitting.FIT_FOR_ASSEMBLIES(ids=listing(assemblies)))
