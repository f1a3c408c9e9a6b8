"""Each resource with the rows that use it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.errors import Problem
from ismpn_desktop.model.makeup import Floats, Makeup, Mask
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.model.resources import KINDS, RESOURCE_FIELDS, Key
from ismpn_desktop.model.text import tr


@dataclass(frozen=True)
class Pool:
    """Its name is the designation of its one element when it is that element's own."""

    name: str
    rows: tuple[int, ...]
    """Those that name it and are switched on."""
    values: dict[str, float]
    """Its inputs that are not empty."""
    conflicts: tuple[Problem, ...]
    key: Key | None
    """Among the structure's resources, if it has a name of its own."""


def services(makeup: Makeup) -> list[Pool]:
    return pools(makeup, "service", makeup.serviced)


def stocks(makeup: Makeup) -> list[Pool]:
    """The limited stocks. Elements in none have unlimited spares."""
    stocked, resources = makeup.given("spares"), makeup.structure.resources
    if named := {name for (_, name), r in resources.items() if "spares" in r.values}:
        numbers = makeup.structure.column("part_number")
        stocked |= makeup.active & np.fromiter(map(named.__contains__, numbers), bool)
    return pools(makeup, "stock", stocked & ~makeup.reference)


def crews(makeup: Makeup) -> list[Pool]:
    named = makeup.given("crew") | makeup.given("crew_size")
    return pools(makeup, "crew", named & ~makeup.reference)


def common_causes(makeup: Makeup) -> list[Pool]:
    return pools(makeup, "common_cause", makeup.exposed)


def pool_numbers(makeup: Makeup, found: list[Pool], inherited: bool = False) -> Rows:
    """For each row, the position of its pool, or −1."""
    number = np.full(len(makeup.structure), -1)
    for position, pool in enumerate(found):
        number[list(pool.rows)] = position
    if not inherited:
        return number
    nearest = makeup.outline.nearest(number >= 0)
    return np.where(nearest >= 0, number[nearest], -1)


def site_count(makeup: Makeup, rows: Sequence[int]) -> int:
    """How many of a stock or a crew there are: one at each site of the rows that use it."""
    site = makeup.outline.nearest(makeup.active & makeup.flag("site"))
    return int(sum(makeup.copies[row] if row >= 0 else 1 for row in set(site[list(rows)])))


def spare_price(makeup: Makeup, stock: Pool) -> float:
    return float(makeup.price[list(stock.rows)].max())


def stock_cost(makeup: Makeup) -> float:
    """The price of the first spares, at all sites and at the depot."""
    return float(
        sum(
            (
                stock.values["spares"] * site_count(makeup, stock.rows)
                + stock.values.get("depot_spares", 0)
            )
            * spare_price(makeup, stock)
            for stock in stocks(makeup)
        )
    )


def shock_rate(makeup: Makeup, cause: Pool) -> float:
    """Shocks an hour."""
    return cause.values.get("common_share", 0) / float(makeup.mean_life[list(cause.rows)].max())


def own_mean_life(makeup: Makeup) -> Floats:
    """Of each part without its common cause: lengthened so that 1/μ is the sum of both rates."""
    life = makeup.mean_life.copy()
    with np.errstate(all="ignore"):
        for cause in common_causes(makeup):
            life[list(cause.rows)] = 1 / (1 / life[list(cause.rows)] - shock_rate(makeup, cause))
    return life


def pools(makeup: Makeup, kind: str, members: Mask) -> list[Pool]:
    structure, pointer = makeup.structure, KINDS[kind].pointer
    rows_by_name: dict[tuple[bool, str], list[int]] = {}
    for row in np.flatnonzero(members).tolist():
        name = getattr(element := structure.elements[row], pointer)
        rows_by_name.setdefault((bool(name), name or element.id), []).append(row)
    found = []
    for (named, name), rows in rows_by_name.items():
        resource = structure.resources.get((kind, name)) if named else None
        values, conflicts = resource.values if resource else {}, []
        for element in map(structure.elements.__getitem__, rows):
            for field in RESOURCE_FIELDS[kind]:
                if (own := getattr(element, field)) is None or FIELDS[field].fault(own):
                    continue
                if values.setdefault(field, own) != own:
                    message = tr(
                        "Element {id} gives “{name}” another {field}: {own}, where it has "
                        "{shared}. Type the right one.",
                        id=element.label,
                        name=name,
                        field=tr(FIELDS[field].label),
                        own=FIELDS[field].format(own),
                        shared=FIELDS[field].format(values[field]),
                    )
                    conflicts.append(Problem(message, element.id, field))
        key = (kind, name) if named else None
        found.append(Pool(name, tuple(rows), values, tuple(conflicts), key))
    return found
