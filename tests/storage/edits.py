"""Short forms of the edits that people make to a project, for the tests of comparing and
merging.
"""

from dataclasses import replace

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.editing import element_edits, resource_edits, variant_edits
from ismpn_desktop.model.element import Element, new_origin
from ismpn_desktop.model.settings import SETTINGS
from tests.storage.samples import random_inputs


def put(project, element, variant=None, **values):
    """Set inputs of one element, in the base or in a variant."""
    return element_edits.set_values(project, variant, {element: values})


def add(project, element, parent, position=None, imported=False, **values):
    """Insert an element with this id.

    An `imported` one has no unique origin, like a row of a table.
    """
    new = Element(id=element, origin="" if imported else new_origin(), **values)
    return element_edits.insert(project, parent, [new], position)


def children(project, element):
    """Return the ids of an element's children."""
    return [child.id for child in project.structure.children(element)]


def randomly_edited(project, rng, steps):
    """Return the project after random edits, skipping any that are refused.

    New ids and names come from a short list, so that two people often pick the same one.
    """
    for _ in range(steps):
        ids = [element.id for element in project.structure]
        any_id, non_root_id = rng.choice(ids), rng.choice(ids[1:] or ids)
        variant, word = rng.choice(project.variant_names), rng.choice("ABCD")
        try:
            match rng.randrange(19):
                case 0:
                    project = put(project, any_id, cost=float(rng.randrange(3)))
                case 1:
                    project = put(project, any_id, variant, **random_inputs(rng))
                case 2 | 3:
                    imported, name = rng.random() < 0.5, rng.choice("xy")
                    project = add(project, word, any_id, rng.randrange(3), imported, name=name)
                case 4 if len(ids) > 1:
                    project = element_edits.remove(project, [non_root_id])
                case 5 | 6 | 7:
                    project = element_edits.move(project, [non_root_id], any_id, rng.randrange(3))
                case 8:
                    project = element_edits.rename(project, any_id, word)
                case 9:
                    project = variant_edits.add_variant(
                        project, word, variant, {any_id: {"off": True}}
                    )
                case 10:
                    project = variant_edits.remove_variant(project, variant)
                case 11:
                    project = variant_edits.rename_variant(project, variant, word)
                case 12:
                    values = random_inputs(rng, 2, SETTINGS, list(SETTINGS))
                    project = variant_edits.set_settings(project, variant, values)
                case 13:
                    project = replace(project, studies={rng.choice("st"): {"a": rng.random()}})
                case 14:
                    project = put(
                        project, any_id, variant, part_number=word, spares=rng.randrange(3)
                    )
                case 15:
                    project = resource_edits.rename(project, ("stock", word), rng.choice("ABCD"))
                case 16:
                    project = resource_edits.remove(project, ("stock", word))
                case 17:
                    project = put(project, non_root_id, variant, same_as=any_id)
                case 18:
                    project = put(project, any_id, variant, links=f"in > {non_root_id} > out")
        except InputError:
            continue
    return project
