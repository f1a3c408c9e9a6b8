"""Lays out how the nodes fail, whether that is noticed, and what is then replaced.

Only the *sampled rows* have lives drawn. Each stands for everything inside it, through its life
distribution. A node's *replaced unit* is the node, itself or one around it, that is replaced as
soon as it is known to have failed.

A *row* is an element's position in the structure, an *item* holds its inputs, and a *node* is one
physical copy of an item. A row's `body_item` is the element itself, or one unit if it is a group
that is simulated unit by unit. Its `whole_item` is then the whole group, and otherwise the same. An
index of −1 means none.

The analysis's `roles` say what a failure leads to. A row `stays_down` if it can be down with no
repair under way. A redundant assembly is `repaired` if its branches are repaired while the rest
runs. A row is `replaced` if some failure has it replaced, and its `replaced_unit` is −1 if nothing
is replaced when it goes down. A *reference* is a row that stands for another element.
"""

import threading

import numpy as np

from ismpn_desktop.analytic.distributions.families import (
    EXPONENTIAL,
    Distribution,
    PartDistribution,
)
from ismpn_desktop.analytic.engines import SIMPLE_REPLACEMENT
from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.model.resource_pools import independent_mean_life, shock_rate
from ismpn_desktop.simulation.kernels.events import codes
from ismpn_desktop.simulation.planning.blocks import first_failure_of
from ismpn_desktop.simulation.planning.events.layout import Layout
from ismpn_desktop.simulation.planning.events.nodes import BODY
from ismpn_desktop.simulation.planning.sampler import make_sampler, stream_keys

_NO_SHOCKS = 1e-100
"""The rate per hour that stands for 0, which would give an infinite mean time between shocks."""


def lay_out_lives(
    layout: Layout, cancel: threading.Event | None
) -> tuple[list[Distribution], Floats]:
    """Give the sampled rows and the common causes their life tables, and each node its random key.

    The repairs must have been laid out. Return the distributions, in the order of the life tables,
    and their means.
    """
    arrays, roles, tree, items = layout.arrays, layout.roles, layout.tree, layout.items
    lives, sampled = layout.analysis.distributions, np.flatnonzero(roles.sampled)
    # One node can stand for several copies in series, and then fails with the first of them.
    distributions = [
        lives.of_unit(row)
        if roles.simulated_by_unit[row]
        else first_failure_of(lives.of_row(row), tree.merged_copies[row])
        for row in sampled.tolist()
    ]
    items["life_table"] = -1
    items["life_table"][tree.body_item[sampled]] = np.arange(len(sampled))
    for number, cause in enumerate(layout.common_causes):
        item = items[layout.nodes["item"][layout.common_cause_node(number)]]
        exposed = np.concatenate([tree.nodes_of(tree.body_item[row]) for row in cause.rows])
        exposed = exposed[np.argsort(layout.links["replacement_depth"][exposed], kind="stable")]
        item["first_member"], item["end_member"] = layout.add_members(exposed)
        item["life_table"] = len(distributions)
        distributions.append(
            PartDistribution(EXPONENTIAL, 1 / (shock_rate(arrays, cause) or _NO_SHOCKS), 1.0)
        )
    # Only a part that is repaired imperfectly can grow much older than its distribution allows.
    imperfect = arrays.tree.accumulate_down(
        np.logical_or, arrays.has_imperfect_repair & roles.replaced
    )[sampled]
    max_age = 10 * layout.analysis.scenario.settings.horizon
    sampler = make_sampler(distributions, cancel, np.flatnonzero(imperfect).tolist(), max_age)
    layout.state |= {
        "life_tables": sampler.life_tables,
        "cubics": sampler.cubics,
        "knots": sampler.knots,
    }
    layout.run["tracks_ages"] = imperfect.any()

    # The wear of a DN part has the variance ν²/μ per hour.
    squared_variation = arrays.values_or("variation", 0) ** 2
    wear_variance = np.where(
        arrays.is_wear_inspected, squared_variation / independent_mean_life(arrays), 0
    )
    items["wear_variance"][: len(tree.row)] = tree.rows_to_items(tree.body_item, wear_variance)
    if arrays.is_wear_inspected.any():
        layout.allocate("wear", len(layout.nodes))

    # A node's key is the hash of its element's id, plus offsets for its form and its copy.
    ids = [arrays.tree.ids[row] for row in tree.row]
    # The prefix keeps the name of a service or a common cause apart from an equal id.
    keys = stream_keys(ids + [f"\0{pool.name}" for pool in layout.services + layout.common_causes])
    keys[: len(ids)] += ((BODY - tree.form) << 32).astype(np.uint64)
    copy = layout.padded(tree.copy).astype(np.uint64)
    layout.nodes["life_stream"] = keys[layout.nodes["item"]] + copy
    return distributions, sampler.mean_life


