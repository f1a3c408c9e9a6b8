"""New assemblies around elements, and the other steps that changes of logic share."""

from collections.abc import Callable, Sequence

from ismpn_desktop.model import editing, linking, pointers
from ismpn_desktop.model.branches import position_of
from ismpn_desktop.model.designations import Designations
from ismpn_desktop.model.element import FIELDS, Element, new_origin
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.project import Overrides, Project, Scenario
from ismpn_desktop.model.text import tr

_OF_ITS_PLACE = ("quantity", "noncritical", "dormancy")


def in_every_variant(
    before: Project, after: Project, values: Callable[[Scenario], Overrides]
) -> Project:
    """Give each variant of `after` the values that follow from what it was `before`."""
    for name in before.variant_names:
        after = editing.set_values(after, name, values(before.scenario(name)))
    return after


def reaches(project: Project, variant: str, other: str) -> bool:
    """Whether a change made in a variant, or in the base, is one to the other too."""
    return variant in (project.base_name, *(v.name for v in project.lineage(other)))


def wrap(project: Project, ids: Sequence[str]) -> tuple[Project, str]:
    """Siblings inside a new series assembly, which takes their place in a network's links."""
    structure = project.structure
    if not (parent := structure[ids[0]].parent):
        raise InputError(tr("The whole object cannot go inside anything. Select what it holds."))
    new = Designations(structure, pointers.awaited(project)).child_of(parent)
    project = pointers.rewritten(
        project, ["links"], lambda _, __, text: linking.merged(text, ids, new)
    )
    assembly = Element(id=new, origin=new_origin())
    project = editing.insert(project, parent, [assembly], position_of(structure, ids[0]))
    return editing.move(project, ids, new), new


def enclose(project: Project, element_id: str) -> tuple[Project, str]:
    """One copy of an element inside a new assembly, which plays its part in every variant."""
    wrapped, new = wrap(project, [element_id])

    def handed_over(scenario: Scenario) -> Overrides:
        element = scenario.structure[element_id]
        return {
            new: {name: getattr(element, name) for name in _OF_ITS_PLACE},
            element_id: {name: FIELDS[name].default for name in _OF_ITS_PLACE},
        }

    wrapped = pointers.rewritten(
        in_every_variant(project, wrapped, handed_over),
        ["same_as"],
        lambda _, __, text: new if text == element_id else text,
    )
    return wrapped, new
