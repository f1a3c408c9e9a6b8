"""The limits at which the event kernel gives up a run, and the explanation when it has.

A valid model can have a run that never ends, or as good as never. Tests may keep the object down
for good, so that its operating hours cannot reach the horizon, or minimal repair may make failures
ever more frequent. No forecast sees all such cases, so the kernel checks its own progress. It
counts events and not seconds, so a run is given up on every computer or on none.

An *item* holds the inputs of one element, and a *node* is one physical copy of an item. A *task* is
planned work on a node.
"""

from collections.abc import Sequence

import numpy as np

from ismpn_desktop.core.diagnostics import engine_limits
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, Formatted
from ismpn_desktop.formatting.display import time_text
from ismpn_desktop.formatting.numbers import round_significant
from ismpn_desktop.simulation.kernels.events import codes
from ismpn_desktop.simulation.kernels.events.state import StateArrays
from ismpn_desktop.simulation.planning.events.layout import Layout

BASE_EVENT_ALLOWANCE = 30_000_000
"""The events that any run may have, however few were expected. They take a second or two."""
LEAST_CHECK_INTERVAL = 1_000_000
"""The fewest events between two checks of a run's progress."""
_FORECAST_FACTOR = 30
"""A run is allowed this many times the events that were forecast for it."""
_EVENTS_AT_ONCE = 20
"""More events than one node or one task can have at a single moment."""


def limit_events(layout: Layout, forecast: float) -> None:
    """Set a run's limit of events and the interval of its checks, from its expected events."""
    run, at_once = layout.run, _EVENTS_AT_ONCE * (len(layout.nodes) + len(layout.state["tasks"]))
    run["check_interval"] = run["next_check"] = max(at_once, LEAST_CHECK_INTERVAL)
    # The cap keeps the number within a 64-bit integer.
    run["max_events"] = min(BASE_EVENT_ALLOWANCE + _FORECAST_FACTOR * (forecast + at_once), 1e18)
    run["checked_at"] = -1  # No check has been made yet, and no time of a run equals this.


def why_given_up(state: StateArrays, id_of_item: Sequence[str]) -> Diagnostic:
    """Return the error for the run that the kernel gave up and left in `state`."""
    reason, run = state["status"]["given_up"][0], state["run"][0]
    if reason == codes.OBJECT_STAYS_DOWN:
        return engine_limits.OBJECT_NEVER_WORKS_AGAIN().at(field="horizon_in")
    busiest, now = id_of_item[_busiest_item(state, len(id_of_item))], float(run["now"])
    if reason == codes.TIME_STANDS_STILL:
        return engine_limits.SIMULATED_TIME_STANDS_STILL(time=_hours(now), id=busiest).at(busiest)
    # The downtime leaves out a stop that is still going on.
    operating = float((run["down_since"] if run["is_down"] else now) - run["downtime"])
    return engine_limits.RUN_DOES_NOT_END(
        millions=round(run["max_events"] / 1e6),
        calendar=_hours(now),
        operating=_hours(max(operating, 0.0)),
        id=busiest,
    ).at(busiest)


def _busiest_item(state: StateArrays, tree_items: int) -> int:
    """Return the item of the tree with the most failures and occasions of planned work.

    A service or a common cause, whose items follow the `tree_items`, counts for its first member.
    """
    items, item_of_node, tasks = state["items"], state["nodes"]["item"], state["tasks"]
    events = state["item_statistics"]["own_failures"].copy()
    np.add.at(events, item_of_node[tasks["node"]], tasks["times_due"])
    item = int(events.argmax())
    if item < tree_items:
        return item
    return int(item_of_node[state["members"][items["first_member"][item]]])


def _hours(hours: float) -> Formatted:
    """Return a time as a diagnostic's value, which is shown to three digits with its unit."""
    return Formatted(hours, time_text(round_significant(hours, 3)))
