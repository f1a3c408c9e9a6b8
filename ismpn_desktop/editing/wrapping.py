"""Putting a new assembly around existing elements, with helpers that all changes of logic share.

All variants share one tree, so a new assembly appears in each of them, and must leave each one's
logic as it was.

A variant overrides inputs of the base design or of another variant. A scenario is the base or a
variant with its overrides applied. A reference is an element that stands for the one that its
`same_as` names.

A network's `links` join its children by their ids. An id is dangling if a link or a reference names
it but no element has it, and a new element must not take one. An origin is the hidden identity by
which a merge recognises an element.
"""

from collections.abc import Callable, Sequence

from ismpn_desktop.core.diagnostics import editing_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.editing import cross_references, element_edits, link_edits
from ismpn_desktop.editing.copy_paste import sibling_position
from ismpn_desktop.editing.designations import DesignationGenerator
from ismpn_desktop.model.element import ELEMENT_FIELDS, Element, new_origin
from ismpn_desktop.model.locks import locks_among
from ismpn_desktop.model.project import Overrides, Project, Scenario

POSITION_FIELDS = ("quantity", "noncritical", "dormancy")
"""The inputs that describe an element's role in its parent, and not the element itself."""


def set_in_every_variant(
    before: Project, after: Project, values: Callable[[Scenario], Overrides]
) -> Project:
    """Set values in the base and in each variant of the project `after`, and return that project.

    `values` computes them from the scenario of the same name in the project `before`. Parents are
    set before the variants built on them, so a variant overrides only what it needs to. It inherits
    any input that `values` does not list for it.
    """
    for name in before.variant_names:
        after = element_edits.set_values(after, name, values(before.scenario(name)))
    return after


def change_reaches(project: Project, variant: str, other: str) -> bool:
    """Return whether `other` sees a change that is made in `variant`. Either may be the base.

    It does if it is that variant, or is built on it at any remove. A change to the base reaches
    all.
    """
    return variant in (project.base_name, *(ancestor.name for ancestor in project.lineage(other)))


def wrap(
    project: Project, ids: Sequence[str], assembly: Element | None = None
) -> tuple[Project, str]:
    """Put siblings inside a new series assembly, and return the project and the assembly's id.

    The assembly takes their place in a network's links. Unless it is given, it is a blank one with
    the next free id. Raises `InputError` for the root.
    """
    structure = project.structure
    if not (parent := structure[ids[0]].parent):
        raise InputError(editing_checks.WRAP_WHOLE_OBJECT())
    if assembly is None:
        generator = DesignationGenerator(structure, cross_references.dangling_ids(project))
        assembly = Element(id=generator.child_of(parent), origin=new_origin())
    new = assembly.id
    project = cross_references.rewrite_inputs(
        project, ["links"], lambda _, __, text: link_edits.links_with_blocks_merged(text, ids, new)
    )
    project = element_edits.insert(project, parent, [assembly], sibling_position(structure, ids[0]))
    return element_edits.move(project, ids, new), new


def enclose(
    project: Project, element_id: str, assembly: Element | None = None
) -> tuple[Project, str]:
    """Put an element inside a new assembly that takes over its role in its parent.

    In every variant the element's quantity, noncritical flag and dormancy move to the assembly, and
    references to the element now lead to the assembly. Return the project and the assembly's id.
    """
    wrapped, new = wrap(project, [element_id], assembly)

    def handed_over(scenario: Scenario) -> Overrides:
        element = scenario.structure[element_id]
        locks = {"locked": locks_among(element.locked, POSITION_FIELDS)}
        return {
            new: {name: getattr(element, name) for name in POSITION_FIELDS} | locks,
            element_id: {name: ELEMENT_FIELDS[name].default for name in POSITION_FIELDS},
        }

    wrapped = cross_references.rewrite_inputs(
        set_in_every_variant(project, wrapped, handed_over),
        ["same_as"],
        lambda _, __, text: new if text == element_id else text,
    )
    return wrapped, new
