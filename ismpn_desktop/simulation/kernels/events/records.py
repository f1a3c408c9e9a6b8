"""The event kernel's world. Every index is −1 where there is nothing to point to."""

from typing import Any, TypeAlias

import numpy as np

from ismpn_desktop.simulation.kernels.arrays import LIFE, record_type

World: TypeAlias = Any
"""In a kernel: each array of `FIXED`, `CHANGING` and `BOOKS` as an attribute, and `run`."""

COUNTED, STANDBY, NETWORK = range(3)
"""How a node's children work together. A series counts them, and needs all."""

EVIDENT, HIDDEN, HIDDEN_WHILE_WAITING = range(3)
FIXED_TIME, EXPONENTIAL_TIME, LOGNORMAL_TIME = range(3)

ITEM = record_type(
    "time spread delay keeps price work diffusion threshold "
    "coverage switch_failure dormancy capacity",
    "logic needed sums life hidden time_law units first_vertex first_member end_member",
)
"""What all copies of a row have in common. A group has one for itself and one for its units.

`keeps` is the share of its age that a repair leaves, `price` is of all its `units`, and `sums`
says that its children's outputs add up. `diffusion` is the variance of its wear per hour, or 0
if no inspection sees it. Services and common causes are items too, and have members.
"""

SOUND, UNSEEN, UNFINDABLE, DEAD = range(4)
"""A node's own failure. `DEAD` is known, but waits for something larger to be replaced."""

NO_JOB, AWAITING, QUEUED, AT_WORK = range(4)
"""A job waits for its spare and its delay, then for its crew, and is then done."""

NODE = record_type(
    "born age next_life",
    "item above involved holds_shared end mender clock timer runs_on task crew stock focus plain "
    "failed cover taken stage",
    "life_stream chance_stream",
)
"""One copy of an item. Nodes are in depth-first order, and node 0 is the object.

`above` is the node whose working depends on it, and `involved` says that more than a count
does. It `holds_shared` if references lead inside it. `mender` is replaced when it fails. `clock`
ends its life and `timer` a stage of its job; they are one clock if both run on the calendar. Its
life `runs_on` during a job unless it is stopped.
`cover` is the node whose job includes it, and `taken` says that it is the top of what that job
replaces. `born` is the time of its clock at which its age was 0.
"""

TIE = record_type(
    integers="branch tester test_clock whole first_reference own_references_end references_end "
    "use_domain idle_domain alone running branches_running called checks struck visited "
    "place first_child end_child passages"
)
"""The rest of a node, which few events need.

`branch` is the nearest standby branch at or above it. `whole` is replaced when it is down for
good. The references to it come first among those to anything inside it. `alone` says that the
object cannot work without it. It has a `place` in `children`, where each node's lie together.
"""

JOB = record_type(
    "duration spare_at since opened_at own_spare_at credit", "next previous cause side members"
)
"""A node's job. `next` and `previous` are its neighbours in its crew's queue.

A service's `spare_at` is the latest `own_spare_at` of its `members`. It is dropped with the last.
"""

HIDDEN_FAILURES, DEAD_NODES, TO_STOP, TO_START = MARKS = range(4)
"""Sets: two of nodes, and the places of standby branches that run though down, and wait sound."""

FLOW = record_type("output", "tree size stale")
"""A node's output. Its children's are the leaves of a `tree`."""

KNOWN, REAL, RESTORED = range(3)
"""Three views of what works: as people think, as it is, and as it will be once all work ends."""

VIEWS = 3
FAULT = 1 << 32
"""A node's margin in a view is its working children beyond those needed, less this much for each
reason of its own to be down. It works while that is not negative."""

NEVER = 1e300
"""Stands for infinity, whose last bits a queue's key could not write over."""

FAILS, TIMER, DOMAIN, SHOCK, DUE, CHECK_ENDS, RETRY = range(7)
CLOCK = record_type("due", "kind subject domain")
"""`due` is in its domain's time. `subject` is a node, a domain or a task, by `kind`."""

TIME_DOMAIN = record_type("speed offset", "outer clock first_clock tree size")
"""Clocks that stop and slow down together. Its time is `offset` + `speed` × that of `outer`,
where `clock` stands for its earliest. Domain 0 is the calendar, and 1 the object's use."""

REPLACEMENT, SERVICE, TEST, INSPECTION = range(4)
TASK = record_type(
    "interval first time cost born age", "kind node clock end_clock ticks waits listed busy worn"
)
"""Planned work on a node."""

WEAR = record_type("margin seen")
"""1 less a node's wear, as it was at the time `seen` of its clock."""

