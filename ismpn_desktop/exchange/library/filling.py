"""Compare a project's elements with a parts library, and fill in their inputs from it.

A value is missing if it is empty, or was only assumed by an import. Missing values are filled in.
Values that the user typed are replaced only on request.

A part is an element with a life distribution of its own, and an assembly is one with children. A
reference only stands for another element. A group is one element that stands for several identical
redundant units, and a branch is a child of a parallel, standby or network assembly. A row is an
element's index in the structure. An element's `law` is its type of distribution, and its `assumed`
lists the inputs that nobody typed. The base design is the project without any variant's changes.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from ismpn_desktop.core.arrays import Mask
from ismpn_desktop.core.translation import tr
from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.exchange.library.library_file import DISTRIBUTION_FIELDS, Library, LibraryEntry
from ismpn_desktop.exchange.library.matching import LibraryMatch, LibraryMatcher
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.structure_arrays import StructureArrays

_STUDIES_KEY = "library"
"""The key in `Project.studies` under which the library's path is remembered."""
_RELATIVE_TOLERANCE = 1e-9
"""The relative difference up to which two numbers are the same."""


@dataclass(frozen=True)
class LibraryComparison:
    """How one element compares with the library."""

    element: Element
    match: LibraryMatch | None
    """The entries that fit the element, or None if there are none."""
    missing: Mapping[str, Any] = field(default_factory=dict)
    """The library's values for the inputs that nobody has typed."""
    differing: Mapping[str, Any] = field(default_factory=dict)
    """The library's values for the inputs where the project has different ones."""
    withheld: bool = False
    """Whether a replacement time is held back, as it would add repair to redundancy without it."""

    @property
    def entry(self) -> LibraryEntry | None:
        """The entry that fits the element, or None unless there is exactly one."""
        return self.match.entries[0] if self.match and len(self.match.entries) == 1 else None


def compare_with_library(structure: Structure, library: Library) -> list[LibraryComparison]:
    """Compare each part, and each assembly that has exactly one entry, with the library.

    References and elements that are switched off are left out.
    """
    arrays, matcher = StructureArrays(structure), LibraryMatcher(library)
    unrepaired = _unrepaired_redundancy(arrays)
    comparisons = []
    for row in np.flatnonzero(arrays.is_active & ~arrays.is_reference).tolist():
        element, is_part = structure.elements[row], bool(arrays.is_part[row])
        comparison = LibraryComparison(element, matcher.match(element, is_part))
        if comparison.entry:
            comparisons.append(
                _compare_values(comparison, comparison.entry, is_part, bool(unrepaired[row]))
            )
        elif is_part:
            comparisons.append(comparison)
    return comparisons


def _unrepaired_redundancy(arrays: StructureArrays) -> Mask:
    """Return the rows inside redundancy that runs until it fails, with no repair meanwhile.

    They are the rows inside a group, and those in a branch of an assembly that has no replacement
    time anywhere in its branches.
    """
    tree = arrays.tree
    # `accumulate_up` passes a True on to a row's ancestors, and `accumulate_down` to its
    # descendants.
    has_time = tree.accumulate_up(np.logical_or, arrays.has_value("replace_time"))
    repaired = np.zeros_like(has_time)
    repaired[tree.parent[arrays.is_branch & has_time]] = True
    unrepaired_branch = arrays.is_branch & ~tree.parent_values(repaired, False)
    return arrays.in_group | tree.accumulate_down(np.logical_or, unrepaired_branch)


def _compare_values(
    comparison: LibraryComparison, entry: LibraryEntry, is_part: bool, unrepaired: bool
) -> LibraryComparison:
    """Return the comparison with the entry's values sorted into missing, differing and withheld.

    A life distribution is taken whole, and only for a part that is not a fixed probability.
    `unrepaired` says that the element lies in redundancy without repair, so that an empty
    replacement time stays empty.
    """
    element = comparison.element
    assumed = element.assumed.split()
    missing: dict[str, Any] = {}
    differing: dict[str, Any] = {}
    if entry.life and is_part and element.law != "probability":
        if not (element.scale or (element.mean_life and "mean_life" not in assumed)):
            missing |= entry.life
        elif not all(
            _same(getattr(element, name), entry.life[name])
            for name in _significant_fields(entry.life)
        ):
            differing |= entry.life
    withheld = False
    for name, value in entry.maintenance.items():
        current = getattr(element, name)
        if name == "replace_time" and current is None and unrepaired:
            withheld = True
        elif current is None or name in assumed:
            missing[name] = value
        elif not _same(current, value):
            differing[name] = value
    return replace(comparison, missing=missing, differing=differing, withheld=withheld)


def _significant_fields(life: Mapping[str, Any]) -> tuple[str, ...]:
    """Return the fields in which to compare a distribution. An exponential has only its mean."""
    return ("law", "mean_life") if life["law"] == "exponential" else DISTRIBUTION_FIELDS


def _same(current: Any, other: Any) -> bool:
    """Return whether two values are equal, allowing numbers to differ by rounding."""
    if isinstance(current, int | float) and isinstance(other, int | float):
        return math.isclose(current, other, rel_tol=_RELATIVE_TOLERANCE)
    return bool(current == other)


def fill_from_library(
    project: Project, comparisons: Iterable[LibraryComparison], overrule: bool = False
) -> Project:
    """Return the project with the missing values set in its base design, and their source noted.

    With `overrule`, the differing values are replaced too.
    """
    changes = {}
    for comparison in comparisons:
        values = {**comparison.missing, **(comparison.differing if overrule else {})}
        if values and comparison.entry:
            all_taken = overrule or not comparison.differing
            changes[comparison.element.id] = values | {
                "notes": _notes_with_source(comparison, comparison.entry, all_taken)
            }
    # None selects the base design, as opposed to a variant.
    return set_values(project, None, changes)


def _notes_with_source(comparison: LibraryComparison, entry: LibraryEntry, all_taken: bool) -> str:
    """Return the element's notes with a line that says where the figures come from.

    `all_taken` says that no differing value is being kept. Earlier lines of that kind are removed
    if differing values are being replaced.
    """
    opening = tr("From the library")
    lines = comparison.element.notes.splitlines()
    if comparison.differing and all_taken:
        lines = [line for line in lines if not line.startswith(opening)]
    line = " ".join(f"{opening} ({entry.text}). {entry.source}".split())
    return "\n".join(lines if line in lines else [*lines, line])


def with_library_path(project: Project, path: str | Path) -> Project:
    """Return the project with this path remembered as its library."""
    return replace(
        project, studies={**project.studies, _STUDIES_KEY: {"path": str(Path(path).resolve())}}
    )


def remembered_library_path(project: Project) -> Path | None:
    """Return the path of the library that was last used, or None.

    A project file is not trusted, so a path on another machine is never returned.
    """
    path = project.studies.get(_STUDIES_KEY, {}).get("path")
    # These openings are those of Windows network and device paths.
    if not isinstance(path, str) or path.replace("\\", "/").startswith(("//", "/?")):
        return None
    return Path(path) if path.isprintable() and path else None
