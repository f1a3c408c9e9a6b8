"""Planned work."""

import numpy as np

from ismpn_desktop.model.makeup import Mask
from ismpn_desktop.simulation.kernels.arrays import Records
from ismpn_desktop.simulation.kernels.events import records
from ismpn_desktop.simulation.planning.blocks import DELAY, delayed
from ismpn_desktop.simulation.planning.events.world import Layout


def lay_out_tasks(layout: Layout) -> None:
    """An interval of 0 is a replacement that only an inspection calls for."""
    m, tree = layout.makeup, layout.tree
    inspected, tested = (
        m.given(f"{name}_interval") & ~m.reference for name in ("inspection", "test")
    )
    ages, looks = delayed(m, "replace_age", 0), delayed(m, "inspection_interval", 0)
    every = m.filled("test_interval", 0)

    def tasks_of(kind: int, rows: Mask, **columns: np.ndarray) -> Records:
        nodes = np.flatnonzero(layout.at_nodes(tree.whole, rows))
        made = layout.make("tasks", len(nodes))
        made["kind"], made["node"] = kind, nodes
        for name, column in columns.items():
            made[name] = column[tree.row[tree.item[nodes]]]
        return made

    def work(name: str) -> dict[str, np.ndarray]:
        return {"time": m.filled(f"{name}_time", 0), "cost": m.filled(f"{name}_cost", 0)}

    replacing = inspected | (m.given("replace_age") & ~m.reference)
    planned = {"time": m.preventive_time, "cost": m.preventive_cost}
    replacements = tasks_of(records.REPLACEMENT, replacing, interval=ages, **planned)
    layout.nodes["task"][replacements["node"]] = np.arange(len(replacements))
    layout.arrays["tasks"] = np.concatenate(
        [
            replacements,
            tasks_of(
                records.INSPECTION, inspected, interval=looks, first=looks, **work("inspection")
            ),
            tasks_of(
                records.TEST,
                tested,
                interval=every,
                first=m.filled("test_offset", every),
                **work("test"),
            ),
            _services(layout),
        ]
    )
    layout.items["threshold"][: len(tree.row)] = m.filled("inspection_threshold", 1)[tree.row]
    layout.run["tasks"] = len(layout.make("waiting", len(layout.arrays["tasks"])))


def _services(layout: Layout) -> Records:
    m, tree = layout.makeup, layout.tree
    made = layout.make("tasks", len(layout.services))
    for number, (task, pool) in enumerate(zip(made, layout.services, strict=True)):
        # A service that replaces an assembly does not pay again for a part inside it.
        members = np.concatenate(
            [tree.nodes_of(tree.whole[r]) for r in m.outline.topmost(pool.rows)]
        )
        rows = tree.row[tree.item[members]]
        task["kind"], task["node"] = records.SERVICE, layout.service_node(number)
        item = layout.items[layout.nodes["item"][task["node"]]]
        item["first_member"], item["end_member"] = layout.list_members(members)
        task["time"] = pool.values.get("service_time", m.preventive_time[rows].sum())
        task["cost"] = pool.values.get("service_cost", m.preventive_cost[rows].sum())
        task["interval"] = task["first"] = pool.values["service_interval"] * (1 + DELAY / 2)
    return made
