"""Stocks and crews, one of each at every site that uses it."""

import numpy as np

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.model.pools import crews, pool_numbers, stocks
from ismpn_desktop.model.text import tr
from ismpn_desktop.simulation.planning.events.world import Layout
from ismpn_desktop.simulation.planning.sampler import stream_keys

MOST_SPARES = 10_000_000
_NO_LIMIT = 2**40


def lay_out_stocks(layout: Layout) -> None:
    pools = stocks(layout.makeup)
    layout.nodes["stock"], pool = _at_sites(layout, pool_numbers(layout.makeup, pools))
    depots = [number for number, each in enumerate(pools) if "depot_spares" in each.values]
    made = layout.make("stocks", len(pool) + len(depots))
    sites, central = made[: len(pool)], made[len(pool) :]

    def values(name: str) -> np.ndarray:
        return np.array([each.values.get(name, 0) for each in pools])

    for name in ("lead_time", "local_share", "local_time"):
        sites[name] = values(name)[pool]
    sites["pool"], sites["size"] = pool, values("spares")[pool]
    sites["first_site"] = np.searchsorted(pool, pool)
    place = np.arange(len(pool)) - sites["first_site"]
    keys = stream_keys(f"\1{each.name}" for each in pools)
    sites["stream"] = keys[pool] + place.astype(np.uint64)
    sites["depot"] = np.where(np.isin(pool, depots), len(pool) + np.searchsorted(depots, pool), -1)
    central["size"], central["lead_time"] = (
        values("depot_spares")[depots],
        values("depot_time")[depots],
    )
    if made["size"].sum() > MOST_SPARES:
        raise InputError(tr("The stocks hold more than {limit} spares.", limit=MOST_SPARES))
    made["shelf"] = np.cumsum(made["size"]) - made["size"]
    layout.make("shelves", made["size"].sum())
    layout.make("stock_use", len(pools))
    layout.run["stocks"] = len(made)


def lay_out_crews(layout: Layout) -> None:
    """An on-line group has a repairer of its own, unless it has a crew with a size."""
    m, tree, pools = layout.makeup, layout.tree, crews(layout.makeup)
    size = np.array([*(each.values.get("crew_size", _NO_LIMIT) for each in pools), _NO_LIMIT])
    number = pool_numbers(m, pools, inherited=True)
    crew, pool = _at_sites(layout, number)
    units = np.flatnonzero(layout.at_nodes(tree.body, m.online & (size[number] == _NO_LIMIT)))
    groups, group = np.unique(tree.parent[units], return_inverse=True)
    made = layout.make("crews", len(pool) + len(groups))
    own_pool = number[tree.row[tree.item[groups]]]
    # Repairers that belong to no crew are counted in one more record, which nobody reads.
    made["pool"] = np.append(pool, np.where(own_pool >= 0, own_pool, len(pools)))
    made["free"] = np.append(size[pool], np.ones_like(groups))
    crew[units] = len(pool) + group
    for position in range(len(layout.services)):
        node = layout.service_node(position)
        first = layout.items["first_member"][layout.nodes["item"][node]]
        crew[node] = crew[layout.arrays["members"][first]]
    layout.nodes["crew"] = crew
    layout.make("crew_use", len(pools) + 1)


def _at_sites(layout: Layout, number: Rows) -> tuple[Rows, Rows]:
    """Given each row's pool: each node's own instance of its pool, and each instance's pool."""
    m, tree = layout.makeup, layout.tree
    pool = number[tree.row[tree.item]]
    users = np.flatnonzero((pool >= 0) & (tree.item > 0))
    site = tree.nearest(tree.on(tree.whole, m.active & m.flag("site"))[tree.item])
    pairs, instance = np.unique(
        pool[users] * (len(tree) + 1) + site[users] + 1, return_inverse=True
    )
    own = np.full(len(layout.nodes), -1)
    own[users] = instance
    return own, pairs // (len(tree) + 1)
