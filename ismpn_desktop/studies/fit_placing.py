"""Fitted laws put on the parts of the tree."""

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ismpn_desktop.model.editing import set_values
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.ranges import WIDEST, Z, ends_text
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.reliability.fitting import Fit
from ismpn_desktop.studies.element_life import rounded
from ismpn_desktop.studies.field_data import USES, hours_in
from ismpn_desktop.studies.fitted import Fitted
from ismpn_desktop.studies.inputs import Values

_Z_95 = 1.959963984540054


@dataclass(frozen=True)
class Match:
    """The parts that a mode or part number stands for, and the fit that each of them would get."""

    group: Fitted
    ids: tuple[str, ...]
    fit: Fit | None
    """In the unit of the lives. `None` if there is an `obstacle`."""
    obstacle: str = ""


def applied(
    project: Project, variant: str | None, ids: Sequence[str], group: Fitted, values: Values
) -> Project:
    """With the fit as the law of these parts, in the base or as a variant's overrides."""
    hours, fit = _hours(values), group.chosen(values["law"])
    if group.trending and not values["despite_trend"]:
        message = tr("The lives between repairs change with age, so no one law describes them.")
        raise InputError(Problem(message, field="despite_trend"))
    if not ids:
        raise InputError(tr("Select the parts in the structure first."))
    _check_parts(project.structure, ids)
    return _with_fits(project, variant, dict.fromkeys(ids, fit.scaled(hours)))


def applied_to_matches(
    project: Project, variant: str | None, found: Sequence[Match], values: Values
) -> Project:
    hours = _hours(values)
    fits = {i: match.fit.scaled(hours) for match in found if match.fit for i in match.ids}
    if not fits:
        causes = [f"{match.group.label}: {match.obstacle}" for match in found]
        raise InputError(tr("No fit can be applied."), *causes[:5])
    return _with_fits(project, variant, fits)


def matches(
    structure: Structure,
    groups: Sequence[Fitted],
    values: Values,
    told: Mapping[str, Sequence[str]] | None = None,
) -> list[Match]:
    """A name is looked for among the parts' numbers, then their names, then their designations.

    Failing that, a mode such as “Seal leak” goes to the parts whose whole name is in it. `told`
    gives the parts for any name outright.
    """
    parents = {element.parent for element in structure}
    indexes: list[dict[str, list[str]]] = [{}, {}, {}]
    for part in (
        element for element in structure if not (element.id in parents or element.same_as)
    ):
        for index, text in zip(indexes, (part.part_number, part.name, part.id), strict=True):
            index.setdefault(_key(text), []).append(part.id)
    for ids in (told := told or {}).values():
        _check_parts(structure, ids)

    def parts_of(name: str) -> Sequence[str]:
        if name in told or not (key := _key(name)):
            return told.get(name, ())
        whole = next((index[key] for index in indexes if key in index), ())
        return whole or (_named_within(key, indexes[1]) if values["by"] == "mode" else ())

    found = [tuple(parts_of(group.name or "")) for group in groups]
    claims = Counter(i for ids in found for i in ids)
    return [
        _match(structure, group, ids, any(claims[i] > 1 for i in ids), values)
        for group, ids in zip(groups, found, strict=True)
    ]


def _with_fits(project: Project, variant: str | None, fits: Mapping[str, Fit]) -> Project:
    """Each fit is in hours and for one copy, as is its `mean_life_interval`."""
    return set_values(project, variant, {i: _inputs(fit) for i, fit in fits.items()})


def _inputs(fit: Fit) -> dict[str, Any]:
    spread = rounded(fit.law.spread)
    return {
        "law": fit.name,
        "mean_life": rounded(fit.law.mean_life),
        "variation": None if fit.name in ("exponential", "weibull") else spread,
        "shape": spread if fit.name == "weibull" else None,
        "scale": None,
        "probability": None,
        "mean_life_range": _range(fit),
    }


def _range(fit: Fit) -> str:
    """The fit's 95% interval, narrowed to the 90% of a range. One with an open end gives none."""
    mean = fit.law.mean_life
    low, high = (end and (end / mean) ** (Z / _Z_95) for end in fit.mean_life_interval)
    if fit.bound or not (low and high) or max(1 / low, high) > WIDEST:
        return ""
    return ends_text(low * mean, high * mean, rounded(mean))


