"""Commands that connect elements in series, in parallel, on standby or in a network.

A branch is a child of an assembly that is not in series. A noncritical child is one that its
assembly works without. A reference is a leaf that stands for another element, which its `same_as`
names. Most commands return the new project and the id of the element to select in it.

A variant overrides inputs of the base design, and a scenario is the base or a variant with its
overrides applied. A `variant` argument may name the base too. A change reaches the variant that it
is made in and those built on it.

All variants share one tree. A change that is made in a variant therefore adds its new elements to
the base in a way that leaves the base's logic as it was, and the variant overrides the rest.

An id is dangling if a link or a reference names it but no element has it, and a new element must
not take one. An origin is the hidden identity by which a merge recognises an element.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ismpn_desktop.core.diagnostics import editing_checks
from ismpn_desktop.core.diagnostics.diagnostic import (
    listing,
)
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.editing import copy_paste, cross_references, element_edits, link_edits
from ismpn_desktop.editing.designations import DesignationGenerator
from ismpn_desktop.editing.wrapping import change_reaches, enclose, set_in_every_variant, wrap
from ismpn_desktop.model.element import Element, new_origin
from ismpn_desktop.model.project import Overrides, Project, Scenario
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.validation.logic import logic_problems

K_OUT_OF_N = ("parallel", "standby")
"""The connections that need some number of branches to work.

