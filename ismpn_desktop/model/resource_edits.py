"""Changes to a project's resources. Each returns a new project, or raises `InputError`."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import count

from ismpn_desktop.model import pointers
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resources import KINDS, Key, blank, by_key
from ismpn_desktop.model.text import tr


def names(project: Project, kind: str) -> list[str]:
    """Every name that the base or a variant gives values to or points to."""
    keys = [*project.structure.resources, *(key for v in project.variants for key in v.resources)]
    used = (name for _, _, name in pointers.given(project, [KINDS[kind].pointer]) if name)
    return list(dict.fromkeys([*(name for of, name in keys if of == kind), *used]))


def users(project: Project, key: Key) -> list[str]:
    """The elements that name it, in the base or in any variant."""
    given = pointers.given(project, [KINDS[key[0]].pointer])
    return list(dict.fromkeys(element_id for element_id, _, name in given if name == key[1]))


def free_name(wanted: str, taken: Iterable[str]) -> str:
    taken = set(taken)
    numbered = (wanted if n == 1 else f"{wanted} ({n})" for n in count(1))
    return next(name for name in numbered if name not in taken)


def add(project: Project, key: Key) -> Project:
    key = _new_key(project, key)
    resources = {**project.structure.resources, key: blank(key)}
    return replace(project, structure=project.structure.with_resources(resources))


def rename(project: Project, key: Key, name: str) -> Project:
    """Its users and the variants' overrides follow."""
    if name.strip() == key[1]:
        return project
    new, structure = _new_key(project, (key[0], name)), project.structure
    resources = by_key(
        replace(r, name=new[1]) if r.key == key else r for r in structure.resources.values()
    )
    variants = tuple(
        replace(v, resources={new if k == key else k: values for k, values in v.resources.items()})
        for v in project.variants
    )
    project = replace(project, structure=structure.with_resources(resources), variants=variants)
    return _repointed(project, key, new[1])


def remove(project: Project, key: Key) -> Project:
    """With its overrides. Its users no longer name one."""
    resources = {k: resource for k, resource in project.structure.resources.items() if k != key}
    variants = tuple(
        replace(v, resources={k: values for k, values in v.resources.items() if k != key})
        for v in project.variants
    )
    structure = project.structure.with_resources(resources)
    return _repointed(replace(project, structure=structure, variants=variants), key, "")


def _repointed(project: Project, key: Key, new: str) -> Project:
    pointer = KINDS[key[0]].pointer
    return pointers.rewritten(project, [pointer], lambda _, __, old: new if old == key[1] else old)


def _new_key(project: Project, key: Key) -> Key:
    kind, name = key[0], key[1].strip()
    if not name:
        raise InputError(tr("A resource needs a name."))
    if name in names(project, kind):
        raise InputError(tr("The name “{name}” is already in use.", name=name))
    return kind, name
