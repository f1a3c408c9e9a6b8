"""Lays out a clock for each thing that can happen, in the time domain whose time it keeps.

A *time domain* is a set of clocks that stop and slow down together, and has a tournament tree that
finds the earliest of them (see `kernels.events.clocks`). Lives and age limits run in the domain in
which their node ages. Jobs and proof tests run on the calendar, and services and inspections run
while the object is in use.

A *node* is one physical copy of an element, and its *item* holds the element's inputs. A *task* is
planned work on a node. The kinds of task up to `SERVICE_TASK` open jobs, and those from `TEST_TASK`
on are *checks*: proof tests and inspections. An index of −1 means none.
"""

import numpy as np

from ismpn_desktop.core.arrays import Mask, Rows
from ismpn_desktop.simulation.kernels.events import codes
from ismpn_desktop.simulation.planning.events.layout import Layout
from ismpn_desktop.simulation.planning.events.nodes import binary_tree_sizes

_CALENDAR, _OBJECT_IN_USE = range(2)
"""The two time domains that every object has."""


def lay_out_clocks(layout: Layout) -> None:
    """Make the time domains and the clocks, none of them due yet.

    Each node, task and domain is given the numbers of its clocks.
    """
    nodes, links, tasks = layout.nodes, layout.links, layout.state["tasks"]
    failing = np.flatnonzero(layout.items["life_table"][nodes["item"]] >= 0)
    ageing_domain, runs_while_down = _lay_out_domains(layout, failing)
    domains = layout.state["domains"]
    scheduled = np.flatnonzero(tasks["interval"] > 0)
    lasting_checks = np.flatnonzero((tasks["kind"] >= codes.TEST_TASK) & (tasks["duration"] > 0))
    planned_jobs = tasks["node"][tasks["kind"] <= codes.SERVICE_TASK]
    jobs = np.unique(
        np.concatenate([nodes["replaced_unit"], links["replaced_whole"], planned_jobs])
    )
    # A life clock that runs on the calendar serves its node's job too, unless a planned job may
    # need a clock while the node still runs.
    on_calendar = np.setdiff1d(failing[ageing_domain[failing] == _CALENDAR], planned_jobs)
    jobs = np.setdiff1d(jobs[jobs >= 0], on_calendar)
    task_domain = np.select(
        [tasks["kind"] == codes.REPLACEMENT_TASK, tasks["kind"] == codes.TEST_TASK],
        [ageing_domain[tasks["node"]], _CALENDAR],
        _OBJECT_IN_USE,
    )
    # The nodes with lives that come after those of the tree are common causes.
    failure_kind = np.where(failing < len(layout.tree), codes.LIFE_ENDS, codes.SHOCK)
    inner_domains, the_run = np.arange(1, len(domains)), np.zeros(1, np.intp)
    # For each batch of clocks: their kind, subjects and domain, and the column that points to them.
    batches: list[tuple[int | Rows, Rows, int | Rows, Rows]] = [
        (failure_kind, failing, ageing_domain[failing], nodes["life_clock"]),
        (codes.STAGE_ENDS, jobs, _CALENDAR, nodes["job_clock"]),
        (codes.TASK_DUE, scheduled, task_domain[scheduled], tasks["clock"]),
        (codes.CHECK_ENDS, lasting_checks, _CALENDAR, tasks["end_clock"]),
        (codes.INNER_DOMAIN, inner_domains, domains["outer"][inner_domains], domains["clock"]),
        (codes.RETRY, the_run, _CALENDAR, layout.state["run"]["retry_clock"]),
    ]
    # Every domain needs a clock, but the object's own may have none if everything always ages. It
    # then gets one that is never set.
    if not any(np.any(np.broadcast_arrays(*b[1:3])[1] == _OBJECT_IN_USE) for b in batches):
        batches.append((codes.RETRY, the_run, _OBJECT_IN_USE, np.zeros(1, np.intp)))
    kind, subject, domain = np.hstack([np.broadcast_arrays(*batch[:3]) for batch in batches])
    order = np.argsort(domain, kind="stable")
    clocks = layout.allocate("clocks", len(order))
    clocks["kind"], clocks["subject"], clocks["domain"] = kind[order], subject[order], domain[order]
    clocks["due"] = codes.NEVER
    # `argsort(order)` is each clock's number after the sorting by domain.
    numbers_by_batch = np.split(np.argsort(order), np.cumsum([len(batch[1]) for batch in batches]))
    for (_, subjects, _, column), numbers in zip(batches, numbers_by_batch, strict=False):
        column[subjects] = numbers

    nodes["job_clock"][on_calendar] = nodes["life_clock"][on_calendar]
    nodes["clock_runs_while_down"][failing] = runs_while_down[failing]
    tests = tasks[tasks["kind"] == codes.TEST_TASK]
    links["test_clock"][tests["node"]] = tests["clock"]
    clock_count = np.bincount(domain, minlength=len(domains))
    domains["first_clock"] = np.cumsum(clock_count) - clock_count
    assert clock_count.all(), "A time domain has no clock."
    domains["size"] = binary_tree_sizes(clock_count)
    domains["tree"] = 2 * (np.cumsum(domains["size"]) - domains["size"])
    # A tournament's key is the bits of a time, with the last few cleared for a clock's number.
    never_key = np.float64(codes.NEVER).view(np.int64) & -domains["size"]
    layout.state["tournament"] = np.repeat(never_key, 2 * domains["size"])