In these each copy of a child is a branch.
"""


def checked_siblings(scenario: Scenario, ids: Sequence[str]) -> list[str]:
    """Return the ids that are not inside another of these elements, in tree order.

    Raises `InputError` unless they have one parent, and all or none of them are noncritical.
    """
    structure = scenario.structure
    ids = element_edits.topmost(structure, ids)
    if len({structure[element_id].parent for element_id in ids}) != 1:
        raise InputError(editing_checks.SELECTION_NOT_SIBLINGS())
    if len({structure[element_id].noncritical for element_id in ids}) > 1:
        raise InputError(editing_checks.SELECTION_PARTLY_NONCRITICAL())
    return ids


def combine(
    project: Project,
    variant: str,
    ids: Sequence[str],
    connection: str,
    *,
    split_copies: bool = True,
) -> tuple[Project, str]:
    """Put siblings in a new assembly with this connection. `split_copies` is as for `connect`.

    In a variant, this raises `InputError` unless their parent is in series in every scenario,
    because the new assembly would change the logic of the others too.
    """
    ids = checked_siblings(project.scenario(variant), ids)
    combined, new = wrap(project, ids)
    parent, in_variant = project.structure[ids[0]].parent, variant != project.base_name

    def noncritical(scenario: Scenario) -> Overrides:
        """Return the noncritical flags of the new assembly and its children in one scenario."""
        structure = scenario.structure
        if in_variant and structure[parent].connection != "series":
            raise InputError(editing_checks.WRAP_BRANCHES_IN_VARIANT())
        flags = [structure[element_id].noncritical for element_id in ids]
        # The flag moves from the children to the new assembly, except in variants that the change
        # does not reach. There the assembly stays in series, and each child keeps its own flag.
        on_assembly = all(flags) and change_reaches(project, variant, scenario.name)
        children = {
            element_id: {"noncritical": flag and not on_assembly}
            for element_id, flag in zip(ids, flags, strict=True)
        }
        return {new: {"noncritical": on_assembly}, **children}

    combined = set_in_every_variant(project, combined, noncritical)
    return connect(combined, variant, new, connection, split_copies=split_copies)


def connect(
    project: Project, variant: str, assembly: str, connection: str, *, split_copies: bool = True
) -> tuple[Project, str]:
    """Change an assembly's connection, and clear the inputs that the new one does not use.

    A new network starts with its children in series or side by side, as they were, leaving out
    those that are noncritical or switched off. When a series or network assembly becomes parallel
    or standby, each copy of a child becomes a branch if `split_copies`. Otherwise the child is
    wrapped in a new series assembly, so that its copies make one branch.
    """
    structure = project.scenario(variant).structure
    old = structure[assembly].connection
    if not split_copies and connection in K_OUT_OF_N and old not in K_OUT_OF_N:
        for child in structure.children(assembly):
            if child.quantity > 1 and not child.noncritical:
                project, _ = wrap(project, [child.id])
        structure = project.scenario(variant).structure
    children = structure.children(assembly)
    assembly_values: dict[str, Any] = {"connection": connection}
    values = {assembly: assembly_values}
    if connection != "network":
        assembly_values["links"] = ""
    elif old != "network":
        blocks = [child.id for child in children if not (child.noncritical or child.off)]
        assembly_values["links"] = (
            link_edits.parallel_links if old in K_OUT_OF_N else link_edits.series_links
        )(blocks)
    if connection not in K_OUT_OF_N:
        assembly_values["needed"] = None
    if connection != "standby":
        assembly_values["switch_failure"] = None
        values |= {child.id: {"dormancy": None} for child in children if child.dormancy is not None}
    return element_edits.set_values(project, variant, values), assembly


def set_branch_repair(project: Project, variant: str, assembly: str, repaired: bool) -> Project:
    """Set whether an assembly's branches are repaired while it runs, or it runs until it fails.

    If `repaired`, a child gets a replacement time if it holds a critical part that nothing within
    the child can replace. The time is the shortest at or above the assembly, or else the longest
    inside it, or else one hour.

    Otherwise the replacement times and on-line repair inside the assembly are cleared. If the
    assembly has no time of its own, it takes the longest of those that were cleared.

    A time that is borrowed in either way is marked as assumed.
    """
    arrays = StructureArrays(project.scenario(variant).structure)
    tree, elements, row = arrays.tree, arrays.structure.elements, arrays.tree.row_of[assembly]
    has_time = arrays.has_value("replace_time") & ~arrays.is_reference
    # Rows are in depth-first order, so those inside the assembly follow its own.
    timed_inside = [
        elements[other_row]
        for other_row in row + 1 + np.flatnonzero(has_time[row + 1 : tree.subtree_end[row]])
    ]
    slowest = max(timed_inside, key=_replace_time, default=None)
    values: dict[str, dict[str, Any]] = {}
    if repaired:
        quickest_above = min(
            (elements[other_row] for other_row in tree.path_from_root(row) if has_time[other_row]),
            key=_replace_time,
            default=None,
        )
        # A replacement time inside a redundant group of units is ignored, so it does not count.
        nearest_timed, nearest_noncritical = (
            tree.nearest_at_or_above(has_time & ~arrays.in_group),
            tree.nearest_at_or_above(arrays.is_noncritical),
        )
        for child in tree.children(row).tolist():
            # A nearest row that is less than the child's lies above the child, or is −1 for none.
            rows = slice(child, tree.subtree_end[child])
            if (
                arrays.is_part[rows]
                & (nearest_timed[rows] < child)
                & (nearest_noncritical[rows] < child)
            ).any():
                values[tree.ids[child]] = _borrowed_values(
                    elements[child], quickest_above or slowest
                )
    elif slowest:
        values = {
            element.id: {"replace_time": None, "online_repair": False} for element in timed_inside
        }
        if not has_time[row]:
            values[assembly] = _borrowed_values(elements[row], slowest)
    return element_edits.set_values(project, variant, values)


def add_twin(
    project: Project, variant: str, element_id: str, connection: str
) -> tuple[Project, str]:
    """Put an element and a copy of it in a new assembly with this connection."""
    project, new = enclose(project, element_id)
    project, _ = _duplicate_in_variant(project, variant, element_id)
    return connect(project, variant, new, connection)


def add_branch(project: Project, variant: str, branch: str) -> tuple[Project, str]:
    """Add a copy of a branch beside it, and return the project and the copy's id.

    In a parallel or standby assembly the copy has a quantity of 1, so that it adds exactly one
    branch. In a network it gets the same neighbours as the original.
    """
    structure = project.scenario(variant).structure
    parent = structure[structure[branch].parent]
    project, new = _duplicate_in_variant(project, variant, branch)
    if parent.connection in K_OUT_OF_N:
        return set_in_every_variant(project, project, lambda _: {new: {"quantity": 1}}), new

    def linked(scenario: Scenario) -> Overrides:
        links = scenario.structure[parent.id].links
        changed = change_reaches(project, variant, scenario.name)
        return {
            parent.id: {
                "links": link_edits.links_with_twin(links, branch, new) if changed else links
            }
        }

    return set_in_every_variant(project, project, linked), new


def share(
    project: Project, variant: str, shared: str, dependants: Sequence[str], *, only: bool
) -> tuple[Project, str]:
    """Make each of the elements `dependants` need the element `shared`, by a reference in series.

    If `shared` is itself a reference, the element that it stands for is used. `only` says that
    nothing but the dependants needs it, so that it becomes noncritical to its own parent. Return
    the project and the shared element's id. Raises `InputError` if a new reference would be
    invalid.
    """
    shared = project.scenario(variant).structure[shared].same_as or shared
    references = []
    for dependant in dependants:
        project, reference = _add_reference(project, variant, dependant, shared)
        references.append(reference)
    if only:
        project = element_edits.set_values(project, variant, {shared: {"noncritical": True}})
    problems = logic_problems(StructureArrays(project.scenario(variant).structure))
    if causes := [
        problem for problem in problems if problem.blocking and problem.element in references
    ]:
        raise InputError(editing_checks.CANNOT_SHARE(id=shared, ids=listing(dependants)), causes[0])
    return project, shared


def _add_reference(
    project: Project, variant: str, dependant: str, shared: str
) -> tuple[Project, str]:
    """Put a reference to `shared` in series with `dependant`. Return the project and its id.

    The dependant is first enclosed in a new assembly, unless it is a series assembly in every
    variant. The reference is switched off wherever the dependant is, and in the variants that the
    change does not reach.
    """
    before, holder = project, dependant
    versions = [project.scenario(name).structure[dependant] for name in project.variant_names]
    if not project.structure.children(dependant) or any(
        version.connection != "series" for version in versions
    ):
        project, holder = enclose(project, dependant)
        project = element_edits.set_values(project, None, {holder: {"name": versions[0].name}})
    new = DesignationGenerator(project.structure, cross_references.dangling_ids(project)).child_of(
        holder
    )
    project = element_edits.insert(
        project, holder, [Element(id=new, same_as=shared, origin=new_origin())], 0
    )

    def switch_off_elsewhere(scenario: Scenario) -> Overrides:
        # Left on without its dependant, the reference would be a branch that hardly ever fails.
        active = StructureArrays(scenario.structure).is_active[
            scenario.structure.tree.row_of[dependant]
        ]
        return {new: {"off": not (active and change_reaches(project, variant, scenario.name))}}

    return set_in_every_variant(before, project, switch_off_elsewhere), new


def _duplicate_in_variant(project: Project, variant: str, element_id: str) -> tuple[Project, str]:
    """Duplicate an element, and return the project and the copy's id.

    The copy is switched off wherever the original is, and in the variants that a change to
    `variant` does not reach.
    """
    copied, (new,) = copy_paste.duplicate(project, [element_id])

    def switch_off_elsewhere(scenario: Scenario) -> Overrides:
        off = scenario.structure[element_id].off or not change_reaches(
            project, variant, scenario.name
        )
        return {new: {"off": off}}

    return set_in_every_variant(project, copied, switch_off_elsewhere), new


def _replace_time(element: Element) -> float:
    return element.replace_time or 0


def _borrowed_values(element: Element, lender: Element | None) -> dict[str, Any]:
    """Return the lender's replacement time for the element, with its cost if the element has none.

    With no lender, the time is one hour. The names of the values are added to `assumed`, the
    element's list of starting values that nobody has confirmed.
    """
    values = {"replace_time": lender.replace_time if lender else 1.0}
    if lender and lender.replace_cost is not None and element.replace_cost is None:
        values["replace_cost"] = lender.replace_cost
    return {**values, "assumed": " ".join(dict.fromkeys([*element.assumed.split(), *values]))}
