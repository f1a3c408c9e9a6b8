"""A structure written as an Open-PSA fault tree, whose top event is the object's failure."""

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

_HELD = {*STATED, "id", "parent", "name", "notes", "off", "assumed"} - {"online_repair"}


class NeedsMissionTime(InputError):
    """Some laws can be written only as their probabilities at one time."""


def write_fault_tree(
    structure: Structure, path: str | Path, pace: Reading, time: float | None
) -> list[str]:
    """Returns notices of what a fault tree cannot hold."""
    makeup = Makeup(structure)
    if blocking := [problem for problem in life_problems(makeup) if problem.blocking]:
        raise InputError(*blocking)
    tree = Unfolding(makeup, pace)
    notices = _fix_unspoken(tree, structure, time)
    designate(tree.top)
    content = markup(list(breadth_first(tree.top)), pace)
    with replacing(path) as temporary:
        temporary.write_bytes(content)
    assumed = [Caution(problem.message) for problem in assumed_problems(makeup)]
    return [*notices, *assumed, *_changes(makeup, tree.written), *_lost_inputs(makeup)]


def _fix_unspoken(tree: Unfolding, structure: Structure, time: float | None) -> list[str]:
    rows = sorted({row for row, _ in tree.unspoken.values()})
    if not rows:
        return [tr("No law needed the mission time, so the tree holds at any.")] if time else []
    lack = tr(
        "Open-PSA has no DN or lognormal law and no standby, so these can be written only as "
        "their probabilities at one mission time: {ids}.",
        ids=listed([structure.outline.ids[row] for row in rows]),
    )
    if time is None:
        raise NeedsMissionTime(Fault(lack, flags=("--mission-time HOURS",)))
    chance, hours = cache(lambda law: float(law.cdf(time))), format_typed(time)
    for node, (_, law) in tree.unspoken.items():
        notes = "\n".join(filter(None, [node.values.get("notes"), taken_at(hours)]))
        node.values |= {"law": "probability", "probability": chance(law), "notes": notes}
        node.hours = hours
    advice = tr("Solve the file at {hours} h only. It agrees with the Exact method.", hours=hours)
    return [Caution(f"{lack} {advice}")]


def _changes(m: Makeup, written: Mask) -> Iterator[str]:
    def ids(rows: Mask) -> str:
        return listed([m.outline.ids[row] for row in np.flatnonzero(rows)])

    def highest(rows: Mask) -> Mask:
        return rows & ~m.outline.of_parent(rows, False)

    if shown := ids(highest(~m.active)):
        yield tr("Switched off, and left out: {ids}.", ids=shown)
    if shown := ids(highest(m.active & ~m.outline.gather(np.logical_or, written))):
        yield tr("These cannot stop the object, and are left out: {ids}.", ids=shown)
    if shown := ids(written & ((m.quantity * m.units > 1) | m.connected("network"))):
        yield tr("Quantities, groups and networks are spelled out as gates: {ids}.", ids=shown)
    if shown := ids(m.active & (m.filled("factors", 1) != 1)):
        yield tr("Operating conditions are included in the laws: {ids}.", ids=shown)
    if shown := ids(written & m.exposed):
        yield tr("Each common cause is one event, which these share: {ids}.", ids=shown)
    if shown := ids(written & m.referenced & ~m.always):
        yield tr("In a fault tree, shared elements age whatever else has failed: {ids}.", ids=shown)


def _lost_inputs(m: Makeup) -> Iterator[str]:
    shared = {name for resource in m.structure.resources.values() for name in resource.values}
    lost = [
        tr(field.label)
        for name, field in FIELDS.items()
        if name not in _HELD
        and (name in shared or any(getattr(e, name) != field.default for e in m.structure))
    ]
    if lost:
        yield tr(
            "A fault tree describes the first failure, without repair, and has no place for: "
            "{fields}.",
            fields="; ".join(lost),
        )
