"""Lays out the planned work: replacements, inspections, proof tests and services.

A *task* is one kind of planned work on one node. A service is a single task, with a node of its own
outside the tree and a list of the *members* that it replaces.

A *row* is an element's position in the structure, an *item* holds its inputs, and a *node* is one
physical copy of an item. A *reference* is a row that only stands for another element. The *tie
break* makes deeper work very slightly later, so that the outermost comes first.
"""

import numpy as np

from ismpn_desktop.core.arrays import Floats, Mask
from ismpn_desktop.simulation.kernels.arrays import Records
from ismpn_desktop.simulation.kernels.events import codes
from ismpn_desktop.simulation.kernels.events.records import Task
from ismpn_desktop.simulation.planning.blocks import TIE_BREAK, with_tie_break
from ismpn_desktop.simulation.planning.events.layout import Layout


def lay_out_tasks(layout: Layout) -> None:
    """Make all the tasks.

    Every inspected node gets a replacement task too. Its interval is 0 unless the node also has an
    age limit, so that only an inspection calls for it.
    """
    arrays, tree = layout.arrays, layout.tree
    inspected = arrays.has_value("inspection_interval") & ~arrays.is_reference
    replacements = _make_tasks(
        layout,
        codes.REPLACEMENT_TASK,
        inspected | (arrays.has_value("replace_age") & ~arrays.is_reference),
        interval=with_tie_break(arrays, "replace_age", 0),
        duration=arrays.preventive_time,
        cost=arrays.preventive_cost,
    )
    layout.nodes["replacement_task"][replacements["node"]] = np.arange(len(replacements))
    inspection_interval = with_tie_break(arrays, "inspection_interval", 0)
    inspections = _make_tasks(
        layout,
        codes.INSPECTION_TASK,
        inspected,
        interval=inspection_interval,
        first_due=inspection_interval,
        duration=arrays.values_or("inspection_time", 0),
        cost=arrays.values_or("inspection_cost", 0),
    )
    test_interval = arrays.values_or("test_interval", 0)
    tests = _make_tasks(
        layout,
        codes.TEST_TASK,
        arrays.has_value("test_interval") & ~arrays.is_reference,
        interval=test_interval,
        first_due=arrays.values_or("test_offset", test_interval),
        duration=arrays.values_or("test_time", 0),
        cost=arrays.values_or("test_cost", 0),
    )
    tasks = np.concatenate([replacements, inspections, tests, _make_services(layout)])
    layout.state["tasks"], layout.run["task_count"] = tasks, len(tasks)
    layout.allocate("deferred_tasks", len(tasks))
    wear_threshold = arrays.values_or("inspection_threshold", 1)
    layout.items["wear_threshold"][: len(tree.row)] = wear_threshold[tree.row]


def _make_tasks(layout: Layout, kind: int, rows: Mask, **fields: Floats) -> Records:
    """Return a task for each copy of some rows. Each of `fields` has a value for every row."""
    tree = layout.tree
    nodes = np.flatnonzero(layout.rows_to_nodes(tree.whole_item, rows))
    tasks = Task.array(len(nodes))
    tasks["kind"], tasks["node"] = kind, nodes
    for name, column in fields.items():
        tasks[name] = column[tree.row[tree.item[nodes]]]
    return tasks


def _make_services(layout: Layout) -> Records:
    """Return a task for each service, and list its members.

    A service with no duration or cost of its own takes the sum over its members.
    """
    arrays, tree = layout.arrays, layout.tree
    tasks = Task.array(len(layout.services))
    for number, (task, service) in enumerate(zip(tasks, layout.services, strict=True)):
        # A service that replaces an assembly does not pay again for a part inside it.
        topmost = arrays.tree.topmost(service.rows)
        members = np.concatenate([tree.nodes_of(tree.whole_item[row]) for row in topmost])
        member_rows, inputs = tree.row[tree.item[members]], service.values
        task["kind"], task["node"] = codes.SERVICE_TASK, layout.service_node(number)
        item = layout.items[layout.nodes["item"][task["node"]]]
        item["first_member"], item["end_member"] = layout.add_members(members)
        task["duration"] = inputs.get("service_time", arrays.preventive_time[member_rows].sum())
        task["cost"] = inputs.get("service_cost", arrays.preventive_cost[member_rows].sum())
        # It comes before any other planned work that is due at the same operating hour.
        task["interval"] = task["first_due"] = inputs["service_interval"] * (1 + TIE_BREAK / 2)
    return tasks
