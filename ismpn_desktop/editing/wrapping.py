"""Putting a new assembly around existing elements, with helpers that all changes of logic share.

All variants share one tree, so a new assembly appears in each of them, and must leave each one's
logic as it was.
"""

from collections.abc import Callable, Sequence

from ismpn_desktop.core.diagnostics import editing_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.editing import cross_references, element_edits, link_edits
from ismpn_desktop.editing.copy_paste import sibling_position
from ismpn_desktop.editing.designations import DesignationGenerator
from ismpn_desktop.model.element import ELEMENT_FIELDS, Element, new_origin
from ismpn_desktop.model.project import Overrides, Project, Scenario

_POSITION_FIELDS = ("quantity", "noncritical", "dormancy")
"""The inputs that describe an element's role in its parent, and not the element itself."""


def set_in_every_variant(
    before: Project, after: Project, values: Callable[[Scenario], Overrides]
) -> Project:
    """Set values in the base and in each variant of the project `after`.

    `values` computes them from the scenario of the same name in the project `before`.
    """
    for name in before.variant_names:
        after = element_edits.set_values(after, name, values(before.scenario(name)))
    return after


def change_reaches(project: Project, variant: str, other: str) -> bool:
    """Return whether a change that is made in `variant`, which may be the base, applies to `other`
    too.
    """
    return variant in (project.base_name, *(ancestor.name for ancestor in project.lineage(other)))


def wrap(project: Project, ids: Sequence[str]) -> tuple[Project, str]:
    """Put siblings inside a new series assembly, and return the project and the assembly's id.

    The assembly takes their place in a network's links.
    """
    structure = project.structure
    if not (parent := structure[ids[0]].parent):
        raise InputError(editing_checks.WRAP_WHOLE_OBJECT())
    new = DesignationGenerator(structure, cross_references.dangling_ids(project)).child_of(parent)
    project = cross_references.rewrite_inputs(
        project, ["links"], lambda _, __, text: link_edits.links_with_blocks_merged(text, ids, new)
    )
    assembly = Element(id=new, origin=new_origin())
    project = element_edits.insert(project, parent, [assembly], sibling_position(structure, ids[0]))
    return element_edits.move(project, ids, new), new


def enclose(project: Project, element_id: str) -> tuple[Project, str]:
    """Put an element inside a new assembly that takes over its role, and return the project and the
    assembly's id.

    In every variant the assembly gets the element's quantity, noncritical flag and dormancy, and
    references to the element now lead to the assembly.
    """
    wrapped, new = wrap(project, [element_id])

    def handed_over(scenario: Scenario) -> Overrides:
        element = scenario.structure[element_id]
        return {
            new: {name: getattr(element, name) for name in _POSITION_FIELDS},
            element_id: {name: ELEMENT_FIELDS[name].default for name in _POSITION_FIELDS},
        }

    wrapped = cross_references.rewrite_inputs(
        set_in_every_variant(project, wrapped, handed_over),
        ["same_as"],
        lambda _, __, text: new if text == element_id else text,
    )
    return wrapped, new
