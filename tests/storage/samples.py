"""Projects that use everything that a file can hold."""

import random
import sqlite3
from contextlib import closing
from dataclasses import replace

from ismpn_desktop.model.element import ELEMENT_FIELDS, OVERRIDABLE, Element
from ismpn_desktop.model.project import Project, Variant
from ismpn_desktop.model.resources import Crew
from ismpn_desktop.model.results import (
    CauseShare,
    Checkpoint,
    CrewUse,
    ElementShare,
    Estimate,
    Result,
    RollUpGap,
    StockUse,
)
from ismpn_desktop.model.settings import SETTINGS, Settings
from ismpn_desktop.model.structure import Structure
from tests.objects import random_structure

TEXTS = ["", "007", "1e5", "Блок №1", "<b>x</b>", "=1+1", "a'); DROP--", "{x}", "a\r\nb\0c", "🛰"]


def result(name="Base", method="article", mtbf=1500.25, fingerprint="f" * 64):
    """Return a made-up result with extreme values, for saving and merging."""
    estimate = Estimate(mtbf, mtbf - 1 / 3, mtbf + 1 / 3)
    return Result(
        name=name,
        settings=Settings(method=method, runs=10**10, seed=2**53 - 1),
        fingerprint=fingerprint,
        version="1.0.0",
        runs=10**10,
        failures=10**13,
        part_failures=10**13,
        seconds=0.25,
        precise=False,
        failing=("1.1", "Б"),
        failing_count=3,
        replaced_by={"1.1": "1", "Б": "Б"},
        mtbf=estimate,
        mttr=None,
        cost_per_hour=Estimate(1e-300, None, None),
        availability=Estimate(0.999, 0.998, None),
        unavailability=Estimate(1 - 0.999, None, 1 - 0.998),
        life_cycle_cost=estimate,
        purchase_cost=11.0,
        stock_cost=0.0,
        causes={"failure": CauseShare(1.5, 2.5, 3.5), "waiting": CauseShare(0.0, 0.1, 0.2)},
        elements=(
            ElementShare("1.1", 0.1, 0.2, 0.3, 0.4, 0.1),
            ElementShare("Б", 1.0, 2.0, 3.0, 4.0, 1.0),
        ),
        stocks=(StockUse("PN-1", ("1.1", "Б"), 2, 3.0, 4.5, 0.01, 0.2),),
        failure_flow=(0.1, 0.2),
        cumulative_cost=(1.0, 2.0),
        total_costs=(5.0, 6.0, 7.0),
        convergence=(Checkpoint(8, estimate, None, estimate, estimate),),
        roll_up_gaps=(RollUpGap("1", 7071.0, 5431.0),),
        combined_exactly=(),
        compared=method != "article",
    )


def format_1_project():
    """Return the project that formats/1.ismpn holds. Neither may ever change."""
    # fmt: off
    everything = Element(
        id="Б", parent="0", name="Блок <b>живлення</b>", quantity=2, law="weibull",
        mean_life=1e4 / 3, variation=0.7, shape=1.5, factors=(("спека", 1.5), ("dust", 1.2)),
        replace_time=0.5, replace_cost=3.0, cost=120.0, redundancy="hot", units=3, required=2,
        online_repair=True, replace_age=531.0, preventive_time=0.25, preventive_cost=1.0,
        service="Yearly", service_interval=8760.0, service_time=4.0, service_cost=50.0,
        inspection_interval=100.0, inspection_threshold=0.8, inspection_time=0.1,
        inspection_cost=2.0, part_number="007", spares=0, lead_time=48.0, redesign_time=0.2,
        redesign_cost=900.0, off=True, marked=True, notes="Two\nlines", origin="#0123456789abcdef",
    )
    # fmt: on
    elements = [
        Element(id="0", name="Station"),
        Element(id="1", parent="0", replace_time=1.0, origin="old"),
        Element(id="1.1", parent="1", mean_life=10000.0, variation=1.0),
        Element(id="unfinished", parent="1"),
        everything,
    ]
    overrides = {"1": {"replace_time": None}, "Б": {"factors": (("cold", 2.0),), "off": False}}
    return Project(
        structure=Structure(elements),
        settings=Settings(horizon=1e6, downtime_cost=20.0, runs=100, least_mtbf=900.0),
        base_name="Base",
        variants=(
            Variant("Пустеля", None, overrides, {"method": "exact", "runs": None}, "#feed"),
            Variant("Second", "Пустеля", {"1.1": {"quantity": 4}}),
        ),
        baseline="Пустеля",
        description="An illustrative project.",
        studies={"selection": {"shares": [0.2, 0.8], "series": 3, "more": {"a": None, "b": True}}},
        results=(result(), result("Пустеля", "exact", 1245.5)),
    )


