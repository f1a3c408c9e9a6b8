"""Wrote the 1-*.ismpn files. It runs only in a checkout of the first release (a1dcb2c):

python write_format_1.py FOLDER
"""

import sys
from dataclasses import replace
from pathlib import Path

from ismpn_desktop.studies.optimisers.bench import Job

from ismpn_desktop import save, simulate
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project, Variant
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
from ismpn_desktop.studies.optimisers.saved import with_answer


def part(id, **values):
    usual = {"mean_life": 2000.0, "variation": 0.5, "replace_time": 2.0, "cost": 10.0}
    return Element(id=id, parent="0", **usual | values)


ELEMENTS = [
    Element(id="0"),
    part("A", part_number="P", spares=0, lead_time=50.0, redesign_time=0.5, redesign_cost=1.0),
    part("B", part_number="P"),
    part("C", service="Yearly", service_interval=1500.0, service_time=1.0),
    part("D", service="Yearly", service_cost=3.0),
]
PAIR = {"redundancy": "hot", "units": 2, "online_repair": True}
VARIANTS = [
    Variant("on the holder", None, {"A": {"lead_time": 80.0}}),
    Variant("moved", "on the holder", {"A": {"lead_time": None}, "B": {"lead_time": 20.0}}),
    Variant("renumbered", None, {"A": {"part_number": "Q"}}),
    Variant("unnumbered", None, {"A": {"part_number": ""}}),
    Variant("other service", None, {"D": {"service": "Often", "service_interval": 700.0}}),
    Variant("conflict", None, {"B": {"spares": 3}}),
    Variant("settled", "conflict", {"A": {"spares": None}, "B": {"spares": 0}}),
    Variant("member off", None, {"B": {"off": True}}),
    Variant("holder off", None, {"A": {"off": True}}),
    Variant("cost holder off", None, {"D": {"off": True}}),
    Variant("ample", None, {"A": {"spares": 3}}),
    Variant("busy pair", None, {"B": PAIR | {"replace_time": 1000.0, "part_number": ""}}),
    Variant("rare pair", None, {"B": PAIR | {"replace_time": 500.0, "mean_life": 1e7}}),
]


def main(folder):
    settings = Settings(horizon=20_000.0, runs=20, downtime_cost=50.0, method="exact")
    project = Project(structure=Structure(ELEMENTS), settings=settings, base_name="Base")
    varied = replace(project, variants=tuple(VARIANTS))
    names = [name for name in varied.variant_names if name != "conflict"]
    results = [simulate(varied, name, threads=1)[0] for name in names]
    save(varied, folder / "1-variants.ismpn", results=results)
    asked = {"design": {}, "spares": {}, "maintenance": {"service": "Yearly"}, "tornado": {}}
    for name, given in asked.items():
        optimiser = OPTIMISERS[name]
        answer = optimiser.run(project.scenario(), optimiser.inputs.defaults | given, Job())
        project = with_answer(optimiser.inputs.saved(project, answer.inputs), optimiser, answer)
    save(project, folder / "1-answers.ismpn")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
