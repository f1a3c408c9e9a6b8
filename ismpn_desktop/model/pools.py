"""The resources of a structure, each with the elements that use it.

A pool is a stock, service, crew or common cause together with its users. It is either named, or
private to one element that gives a resource's inputs without a name. Calculations read `Pool`,
which covers only active rows, and the window lists `ResourceEntry`.
"""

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
    """One resource with the rows that use it."""

    name: str
    """The resource's name, or the id of its one element if it is private."""
    rows: tuple[int, ...]
    """The active rows that use the resource."""
    values: dict[str, float]
    """The resource's inputs that are not empty, by name."""
    conflicts: tuple[Problem, ...]
    """A problem for each value on an element that contradicts the resource's."""
    key: Key | None
    """The resource's kind and name, or `None` if it is private."""


def services(arrays: Makeup) -> list[Pool]:
    """Return the scheduled services, each with the rows that it replaces."""
    return pools(arrays, "service", arrays.serviced)


def stocks(arrays: Makeup) -> list[Pool]:
    """Return the limited stocks of spares. A row that is in none has unlimited spares."""
    stocked, resources = arrays.given("spares"), arrays.structure.resources
    if limited_names := {
        name for (_, name), resource in resources.items() if "spares" in resource.values
    }:
        part_numbers = arrays.structure.column("part_number")
        stocked |= arrays.active & np.fromiter(map(limited_names.__contains__, part_numbers), bool)
    return pools(arrays, "stock", stocked & ~arrays.reference)


def crews(arrays: Makeup) -> list[Pool]:
    """Return the crews, each with the rows that name it or give its size, but not those that
    inherit it.
    """
    has_crew = arrays.given("crew") | arrays.given("crew_size")
    return pools(arrays, "crew", has_crew & ~arrays.reference)


def common_causes(arrays: Makeup) -> list[Pool]:
    """Return the common causes, each with the parts that it strikes."""
    return pools(arrays, "common_cause", arrays.exposed)


def pool_numbers(arrays: Makeup, pool_list: list[Pool], inherited: bool = False) -> Rows:
    """Return the position of each row's pool in the list, or −1 for a row that has none.

    If `inherited`, such a row takes the pool of its nearest ancestor that has one.
    """
    index = np.full(len(arrays.structure), -1)
    for position, pool in enumerate(pool_list):
        index[list(pool.rows)] = position
    if not inherited:
        return index
    nearest = arrays.outline.nearest(index >= 0)
    return np.where(nearest >= 0, index[nearest], -1)


def site_count(arrays: Makeup, rows: Sequence[int]) -> int:
    """Return the number of sites that these rows are in, each of which has its own stock or crew.

    Rows outside every site count together as one more.
    """
    site = arrays.outline.nearest(arrays.active & arrays.flag("site"))
    return int(sum(arrays.copies[row] if row >= 0 else 1 for row in set(site[list(rows)])))


def spare_price(arrays: Makeup, stock: Pool) -> float:
    """Return the price of one spare, which is the highest price among the stock's users."""
    return float(arrays.price[list(stock.rows)].max())


def stock_cost(arrays: Makeup) -> float:
    """Return the price of the initial spares, at all sites and at the depot."""
    return float(
        sum(
            (
                stock.values["spares"] * site_count(arrays, stock.rows)
                + stock.values.get("depot_spares", 0)
            )
            * spare_price(arrays, stock)
            for stock in stocks(arrays)
        )
    )


def shock_rate(arrays: Makeup, cause: Pool) -> float:
    """Return a common cause's shocks per hour: its share β over the longest mean life of its
    parts.
    """
    return cause.values.get("common_share", 0) / float(arrays.mean_life[list(cause.rows)].max())


def own_mean_life(arrays: Makeup) -> Floats:
    """Return each part's mean life in hours without the shocks of its common cause.

    The life is lengthened so that the part's own rate and the rate of shocks add up to 1/μ.
    """
    life = arrays.mean_life.copy()
    with np.errstate(all="ignore"):
        for cause in common_causes(arrays):
            life[list(cause.rows)] = 1 / (1 / life[list(cause.rows)] - shock_rate(arrays, cause))
    return life


def pools(arrays: Makeup, kind: str, members: Mask) -> list[Pool]:
    """Group the rows in `members` by the resource of this kind that they name.

    A row that names none gets a private pool.
    """
    structure, name_field = arrays.structure, KINDS[kind].pointer
    rows_by_name: dict[tuple[bool, str], list[int]] = {}
    for row in np.flatnonzero(members).tolist():
        name = getattr(element := structure.elements[row], name_field)
        rows_by_name.setdefault((bool(name), name or element.id), []).append(row)
    pool_list = []
    for (is_named, name), rows in rows_by_name.items():
        resource = structure.resources.get((kind, name)) if is_named else None
        values, conflicts = resource.values if resource else {}, []
        for element in map(structure.elements.__getitem__, rows):
            for field in RESOURCE_FIELDS[kind]:
                if (value := getattr(element, field)) is None or FIELDS[field].fault(value):
                    continue
                if values.setdefault(field, value) != value:
                    message = tr(
                        "Element {id} gives “{name}” another {field}: {own}, where it has "
                        "{shared}. Type the right one.",
                        id=element.label,
                        name=name,
                        field=tr(FIELDS[field].label),
                        own=FIELDS[field].format(value),
                        shared=FIELDS[field].format(values[field]),
                    )
                    conflicts.append(Problem(message, element.id, field))
        key = (kind, name) if is_named else None
        pool_list.append(Pool(name, tuple(rows), values, tuple(conflicts), key))
    return pool_list
