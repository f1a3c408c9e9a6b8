"""Applying distributions fitted to life data to the parts of the structure.

The user either chooses the parts for one fit, or has each failure mode's or part number's fit
matched to parts by name.

A *group* here is the records of one mode or part number, or all the records together. A *variant*
is a named set of changed values on top of the base design. A *reference* is an element that stands
for another one. `values` always holds the life data study's inputs, which `FIT` declares.

Records of whole units describe all the running copies of a part in a *logged unit* together, so the
fit must be scaled to one copy. `values["logged_unit"]` is the user's *answer* to which element that
unit is. It is never guessed: it may be empty only if every answer gives the same life.

A fit is only a *bound* if nothing failed, so that its mean life is a lower confidence limit. A
group has a *trend* if its times between repairs change significantly with age. `fit.scaled(x)`
multiplies the fitted lives by x.
"""

import math
import threading
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ismpn_desktop.core.diagnostics import fitting
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, listing
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.formatting.display import time_text
from ismpn_desktop.formatting.numbers import format_number
from ismpn_desktop.life_data.fitting import Fit
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.studies.fitted_inputs import fitted_inputs
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.life_data_fits import FittedGroup
from ismpn_desktop.studies.life_data_inputs import hours_per_unit, required_hours_per_unit
from ismpn_desktop.studies.logged_units import (
    EACH_PART,
    WHOLE_OBJECT,
    LoggedUnit,
    answers_to_offer,
    is_in_standby,
    possible_logged_units,
)
from ismpn_desktop.studies.part_matching import part_finder

_MAX_LISTED_CHOICES, _MAX_LISTED_GROUPS = 12, 3
"""The most logged units that an error lists, and the most groups whose life a choice shows."""


@dataclass(frozen=True)
class PartMatch:
    """The parts that a group of records stands for, and the fit that each would get."""

    group: FittedGroup
    ids: tuple[str, ...]
    fit: Fit | None
    """The fit for one copy, in the records' unit. `None` if there is an `obstacle`."""
    obstacle: Diagnostic | None = None
    """Why the fit cannot be applied, or `None` if it can."""
    factor: float = 1.0
    """The number by which the fitted mean life was multiplied to give that of one copy."""
    logged_unit: LoggedUnit | None = None
    """The logged unit that the user named, if any."""
    other_places: tuple[str, ...] = ()
    """The same part elsewhere, which does not get the fit but whose failures are in the records."""

    @property
    def needs_logged_unit(self) -> bool:
        """Whether the fit cannot be applied until the user names the logged unit."""
        return bool(self.obstacle and self.obstacle.code == fitting.GROUP_WITHOUT_LOGGED_UNIT.code)


def apply_matches(
    project: Project,
    variant: str | None,
    matches: Sequence[PartMatch],
    values: Values,
    cancel: threading.Event | None = None,
) -> Project:
    """Return the project with each usable fit on its parts, in `variant` or else in the base.

    Raise `InputError` if the records' unit is missing, if the logged unit is needed, or if no fit
    is usable.
    """
    hours = required_hours_per_unit(values)
    if choices := logged_unit_choices(project.scenario(variant).structure, matches, values):
        raise _logged_unit_question(choices)
    inputs: dict[str, dict[str, Any]] = {}
    causes = []
    for match in matches:
        if match.fit:
            lives = match.group.sample.lives
            inputs |= dict.fromkeys(match.ids, fitted_inputs(lives, match.fit, hours, cancel))
        elif match.obstacle:
            named = match.group.name is not None
            causes.append(match.obstacle.within(match.group.label) if named else match.obstacle)
    if not inputs:
        raise InputError(fitting.NO_APPLICABLE_FIT(), *causes[:5])
    return set_values(project, variant, inputs)


def match_selection(
    structure: Structure, group: FittedGroup, ids: Sequence[str], values: Values
) -> PartMatch:
    """Return the fit that these parts, which the user chose, would get from a group.

    Raise `InputError` if the fit is missing, if the lives have a trend that the user has not
    accepted, or if `ids` is empty or names anything but parts.
    """
    fit = group.chosen_fit(values["law"])
    if group.has_trend and not values["despite_trend"]:
        raise InputError(fitting.FIT_WITH_TREND().at(field="despite_trend"))
    if not ids:
        raise InputError(fitting.FIT_WITHOUT_SELECTION())
    _check_parts(structure, ids)
    _check_logged_unit(structure, group, values["logged_unit"])
    match = _chosen_parts(group, ids, part_finder(structure, values["by"])(group))
    return _for_one_copy(structure, replace(match, fit=fit), values["logged_unit"])


def match_parts(
    structure: Structure,
    groups: Sequence[FittedGroup],
    values: Values,
    assigned: Mapping[str, Sequence[str]] | None = None,
) -> list[PartMatch]:
    """Return the parts that match each group's name, and whether its fit can be applied to them.

    `assigned` gives the ids for any name directly.
    """
    for name, ids in (assigned := assigned or {}).items():
        if name not in [group.name for group in groups]:
            raise InputError(fitting.UNKNOWN_MODE_OR_PART(name=name))
        _check_parts(structure, ids)
    _check_logged_unit(structure, groups[0], values["logged_unit"])
    matches, parts_of = [], part_finder(structure, values["by"])
    for group in groups:
        matching = parts_of(group)
        matches.append(_chosen_parts(group, assigned.get(group.name or "", matching), matching))
    claims = Counter(i for match in matches for i in match.ids)
    return [
        _with_fit(structure, match, any(claims[i] > 1 for i in match.ids), values)
        for match in matches
    ]


