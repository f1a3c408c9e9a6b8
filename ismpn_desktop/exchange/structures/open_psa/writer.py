"""Export a structure as an Open-PSA fault tree whose top event is the object's first failure.

A fault tree cannot hold everything that a project does, so the export also returns notices of what
was changed or left out.
"""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

import numpy as np

from ismpn_desktop.core.arrays import Mask
from ismpn_desktop.core.atomic_write import replacing_file
from ismpn_desktop.core.errors import InputError, uncoded
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.exchange.reading.context import Caution, ReadingContext, TableProblem
from ismpn_desktop.exchange.structures.open_psa.basic_events import fixed_time_notice
from ismpn_desktop.exchange.structures.open_psa.from_structure import FaultTreeExpansion
from ismpn_desktop.exchange.structures.open_psa.graph import breadth_first, make_ids_unique
from ismpn_desktop.exchange.structures.open_psa.reader import FAULT_TREE_FIELDS
from ismpn_desktop.exchange.structures.open_psa.xml_output import fault_tree_xml
from ismpn_desktop.formatting.numbers import format_exact
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.validation.life import assumed_problems, life_problems

_EXPORTED_FIELDS = {*FAULT_TREE_FIELDS, "id", "parent", "name", "notes", "off", "assumed"} - {
    "online_repair"
}
"""The inputs that the export accounts for. The user is told of any others that are in use."""


class NeedsMissionTime(InputError):
    """Raised when some distributions can be written only as probabilities at a mission time."""


def write_fault_tree(
    structure: Structure, path: str | Path, context: ReadingContext, time: float | None
) -> list[str]:
    """Write the structure's fault tree, and return notices of what it cannot hold.

    `time` is the mission time in hours. Without one, `NeedsMissionTime` is raised if Open-PSA
    cannot express some distribution.
    """
    arrays = StructureArrays(structure)
    if blocking := [problem for problem in life_problems(arrays) if problem.blocking]:
        raise InputError(*blocking)
    expansion = FaultTreeExpansion(arrays, context)
    notices = _fix_unsupported_events(expansion, structure, time)
    make_ids_unique(expansion.top)
    content = fault_tree_xml(list(breadth_first(expansion.top)), context)
    with replacing_file(path) as temporary:
        temporary.write_bytes(content)
    assumed = [Caution(problem.message) for problem in assumed_problems(arrays)]
    return [*notices, *assumed, *_change_notices(arrays, expansion.written), *_lost_inputs(arrays)]


def _fix_unsupported_events(
    expansion: FaultTreeExpansion, structure: Structure, time: float | None
) -> list[str]:
    """Give each event that Open-PSA cannot express its probability at `time`, and return
    notices.
    """
    rows = sorted({row for row, _ in expansion.unsupported.values()})
    if not rows:
        return [tr("No law needed the mission time, so the tree holds at any.")] if time else []
    explanation = tr(
        "Open-PSA has no DN or lognormal law and no standby, so these can be written only as "
        "their probabilities at one mission time: {ids}.",
        ids=join_names([structure.tree.ids[row] for row in rows]),
    )
    if time is None:
        raise NeedsMissionTime(
            TableProblem(**vars(uncoded(explanation)), flags=("--mission-time HOURS",))
        )
    probability_of, hours = cache(lambda law: float(law.cdf(time))), format_exact(time)
    for node, (_, law) in expansion.unsupported.items():
        notes = "\n".join(filter(None, [node.values.get("notes"), fixed_time_notice(hours)]))
        node.values |= {"law": "probability", "probability": probability_of(law), "notes": notes}
        node.valid_at_hours = hours
    advice = tr("Solve the file at {hours} h only. It agrees with the Exact method.", hours=hours)
    return [Caution(f"{explanation} {advice}")]


def _change_notices(arrays: StructureArrays, written: Mask) -> Iterator[str]:
    """Yield notices of the elements that the fault tree leaves out or represents differently."""

    def ids(rows: Mask) -> str:
        return join_names([arrays.tree.ids[row] for row in np.flatnonzero(rows)])

    def outermost(rows: Mask) -> Mask:
        return rows & ~arrays.tree.parent_values(rows, False)

    if shown := ids(outermost(~arrays.is_active)):
        yield tr("Switched off, and left out: {ids}.", ids=shown)
    if shown := ids(
        outermost(arrays.is_active & ~arrays.tree.accumulate_up(np.logical_or, written))
    ):
        yield tr("These cannot stop the object, and are left out: {ids}.", ids=shown)
    if shown := ids(
        written & ((arrays.quantity * arrays.units > 1) | arrays.has_connection("network"))
    ):
        yield tr("Quantities, groups and networks are spelled out as gates: {ids}.", ids=shown)
    if shown := ids(arrays.is_active & (arrays.values_or("factors", 1) != 1)):
        yield tr("Operating conditions are included in the laws: {ids}.", ids=shown)
    if shown := ids(written & arrays.has_common_cause):
        yield tr("Each common cause is one event, which these share: {ids}.", ids=shown)
    if shown := ids(written & arrays.is_referenced & ~arrays.ages_always):
        yield tr("In a fault tree, shared elements age whatever else has failed: {ids}.", ids=shown)


def _lost_inputs(arrays: StructureArrays) -> Iterator[str]:
    """Yield a notice that lists the inputs in use for which a fault tree has no place, if any."""
    shared = {name for resource in arrays.structure.resources.values() for name in resource.values}
    lost = [
        tr(field.label)
        for name, field in ELEMENT_FIELDS.items()
        if name not in _EXPORTED_FIELDS
        and (
            name in shared
            or any(getattr(element, name) != field.default for element in arrays.structure)
        )
    ]
    if lost:
        yield tr(
            "A fault tree describes the first failure, without repair, and has no place for: "
            "{fields}.",
            fields="; ".join(lost),
        )
