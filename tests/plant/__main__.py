"""Compare the product with the plain simulator on many random systems.

python -m tests.plant 0 300
python -m tests.plant 17 18 --show --runs 1000 --without crew hidden
"""

import argparse
from dataclasses import asdict

from ismpn_desktop.model.element import Element
from ismpn_desktop.simulation.running.runner import simulate
from tests.plant.agreement import disagreements, quick_comparison
from tests.plant.features import features_of
from tests.plant.systems import NAMES, system

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("first", type=int)
parser.add_argument("stop", type=int)
parser.add_argument("--runs", type=int, default=100, help="of the plain simulator")
parser.add_argument("--without", nargs="+", default=(), choices=NAMES)
parser.add_argument("--show", action="store_true", help="print each system")
options, blank, faults = parser.parse_args(), asdict(Element()), 0

for seed in range(options.first, options.stop):
    case = system(seed, options.without).overridden(runs=20 * options.runs)
    if options.show:
        print(case.settings, *case.structure.resources.values(), sep="\n")
        for e in case.structure:
            print({name: value for name, value in asdict(e).items() if value != blank[name]})
    differing = disagreements(quick_comparison(case, simulate(case), options.runs))
    faults += bool(differing)
    print(seed, "DIFFERS:" if differing else "agrees:", *sorted(features_of(case)), flush=True)
    for name, figure in differing.items():
        print(f"    {name}: {figure}, {figure.gap:+.1f} standard errors apart")
raise SystemExit(f"{faults} systems differ." if faults else 0)
