"""Changes to how elements work together. Each returns the project and what to select in it.

All variants share one tree. So a change that is made in a variant puts its new rows in the base
in a way that leaves the base's logic as it was, and the variant overrides the rest.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ismpn_desktop.model import branches, editing, linking, pointers
from ismpn_desktop.model.designations import Designations
from ismpn_desktop.model.element import Element, new_origin
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.project import Overrides, Project, Scenario
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.model.validation.logic import logic_problems
from ismpn_desktop.model.wrapping import enclose, in_every_variant, reaches, wrap

COUNTED = ("parallel", "standby")
"""The connections in which each copy of a child is a branch."""


def siblings(scenario: Scenario, ids: Sequence[str]) -> list[str]:
    """The elements in tree order, if they can go into one assembly."""
    structure = scenario.structure
    ids = editing.topmost(structure, ids)
    if len({structure[i].parent for i in ids}) != 1:
        raise InputError(tr("Select elements of one assembly, or move them into one first."))
    if len({structure[i].noncritical for i in ids}) > 1:
        raise InputError(tr("Some of the selected elements are noncritical, and some are not."))
    return ids


def combine(
    project: Project, variant: str, ids: Sequence[str], connection: str, *, apart: bool = True
) -> tuple[Project, str]:
    """Put siblings in a new assembly. Unless `apart`, the copies of each stay in series."""
    ids = siblings(project.scenario(variant), ids)
    combined, new = wrap(project, ids)
    parent, in_variant = project.structure[ids[0]].parent, variant != project.base_name

    def noncritical(scenario: Scenario) -> Overrides:
        structure = scenario.structure
        if in_variant and structure[parent].connection != "series":
            raise InputError(
                tr(
                    "All variants share one tree, and a new assembly around branches would "
                    "change the others too. Do this in the base."
                )
            )
        flags = [structure[i].noncritical for i in ids]
        # Where the assembly stays in series, what is noncritical stays so on its own.
        whole = all(flags) and reaches(project, variant, scenario.name)
        own = {i: {"noncritical": flag and not whole} for i, flag in zip(ids, flags, strict=True)}
        return {new: {"noncritical": whole}, **own}

    combined = in_every_variant(project, combined, noncritical)
    return connect(combined, variant, new, connection, apart=apart)


def connect(
    project: Project, variant: str, assembly: str, connection: str, *, apart: bool = True
) -> tuple[Project, str]:
    """Change an assembly's connection. A network starts with the paths that it had."""
    structure = project.scenario(variant).structure
    old = structure[assembly].connection
    if not apart and connection in COUNTED and old not in COUNTED:
        for child in structure.children(assembly):
            if child.quantity > 1 and not child.noncritical:
                project, _ = wrap(project, [child.id])
        structure = project.scenario(variant).structure
    children = structure.children(assembly)
    own: dict[str, Any] = {"connection": connection}
    values = {assembly: own}
    if connection != "network":
        own["links"] = ""
    elif old != "network":
        blocks = [child.id for child in children if not (child.noncritical or child.off)]
        own["links"] = (linking.abreast if old in COUNTED else linking.chain)(blocks)
    if connection not in COUNTED:
        own["needed"] = None
    if connection != "standby":
        own["switch_failure"] = None
        values |= {child.id: {"dormancy": None} for child in children if child.dormancy is not None}
    return editing.set_values(project, variant, values), assembly


def set_repair(project: Project, variant: str, assembly: str, repaired: bool) -> Project:
    """Have its branches repaired while it runs, or have it run until it fails.

    A replacement time that this needs is borrowed from nearby, and marked as not typed.
    """
    m = Makeup(project.scenario(variant).structure)
    outline, elements, row = m.outline, m.structure.elements, m.outline.row[assembly]
    timed = m.given("replace_time") & ~m.reference
    inside = [elements[r] for r in row + 1 + np.flatnonzero(timed[row + 1 : outline.end[row]])]
    slowest = max(inside, key=_time, default=None)
    values: dict[str, dict[str, Any]] = {}
    if repaired:
        above = min((elements[r] for r in outline.path(row) if timed[r]), key=_time, default=None)
        nearest, idle = outline.nearest(timed & ~m.in_group), outline.nearest(m.noncritical)
        for top in outline.children(row).tolist():
            rows = slice(top, outline.end[top])
            if (m.part[rows] & (nearest[rows] < top) & (idle[rows] < top)).any():
                values[outline.ids[top]] = _borrowed(elements[top], above or slowest)
    elif slowest:
        values = {e.id: {"replace_time": None, "online_repair": False} for e in inside}
        if not timed[row]:
            values[assembly] = _borrowed(elements[row], slowest)
    return editing.set_values(project, variant, values)


