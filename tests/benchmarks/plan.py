"""Time the plan optimiser on the radar, on three redundant pumps, and on 1,000 units in series.

With a number, as in `python -m tests.benchmarks.plan 100`, it runs only on that many units.
"""

import random
import sys
import time

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.simulation.running.compiling import load_kernels
from ismpn_desktop.studies.job import StudyJob
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
from resources.examples.radar import radar


def plant(units):
    """Build an illustrative plant in which every tenth unit has a redesign and every 20th a
    stock.
    """
    rng, elements = random.Random(1), [Element(id="0")]
    for index in range(units):
        hours = rng.uniform(2, 24)
        unit = {"replace_time": hours, "preventive_time": hours / 4, "cost": rng.uniform(50, 2000)}
        unit |= {"mean_life": rng.uniform(3e4, 3e5), "law": "exponential"}
        if index % 2:
            unit |= {"law": "weibull", "shape": rng.uniform(1.5, 4)}
        if index % 10 == 1:
            unit |= {"redesign_time": hours / 3, "redesign_cost": rng.uniform(500, 5000)}
        if index % 20 == 2:
            unit |= {"spares": 1, "lead_time": 720.0}
        elements.append(Element(id=f"U{index}", parent="0", **unit))
    settings = Settings(downtime_cost=500.0, discount_rate=5.0)
    return Project(structure=Structure(elements), settings=settings)


def pumps(**settings):
    """Build three illustrative wearing pumps with one crew. Two are needed, and five allowed."""
    station = Element(id="S", connection="parallel", needed=2, crew="Fitters", crew_size=1)
    pump = {"law": "weibull", "shape": 2.5, "mean_life": 8000.0, "cost": 5000.0, "most_units": 5}
    pump |= {"replace_time": 72.0, "replace_cost": 2000.0}
    pump |= {"preventive_time": 12.0, "preventive_cost": 500.0}
    elements = [station, Element(id="P", parent="S", quantity=3, **pump)]
    return Project(structure=Structure(elements), settings=Settings(**settings))


def main(units=None):
    """Print the time that each search takes, and how many candidates it tries."""
    load_kernels()
    optimiser = OPTIMISERS["plan"]
    cases = {}
    if not units:
        cases["Radar"] = radar()
        cases["Three pumps, cheap downtime"] = pumps(downtime_cost=1000.0)
        cases["Three pumps, dear downtime"] = pumps(downtime_cost=20_000.0)
        cases["Three pumps, availability required"] = pumps(least_availability=99.999)
    cases[f"{units or 1000} units"] = plant(units or 1000)
    print(
        "| Object | Seconds | CPU seconds | In one thread | Candidates | Steps |\n"
        + "|---" * 6
        + "|"
    )
    for name, project in cases.items():
        clocks = time.perf_counter, time.process_time, time.thread_time
        began = [clock() for clock in clocks]
        answer = optimiser.run(
            project.scenario(), optimiser.inputs.defaults, StudyJob(), project=project
        )
        cells = [round(clock() - start) for clock, start in zip(clocks, began, strict=True)]
        cells += [answer.outcome.tried, len(answer.outcome.payoffs)]
        print(f"| {name} |", " | ".join(map(str, cells)), "|", flush=True)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
