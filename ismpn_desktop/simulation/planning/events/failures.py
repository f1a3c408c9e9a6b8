"""How things fail, and what is replaced when they do."""

import threading

import numpy as np

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.pools import own_mean_life, shock_rate
from ismpn_desktop.reliability.laws import EXPONENTIAL, Law, PartLaw
from ismpn_desktop.simulation.kernels.events import records
from ismpn_desktop.simulation.planning.blocks import first_of
from ismpn_desktop.simulation.planning.events.nodes import BODY
from ismpn_desktop.simulation.planning.events.world import Layout
from ismpn_desktop.simulation.planning.sampler import make_sampler, stream_keys

_NO_SHOCKS = 1e-100
"""Stands for a rate of 0."""


def lay_out_lives(layout: Layout, cancel: threading.Event | None) -> tuple[list[Law], Floats]:
    """Returns the laws that the items' `life` numbers, and their means."""
    m, roles, tree, items = layout.makeup, layout.roles, layout.tree, layout.items
    lives, drawn = layout.analysis.lives, np.flatnonzero(roles.drawn)
    laws = [
        lives.unit_law(row) if roles.opened[row] else first_of(lives.law(row), tree.merged[row])
        for row in drawn.tolist()
    ]
    items["life"] = -1
    items["life"][tree.body[drawn]] = np.arange(len(drawn))
    for number, cause in enumerate(layout.causes):
        item = items[layout.nodes["item"][layout.cause_node(number)]]
        struck = np.concatenate([tree.nodes_of(tree.body[row]) for row in cause.rows])
        item["first_member"], item["end_member"] = layout.list_members(struck)
        item["life"] = len(laws)
        laws.append(PartLaw(EXPONENTIAL, 1 / (shock_rate(m, cause) or _NO_SHOCKS), 1.0))
    # Only a part that is mended can grow much older than its law would let it.
    mended = m.outline.inherit(np.logical_or, m.imperfect & roles.replaced)[drawn]
    sampler = make_sampler(
        laws,
        cancel,
        np.flatnonzero(mended).tolist(),
        10 * layout.analysis.scenario.settings.horizon,
    )
    layout.arrays |= {"lives": sampler.lives, "cubics": sampler.cubics, "knots": sampler.knots}
    layout.run["keeps_ages"] = mended.any()

    variance = m.filled("variation", 0) ** 2
    items["diffusion"][: len(tree.row)] = tree.on(
        tree.body, np.where(m.watched, variance / own_mean_life(m), 0)
    )
    if m.watched.any():
        layout.make("wear", len(layout.nodes))
    names = [m.outline.ids[row] for row in tree.row]
    keys = stream_keys(names + [f"\0{pool.name}" for pool in layout.services + layout.causes])
    keys[: len(names)] += ((BODY - tree.form) << 32).astype(np.uint64)
    layout.nodes["life_stream"] = keys[layout.nodes["item"]] + layout.padded(tree.copy).astype(
        np.uint64
    )
    return laws, sampler.mean_life


def lay_out_repairs(layout: Layout) -> None:
    m, roles, tree = layout.makeup, layout.roles, layout.tree
    items, row = layout.items[: len(tree.row)], tree.row
    unit = (tree.form == BODY) & roles.opened[row]
    items["units"] = np.where(unit, 1, m.units[row])
    items["price"] = m.price[row] * items["units"]
    items["keeps"] = np.where(m.imperfect, 1 - m.filled("restoration", 1), 0)[row]
    for name, column in (("time", "replace_time"), ("work", "replace_cost"), ("delay", "delay")):
        items[name] = m.filled(column, 0)[row]
    items["spread"] = np.sqrt(np.log1p(m.replace_variation[row] ** 2))
    items["time_law"] = np.select(
        [m.chosen("replace_law", "exponential")[row], items["spread"] > 0],
        [records.EXPONENTIAL_TIME, records.LOGNORMAL_TIME],
    )

    # An on-line group's units are replaced one by one, and anything else whole.
    fitted = np.where(m.online, tree.body, tree.whole)
    chosen = np.where(roles.eventual >= 0, fitted[roles.eventual], -1)
    at_once = roles.drawn & ~roles.lasting & (m.online | ~roles.opened)
    mender = tree.on(fitted, np.where(at_once, chosen, -1), -1)
    switched = np.flatnonzero(m.standby_branch & (roles.mender >= 0) & ~m.online)
    mender[tree.whole[switched]] = tree.whole[roles.mender[switched]]
    spent = (m.group | m.reference | (m.redundant & ~roles.repaired)) & (roles.mender >= 0)
    whole = tree.on(fitted, np.where(spent & ~at_once, chosen, -1), -1)
    layout.nodes["mender"] = layout.padded(tree.related(mender), -1)
    layout.ties["whole"] = layout.padded(tree.related(whole), -1)
    layout.run["walks"] = (whole >= 0).any()


def mark_plain_parts(layout: Layout) -> None:
    """Those whose failure and replacement touch no stock, no planned work and no other part."""
    nodes, run, number = layout.nodes, layout.run, np.arange(len(layout.nodes))
    items = layout.items[["delay", "diffusion"]][nodes["item"]]
    alone = (nodes["mender"] == number) & (nodes["end"] == number + 1) & (nodes["clock"] >= 0)
    bare = (nodes["stock"] < 0) & (nodes["task"] < 0) & (items["delay"] + items["diffusion"] == 0)
    if not (run["real"] or run["walks"] or run["keeps_ages"]):
        nodes["plain"] = alone & bare


def lay_out_hidden_failures(layout: Layout) -> None:
    m, tree = layout.makeup, layout.tree
    items = layout.items[: len(tree.row)]
    hidden = tree.on(tree.body, m.part & m.hidden)
    in_standby = np.isin(np.arange(len(items)), tree.item[layout.ties["branch"][: len(tree)] >= 0])
    items["hidden"] = hidden * np.where(in_standby, records.HIDDEN_WHILE_WAITING, records.HIDDEN)
    tested = m.tested_by >= 0
    items["coverage"] = np.where(tested, m.filled("test_coverage", 1)[m.tested_by], 1)[tree.row]
    tester = tree.on(tree.body, np.where(tested, tree.whole[m.tested_by], -1), -1)
    layout.ties["tester"] = layout.padded(tree.related(tester), -1)
    layout.run["real"] = records.REAL if hidden.any() else records.KNOWN
