"""The features that can be added to a random tree. Each function changes a draft's rows in
place.
"""

from tests.plant.tree import expand_copies


def rows(draft, fits):
    """Return the draft's rows that have a node for which `fits` is true."""
    ids = {n.element.id for n in draft.tree().inside[1:] if fits(n)}
    return [row for row in draft.rows if row["id"] in ids]


def some(rng, candidates, most=2):
    """Return a random few of the candidates."""
    return rng.sample(candidates, min(len(candidates), rng.randint(1, most)))


def replaced_rows(draft):
    """Return the draft's rows that some part's failure replaces."""
    ids = {
        n.replaced_unit.element.id
        for n in draft.tree().inside
        if n.kind == "part" and n.replaced_unit
    }
    return [row for row in draft.rows if row["id"] in ids]


def is_part(n):
    return n.kind == "part"


def noncritical(draft, rng):
    for row in some(rng, rows(draft, lambda n: len(n.path) > 2 and not n.unit), 1):
        parent = next(other for other in draft.rows if other["id"] == row["parent"])
        if parent.get("connection") != "network":
            row["noncritical"] = True


def reference(draft, rng):
    """A new supply, or any part, that one or two assemblies also depend on."""
    root = draft.rows[0]
    holders = rows(draft, lambda n: n.kind in ("series", "parallel") and not n.group)
    holders = [row for row in holders if row is not root] or holders
    if rng.random() < 0.5 and root.get("connection") != "network":
        target = {"id": "supply", "parent": root["id"], "noncritical": True, "cost": 7.0}
        target |= {"law": "exponential", "mean_life": rng.uniform(300, 900)}
        draft.rows.append(target | {"replace_time": rng.uniform(20, 60)})
    else:
        target = rng.choice(rows(draft, is_part))
    for i, holder in enumerate(some(rng, holders)):
        if holder["id"] != target["parent"]:
            draft.rows.append({"id": f"r{i}", "parent": holder["id"], "same_as": target["id"]})


def always(draft, rng):
    for row in some(rng, rows(draft, lambda n: n.kind != "reference")[:3], 1):
        row["ageing"] = "always"


def dormancy(draft, rng):
    for row in rows(draft, lambda n: n in n.standby_branches and not n.unit):
        row["dormancy"] = rng.choice([rng.uniform(0.2, 0.8), rng.uniform(0.2, 0.8), 1.0])


def switch_failure(draft, rng):
    for row in rows(draft, lambda n: n.kind == "standby" and not n.group):
        row["switch_failure"] = rng.uniform(0.1, 0.4)
    for row in rows(draft, lambda n: n in n.standby_branches and n.parent.repaired):
        row.setdefault("replace_time", rng.uniform(20, 90))


def crew(draft, rng):
    draft.rows[0] |= {"crew": "Fitters", "crew_size": rng.choice([1, 1, 2])}
    if rng.random() < 0.4:
        rng.choice(replaced_rows(draft)[1:] or [{}]).update(crew="Electricians", crew_size=1)


def delay(draft, rng):
    for row in some(rng, replaced_rows(draft), 4):
        row["delay"] = rng.uniform(10, 60)


def repair_law(draft, rng):
    for row in some(rng, replaced_rows(draft), 4):
        row |= rng.choice([{"replace_law": "exponential"}, {"replace_variation": 0.7}])


def restoration(draft, rng):
    for row in some(rng, replaced_rows(draft), 3):
        row["restoration"] = rng.choice([0.0, rng.uniform(0.2, 0.8), rng.uniform(0.2, 0.8)])


def hidden(draft, rng):
    for row in some(rng, rows(draft, lambda n: n.kind != "reference")):
        row |= {"hidden": True, "test_interval": rng.uniform(80, 250), "test_cost": 2.0}
        row["test_offset"] = rng.choice([None, rng.uniform(10, 80)])
        row["test_time"] = rng.choice([None, rng.uniform(3, 15)])


def calendar(draft, rng):
    draft.settings["horizon_in"] = "calendar"


def coverage(draft, rng):
    """With a calendar horizon, since the object may then stand for ever."""
    for row in rows(draft, lambda n: n.element.test_interval):
        row["test_coverage"] = rng.uniform(0.6, 0.9)
        calendar(draft, rng)


