"""New elements, with starting values taken from their neighbours."""

from dataclasses import replace

from ismpn_desktop.model import editing, pointers
from ismpn_desktop.model.branches import position_of
from ismpn_desktop.model.designations import Designations
from ismpn_desktop.model.element import Element, new_origin
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import tr

_OF_A_PART = ("law", "mean_life", "variation", "shape", "scale", "probability", "cost")
_HANDED_DOWN = (*_OF_A_PART, "common_cause", "common_share", "mean_life_range", "cost_range")
_STARTER = Element(
    mean_life=10_000.0, variation=1.0, replace_time=1.0, assumed="mean_life variation replace_time"
)
STARTING_SETTINGS = Settings(method="exact")
"""Of a project begun in the window. Files and scripts keep the article's method."""


def add_root(project: Project) -> tuple[Project, str]:
    """The changed project and the new element's designation, as from each function here."""
    root = replace(_STARTER, id="0", name=tr("Object"), origin=new_origin())
    return editing.insert(project, "", [root]), root.id


def add_inside(project: Project, parent: str) -> tuple[Project, str]:
    """A part that gets its first child becomes an assembly, and hands down its law and price."""
    structure = project.structure
    if children := structure.children(parent):
        return add_after(project, children[-1].id)
    holder, blank = structure[parent], Element()
    if holder.same_as and holder.parent:
        return add_after(project, parent)
    child = _like(structure, holder, holder, _free(project).child_of(parent))
    guessed = holder.assumed.split()
    guessed += [name for name in child.assumed.split() if getattr(holder, name) is None]
    child = replace(
        child,
        assumed=" ".join(dict.fromkeys(guessed)),
        common_cause=holder.common_cause,
        common_share=holder.common_share,
        mean_life_range=holder.mean_life_range,
        cost_range=holder.cost_range,
    )
    emptied = replace(
        holder,
        assumed=" ".join(name for name in holder.assumed.split() if name not in _HANDED_DOWN),
        **{name: getattr(blank, name) for name in _HANDED_DOWN},
    )
    project = replace(project, structure=structure.updated([emptied]))
    variants = []
    for variant in project.variants:
        kept = dict(variant.overrides.get(parent, {}))
        if moved := {name: kept.pop(name) for name in _HANDED_DOWN if name in kept}:
            overrides = {**variant.overrides, parent: kept, child.id: moved}
            variant = replace(variant, overrides={i: v for i, v in overrides.items() if v})
        variants.append(variant)
    return editing.insert(replace(project, variants=tuple(variants)), parent, [child]), child.id


def add_after(project: Project, sibling: str) -> tuple[Project, str]:
    """The new part is like the last part before it."""
    structure = project.structure
    before = structure[sibling]
    if not before.parent:
        return add_inside(project, sibling)
    new = _like(structure, before, structure.branch(sibling)[-1], _free(project).after(sibling))
    position = position_of(structure, sibling) + 1
    return editing.insert(project, before.parent, [new], position), new.id


def _free(project: Project) -> Designations:
    return Designations(project.structure, pointers.awaited(project))


def _like(structure: Structure, neighbour: Element, part: Element, designation: str) -> Element:
    """Where the neighbours leave it blank, it gets what it needs to run."""
    values = {name: getattr(part, name) for name in _OF_A_PART}
    if part.mean_life is None and part.scale is None and part.probability is None:
        values |= {
            "mean_life": _STARTER.mean_life,
            "variation": part.variation or _STARTER.variation,
        }
    path = structure.outline.path(structure.outline.row[neighbour.id])
    replaceable = any(structure.elements[row].replace_time is not None for row in path)
    values["replace_time"] = neighbour.replace_time if replaceable else _STARTER.replace_time
    values["replace_cost"] = neighbour.replace_cost
    numbers = [name for name, value in values.items() if isinstance(value, float)]
    return Element(id=designation, assumed=" ".join(numbers), origin=new_origin(), **values)