def logged_unit_choices(
    structure: Structure, matches: Sequence[PartMatch], values: Values
) -> dict[str, str]:
    """Return a description of each logged unit, with the mean lives that it gives, by its answer.

    There are none unless some match needs the logged unit.
    """
    if not (undecided := [match for match in matches if match.needs_logged_unit]):
        return {}
    labels: dict[str, str] = {}
    outcomes: dict[str, list[str]] = {}
    for match in undecided:
        fitted = replace(match, fit=match.group.chosen_fit(values["law"]), obstacle=None)
        for answer, unit in possible_logged_units(
            structure, match.ids + match.other_places
        ).items():
            outcome = _outcome_text(_scaled_to_unit(structure, fitted, unit), values)
            labels[answer] = unit.label
            outcomes.setdefault(answer, []).append(outcome)
    return {
        answer: f"{labels[answer]}: {join_names(outcomes[answer], _MAX_LISTED_GROUPS)}"
        for answer in answers_to_offer(structure, list(labels))
    }


def _outcome_text(match: PartMatch, values: Values) -> str:
    """Return the mean life that a match's parts would get, for a list of choices."""
    parts = match.group.name or join_names(match.ids)
    if not match.fit:
        return tr("“{parts}” cannot take the fit", parts=parts)
    mean_life, hours = match.fit.law.mean_life, hours_per_unit(values)
    life = time_text(mean_life * hours) if hours else format_number(mean_life)
    return tr("“{parts}” gets a mean life of {life}", parts=parts, life=life)


def _logged_unit_question(choices: Mapping[str, str]) -> InputError:
    """Return the error that asks for the logged unit, and lists the first choices and the last."""
    *first, last = (
        fitting.LOGGED_UNIT_CHOICE(answer=answer, description=description)
        for answer, description in choices.items()
    )
    more = [fitting.MORE_LOGGED_UNIT_CHOICES()] if len(choices) > _MAX_LISTED_CHOICES else []
    question = fitting.LOGGED_UNIT_NEEDED().at(field="logged_unit")
    return InputError(question, *first[: _MAX_LISTED_CHOICES - 1], last, *more)


def _chosen_parts(group: FittedGroup, ids: Sequence[str], matching: Sequence[str]) -> PartMatch:
    """Return a match with no fit yet for these parts, given those that match the group's name.

    If only some of the matching parts are chosen, the records still hold the failures of the rest.
    """
    chosen = dict.fromkeys(ids)
    others = tuple(i for i in matching if i not in chosen)
    overlaps = len(others) < len(matching)
    return PartMatch(group, tuple(chosen), None, other_places=others if overlaps else ())


def _with_fit(structure: Structure, match: PartMatch, shared: bool, values: Values) -> PartMatch:
    """Return the match with its group's fit scaled to one copy, or with the obstacle to that.

    `shared` says that another group matches one of the same parts.
    """
    group = match.group
    try:
        fit = group.chosen_fit(values["law"])
    except InputError:
        return replace(match, obstacle=fitting.GROUP_WITHOUT_FIT())
    if not match.ids:
        obstacle = fitting.GROUP_WITHOUT_PART()
    elif shared:
        obstacle = fitting.GROUPS_SHARE_PART()
    elif fit.bound:
        obstacle = fitting.GROUP_WITH_ONLY_BOUND()
    elif group.has_trend and not values["despite_trend"]:
        obstacle = fitting.GROUP_WITH_TREND()
    else:
        return _for_one_copy(structure, replace(match, fit=fit), values["logged_unit"])
    return replace(match, obstacle=obstacle)


def _for_one_copy(structure: Structure, match: PartMatch, answer: str) -> PartMatch:
    """Return a match that holds the fit to the records, with that fit scaled to one copy."""
    if not match.group.sample.whole_unit:
        return match
    units = possible_logged_units(structure, match.ids + match.other_places)
    if answer in units:
        return _scaled_to_unit(structure, match, units[answer])
    if answer:
        return replace(match, fit=None, obstacle=fitting.GROUP_OUTSIDE_LOGGED_UNIT())
    # A part by itself needs no factor, so the answers agree only if none of them needs one.
    outcomes = (_scaled_to_unit(structure, match, unit) for unit in units.values())
    if all(outcome.fit and outcome.factor == 1 for outcome in outcomes):
        return match
    return replace(match, fit=None, obstacle=fitting.GROUP_WITHOUT_LOGGED_UNIT())


def _scaled_to_unit(structure: Structure, match: PartMatch, unit: LoggedUnit) -> PartMatch:
    """Return a match with its fit shared among the copies in a logged unit, if that can be done."""
    assert match.fit
    # Less than one copy runs, because the parts wait in standby.
    if unit.copies < 1 and any(is_in_standby(structure, i) for i in unit.ids):
        obstacle = fitting.GROUP_IN_STANDBY()
    # Only for an exponential life is one copy's mean simply the count times that of all of them.
    elif unit.copies > 1 and match.fit.name != "exponential":
        obstacle = fitting.GROUP_OF_SEVERAL_COPIES(count=math.ceil(unit.copies))
    else:
        factor = max(unit.copies, 1.0)
        return replace(match, fit=match.fit.scaled(factor), factor=factor, logged_unit=unit)
    return replace(match, fit=None, obstacle=obstacle)


def _check_logged_unit(structure: Structure, group: FittedGroup, answer: str) -> None:
    """Raise `InputError` if an answer names nothing, or if the records are not of whole units."""
    if answer and not group.sample.whole_unit:
        raise InputError(fitting.LOGGED_UNIT_FOR_SINGLE_LIVES())
    if answer not in ("", WHOLE_OBJECT, EACH_PART) and answer not in structure:
        raise InputError(fitting.UNKNOWN_LOGGED_UNIT(id=answer).at(field="logged_unit"))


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
