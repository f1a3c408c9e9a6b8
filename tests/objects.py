"""Elements, structures and projects that many tests share."""

import random

from ismpn_desktop.model.element import DISTRIBUTION_LABELS, Element
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure
from resources.examples import table_1 as example

TABLE_1_IDS, table_1 = example.IDS, example.table_1

PRINTED_TABLE_1 = {
    "0": (11, 908.5, 1.0, 0.02422),
    "1": (10, 960.1, 0.93, 0.02164),
    "2": (9, 1061.3, 0.89, 0.01965),
    "3": (5, 1497.2, 0.57, 0.01091),
}
"""The size of the failing set, MTBF, MTTR and cost per hour of each variant, as the article's Table
1 prints them.
"""


def scenario(*elements, **settings):
    """Return a base scenario with these elements and settings."""
    return Scenario("Base", Structure(elements), Settings(**settings))


def part(id="p", parent="", **values):
    """Return a DN part with a mean life of 1000 h and ν = 0.5, unless `values` say otherwise."""
    return Element(id=id, parent=parent, **{"mean_life": 1000.0, "variation": 0.5, **values})


def random_structure(seed, size=10, laws=tuple(DISTRIBUTION_LABELS), groups=True):
    """Return a random tree that can be simulated, with quantities, tied replacement times, nested
    replacements and redundancy.
    """
    rng = random.Random(seed)
    parents = [None] + [rng.randrange(max(0, i - 4), i) for i in range(1, size)]
    elements = []
    for i, parent in enumerate(parents):
        values = {
            "replace_time": 4.0 if i == 0 else rng.choice([None, None, 0.5, 1.0, 2.0, 4.0]),
            "replace_cost": rng.choice([None, 1.0, 5.0]),
            "quantity": rng.choice([1, 1, 1, 2]) if i else 1,
        }
        if i not in parents:
            values |= {
                "law": rng.choice(laws),
                "mean_life": float(rng.randrange(2000, 20000)),
                "variation": rng.choice([0.3, 0.6, 1.0, 1.3]),
                "cost": float(rng.randrange(1, 20)),
            }
        if groups and i and rng.random() < 0.15:
            kind, units = rng.choice(["hot", "cold"]), rng.choice([2, 3])
            required = rng.randrange(1, units) if kind == "hot" else None
            values |= {"redundancy": kind, "units": units, "required": required}
        elements.append(Element(id=f"e{i}", parent="" if i == 0 else f"e{parent}", **values))
    return Structure(elements)


def large_project(units=5000, parts=20):
    """Return a project of replaceable units whose parts are all different, in cabinets of 50
    units.
    """
    rng = random.Random(1)
    elements = [Element(id="0", name="Plant")]
    for unit_number in range(units):
        if unit_number % 50 == 0:
            elements.append(
                Element(id=f"C{unit_number // 50}", parent="0", name=f"Cabinet {unit_number // 50}")
            )
        unit = {"replace_time": rng.uniform(0.5, 4), "replace_cost": 10.0}
        elements.append(
            Element(
                id=f"U{unit_number}",
                parent=f"C{unit_number // 50}",
                name=f"Unit {unit_number}",
                **unit,
            )
        )
        for part_number in range(parts):
            life = {"mean_life": rng.uniform(1e5, 1e6), "variation": rng.uniform(0.4, 1.2)}
            elements.append(
                Element(
                    id=f"U{unit_number}.{part_number}",
                    parent=f"U{unit_number}",
                    name=f"Part {unit_number}.{part_number}",
                    cost=2.0,
                    **life,
                )
            )
    return Project(structure=Structure(elements))