def _match(
    structure: Structure, group: Fitted, ids: tuple[str, ...], shared: bool, values: Values
) -> Match:
    try:
        fit = group.chosen(values["law"])
    except InputError:
        return Match(group, ids, None, tr("There is no fit."))
    copies = sum(_running(structure, i) for i in ids) if group.sample.whole_unit else 1
    if not ids:
        obstacle = tr("No part has this number, name or designation.")
    elif shared:
        obstacle = tr("Another fit matches the same part.")
    elif fit.bound:
        obstacle = tr("Nothing failed: there is only a bound.")
    elif group.trending and not values["despite_trend"]:
        obstacle = tr("Its lives change with age.")
    elif copies < 1 and any(_waits(structure, i) for i in ids):
        obstacle = tr("It waits in standby, so the records do not tell how long it ran.")
    elif copies > 1 and fit.name != "exponential":
        obstacle = tr(
            "The fit is of {count} copies together; only an exponential law can be shared out.",
            count=math.ceil(copies),
        )
    else:
        return Match(group, ids, fit.scaled(max(copies, 1)))
    return Match(group, ids, None, obstacle)


def _running(structure: Structure, element_id: str) -> float:
    """How many of the element run in the whole object. One that waits counts as fast as it ages."""
    copies = 1.0
    while element_id:
        element = structure[element_id]
        units = (element.units or 1) if element.redundancy == "hot" else 1
        idle = _waiting(structure, element) * (1 - (element.dormancy or 0))
        copies *= 0 if element.off else (element.quantity - idle) * units
        element_id = element.parent
    return copies


def _waits(structure: Structure, element_id: str) -> bool:
    path = structure.outline.path(structure.outline.row[element_id])
    return any(_waiting(structure, structure.elements[row]) for row in path)


def _waiting(structure: Structure, element: Element) -> int:
    """Its copies that wait in a standby assembly, where the first branches run."""
    holder = structure[element.parent] if element.parent else None
    if holder is None or holder.connection != "standby" or element.noncritical:
        return 0
    outline = structure.outline
    rows = outline.children(outline.row[holder.id])
    before = (structure.elements[row] for row in rows[rows < outline.row[element.id]])
    taken = sum(other.quantity for other in before if not (other.off or other.noncritical))
    return max(element.quantity - max((holder.needed or 1) - taken, 0), 0)


def _named_within(key: str, names: Mapping[str, list[str]]) -> Sequence[str]:
    """The parts with the longest name that is a run of these words, if only one name is."""
    words = re.findall(r"\w+", key)[:20]
    for length in range(len(words), 0, -1):
        runs = {" ".join(words[at : at + length]) for at in range(len(words) - length + 1)}
        if found := [names[run] for run in runs if run in names]:
            return found[0] if len(found) == 1 else ()
    return ()


def _key(text: str) -> str:
    return " ".join(text.casefold().split())


def _hours(values: Values) -> float:
    if hours := hours_in(values):
        return hours
    if values["unit"] in USES:
        message = tr("State the use per operating hour first: elements' lives are in hours.")
        raise InputError(Problem(message, field="use"))
    message = tr("State the unit of the lives first: elements' lives are in hours.")
    raise InputError(Problem(message, field="unit"))


def _check_parts(structure: Structure, ids: Sequence[str]) -> None:
    outline = structure.outline
    if unknown := [i for i in ids if i not in structure]:
        raise InputError(tr("The structure has no such parts: {ids}.", ids=listed(unknown)))
    if references := [i for i in ids if structure[i].same_as]:
        message = tr("These rows only stand for other elements: {ids}.", ids=listed(references))
        raise InputError(message)
    if assemblies := [i for i in ids if outline.end[outline.row[i]] > outline.row[i] + 1]:
        raise InputError(
            tr(
                "An assembly's life follows from its parts. Select only parts, and not: {ids}.",
                ids=listed(assemblies),
            )
        )
