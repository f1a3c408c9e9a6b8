"""The resources of a structure, each with the elements that use it.

A resource is a stock of spares, a scheduled service, a crew or a common cause, and its users are
the elements that name it. An element that gives a resource's inputs without a name has a private
resource. A pool is a named or private resource together with its users.

A row is an element's position in the tree, and is active unless it is switched off. A reference is
a row that only stands for another element, and uses no resource. Calculations read `ResourcePool`,
which covers only active rows, and the window lists `ResourceEntry`.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ismpn_desktop.core.arrays import Floats, Mask, Rows
from ismpn_desktop.core.diagnostics import maintenance_checks
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
    Formatted,
)
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.resources import (
    RESOURCE_FIELDS,
    RESOURCE_KINDS,
    ResourceKey,
    Stock,
    blank_resource,
)
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.structure_arrays import StructureArrays


@dataclass(frozen=True)
class ResourcePool:
    """One resource with the rows that use it."""

    name: str
    """The resource's name, or the id of its one element if it is private."""
    rows: tuple[int, ...]
    """The active rows that use the resource."""
    values: dict[str, float]
    """The resource's inputs that are not empty, by name."""
    conflicts: tuple[Diagnostic, ...]
    """A problem for each value on an element that contradicts the resource's."""
    key: ResourceKey | None
    """The resource's kind and name, or `None` if it is private."""


def service_pools(arrays: StructureArrays) -> list[ResourcePool]:
    """Return the scheduled services, each with the rows that it replaces."""
    return build_pools(arrays, "service", arrays.is_serviced)


def stock_pools(arrays: StructureArrays) -> list[ResourcePool]:
    """Return the limited stocks of spares. A row that is in none has unlimited spares.

    A stock is limited if its number of `spares` is given, on the resource or on the element.
    """
    stocked, resources = arrays.has_value("spares"), arrays.structure.resources
    if limited_names := {
        name for (_, name), resource in resources.items() if "spares" in resource.values
    }:
        part_numbers = arrays.structure.column("part_number")
        stocked |= arrays.is_active & np.fromiter(
            map(limited_names.__contains__, part_numbers), bool
        )
    return build_pools(arrays, "stock", stocked & ~arrays.is_reference)


def crew_pools(arrays: StructureArrays) -> list[ResourcePool]:
    """Return the crews, each with the rows that name it or give its size.

    Rows that only inherit a crew from an assembly above them are not listed.
    """
    has_crew = arrays.has_value("crew") | arrays.has_value("crew_size")
    return build_pools(arrays, "crew", has_crew & ~arrays.is_reference)


def common_cause_pools(arrays: StructureArrays) -> list[ResourcePool]:
    """Return the common causes, each with the parts that it strikes."""
    return build_pools(arrays, "common_cause", arrays.has_common_cause)


def pool_index_by_row(
    arrays: StructureArrays, pool_list: list[ResourcePool], inherited: bool = False
) -> Rows:
    """Return the position of each row's pool in the list, or −1 for a row that has none.

    If `inherited`, such a row takes the pool of its nearest ancestor that has one.
    """
    index = np.full(len(arrays.structure), -1)
    for position, pool in enumerate(pool_list):
        index[list(pool.rows)] = position
    if not inherited:
        return index
    nearest = arrays.tree.nearest_at_or_above(index >= 0)
    return np.where(nearest >= 0, index[nearest], -1)


def site_count(arrays: StructureArrays, rows: Sequence[int]) -> int:
    """Return the number of sites that these rows are in, each of which has its own stock or crew.

    Each copy of an element with the `site` flag is a site. Rows outside every site count together
    as one more.
    """
    site = arrays.tree.nearest_at_or_above(arrays.is_active & arrays.has_flag("site"))
    return int(sum(arrays.copies[row] if row >= 0 else 1 for row in set(site[list(rows)])))


def spare_price(arrays: StructureArrays, stock: ResourcePool) -> float:
    """Return the price of one spare, which is the highest price among the stock's users."""
    return float(arrays.price[list(stock.rows)].max())


def stock_cost(arrays: StructureArrays) -> float:
    """Return the price of the initial spares, at all sites and at the depot."""
    return float(
        sum(
            (
                stock.values["spares"] * site_count(arrays, stock.rows)
                + stock.values.get("depot_spares", 0)
            )
            * spare_price(arrays, stock)
            for stock in stock_pools(arrays)
        )
    )


def shock_rate(arrays: StructureArrays, cause: ResourcePool) -> float:
    """Return a common cause's shocks per hour: its share β over its parts' longest mean life."""
    return cause.values.get("common_share", 0) / float(arrays.mean_life[list(cause.rows)].max())