def _lay_out_domains(layout: Layout, failing: Rows) -> tuple[Rows, Mask]:
    """Make the time domains.

    Return for each node the domain in which it ages, and whether that domain's time runs on while
    the node is down.

    What ages in use lies in a domain for the object, and one for each branch and noncritical
    element above it. What always ages has one only for each standby branch above it. A lone part
    that nothing pauses needs no domain of its own.
    """
    arrays, tree, tasks = layout.arrays, layout.tree, layout.state["tasks"]
    nodes, links, node = layout.nodes[: len(tree)], layout.links[: len(tree)], np.arange(len(tree))
    always = arrays.ages_always[tree.row[tree.item]]
    ages = np.isin(node, failing) | (nodes["replacement_task"] >= 0)
    is_standby_branch = links["standby_branch"] == node
    is_branch = layout.items["is_redundant"][tree.item[nodes["parent"]]] == 1
    # The object and noncritical elements have no parent.
    can_stop_alone = (nodes["parent"] < 0) | is_branch
    lasting_checks = (tasks["kind"] >= codes.TEST_TASK) & (tasks["duration"] > 0)
    is_paused = np.isin(node, tasks["node"][lasting_checks])
    is_lone_part = (tree.end == node + 1) & ~is_standby_branch & ~is_paused
    has_use_domain = (can_stop_alone & ~is_lone_part & tree.holds(ages & ~always)) | (node == 0)
    has_always_domain = is_standby_branch & tree.holds(ages & always)

    domains = layout.allocate("domains", 1 + has_use_domain.sum() + has_always_domain.sum())
    domains["speed"], first_free = 1.0, 1
    is_waiting = is_standby_branch & (links["running"] == 0)
    initial_speed = np.where(is_waiting, layout.items["dormancy"][tree.item], 1)
    ageing_domain = np.zeros(len(tree), np.intp)
    for field, owners, users in (
        ("use_domain", has_use_domain, ~always),
        ("always_domain", has_always_domain, always),
    ):
        links[field][owners] = numbers = first_free + np.arange(owners.sum())
        nearest_owner = tree.nearest(owners)
        enclosing = np.where(nearest_owner >= 0, links[field][nearest_owner], _CALENDAR)
        domains["outer"][numbers] = np.where(node > 0, enclosing[tree.parent], _CALENDAR)[owners]
        domains["speed"][numbers] = initial_speed[owners]
        ageing_domain[users], first_free = enclosing[users], first_free + len(numbers)
    nodes["has_side_effects"] |= has_use_domain | has_always_domain
    return layout.padded(ageing_domain), layout.padded(always | (can_stop_alone & is_lone_part))
