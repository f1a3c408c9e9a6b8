"""Compare our speed on repaired redundant systems with RePyability's, and measure how it scales.

Speed is in millions of part failures a second on two threads, with RePyability's Numba engine. The
plant is redundant pairs in series, over 87,600 calendar hours. Its Weibull parts have shape 1.5 and
a mean life of 10,000 h, take 24 h to repair, and always age. RePyability does not count part
failures, so its rate is its runs a second times our part failures a run.
"""

import itertools
import math
import time
import tracemalloc

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.model.element import Element
from ismpn_desktop.simulation.planning.plan import make_plan, warm_up
from ismpn_desktop.simulation.running.runner import sample, simulate
from ismpn_desktop.simulation.running.workers import local_threads
from tests.objects import scenario
from tests.plant.wide import ladder, standby

MEAN_LIFE, SHAPE, REPAIR, HORIZON, THREADS = 10_000.0, 1.5, 24.0, 87_600.0, 2
CASES = {"6 pairs": (6, None), "100 pairs": (100, None), "6 pairs, one crew": (6, 1)}
LIFE = {"law": "weibull", "shape": SHAPE, "mean_life": MEAN_LIFE, "replace_time": REPAIR}
SETTINGS = {"horizon": HORIZON, "horizon_in": "calendar", "method": "exact"}


def plant(pairs, crew_size=None, train=1):
    """Build redundant pairs in series, in which each branch is `train` parts in series.

    Every part is an element of its own, not a quantity.
    """
    crew = {"crew": "Fitters", "crew_size": crew_size} if crew_size else {}
    elements = [Element(id="0", ageing="always", **crew)]
    for pair in range(pairs):
        elements.append(Element(id=f"P{pair}", parent="0", connection="parallel"))
        for side in "ab":
            branch = {"id": f"P{pair}{side}", "parent": f"P{pair}"}
            if train == 1:
                elements.append(Element(**branch, **LIFE))
                continue
            elements.append(Element(**branch))
            elements += [
                Element(id=f"{branch['id']}{i}", parent=branch["id"], **LIFE) for i in range(train)
            ]
    return scenario(*elements, **SETTINGS)


def ours(pairs, crew_size):
    """Return a function that simulates a number of runs here, and gives the seconds and the
    result.
    """
    case = plant(pairs, crew_size)

    def run(runs):
        result = simulate(case.overridden(runs=runs), local_threads(THREADS))
        return result.seconds, result

    return run


def theirs(pairs, crew_size):
    """Return a function like that of `ours`, which simulates with RePyability."""
    import surpyval
    from repyability import RepairableRBD

    life = surpyval.Weibull.from_params([MEAN_LIFE / math.gamma(1 + 1 / SHAPE), SHAPE])
    spec = {"reliability": life, "repairability": surpyval.ExactEventTime.from_params(REPAIR)}
    stages = [["in"], *([f"{pair}a", f"{pair}b"] for pair in range(pairs)), ["out"]]
    edges = [edge for a, b in itertools.pairwise(stages) for edge in itertools.product(a, b)]
    parts = {name: dict(spec) for stage in stages[1:-1] for name in stage}
    diagram = RepairableRBD(edges, parts, repair_crews=crew_size)
    options = {
        "engine": "numba",
        "curve_points": 100,
        "control_variate": False,
        "conditional": False,
    }

    def run(runs):
        began = time.perf_counter()
        result = diagram.availability(HORIZON, mc_samples=runs, seed=1, n_jobs=THREADS, **options)
        return time.perf_counter() - began, result

    return run


def measure(run, seconds=3):
    """Return the runs a second and the result, from the best of three calls of at least
    `seconds`.
    """
    run(2)  # Compiles.
    runs = 500
    while (call := run(runs))[0] < seconds:
        runs = int(runs * min(20, 1.3 * seconds / call[0]))
    taken, result = min([call, run(runs), run(runs)], key=lambda timed: timed[0])
    return runs / taken, result


def compare():
    """Print both programs' speeds, and exit if their answers differ by more than sampling error."""
    print("| Case | Ours | RePyability | Ratio | Failures differ by | Downtime differs by |")
    print("|---|---|---|---|---|---|")
    for name, inputs in CASES.items():
        (rate, result), (peer_rate, peer) = measure(ours(*inputs)), measure(theirs(*inputs))
        millions = result.part_failures / result.runs / 1e6
        gaps = (
            result.failures / result.runs / (peer.system_failures / peer.n_simulations) - 1,
            result.unavailability.value * HORIZON * peer.n_simulations / peer.system_downtime - 1,
        )
        print(
            f"| {name} | {rate * millions:.1f} | {peer_rate * millions:.2g} "
            f"| {rate / peer_rate:.1f} | {abs(gaps[0]):.2%} | {abs(gaps[1]):.2%} |",
            flush=True,
        )
        if max(map(abs, gaps)) > 5 * math.sqrt(1 / result.failures + 1 / peer.system_failures):
            raise SystemExit("The answers do not agree.")


def measure_growth():
    """Print the time and memory for 10,000 and for 100,000 parts.

    Time is that of the whole call. Memory is the peak that Python and NumPy allocate.
    """
    cases = [plant(pairs, train=20).overridden(runs=8) for pairs in (250, 2500)]
    seconds, megabytes = [math.inf] * 2, []
    for i in (0, 1) * 3:
        began = time.perf_counter()
        simulate(cases[i], local_threads(THREADS))
        seconds[i] = min(seconds[i], time.perf_counter() - began)
    for case in cases:
        # Never stopped: that can crash Python while threads run (CPython issue 128679).
        tracemalloc.start()
        tracemalloc.clear_traces()
        simulate(case, local_threads(THREADS))
        megabytes.append(tracemalloc.get_traced_memory()[1] / 1e6)
    print("| Pairs of trains, 8 runs | 10,000 parts | 100,000 parts | Ratio |")
    print("|---|---|---|---|")
    for name, (small, large) in {"Seconds": seconds, "MB": megabytes}.items():
        print(f"| {name} | {small:.3g} | {large:.3g} | {large / small:.1f} |")


def measure_wide_assemblies():
    """Print the CPU microseconds for a part's failure and repair in ever wider assemblies.

    Planning is not counted.
    """
    sizes, life = (100, 1000, 10_000), {**LIFE, "replace_time": 1.0}
    shapes = {
        "Standby, half of it running": lambda n: standby(n, n // 2, **life),
        "Network, a ladder": lambda n: ladder(n // 2, **life),
        "The same with capacities, each block enough": lambda n: ladder(n // 2, 1.0, **life),
        "The same, each block half": lambda n: ladder(n // 2, 0.5, **life),
    }
    print("| Blocks in one assembly |", " | ".join(f"{n:,}" for n in sizes), "|")
    print("|---" * (1 + len(sizes)) + "|")
    for name, shape in shapes.items():
        cells = []
        for n in sizes:
            plan = make_plan(Analysis(scenario(*shape(n), **SETTINGS | {"horizon": 20_000.0})))
            warm_up(plan)
            began = time.process_time()
            tally = sample(plan, 10_000 // n, local_threads(1))
            cells.append(f"{1e6 * (time.process_time() - began) / tally.shares[:, 4].sum():.2g}")
        print(f"| {name} |", " | ".join(cells), "|", flush=True)


def main():
    """Print the three tables."""
    for benchmark in (compare, measure_growth, measure_wide_assemblies):
        benchmark()
        print()
