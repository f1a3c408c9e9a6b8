"""Random systems that combine the features and fail often. No two times are alike."""

import random

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.model.element import DISTRIBUTION_LABELS, Element
from tests.objects import scenario
from tests.plant.features import FEATURES
from tests.plant.simulator import Plant
from tests.plant.tree import expand_copies

MAX_PARTS, FAILURES_PER_RUN, TRIAL_HOURS = 9, 25, 4000.0
SHAPES = ("standby", "network", "needed", "quantity", "unrepaired", "group", "online")
NETWORKS = {
    3: "in > {0}; in > {1}; {0} > {2}; {1} > out; {2} > out; {1} > {2}",
    4: "in > {0}; in > {1}; {0} <> {1}; {0} > {2}; {1} > {3}; {2} > out; {3} > out",
}
NAMES = (*SHAPES, *FEATURES)
NEEDS = {"dormancy": "standby", "switch_failure": "standby", "coverage": "hidden", "depot": "stock"}


class Draft:
    """A random system under construction, with its rows as dictionaries.

    Leaving a feature out changes no random number of any other, which helps to narrow a fault.
    """

    def __init__(self, key, features):
        self.key, self.rng, self.features, self.rows = key, random.Random(key), features, []
        self.settings = {"method": "exact", "downtime_cost": 0.3, "runs": 2000}
        self.grow("", 0, timed=True)

    def with_features(self):
        for name, add in FEATURES.items():
            if name in self.features:
                add(self, random.Random(f"{self.key} {name}"))
        return self.scenario()

    def parts(self, row):
        inside = sum(self.parts(other) for other in self.rows if other["parent"] == row["id"])
        return (inside or 1) * row.get("quantity", 1) * row.get("units", 1)

    def shapes(self):
        """Return the names of the `SHAPES` that the rows have."""
        names = set()
        for row in self.rows:
            has = {
                row.get("connection"): True,
                "needed": row.get("needed") == 2,
                "quantity": "quantity" in row,
                "unrepaired": "law" in row and "replace_time" not in row,
                "online" if row.get("online_repair") else "group": "units" in row,
            }
            names |= {name for name in has if has[name]}
        return names

    def chance(self, feature, share):
        return self.rng.random() < share and feature in self.features

    def grow(self, parent, depth, timed):
        """Add a random part or assembly under `parent`, with replacement times if `timed`, and
        return its row.
        """
        rng = self.rng
        self.rows.append(row := {"id": f"e{len(self.rows)}", "parent": parent})
        work = {"replace_time": rng.uniform(30, 150), "replace_cost": rng.uniform(1, 9)}
        if depth and self.chance("quantity", 0.25):
            row["quantity"] = 2
        if depth and rng.random() < (0.55, 0.8, 1)[depth - 1]:
            row |= {
                "law": rng.choice(list(DISTRIBUTION_LABELS)),
                "mean_life": rng.uniform(200, 700),
            }
            row |= {"variation": rng.uniform(0.4, 1.1), "cost": rng.uniform(2, 20)}
            row |= work if timed else {}
            self.make_group(row, timed)
            return row
        redundant, lump = rng.random() < (0.8 if depth else 0.4), self.chance("unrepaired", 0.4)
        standby, network = self.chance("standby", 0.6), self.chance("network", 0.5)
        count = rng.choice([2, 2, 3, 3, 4] if depth < 2 else [2, 2, 3])
        if (rng.random() < 0.5 or redundant) and timed:
            row |= work
        inner = timed and not (redundant and lump)
        children = [self.grow(row["id"], depth + 1, inner) for _ in range(count)]
        two = self.chance("needed", 0.7) and count > 2
        if redundant and network and count > 2:
            links = NETWORKS[count].format(*(child["id"] for child in children))
            row |= {"connection": "network", "links": links}
        elif redundant:
            row |= {"connection": "standby" if standby else "parallel", "needed": 1 + two}
        return row

    def make_group(self, row, timed):
        """Turn a part into a redundant group, now and then."""
        kind, units = self.rng.choice(["hot", "cold"]), self.rng.choice([2, 2, 3])
        required = self.rng.randrange(1, units) if kind == "hot" else None
        plain, online = self.chance("group", 0.25), self.chance("online", 0.25) and timed
        if plain or online:
            row |= {"redundancy": kind, "units": units, "required": required}
            row["online_repair"] = online

    def scenario(self):
        return scenario(*(Element(**row) for row in self.rows), **self.settings)

    def tree(self):
        return expand_copies(self.scenario().structure)


def system(seed, without=()):
    """A runnable scenario. `without` names features to take out of it, to narrow a fault."""
    rng = random.Random(seed)
    features = {name for name in NAMES if rng.random() < (0.3 if name in SHAPES else 0.35)}
    features |= {NEEDS[name] for name in features & NEEDS.keys()}
    for attempt in range(10_000):
        draft = Draft(key := f"{seed} {attempt}", features)
        if not 3 <= draft.parts(draft.rows[0]) <= MAX_PARTS:
            continue
        if len(features.intersection(SHAPES) - draft.shapes()) > attempt // 500:
            continue
        case = draft.with_features()
        if any(problem.blocking for problem in Analysis(case).problems):
            continue
        trial = Plant(case.overridden(horizon=TRIAL_HOURS, horizon_in="calendar")).run()
        if trial.failures >= max(4, trial.part_failures / 6) and trial.operating > TRIAL_HOURS / 4:
            hours = TRIAL_HOURS if case.settings.horizon_in == "calendar" else trial.operating
            horizon = hours * FAILURES_PER_RUN / trial.part_failures
            return Draft(key, features - set(without)).with_features().overridden(horizon=horizon)
    raise AssertionError(f"Seed {seed} gives no runnable system.")
