"""Lays out the stocks of spares and the repair crews.

A *pool* is a stock or a crew as the user names it. The kernel has a separate one for each *site*
that uses the pool, where a site is one copy of an element that is marked as such. Nodes that lie in
no site share one.

A *row* is an element's position in the structure, an *item* holds its inputs, and a *node* is one
physical copy of an item. Item 0 stands for the whole object. An index of −1 means none.
"""

import numpy as np

from ismpn_desktop.core.arrays import Rows
from ismpn_desktop.core.diagnostics import engine_limits
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.resource_pools import crew_pools, pool_index_by_row, stock_pools
from ismpn_desktop.simulation.planning.events.layout import Layout
from ismpn_desktop.simulation.planning.sampler import stream_keys

_MAX_SPARES = 10_000_000
"""The most spares that all stocks together may hold, since each takes memory."""

_UNLIMITED = 2**40
"""The size that stands for a crew with no limit."""


def lay_out_stocks(layout: Layout) -> None:
    """Make a full stock for each site of each pool, and then one for each depot with a limit."""
    pools = stock_pools(layout.arrays)
    layout.nodes["stock"], pool_of = _split_by_site(layout, pool_index_by_row(layout.arrays, pools))
    with_depot = [number for number, pool in enumerate(pools) if "depot_spares" in pool.values]
    records = layout.allocate("stocks", len(pool_of) + len(with_depot))
    at_sites, depots = records[: len(pool_of)], records[len(pool_of) :]

    def column(name: str) -> np.ndarray:
        """Return one input of every pool, with 0 where it is not given."""
        return np.array([pool.values.get(name, 0) for pool in pools])

    for name in ("lead_time", "local_share", "local_time"):
        at_sites[name] = column(name)[pool_of]
    at_sites["pool"], at_sites["size"] = pool_of, column("spares")[pool_of]
    at_sites["first_site"] = np.searchsorted(pool_of, pool_of)
    site_number = np.arange(len(pool_of)) - at_sites["first_site"]
    # The prefix keeps a stock's random numbers apart from those of an element with the same name.
    keys = stream_keys(f"\1{pool.name}" for pool in pools)
    at_sites["stream"] = keys[pool_of] + site_number.astype(np.uint64)
    depot = len(pool_of) + np.searchsorted(with_depot, pool_of)
    at_sites["depot"] = np.where(np.isin(pool_of, with_depot), depot, -1)
    depots["size"] = column("depot_spares")[with_depot]
    depots["lead_time"] = column("depot_time")[with_depot]
    if records["size"].sum() > _MAX_SPARES:
        raise InputError(engine_limits.TOO_MANY_SPARES(limit=_MAX_SPARES))
    records["shelf"] = np.cumsum(records["size"]) - records["size"]
    layout.allocate("shelves", records["size"].sum())
    layout.allocate("stock_statistics", len(pools))
    layout.run["stock_count"] = len(records)


def lay_out_crews(layout: Layout) -> None:
    """Make a crew for each site of each pool, and give each node and service its crew.

    A group that is repaired on line has one repairer of its own, unless it has a crew with a size.
    A service takes the crew of its first member.
    """
    arrays, tree, pools = layout.arrays, layout.tree, crew_pools(layout.arrays)
    # The extra last entry is for the rows with no crew, whose pool is −1.
    size = np.array([*(pool.values.get("crew_size", _UNLIMITED) for pool in pools), _UNLIMITED])
    pool_of_row = pool_index_by_row(arrays, pools, inherited=True)
    crew_of_node, pool_of_crew = _split_by_site(layout, pool_of_row)
    has_own_repairer = arrays.is_repaired_online & (size[pool_of_row] == _UNLIMITED)
    units = np.flatnonzero(layout.rows_to_nodes(tree.body_item, has_own_repairer))
    groups, group_of_unit = np.unique(tree.parent[units], return_inverse=True)
    records = layout.allocate("crews", len(pool_of_crew) + len(groups))
    pool_of_group = pool_of_row[tree.row[tree.item[groups]]]
    # Repairers that belong to no crew are counted in one more record, which nobody reads.
    records["pool"] = np.append(
        pool_of_crew, np.where(pool_of_group >= 0, pool_of_group, len(pools))
    )
    records["free"] = np.append(size[pool_of_crew], np.ones_like(groups))
    crew_of_node[units] = len(pool_of_crew) + group_of_unit
    for number in range(len(layout.services)):
        node = layout.service_node(number)
        first_member = layout.items["first_member"][layout.nodes["item"][node]]
        crew_of_node[node] = crew_of_node[layout.state["members"][first_member]]
    layout.nodes["crew"] = crew_of_node
    layout.allocate("crew_statistics", len(pools) + 1)


def _split_by_site(layout: Layout, pool_of_row: Rows) -> tuple[Rows, Rows]:
    """Make an instance of each pool for each site that uses it, sorted by pool.

    Return each node's instance, or −1 if it uses no pool, and each instance's pool.
    """
    arrays, tree = layout.arrays, layout.tree
    pool = pool_of_row[tree.row[tree.item]]
    # Item 0 is left out: it has the root's row, but only holds the other items.
    users = np.flatnonzero((pool >= 0) & (tree.item > 0))
    is_site = tree.rows_to_items(tree.whole_item, arrays.is_active & arrays.has_flag("site"))
    site = tree.nearest(is_site[tree.item])
    # Each pair of a pool and a site, or −1 for none, is coded as one integer.
    pairs, instance = np.unique(
        pool[users] * (len(tree) + 1) + site[users] + 1, return_inverse=True
    )
    instance_of_node = np.full(len(layout.nodes), -1)
    instance_of_node[users] = instance
    return instance_of_node, pairs // (len(tree) + 1)
