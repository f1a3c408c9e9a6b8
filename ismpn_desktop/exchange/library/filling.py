"""A project set against a library: what it would gain, where it differs, and what is not found."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from ismpn_desktop.exchange.library.entries import LIFE, Entry, Library
from ismpn_desktop.exchange.library.matching import Finder, Match
from ismpn_desktop.model.editing import set_values
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.makeup import Makeup, Mask
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import tr

_STUDY = "library"
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Comparison:
    element: Element
    match: Match | None
    lacking: Mapping[str, Any] = field(default_factory=dict)
    """The library's values for what nobody has typed."""
    differing: Mapping[str, Any] = field(default_factory=dict)
    """Its values where the project has others."""
    withheld: bool = False
    """Whether a replacement time is left out, since it would change how a reserve is repaired."""

    @property
    def entry(self) -> Entry | None:
        return self.match.entries[0] if self.match and len(self.match.entries) == 1 else None


def compare(structure: Structure, library: Library) -> list[Comparison]:
    """Every part that is switched on, and the assemblies that the library knows."""
    makeup, finder = Makeup(structure), Finder(library)
    unrepaired = _unrepaired(makeup)
    found = []
    for row in np.flatnonzero(makeup.active & ~makeup.reference).tolist():
        element, is_part = structure.elements[row], bool(makeup.part[row])
        comparison = Comparison(element, finder.match(element, is_part))
        if comparison.entry:
            found.append(_against(comparison, comparison.entry, is_part, bool(unrepaired[row])))
        elif is_part:
            found.append(comparison)
    return found


def _unrepaired(makeup: Makeup) -> Mask:
    """The rows in a group, or in a branch of an assembly none of whose branches is repaired."""
    outline = makeup.outline
    timed = outline.gather(np.logical_or, makeup.given("replace_time"))
    repaired = np.zeros_like(timed)
    repaired[outline.parent[makeup.branch & timed]] = True
    idle = makeup.branch & ~outline.of_parent(repaired, False)
    return makeup.in_group | outline.inherit(np.logical_or, idle)


def _against(found: Comparison, entry: Entry, is_part: bool, unrepaired: bool) -> Comparison:
    element = found.element
    assumed = element.assumed.split()
    lacking: dict[str, Any] = {}
    differing: dict[str, Any] = {}
    if entry.life and is_part and element.law != "probability":
        if not (element.scale or (element.mean_life and "mean_life" not in assumed)):
            lacking |= entry.life
        elif not all(_same(getattr(element, n), entry.life[n]) for n in _telling(entry.life)):
            differing |= entry.life
    withheld = False
    for name, value in entry.upkeep.items():
        own = getattr(element, name)
        if name == "replace_time" and own is None and unrepaired:
            withheld = True
        elif own is None or name in assumed:
            lacking[name] = value
        elif not _same(own, value):
            differing[name] = value
    return replace(found, lacking=lacking, differing=differing, withheld=withheld)


def _telling(life: Mapping[str, Any]) -> tuple[str, ...]:
    return ("law", "mean_life") if life["law"] == "exponential" else LIFE


def _same(own: Any, other: Any) -> bool:
    if isinstance(own, int | float) and isinstance(other, int | float):
        return math.isclose(own, other, rel_tol=_ROUNDING)
    return bool(own == other)


def fill(project: Project, comparisons: Iterable[Comparison], overrule: bool = False) -> Project:
    """Give the base its lacking values, and with `overrule` the differing ones too."""
    changes = {}
    for each in comparisons:
        values = {**each.lacking, **(each.differing if overrule else {})}
        if values and each.entry:
            wholly = overrule or not each.differing
            changes[each.element.id] = values | {"notes": _sourced(each, each.entry, wholly)}
    return set_values(project, None, changes)


def _sourced(found: Comparison, entry: Entry, wholly: bool) -> str:
    """The notes, with a line that says where the figures come from."""
    opening = tr("From the library")
    lines = found.element.notes.splitlines()
    if found.differing and wholly:
        lines = [line for line in lines if not line.startswith(opening)]
    line = " ".join(f"{opening} ({entry.text}). {entry.source}".split())
    return "\n".join(lines if line in lines else [*lines, line])


def remembering(project: Project, path: str | Path) -> Project:
    return replace(
        project, studies={**project.studies, _STUDY: {"path": str(Path(path).resolve())}}
    )


def remembered(project: Project) -> Path | None:
    """The library last used. A project is untrusted, so never one on another machine."""
    path = project.studies.get(_STUDY, {}).get("path")
    if not isinstance(path, str) or path.replace("\\", "/").startswith(("//", "/?")):
        return None
    return Path(path) if path.isprintable() and path else None
