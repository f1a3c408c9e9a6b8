"""Seeded models that are valid but odd, and a check that every command copes with them.

Each starts as an ordinary random model. A few of its inputs are then pushed to the ends of their
ranges, tied with other inputs, or given where nobody would expect them.

    python -m tests.odd_models 0 300

tries more of them than the tests do, and prints each command that fails.
"""

import _thread
import io
import json
import random
import sys
import tempfile
import threading
import traceback
import warnings
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import asdict
from pathlib import Path
from unittest.mock import patch

from ismpn_desktop import api
from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.cli import runs
from ismpn_desktop.cli.main import main
from ismpn_desktop.model.element import ELEMENT_FIELDS, OVERRIDABLE
from ismpn_desktop.model.project import Project, Variant
from tests.diagnostics import shows
from tests.objects import random_structure, scenario
from tests.plant.systems import system

MAGNITUDES = (0.0, 1e-9, 1e-3, 1.0, 24.0, 333.3, 1e6, 1e12, 1e15)
COUNTS = (0, 1, 2, 3, 5, 40)
NAMES = {"crew": "Fitters", "part_number": "X", "service": "Overhaul", "common_cause": "Flood"}
BUNDLES = (
    ("test_interval", "test_time", "test_offset", "hidden"),
    ("replace_age", "preventive_time"),
    ("spares", "lead_time"),
    ("inspection_interval", "inspection_threshold", "inspection_time"),
    ("service", "service_interval", "service_time"),
    ("redundancy", "units"),
    ("common_cause", "common_share"),
    ("redesign_time", "redesign_cost"),
    ("most_units",),
)
"""Inputs that are seldom valid or of any effect alone, and so are also drawn together."""
SINGLE_INPUTS = [
    (name,)
    for name in ELEMENT_FIELDS
    if name in OVERRIDABLE and ELEMENT_FIELDS[name].kind not in ("text", "factors")
]

ANNOUNCED = 130
"""The exit code of a command that said how long it would take, and was stopped for that."""
ANNOUNCE_SECONDS = 15.0
"""Work that takes longer than this is to be announced. The program's own limit is a minute."""
PATIENCE_SECONDS = 300
"""A command that has neither ended nor said how long it will take by then is taken to hang."""


def _odd_value(rng, name, case):
    """Return a value that the input allows: an extreme one, or that of some other input."""
    field = ELEMENT_FIELDS[name]
    if field.kind in ("text", "flag"):
        return NAMES.get(name, True)
    if field.kind == "choice":
        return rng.choice(list(field.choices))
    if field.kind == "integer":
        return rng.choice([count for count in COUNTS if field.in_range(count)])
    ties = [v for e in case.structure for v in asdict(e).values() if isinstance(v, float)]
    values = [*MAGNITUDES, field.low, field.high, 0.5, *rng.sample(ties, min(4, len(ties)))]
    return float(rng.choice([value for value in values if field.in_range(value)]))


def _odd_change(rng, case):
    """Return overrides on one element with which the scenario can still be run."""
    while True:
        names = rng.choice(BUNDLES if rng.random() < 0.4 else SINGLE_INPUTS)
        values = {name: _odd_value(rng, name, case) for name in names}
        change = {rng.choice(case.structure.elements).id: values}
        if not any(problem.blocking for problem in Analysis(case.overridden(change)).problems):
            return change


def odd_project(seed):
    """Return a project with one variant, in which validation finds no error."""
    rng = random.Random(seed)
    case = system(seed) if seed % 2 else scenario(*random_structure(seed, rng.randrange(1, 7)))
    case = case.overridden(
        horizon=rng.choice([1e-3, 24.0, 100.0, 8760.0, 8760.0, 87_600.0]),
        horizon_in=rng.choice(["operating", "calendar"]),
        method=rng.choice(["article", "exact"]),
        downtime_cost=rng.choice([0.0, 1.0, 500.0, 1e12]),
        discount_rate=rng.choice([0.0, 0.0, 8.0, 100.0]),
        runs=rng.choice([1, 2, 2, 6, 6, 6, 50, 50]),
    )
    last = case.structure.elements[-1].id
    if rng.random() < 0.5:
        case = case.overridden({last: {"redesign_time": 0.1, "redesign_cost": 5.0}})
    for _ in range(rng.randrange(1, 7)):
        case = case.overridden(_odd_change(rng, case))
    variant = Variant("Other", None, _odd_change(rng, case))
    return Project(structure=case.structure, settings=case.settings, variants=(variant,))


def commands(project, folder):
    """Save the project in the folder, and return a command line for each command that reads one."""
    api.save(project, file := Path(folder, "odd.ismpn"))
    last = project.structure.elements[-1].id
    planned = "--preventive-time 1 --preventive-cost 1"
    lines = f"""
        simulate FILE
        simulate FILE --json
        reliability FILE --at 100
        reliability FILE --at 8760 --json
        study conditions FILE --factors heat=2 --json
        export FILE -o OUT.csv
        export FILE -o OUT.xml --mission-time 100
        diff FILE OUT.csv
        report FILE -o OUT.html
        doubt FILE --lives 2 --draws 20 --noise 20
        optimise FILE plan
        optimise FILE design --json
        optimise FILE maintenance --elements {last} {planned}
        optimise FILE spares
        optimise FILE sweep --input mean_life --elements {last} --points 3 --json
        optimise FILE tornado
    """
    paths = {"FILE": file} | {f"OUT.{e}": file.with_suffix(f".{e}") for e in ("csv", "xml", "html")}
    return [[str(paths.get(w, w)) for w in line.split()] for line in lines.strip().splitlines()]


def assert_ends_clearly(words):
    """Run a command, which must answer, refuse with a message, or say that it will take long.

    No numerical warning may be printed, and no answer may hold NaN or an infinite number in JSON.
    Return the exit code and what was printed on standard error.
    """

    def stop_on_hearing(note):
        if note.startswith("Still running") or shows(note, "simulation_too_long"):
            raise KeyboardInterrupt

    def refuse(constant):
        raise AssertionError(f"The JSON holds {constant}.")

    out, err = io.StringIO(), io.StringIO()
    watchdog = threading.Timer(PATIENCE_SECONDS, _thread.interrupt_main)
    with (
        redirect_stdout(out),
        redirect_stderr(err),
        warnings.catch_warnings(action="error", category=RuntimeWarning),
        patch.multiple(runs, ANNOUNCE_SECONDS=ANNOUNCE_SECONDS, print_note=stop_on_hearing),
    ):
        watchdog.start()
        try:
            code = main(words)
            assert watchdog.is_alive(), "It hangs."
        finally:
            watchdog.cancel()
    assert code in (0, 2, ANNOUNCED)
    if code == 2:
        assert err.getvalue().strip(), "It refused without a word."
    elif code == 0 and "--json" in words:
        json.loads(out.getvalue(), parse_constant=refuse)
    elif code == 0:
        assert "nan" not in out.getvalue().lower().split(), out.getvalue()
    return code, err.getvalue()


if __name__ == "__main__":
    faults = 0
    for seed in range(int(sys.argv[1]), int(sys.argv[2])):
        with tempfile.TemporaryDirectory() as folder:
            for words in commands(odd_project(seed), folder):
                try:
                    assert_ends_clearly(words)
                except Exception:
                    faults += 1
                    print(f"Seed {seed}: ismpn", *words, f"\n{traceback.format_exc()}", flush=True)
    raise SystemExit(f"{faults} commands failed." if faults else 0)