STOCK = record_type(
    "lead_time local_share local_time", "pool size shelf depot first_site ran_out", "stream"
)
"""At one site, or a depot. Its shelf is a heap of the times at which its spares come or came."""

CREW = record_type(integers="pool free first last")
ARC = record_type(integers="to back")
"""Of a network. Block i is the first arc from vertex 2 + 2i, to the next vertex."""

OUTPUT, PLANES, FULL_FLOW = VIEWS, VIEWS + 1, 1 << 50
PASSAGE = record_type(integers="flow may_grow rooms")
"""A network's flow in one plane: a view, or its output, of which the demand is a `FULL_FLOW`.

What more an arc can carry is in `rooms`, at the arc's number plus this one.
"""

FOCUS = record_type(
    "share",
    "level first_member end_member first_stock end_stock trouble in_spell touched most_steps",
)
"""Parts whose rare failures side trips look for: see `side_trips`."""

BIAS = record_type("extra start end", "forced")
"""A node's hazard is 1 + `extra` times its own, between two values of its cumulative hazard."""

WORKING, WAITING, FAILED_UNSEEN, DOWN, NO_SPARE, NO_CREW, REPAIR, PLANNED = range(8)
PART_FAILS, START_FAILS, REPAIRS, AGES, WEARS, SERVICES, INSPECTS, TESTS, STOPS, SHOWS = range(10)
ENTRY = record_type("time hours wait cost", "kind node other")
"""In a run's log. `other` is the node replaced; the state that a node `SHOWS`; a stop's cause."""

RUN = record_type(
    "now ends_at horizon bins_an_hour downtime_cost demand downtime down_since stop_credit "
    "ordered_at spare_at shortfall short_since plain weight lateness",
    "calendar real walks keeps_ages logs events tree_nodes nodes stocks tasks foci bytes "
    "retry_clock down stop_item stop_cause short_item short_cause blamed cause focus "
    "calls stale waiting first_mark visit spells touched side ran_short",
    "stream",
)
"""The run as a whole.

`real` is the view that says what really works, which is `KNOWN` if nothing is hidden. The event
in hand is `blamed` on an item, with a `cause`. `plain` is 1, and 0 on a side trip, which has a
`weight` and looks after the focus `side`. `lateness` is the event's random repair time over a
very long one.
"""

_INDEX, _NUMBER = np.dtype(np.int64), np.dtype(np.float64)

FIXED = {
    "items": ITEM,
    "lives": LIFE,
    "cubics": _NUMBER,
    "knots": _NUMBER,
    "members": _INDEX,
    "children": _INDEX,
    "references": _INDEX,
    "arcs": ARC,
    "first_arc": _INDEX,
}

CHANGING = {
    "run": RUN,
    "nodes": NODE,
    "margins": _INDEX,
    "clocks": CLOCK,
    "keys": _INDEX,
    "domains": TIME_DOMAIN,
    "jobs": JOB,
    "crews": CREW,
    "stocks": STOCK,
    "shelves": _NUMBER,
    "ties": TIE,
    "tasks": TASK,
    "waiting": _INDEX,
    "marks": _INDEX,
    "wear": WEAR,
    "passages": PASSAGE,
    "rooms": _INDEX,
    "flows": FLOW,
    "outputs": _NUMBER,
    "foci": FOCUS,
    "spells": _INDEX,
}
"""These lie in one block of memory, so that a run starts, and a side trip leaves, by one copy."""

SHARE = record_type("failures downtime cost replacements own_failures")
CAUSE = record_type("count downtime cost")
STOCK_USE = record_type("withdrawals shortages short_runs backorder_hours")
CREW_USE = record_type("jobs waited waiting_hours busy_hours")
FOCUS_USE = record_type("trips hits")
NOTES = record_type("seen heaviest weightiest_hours", "events trip_events logged room stuck")

COMING = 16
"""The length of a ring of clocks that will soon ring: see `prefetch`."""

BOOKS = {
    "totals": _NUMBER,
    "bins": _NUMBER,
    "shares": SHARE,
    "causes": CAUSE,
    "stock_use": STOCK_USE,
    "crew_use": CREW_USE,
    "focus_use": FOCUS_USE,
    "notes": NOTES,
    "log": ENTRY,
    "shown": _INDEX,
    "biases": BIAS,
    "pending": _INDEX,
    "calls": _INDEX,
    "stale": _INDEX,
    "walk": _INDEX,
    "touched": _INDEX,
    "came_by": _INDEX,
    "frontier": _INDEX,
    "coming": _INDEX,
}
"""What is added up, and scratch space. A run and its side trips share these."""

ARRAYS = CHANGING | FIXED | BOOKS
