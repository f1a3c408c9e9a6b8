"""Locking an input against the optimisers, and unlocking it."""

from collections.abc import Sequence

from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.model.locks import Locks, with_lock
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure_arrays import StructureArrays


def set_lock(
    project: Project, variant: str | None, ids: Sequence[str], name: str, is_locked: bool
) -> Project:
    """Lock or unlock the named input of some elements, in a variant or the base.

    Unlocking the input of a stock, a service or a crew lifts the locks of all who share it.
    """
    structure = project.scenario(variant).structure
    rows = {structure.tree.row_of[i] for i in ids}
    if not is_locked:
        locks = Locks(StructureArrays(structure))
        rows = {holder for row in rows for holder in locks.holders(row, name)}
    elements = (structure.elements[row] for row in sorted(rows))
    values = {e.id: {"locked": with_lock(e.locked, name, is_locked)} for e in elements}
    return set_values(project, variant, values)
