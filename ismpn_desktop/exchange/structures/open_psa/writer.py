"""Export a structure as an Open-PSA fault tree whose top event is the object's first failure.

A fault tree cannot hold everything that a project does, so the export also returns notices of what
was changed or left out.
"""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

import numpy as np

from ismpn_desktop.exchange.reading.choices import Caution, Fault, Reading
from ismpn_desktop.exchange.structures.open_psa.events import taken_at
from ismpn_desktop.exchange.structures.open_psa.graph import breadth_first, designate
from ismpn_desktop.exchange.structures.open_psa.markup import markup
from ismpn_desktop.exchange.structures.open_psa.reader import STATED
from ismpn_desktop.exchange.structures.open_psa.unfolding import Unfolding
from ismpn_desktop.model.atomic import replacing
from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.makeup import Makeup, Mask
from ismpn_desktop.model.numbers import format_typed
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.model.validation.life import assumed_problems, life_problems

_EXPORTED_FIELDS = {*STATED, "id", "parent", "name", "notes", "off", "assumed"} - {"online_repair"}
"""The inputs that the export accounts for. The user is told of any others that are in use."""


class NeedsMissionTime(InputError):
    """Raised when some distributions can be written only as probabilities at a mission time."""


def write_fault_tree(
    structure: Structure, path: str | Path, context: Reading, time: float | None
) -> list[str]:
    """Write the structure's fault tree, and return notices of what it cannot hold.

    `time` is the mission time in hours. Without one, `NeedsMissionTime` is raised if Open-PSA
    cannot express some distribution.
    """
    arrays = Makeup(structure)
    if blocking := [problem for problem in life_problems(arrays) if problem.blocking]:
        raise InputError(*blocking)
    expansion = Unfolding(arrays, context)
    notices = _fix_unsupported_events(expansion, structure, time)
    designate(expansion.top)
    content = markup(list(breadth_first(expansion.top)), context)
    with replacing(path) as temporary:
        temporary.write_bytes(content)
    assumed = [Caution(problem.message) for problem in assumed_problems(arrays)]
    return [*notices, *assumed, *_changes(arrays, expansion.written), *_lost_inputs(arrays)]


def _fix_unsupported_events(
    expansion: Unfolding, structure: Structure, time: float | None
) -> list[str]:
    """Give each event that Open-PSA cannot express its probability at `time`, and return
    notices.
    """
    rows = sorted({row for row, _ in expansion.unspoken.values()})
    if not rows:
        return [tr("No law needed the mission time, so the tree holds at any.")] if time else []
    explanation = tr(
        "Open-PSA has no DN or lognormal law and no standby, so these can be written only as "
        "their probabilities at one mission time: {ids}.",
        ids=listed([structure.outline.ids[row] for row in rows]),
    )
    if time is None:
        raise NeedsMissionTime(Fault(explanation, flags=("--mission-time HOURS",)))
    probability_of, hours = cache(lambda law: float(law.cdf(time))), format_typed(time)
    for node, (_, law) in expansion.unspoken.items():
        notes = "\n".join(filter(None, [node.values.get("notes"), taken_at(hours)]))
        node.values |= {"law": "probability", "probability": probability_of(law), "notes": notes}
        node.hours = hours
    advice = tr("Solve the file at {hours} h only. It agrees with the Exact method.", hours=hours)
    return [Caution(f"{explanation} {advice}")]


def _changes(arrays: Makeup, written: Mask) -> Iterator[str]:
    """Yield notices of the elements that the fault tree leaves out or represents differently."""

    def ids(rows: Mask) -> str:
        return listed([arrays.outline.ids[row] for row in np.flatnonzero(rows)])

    def outermost(rows: Mask) -> Mask:
        return rows & ~arrays.outline.of_parent(rows, False)

    if shown := ids(outermost(~arrays.active)):
        yield tr("Switched off, and left out: {ids}.", ids=shown)
    if shown := ids(outermost(arrays.active & ~arrays.outline.gather(np.logical_or, written))):
        yield tr("These cannot stop the object, and are left out: {ids}.", ids=shown)
    if shown := ids(written & ((arrays.quantity * arrays.units > 1) | arrays.connected("network"))):
        yield tr("Quantities, groups and networks are spelled out as gates: {ids}.", ids=shown)
    if shown := ids(arrays.active & (arrays.filled("factors", 1) != 1)):
        yield tr("Operating conditions are included in the laws: {ids}.", ids=shown)
    if shown := ids(written & arrays.exposed):
        yield tr("Each common cause is one event, which these share: {ids}.", ids=shown)
    if shown := ids(written & arrays.referenced & ~arrays.always):
        yield tr("In a fault tree, shared elements age whatever else has failed: {ids}.", ids=shown)


def _lost_inputs(arrays: Makeup) -> Iterator[str]:
    """Yield a notice that lists the inputs in use for which a fault tree has no place, if any."""
    shared = {name for resource in arrays.structure.resources.values() for name in resource.values}
    lost = [
        tr(field.label)
        for name, field in FIELDS.items()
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
