"""A clock for each thing that can happen, in the domain whose time it keeps."""

import numpy as np

from ismpn_desktop.model.outline import Rows
from ismpn_desktop.simulation.kernels.events import records
from ismpn_desktop.simulation.planning.events.nodes import tree_sizes
from ismpn_desktop.simulation.planning.events.world import Layout

_CALENDAR, _OBJECT_IN_USE = range(2)


def lay_out_clocks(layout: Layout) -> None:
    nodes, ties, tasks = layout.nodes, layout.ties, layout.arrays["tasks"]
    lives = np.flatnonzero(layout.items["life"][nodes["item"]] >= 0)
    own, unstopped = _lay_out_domains(layout, lives)
    domains = layout.arrays["domains"]
    timed = np.flatnonzero(tasks["interval"] > 0)
    checks = np.flatnonzero(tasks["kind"] >= records.TEST)
    checks = checks[tasks["time"][checks] > 0]
    replaced = tasks["node"][tasks["kind"] <= records.SERVICE]
    workers = np.unique(np.concatenate([nodes["mender"], ties["whole"], replaced]))
    workers = np.setdiff1d(workers[workers >= 0], lives[own[lives] == _CALENDAR])
    due_in = np.select(
        [tasks["kind"] == records.REPLACEMENT, tasks["kind"] == records.TEST],
        [own[tasks["node"]], _CALENDAR],
        _OBJECT_IN_USE,
    )
    inner, retry = np.arange(1, len(domains)), np.zeros(1, np.intp)
    wanted: list[tuple[int | Rows, Rows, int | Rows, Rows]] = [
        (
            np.where(lives < len(layout.tree), records.FAILS, records.SHOCK),
            lives,
            own[lives],
            nodes["clock"],
        ),
        (records.TIMER, workers, _CALENDAR, nodes["timer"]),
        (records.DUE, timed, due_in[timed], tasks["clock"]),
        (records.CHECK_ENDS, checks, _CALENDAR, tasks["end_clock"]),
        (records.DOMAIN, inner, domains["outer"][inner], domains["clock"]),
        (records.RETRY, retry, _CALENDAR, layout.arrays["run"]["retry_clock"]),
    ]
    kind, subject, domain = np.hstack([np.broadcast_arrays(*each[:3]) for each in wanted])
    order = np.argsort(domain, kind="stable")
    clocks = layout.make("clocks", len(order))
    clocks["kind"], clocks["subject"], clocks["domain"] = kind[order], subject[order], domain[order]
    clocks["due"] = records.NEVER
    numbers = np.split(np.argsort(order), np.cumsum([len(each[1]) for each in wanted]))
    for (_, subjects, _, pointers), number in zip(wanted, numbers, strict=False):
        pointers[subjects] = number

    shared = lives[own[lives] == _CALENDAR]
    nodes["timer"][shared] = nodes["clock"][shared]
    nodes["runs_on"][lives] = unstopped[lives]
    tests = tasks[tasks["kind"] == records.TEST]
    ties["test_clock"][tests["node"]] = tests["clock"]
    counts = np.bincount(domain, minlength=len(domains))
    domains["first_clock"] = np.cumsum(counts) - counts
    # The object's own domain may be empty, and then points at a clock that is not its own.
    domains["first_clock"][counts == 0] = layout.run["retry_clock"]
    domains["size"] = tree_sizes(np.maximum(counts, 1))
    domains["tree"] = 2 * (np.cumsum(domains["size"]) - domains["size"])
    never = np.float64(records.NEVER).view(np.int64) & -domains["size"]
    layout.arrays["keys"] = np.repeat(never, 2 * domains["size"])


def _lay_out_domains(layout: Layout, lives: Rows) -> tuple[Rows, np.ndarray]:
    """Returns the domain in which each node ages, and whether that runs on while it is down.

    What ages in use has one for each branch and noncritical element above it. What always ages
    has one only for each standby branch. A lone part that nothing pauses needs none of its own.
    """
    m, tree, tasks = layout.makeup, layout.tree, layout.arrays["tasks"]
    size = len(tree)
    nodes, ties, number = layout.nodes[:size], layout.ties[:size], np.arange(size)
    always = m.always[tree.row[tree.item]]
    ages = np.isin(number, lives) | (nodes["task"] >= 0)
    standby = ties["branch"] == number
    stops_alone = (nodes["above"] < 0) | (layout.items["sums"][tree.item[nodes["above"]]] == 1)
    paused = np.isin(number, tasks["node"][(tasks["kind"] >= records.TEST) & (tasks["time"] > 0)])
    lone = (tree.end == number + 1) & ~standby & ~paused
    in_use = (stops_alone & ~lone & tree.holds(ages & ~always)) | (number == 0)
    idle = standby & tree.holds(ages & always)

    domains = layout.make("domains", 1 + in_use.sum() + idle.sum())
    domains["speed"], first = 1.0, 1
    dormancy = layout.items["dormancy"][tree.item]
    own = np.zeros(size, np.intp)
    for name, mask, users in (("use_domain", in_use, ~always), ("idle_domain", idle, always)):
        ties[name][mask] = mine = first + np.arange(mask.sum())
        nearest = tree.nearest(mask)
        inside = np.where(nearest >= 0, ties[name][nearest], _CALENDAR)
        domains["outer"][mine] = np.where(number > 0, inside[tree.parent], _CALENDAR)[mask]
        domains["speed"][mine] = np.where(standby & (ties["running"] == 0), dormancy, 1)[mask]
        own[users], first = inside[users], first + len(mine)
    nodes["involved"] |= in_use | idle
    return layout.padded(own), layout.padded(always | (stops_alone & lone))