def independent_mean_life(arrays: StructureArrays) -> Floats:
    """Return each part's mean life in hours without the shocks of its common cause.

    The life is lengthened so that the part's own rate and the rate of shocks add up to 1/μ, where μ
    is the mean life with the shocks.
    """
    life = arrays.mean_life.copy()
    with np.errstate(all="ignore"):
        for cause in common_cause_pools(arrays):
            life[list(cause.rows)] = 1 / (1 / life[list(cause.rows)] - shock_rate(arrays, cause))
    return life


def build_pools(arrays: StructureArrays, kind: str, members: Mask) -> list[ResourcePool]:
    """Group the rows in `members` by the resource of this kind that they name.

    A row that names none gets a private pool. A valid value on an element fills an input that the
    pool lacks so far, and is recorded as a conflict if it differs from the pool's.
    """
    structure, name_field = arrays.structure, RESOURCE_KINDS[kind].name_field
    # The key is (is named, name), because a private pool goes by its element's id, which may equal
    # a resource's name.
    rows_by_name: dict[tuple[bool, str], list[int]] = {}
    for row in np.flatnonzero(members).tolist():
        name = getattr(element := structure.elements[row], name_field)
        rows_by_name.setdefault((bool(name), name or element.id), []).append(row)
    pool_list = []
    for (is_named, name), rows in rows_by_name.items():
        resource = structure.resources.get((kind, name)) if is_named else None
        # `resource.values` builds a new dictionary of the inputs that are not empty, so filling it
        # below does not change the resource.
        values, conflicts = resource.values if resource else {}, []
        for element in map(structure.elements.__getitem__, rows):
            for field in RESOURCE_FIELDS[kind]:
                value, declared = getattr(element, field), ELEMENT_FIELDS[field]
                # `error_for` gives the reason why a value is invalid. Validation reports that.
                if value is None or declared.error_for(value):
                    continue
                if values.setdefault(field, value) != value:
                    # `Formatted` pairs a value with the text that the message shows for it.
                    conflict = maintenance_checks.CONFLICTING_RESOURCE_VALUE(
                        id=Formatted(element.id, element.label),
                        name=name,
                        field=declared.placeholder,
                        own=Formatted(value, declared.format(value)),
                        shared=Formatted(values[field], declared.format(values[field])),
                    )
                    conflicts.append(conflict.at(element.id, field))
        key = (kind, name) if is_named else None
        pool_list.append(ResourcePool(name, tuple(rows), values, tuple(conflicts), key))
    return pool_list


@dataclass(frozen=True)
class ResourceEntry:
    """One resource as the window lists it, with all its users, active or not."""

    kind: str
    name: str
    """The resource's name, which is empty if it is private to its one user."""
    users: tuple[str, ...]
    """The ids of the elements that use the resource."""
    values: dict[str, Any]
    """The resource's inputs that are not empty, by name."""

    @property
    def key(self) -> ResourceKey:
        """The resource's kind and name."""
        return self.kind, self.name

    @property
    def identity(self) -> tuple[str, str, str]:
        """The kind, the name and, to tell private resources apart, the id of their one user."""
        return self.kind, self.name, "" if self.name else self.users[0]


def has_resources(arrays: StructureArrays) -> bool:
    """Return whether the structure has any resource, named or private.

    Part numbers alone do not count as stocks, because a parts list has thousands.
    """
    name_fields = [kind.name_field for kind in RESOURCE_KINDS.values() if kind is not Stock]
    names = [*name_fields, *(name for fields in RESOURCE_FIELDS.values() for name in fields)]
    return bool(arrays.structure.resources) or any(arrays.has_value(name).any() for name in names)


def list_resources(structure: Structure) -> list[ResourceEntry]:
    """Return every resource, by kind and then by name, with each kind's private ones last.

    A service, crew or common cause is listed as soon as an element names it. A part number is
    listed only if the structure holds a stock for it, because a parts list has thousands.
    """
    entries, ids = [], structure.tree.ids
    for kind, fields in RESOURCE_FIELDS.items():
        names = structure.column(RESOURCE_KINDS[kind].name_field)
        users: dict[str, list[str]] = {
            name: [] for resource_kind, name in structure.resources if resource_kind == kind
        }
        for row in np.flatnonzero(names).tolist():
            if kind != Stock.kind or names[row] in users:
                users.setdefault(names[row], []).append(ids[row])
        for name in sorted(users, key=str.casefold):
            resource = structure.resources.get((kind, name)) or blank_resource((kind, name))
            entries.append(ResourceEntry(kind, name, tuple(users[name]), resource.values))
        # An element that gives a resource's inputs but no name has a private resource.
        # A column holds NaN where the input is empty.
        has_values = np.any([~np.isnan(structure.column(name)) for name in fields], axis=0)
        for row in np.flatnonzero(has_values & ~names.astype(bool)).tolist():
            values = {name: getattr(structure.elements[row], name) for name in fields}
            non_empty = {name: value for name, value in values.items() if value is not None}
            entries.append(ResourceEntry(kind, "", (ids[row],), non_empty))
    return entries