def format_2_project():
    """Return the project that formats/2.ismpn holds: that of format 1, and each input new in format
    2.
    """
    old = format_1_project()
    # fmt: off
    elements = [
        *old.structure,
        Element(id="N", parent="0", connection="network", links='in > "out" <> R; R > out',
                needed=2, switch_failure=0.01, capacity=100.0, crew="Бригада", crew_size=2,
                site=True, ageing="always", crew_cost=4e4, most_units=3),
        Element(id="out", parent="N", law="weibull", scale=5000.0, probability=0.1, dormancy=0.2,
                noncritical=True, delay=3.0, replace_law="lognormal", replace_variation=0.5,
                restoration=0.7, hidden=True, test_interval=720.0, test_offset=10.0,
                test_time=1.0, test_cost=5.0, test_coverage=0.9, common_cause="Flood",
                common_share=0.05, part_number="008", local_share=0.3, local_time=24.0,
                depot_spares=4, depot_time=300.0, assumed="scale", mean_life_range="2000..9000",
                replace_time_range="x2", replace_cost_range="±20%", cost_range="3",
                lead_time_range="×1.5"),
        Element(id="R", parent="N", same_as="1.1"),
    ]
    # fmt: on
    resources = {("crew", "Бригада"): {"crew_size": None}, ("stock", "New"): {"spares": 1}}
    crews = (CrewUse("Бригада", 2, 1, 3.0, 0.5, 0.25, 0.1, 0.2),)
    return replace(
        old,
        structure=Structure(elements, [*old.structure.resources.values(), Crew("Unused")]),
        settings=replace(old.settings, horizon_in="calendar"),
        currency="€",
        variants=(*old.variants, Variant("Third", "Second", resources=resources)),
        results=(*old.results, replace(result("Third"), crews=crews, side_trips=True)),
    )


def format_3_project():
    """Return the project that formats/3.ismpn holds: that of format 2, and each newer input."""
    old = format_2_project()
    fitted = Element(
        id="F",
        parent="0",
        locked="test_interval spares",
        shape_range="1.5..3",
        variation_range="x2",
        range_correlation=-0.4,
    )
    return replace(
        old, structure=Structure([*old.structure, fitted], old.structure.resources.values())
    )


def random_value(rng, field):
    """Return a random valid value for an input."""
    if field.default is None and rng.random() < 0.2:
        return None
    match field.kind:
        case "text":
            return rng.choice(TEXTS)
        case "choice":
            return rng.choice(list(field.choices))
        case "flag":
            return rng.random() < 0.5
        case "factors":
            return tuple((f"ф{n}", rng.uniform(0.1, 9)) for n in range(rng.randrange(3)))
        case "integer":
            return rng.randint(int(field.low), int(field.high))
    return field.low + (field.high - field.low) * (rng.uniform(0.01, 0.99) ** rng.randint(1, 9))


def random_inputs(rng, most=4, fields=ELEMENT_FIELDS, names=OVERRIDABLE):
    """Return random values for between one and `most` of the named inputs."""
    return {
        name: random_value(rng, fields[name]) for name in rng.sample(names, rng.randint(1, most))
    }


def random_project(seed, size=12):
    """Return a project with random inputs, variants, studies and results."""
    rng = random.Random(seed)
    elements = [
        replace(element, origin=rng.choice(["", f"#{seed}{element.id}"]), **random_inputs(rng, 12))
        for element in random_structure(seed, size)
    ]
    variants = []
    for number in range(rng.randrange(4)):
        parent = rng.choice([None, *(variant.name for variant in variants)])
        overrides = {element.id: random_inputs(rng) for element in rng.sample(elements, 2)}
        settings = random_inputs(rng, 2, SETTINGS, list(SETTINGS))
        variants.append(
            Variant(f"v{number}", parent, overrides, settings, rng.choice(["", f"#v{number}"]))
        )
    return Project(
        structure=Structure(elements),
        settings=Settings(**random_inputs(rng, 6, SETTINGS, list(SETTINGS))),
        variants=tuple(variants),
        baseline=rng.choice([None, *(variant.name for variant in variants)]),
        description=rng.choice(TEXTS),
        studies={"s": {"a": rng.random(), "b": rng.sample(TEXTS, 2)}},
        results=tuple(result(variant.name, mtbf=rng.random()) for variant in variants),
    )


def origins(project):
    """Return the origins of a project's elements and variants, which `==` does not compare."""
    return [item.origin for item in (*project.structure, *project.variants)]


def edit_with_sqlite(path, script):
    """Run an SQL script on a file, as a user with an SQLite tool would."""
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(script)