def common_cause(draft, rng):
    parts, share = rows(draft, is_part), rng.uniform(0.2, 0.5)
    for row in rng.sample(parts, min(len(parts), 3)):
        row |= {"common_cause": "Flood", "common_share": share}


def planned(rng):
    return {"preventive_time": rng.uniform(8, 30), "preventive_cost": rng.uniform(1, 5)}


def age(draft, rng):
    for row in some(rng, rows(draft, lambda n: n.kind != "reference")):
        row |= {"replace_age": rng.uniform(150, 450), **planned(rng)}


def service(draft, rng):
    stop = {"service": "Overhaul", "service_interval": rng.uniform(200, 500)}
    stop |= {"service_time": rng.uniform(10, 40), "service_cost": 6.0}
    for row in some(rng, rows(draft, is_part)):
        row |= stop | planned(rng)


def inspection(draft, rng):
    def fits(n):
        plain = all(other.kind in ("part", "series") for other in n.inside) and not n.in_group
        return plain and not any(
            other.element.restoration is not None for other in n.path + n.inside
        )

    for row in some(rng, rows(draft, fits)):
        for inner in rows(
            draft, lambda n, top=row["id"]: top in [other.element.id for other in n.path]
        ):
            inner |= {"law": "dn", "variation": 0.6} if "law" in inner else {}
        row |= {"inspection_interval": rng.uniform(80, 200), "inspection_cost": 1.0}
        row |= {"inspection_threshold": rng.uniform(0.4, 0.8), **planned(rng)}
        row["inspection_time"] = rng.choice([None, rng.uniform(2, 10)])


def stock(draft, rng):
    shelf = {"spares": rng.choice([0, 1, 1, 2]), "lead_time": rng.uniform(60, 250)}
    shelf |= rng.choice([{}, {"part_number": "X"}])
    for row in some(rng, replaced_rows(draft), 4):
        row |= shelf


def depot(draft, rng):
    values = {"depot_spares": rng.choice([0, 1]), "depot_time": rng.uniform(80, 250)}
    values |= {"local_share": rng.uniform(0.2, 0.6), "local_time": rng.uniform(20, 90)}
    for row in draft.rows:
        row |= values if "spares" in row else {}


def site(draft, rng):
    candidates = rows(draft, lambda n: len(n.path) == 3 and n.kind != "reference")
    for row in [row for row in candidates if "quantity" in row] or some(rng, candidates):
        row["site"] = True


def capacity(draft, rng):
    shared = {row.get("same_as") for row in draft.rows}
    for row in rows(draft, lambda n: n.kind != "reference" and n.element.id not in shared):
        row["capacity"] = rng.choice([None, rng.uniform(40, 90), rng.uniform(70, 130)])
    draft.rows[0]["capacity"] = 100.0


FEATURES = {
    add.__name__: add
    for add in (
        *(noncritical, reference, always, dormancy, switch_failure, crew, delay, repair_law),
        *(restoration, hidden, calendar, coverage, common_cause, age, service, inspection),
        *(stock, depot, site, capacity),
    )
}
FIELD_OF = {
    "reference": "same_as",
    "always": "ageing",
    "coverage": "test_coverage",
    "age": "replace_age",
    "inspection": "inspection_interval",
    "stock": "spares",
    "depot": "depot_spares",
    "online": "online_repair",
}


def features_of(case):
    """Return the names of the features that a scenario really has."""
    names = {"calendar"} if case.settings.horizon_in == "calendar" else set()
    for n in expand_copies(case.structure).inside[1:]:
        has = {
            "standby": n.element.connection == "standby",
            "network": n.element.connection == "network",
            "needed": (n.element.needed or 1) > 1,
            "quantity": n.element.quantity > 1,
            "unrepaired": n.element.connection != "series" and not n.repaired,
            "group": n.group and not n.element.online_repair,
            "repair_law": n.element.replace_law or n.element.replace_variation,
        }
        for name in {*FEATURES, "online"} - {*has, "calendar"}:
            value = case.structure.effective_value(n.element, FIELD_OF.get(name, name))
            has[name] = value is not None and value is not False and value != ""
        names |= {name for name in has if has[name]}
    return names
