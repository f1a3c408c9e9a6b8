"""Export a structure as an Open-PSA fault tree whose top event is the object's first failure.

A fault tree cannot hold everything that a project does, so the export also returns notices of what
was changed or left out.

A row is an element's index in the structure, and a law is a life distribution. The expansion is the
structure as a graph of gates and events. A resource is a stock, service, crew or common cause that
elements share. A noncritical element is one that its parent works without.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np

from ismpn_desktop.core.arrays import Mask
from ismpn_desktop.core.atomic_write import replacing_file
from ismpn_desktop.core.diagnostics import fault_tree_files
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, Formatted, Severity, listing
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.context import ReadingContext, TableProblem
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
) -> list[Diagnostic]:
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
    # A warning if the figures rest on values that were assumed, and that nobody typed.
    assumed = assumed_problems(arrays)
    return [*notices, *assumed, *_change_notices(arrays, expansion.written), *_lost_inputs(arrays)]


def _fix_unsupported_events(
    expansion: FaultTreeExpansion, structure: Structure, time: float | None
) -> list[Diagnostic]:
    """Give each event that Open-PSA cannot express its probability at `time`, and return notices.

    Raise `NeedsMissionTime` if there are such events and `time` is None. A time that was not needed
    gets a notice.
    """
    rows = sorted({row for row, _ in expansion.unsupported.values()})
    if not rows:
        return [fault_tree_files.MISSION_TIME_UNUSED()] if time else []
    explanation = fault_tree_files.EXPORT_NEEDS_MISSION_TIME(
        ids=listing([structure.tree.ids[row] for row in rows])
    )
    if time is None:
        raise NeedsMissionTime(TableProblem(**vars(explanation), flags=("--mission-time HOURS",)))
    probability_of, hours = cache(lambda law: float(law.cdf(time))), format_exact(time)
    fixed = fault_tree_files.PROBABILITY_FIXED_AT_TIME(hours=hours)
    for node, (_, law) in expansion.unsupported.items():
        notes = "\n".join(filter(None, [node.values.get("notes"), fixed.message]))
        node.values |= {"law": "probability", "probability": probability_of(law), "notes": notes}
        node.valid_at_hours = hours
    advice = tr("Solve the file at {hours} h only. It agrees with the Exact method.", hours=hours)
    return [replace(explanation, severity=Severity.WARNING, message=f"{explanation} {advice}")]


def _change_notices(arrays: StructureArrays, written: Mask) -> Iterator[Diagnostic]:
    """Yield notices of the elements that the fault tree leaves out or represents differently.

    `written` marks the rows that the fault tree represents.
    """

    def ids(rows: Mask) -> list[str]:
        return [arrays.tree.ids[row] for row in np.flatnonzero(rows)]

    def outermost(rows: Mask) -> Mask:
        """Return those of the rows whose parents are not among them."""
        return rows & ~arrays.tree.parent_values(rows, False)

    if concerned := ids(outermost(~arrays.is_active)):
        yield fault_tree_files.SWITCHED_OFF_NOT_EXPORTED(ids=listing(concerned))
    # A row that is switched on but has nothing written at or below it is noncritical.
    if concerned := ids(
        outermost(arrays.is_active & ~arrays.tree.accumulate_up(np.logical_or, written))
    ):
        yield fault_tree_files.NONCRITICAL_NOT_EXPORTED(ids=listing(concerned))
    if concerned := ids(
        written & ((arrays.quantity * arrays.units > 1) | arrays.has_connection("network"))
    ):
        yield fault_tree_files.COPIES_EXPORTED_AS_GATES(ids=listing(concerned))
    # This array holds the product of each row's factors for its operating conditions.
    if concerned := ids(arrays.is_active & (arrays.values_or("factors", 1) != 1)):
        yield fault_tree_files.CONDITIONS_EXPORTED_IN_LAWS(ids=listing(concerned))
    if concerned := ids(written & arrays.has_common_cause):
        yield fault_tree_files.COMMON_CAUSES_EXPORTED_AS_EVENTS(ids=listing(concerned))
    # In a fault tree a shared element ages even while an assembly above it is down.
    if concerned := ids(written & arrays.is_referenced & ~arrays.ages_always):
        yield fault_tree_files.SHARED_ELEMENTS_ALWAYS_AGE(ids=listing(concerned))


def _lost_inputs(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield a notice that lists the inputs in use for which a fault tree has no place, if any."""
    # The inputs that some resource has a value for. Its elements do not hold those themselves.
    shared = {name for resource in arrays.structure.resources.values() for name in resource.values}
    lost = {
        name: tr(field.label)
        for name, field in ELEMENT_FIELDS.items()
        if name not in _EXPORTED_FIELDS
        and (
            name in shared
            or any(getattr(element, name) != field.default for element in arrays.structure)
        )
    }
    if lost:
        yield fault_tree_files.INPUTS_NOT_EXPORTED(
            fields=Formatted(tuple(lost), "; ".join(lost.values()))
        )