def lay_out_repairs(layout: Layout) -> None:
    """Fill in each item's repair times and costs, and what is replaced when each node fails."""
    arrays, roles, tree = layout.arrays, layout.roles, layout.tree
    items, row = layout.items[: len(tree.row)], tree.row
    is_unit = (tree.form == BODY) & roles.simulated_by_unit[row]
    items["units"] = np.where(is_unit, 1, arrays.units[row])
    items["price"] = arrays.price[row] * items["units"]
    restoration = arrays.values_or("restoration", 1)
    items["virtual_age_factor"] = np.where(arrays.has_imperfect_repair, 1 - restoration, 0)[row]
    items["repair_time"] = arrays.values_or("replace_time", 0)[row]
    items["repair_cost"] = arrays.values_or("replace_cost", 0)[row]
    items["delay"] = arrays.values_or("delay", 0)[row]
    items["repair_log_sd"] = np.sqrt(np.log1p(arrays.replace_variation[row] ** 2))
    # The default, 0, is `FIXED_TIME`.
    items["repair_distribution"] = np.select(
        [arrays.has_choice("replace_law", "exponential")[row], items["repair_log_sd"] > 0],
        [codes.EXPONENTIAL_TIME, codes.LOGNORMAL_TIME],
    )

    # An on-line group's units are replaced one by one, and anything else whole.
    replaceable_item = np.where(arrays.is_repaired_online, tree.body_item, tree.whole_item)
    # The item whose replacement renews each row after a failure, now or later.
    eventual_item = np.where(roles.renewed_by >= 0, replaceable_item[roles.renewed_by], -1)
    # The rows whose failure opens a job as soon as it is known.
    at_once = (
        roles.sampled & ~roles.stays_down & (arrays.is_repaired_online | ~roles.simulated_by_unit)
    )
    replaced_unit = tree.rows_to_items(replaceable_item, np.where(at_once, eventual_item, -1), -1)
    # A standby branch that fails to start is replaced as if it had failed.
    branches = np.flatnonzero(
        arrays.is_standby_branch & (roles.replaced_unit >= 0) & ~arrays.is_repaired_online
    )
    replaced_unit[tree.whole_item[branches]] = tree.whole_item[roles.replaced_unit[branches]]
    # These rows can be brought down by failures that nobody repairs, and only then get a job.
    runs_to_failure = (
        arrays.is_group | arrays.is_reference | (arrays.is_redundant_assembly & ~roles.repaired)
    )
    runs_to_failure &= (roles.replaced_unit >= 0) & ~at_once
    whole = tree.rows_to_items(replaceable_item, np.where(runs_to_failure, eventual_item, -1), -1)
    layout.nodes["replaced_unit"] = layout.padded(tree.related_nodes(replaced_unit), -1)
    layout.links["replaced_whole"] = layout.padded(tree.related_nodes(whole), -1)
    layout.run["replaces_wholes"] = (whole >= 0).any()
    units_around = arrays.tree.accumulate_down(np.add, roles.replaced.astype(int)) - 1
    depth = np.where(roles.renewed_by >= 0, units_around[roles.renewed_by], 0)
    layout.links["replacement_depth"][: len(tree)] = depth[row[tree.item]]


def mark_plain_parts(layout: Layout) -> None:
    """Mark the parts that can take the kernel's fast path, `kernels.events.plain_parts`.

    Such a part is replaced on its own, and uses only features that `SIMPLE_REPLACEMENT` lists.
    That rules out a limited stock, a delay, an age limit and inspections, among others.
    None is marked if any assembly in the object runs to failure and is then replaced whole.
    """
    tree = layout.tree
    nodes, node = layout.nodes[: len(tree)], np.arange(len(tree))
    replaced_alone = (
        (nodes["replaced_unit"] == node) & (nodes["end"] == node + 1) & (nodes["life_clock"] >= 0)
    )
    # The fast path does not look for unrepaired redundancy that a failure has brought down.
    if not layout.run["replaces_wholes"]:
        supported = SIMPLE_REPLACEMENT.supported_rows(layout.analysis.features)
        nodes["is_plain"] = replaced_alone & supported[tree.row[tree.item]]


def lay_out_hidden_failures(layout: Layout) -> None:
    """Fill in which failures are hidden, and which proof test finds each of them."""
    arrays, tree = layout.arrays, layout.tree
    items = layout.items[: len(tree.row)]
    hidden = tree.rows_to_items(tree.body_item, arrays.is_part & arrays.has_hidden_failures)
    standby_items = tree.item[layout.links["standby_branch"][: len(tree)] >= 0]
    in_standby = np.isin(np.arange(len(items)), standby_items)
    # The product is 0, which is `EVIDENT`, where failures are not hidden.
    items["hidden"] = hidden * np.where(in_standby, codes.HIDDEN_WHILE_WAITING, codes.HIDDEN)
    tested_by, is_tested = arrays.tested_by, arrays.tested_by >= 0
    coverage = np.where(is_tested, arrays.values_or("test_coverage", 1)[tested_by], 1)
    items["test_coverage"] = coverage[tree.row]
    tester = tree.rows_to_items(
        tree.body_item, np.where(is_tested, tree.whole_item[tested_by], -1), -1
    )
    layout.links["tested_by"] = layout.padded(tree.related_nodes(tester), -1)
    # The kernel tracks what really works, beside what is known to, only if the two can differ.
    layout.run["real_view"] = codes.REAL if hidden.any() else codes.KNOWN
