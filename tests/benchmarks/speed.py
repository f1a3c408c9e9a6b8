"""Compare our speed on a series system with that of RePyability's Numba engine.

Speed is in millions of failures a second. The parts have a mean life of 10,000 h and ν = 0.5, and
run for 87,600 h. Both programs are already compiled, and the time is that of the whole call, the
best of its repeats. RePyability gets a plain simulation with a coarse curve and instant repairs,
which also make its clock our operating time.
"""

import itertools
import math
import time
from functools import partial

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.weibull import weibull_shape
from ismpn_desktop.simulation.running.runner import simulate
from ismpn_desktop.simulation.running.workers import local_threads
from tests.objects import part, scenario

MEAN_LIFE, VARIATION, HORIZON, AGE = 10_000.0, 0.5, 87_600.0, 8000.0
CASES = {
    "Weibull": ("weibull", {}),
    "DN": ("dn", {}),
    "By age": ("weibull", {"replace_age": AGE}),
}


def ours(law, maintenance, parts):
    """Return a function of threads and runs that simulates the case here, and counts its
    failures.
    """
    values = {"law": law, "mean_life": MEAN_LIFE, "variation": VARIATION, **maintenance}
    elements = [part(f"p{i}", "0", replace_time=1.0, cost=1.0, **values) for i in range(parts)]
    case = scenario(Element(id="0"), *elements, horizon=HORIZON, discount_rate=5.0)
    return lambda threads, runs: (
        simulate(case.overridden(runs=runs), local_threads(threads)).failures
    )


def theirs(law, maintenance, parts):
    """Return a function like that of `ours`, which simulates with RePyability."""
    import surpyval
    from repyability import RepairableRBD

    shape = float(weibull_shape(VARIATION))
    if law == "dn":
        life = surpyval.InverseGaussian.from_params([MEAN_LIFE, MEAN_LIFE / VARIATION**2])
    else:
        life = surpyval.Weibull.from_params([MEAN_LIFE / math.gamma(1 + 1 / shape), shape])
    spec = {"reliability": life, "repairability": "instant", "replace_cost": 1.0}
    if maintenance:
        spec["preventive"] = {"interval": AGE, "cost": 1.0}
    names = [f"p{i}" for i in range(parts)]
    diagram = RepairableRBD(
        list(itertools.pairwise(["in", *names, "out"])), {name: dict(spec) for name in names}
    )
    options = {
        "engine": "numba",
        "curve_points": 100,
        "control_variate": False,
        "conditional": False,
    }
    return lambda threads, runs: (
        (
            diagram.availability(HORIZON, mc_samples=runs, seed=1, n_jobs=threads, **options)
        ).system_failures
    )


def timed(run, runs):
    """Return the seconds that a number of runs take, and their failures."""
    began = time.perf_counter()
    failures = run(runs)
    return time.perf_counter() - began, failures


def measure(run, seconds):
    """Return the failures a second, the failures a run, and the number of failures behind them.

    A call has at least 1,000 runs and takes at least `seconds`, so that setting up counts for
    little. It is repeated for about twelve seconds.
    """
    runs = 1000
    while (call := timed(run, runs))[0] < seconds:
        runs = int(runs * min(20, 1.3 * seconds / call[0]))
    taken, failures = min([call, *(timed(run, runs) for _ in range(int(12 / call[0])))])
    return failures / taken, failures / runs, failures


def main():
    """Print both programs' speeds, and exit if their answers differ by more than sampling error."""
    print("| Case | Parts | Threads | Ours | RePyability | Ratio | Answers differ by |")
    print("|---|---|---|---|---|---|---|")
    for (name, inputs), parts in itertools.product(CASES.items(), (11, 1000)):
        for engine in (ours, theirs):
            engine(*inputs, 2)(2, 2)  # Compiles.
        our_run, peer_run = ours(*inputs, parts), theirs(*inputs, parts)
        for threads in (1, 2):
            rate, mean, _ = measure(partial(our_run, threads), seconds=2)
            peer_rate, peer_mean, count = measure(partial(peer_run, threads), seconds=6)
            gap = mean / peer_mean - 1
            print(
                f"| {name} | {parts} | {threads} | {rate / 1e6:.0f} | {peer_rate / 1e6:.2g} "
                f"| {rate / peer_rate:.0f} | {abs(gap):.2%} |",
                flush=True,
            )
            if abs(gap) > 5 / math.sqrt(count):
                raise SystemExit("The answers do not agree.")
