"""Time the solution of each fault tree in a folder, and compare it with SCRAM if installed.

    python -m tests.benchmarks.logic FOLDER [--cut-sets]

Times are CPU seconds, from a file that has been read and checked to its top event's probability.
For SCRAM that is its whole process less a run with `--validate`; the whole is given too.
"""

import json
import resource
import shutil
import subprocess
import sys
import time
import xml.etree.ElementTree as ET
from pathlib import Path

from ismpn_desktop import load
from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.fault_trees.formulas import clear_cache
from ismpn_desktop.analytic.weak_points import weak_points_at
from ismpn_desktop.core.errors import InputError

SCRAM_TIMEOUT = 120
"""The seconds after which a run of SCRAM is abandoned."""


def timed(work):
    """Call a function, and return its result and the CPU seconds that it took."""
    start = time.process_time()
    return work(), time.process_time() - start


def scram(*arguments):
    """Run SCRAM, and return its output and its CPU seconds."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(
        ["scram", *arguments], capture_output=True, check=True, timeout=SCRAM_TIMEOUT
    )
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return done.stdout, sum(after[:2]) - sum(before[:2])


def measure_scram(path):
    """Return SCRAM's probability and CPU seconds, both without and with its reading of the file."""
    report, seconds = scram("--bdd", "--probability", "true", "--limit-order", "1", path)
    probability = float(ET.fromstring(report).find(".//sum-of-products").get("probability"))
    checking = scram("--validate", path)[1]
    return {"SCRAM": (probability, seconds - checking), "SCRAM whole": (probability, seconds)}


def measure(path, with_cut_sets):
    """Return the answer and the CPU seconds of each calculation on one file, by its label."""
    analysis = Analysis(load(path, on_notice=lambda _: None).scenario())
    analysis.complete_row(None)
    clear_cache()
    timings = {"ours": timed(lambda: float(analysis.life_distribution().cdf(1)))}
    if path.suffix == ".xml" and shutil.which("scram"):
        timings |= measure_scram(path)
    if with_cut_sets:
        timings["cut sets"] = timed(lambda: weak_points_at(analysis.arrays, None, 1, 100).count)
    return timings


def main(folder, *flags):
    """Print a line of timings for each fault tree, and then the totals."""
    paths = sorted(p for p in Path(folder).iterdir() if p.suffix in (".xml", ".csv"))
    if (answers := Path(folder, "answers.json")).exists():
        paths = [Path(folder, name) for name in json.loads(answers.read_text(encoding="utf-8"))]
    totals = {}
    for path in paths:
        try:
            timings = measure(path, "--cut-sets" in flags)
        except (InputError, subprocess.SubprocessError) as error:
            print(f"{path.stem:10} left out: {str(error).splitlines()[0]}")
            continue
        figures = (f"{name} {value:<11.6g} {s:6.2f} s" for name, (value, s) in timings.items())
        print(f"{path.stem:10}", *figures, sep="   ", flush=True)
        for name, (_, seconds) in timings.items():
            totals[name] = totals.get(name, 0) + seconds
    print("In all:", ", ".join(f"{name} {seconds:.2f} s" for name, seconds in totals.items()))
    print(f"Peak memory: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB")


if __name__ == "__main__":
    main(*sys.argv[1:])