def add_twin(
    project: Project, variant: str, element_id: str, connection: str
) -> tuple[Project, str]:
    """Put an element and a copy of it in a new assembly."""
    project, new = enclose(project, element_id)
    project, _ = _copied(project, variant, element_id)
    return connect(project, variant, new, connection)


def add_branch(project: Project, variant: str, branch: str) -> tuple[Project, str]:
    """One more like this one. In a network it gets the same neighbours."""
    structure = project.scenario(variant).structure
    parent = structure[structure[branch].parent]
    project, new = _copied(project, variant, branch)
    if parent.connection in COUNTED:
        return in_every_variant(project, project, lambda _: {new: {"quantity": 1}}), new

    def linked(scenario: Scenario) -> Overrides:
        links = scenario.structure[parent.id].links
        changed = reaches(project, variant, scenario.name)
        return {parent.id: {"links": linking.with_twin(links, branch, new) if changed else links}}

    return in_every_variant(project, project, linked), new


def share(
    project: Project, variant: str, source: str, users: Sequence[str], *, only: bool
) -> tuple[Project, str]:
    """Make elements need another. If `only` they do, it is noncritical where it stands."""
    source = project.scenario(variant).structure[source].same_as or source
    references = []
    for user in users:
        project, reference = _needing(project, variant, user, source)
        references.append(reference)
    if only:
        project = editing.set_values(project, variant, {source: {"noncritical": True}})
    problems = logic_problems(Makeup(project.scenario(variant).structure))
    if causes := [p.message for p in problems if p.blocking and p.element in references]:
        raise InputError(
            tr("{id} cannot be shared with {ids}.", id=source, ids=listed(users)) + "\n" + causes[0]
        )
    return project, source


def _needing(project: Project, variant: str, user: str, source: str) -> tuple[Project, str]:
    """With a reference in series with the user."""
    before, holder = project, user
    forms = [project.scenario(name).structure[user] for name in project.variant_names]
    if not project.structure.children(user) or any(e.connection != "series" for e in forms):
        project, holder = enclose(project, user)
        project = editing.set_values(project, None, {holder: {"name": forms[0].name}})
    new = Designations(project.structure, pointers.awaited(project)).child_of(holder)
    project = editing.insert(
        project, holder, [Element(id=new, same_as=source, origin=new_origin())], 0
    )

    def switched(scenario: Scenario) -> Overrides:
        # Left on alone, the reference would be a branch that hardly ever fails.
        active = Makeup(scenario.structure).active[scenario.structure.outline.row[user]]
        return {new: {"off": not (active and reaches(project, variant, scenario.name))}}

    return in_every_variant(before, project, switched), new


def _copied(project: Project, variant: str, element_id: str) -> tuple[Project, str]:
    copied, (new,) = branches.duplicate(project, [element_id])

    def switched(scenario: Scenario) -> Overrides:
        off = scenario.structure[element_id].off or not reaches(project, variant, scenario.name)
        return {new: {"off": off}}

    return in_every_variant(project, copied, switched), new


def _time(element: Element) -> float:
    return element.replace_time or 0


def _borrowed(element: Element, lender: Element | None) -> dict[str, Any]:
    values = {"replace_time": lender.replace_time if lender else 1.0}
    if lender and lender.replace_cost is not None and element.replace_cost is None:
        values["replace_cost"] = lender.replace_cost
    return {**values, "assumed": " ".join(dict.fromkeys([*element.assumed.split(), *values]))}
