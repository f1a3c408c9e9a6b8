"""Commands that add an element, with starting values taken from its neighbours.

Each returns the new project and the new element's id. Starting values are listed in the element's
`assumed` input until the user types over them or accepts them.

A part is a leaf, and an assembly has children. A reference is a leaf that stands for another
element, which its `same_as` names. A variant overrides inputs of the base design with other values.
"""

from dataclasses import replace

from ismpn_desktop.core.translation import tr
from ismpn_desktop.editing import cross_references, element_edits
from ismpn_desktop.editing.copy_paste import sibling_position
from ismpn_desktop.editing.designations import DesignationGenerator
from ismpn_desktop.model.element import Element, new_origin
from ismpn_desktop.model.locks import locks_among
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure

_PART_FIELDS = ("law", "mean_life", "variation", "shape", "scale", "probability", "cost")
"""The inputs that a new part copies from a neighbouring part."""
_RANGES = ("mean_life_range", "shape_range", "variation_range", "range_correlation", "cost_range")
"""The inputs that say how uncertain a part's life and price are."""
_HANDED_DOWN = (*_PART_FIELDS, "common_cause", "common_share", *_RANGES)
"""The inputs that move from a part to its first child."""
_DEFAULT_PART = Element(
    mean_life=10_000.0, variation=1.0, replace_time=1.0, assumed="mean_life variation replace_time"
)
STARTING_SETTINGS = Settings(method="exact")
"""The settings of a project that is begun in the window.

Files and scripts default to the article's method instead.
"""


def add_root(project: Project) -> tuple[Project, str]:
    """Add the first element of an empty project."""
    root = replace(_DEFAULT_PART, id="0", name=tr("Object"), origin=new_origin())
    return element_edits.insert(project, "", [root]), root.id


def add_inside(project: Project, parent: str) -> tuple[Project, str]:
    """Add a part as the last child of `parent`.

    A part that gets its first child becomes an assembly. It hands the inputs in `_HANDED_DOWN` to
    the child, with the variants' overrides of them. A reference cannot have children, so the new
    part goes after it.
    """
    structure = project.structure
    if children := structure.children(parent):
        return add_after(project, children[-1].id)
    holder, blank = structure[parent], Element()
    # Nothing can go after the root, so a root with a `same_as` is not treated in this way.
    if holder.same_as and holder.parent:
        return add_after(project, parent)
    child = _new_part(structure, holder, holder, _designations(project).child_of(parent))
    # A value that the user typed on the parent does not become assumed by moving to the child.
    assumed = holder.assumed.split()
    assumed += [name for name in child.assumed.split() if getattr(holder, name) is None]
    child = replace(
        child,
        assumed=" ".join(dict.fromkeys(assumed)),
        locked=locks_among(holder.locked, _HANDED_DOWN),
        common_cause=holder.common_cause,
        common_share=holder.common_share,
        **{name: getattr(holder, name) for name in _RANGES},
    )
    emptied = replace(
        holder,
        assumed=" ".join(name for name in holder.assumed.split() if name not in _HANDED_DOWN),
        **{name: getattr(blank, name) for name in _HANDED_DOWN},
    )
    project = replace(project, structure=structure.updated([emptied]))
    variants = []
    for variant in project.variants:
        parent_overrides = dict(variant.overrides.get(parent, {}))
        if moved := {
            name: parent_overrides.pop(name) for name in _HANDED_DOWN if name in parent_overrides
        }:
            overrides = {**variant.overrides, parent: parent_overrides, child.id: moved}
            variant = replace(
                variant,
                overrides={
                    element_id: values for element_id, values in overrides.items() if values
                },
            )
        variants.append(variant)
    return element_edits.insert(
        replace(project, variants=tuple(variants)), parent, [child]
    ), child.id


def add_after(project: Project, sibling: str) -> tuple[Project, str]:
    """Add a part after `sibling`, or inside it if it is the root.

    The part copies its life and price from the sibling or, if that is an assembly, from the last
    leaf in it.
    """
    structure = project.structure
    before = structure[sibling]
    if not before.parent:
        return add_inside(project, sibling)
    new = _new_part(
        structure, before, structure.subtree(sibling)[-1], _designations(project).after(sibling)
    )
    position = sibling_position(structure, sibling) + 1
    return element_edits.insert(project, before.parent, [new], position), new.id


def _designations(project: Project) -> DesignationGenerator:
    """Return a source of new ids, which avoids those that broken links and references name."""
    return DesignationGenerator(project.structure, cross_references.dangling_ids(project))


def _new_part(structure: Structure, neighbour: Element, part: Element, designation: str) -> Element:
    """Build a part with the life and price of `part` and the replacement inputs of `neighbour`.

    If `part` gives no life, the default one is used. The default replacement time is used only if
    neither `neighbour` nor any assembly above it has one. Every number is marked as assumed.
    """
    values = {name: getattr(part, name) for name in _PART_FIELDS}
    if part.mean_life is None and part.scale is None and part.probability is None:
        values |= {
            "mean_life": _DEFAULT_PART.mean_life,
            "variation": part.variation or _DEFAULT_PART.variation,
        }
    path = structure.tree.path_from_root(structure.tree.row_of[neighbour.id])
    replaceable = any(structure.elements[row].replace_time is not None for row in path)
    values["replace_time"] = neighbour.replace_time if replaceable else _DEFAULT_PART.replace_time
    values["replace_cost"] = neighbour.replace_cost
    numbers = [name for name, value in values.items() if isinstance(value, float)]
    return Element(id=designation, assumed=" ".join(numbers), origin=new_origin(), **values)
