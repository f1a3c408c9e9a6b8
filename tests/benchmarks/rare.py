"""Compare the seconds that importance sampling and plain Monte Carlo need for rare failures.

The goal is an unavailability within ±2%, on two threads. Plain runs would take days, so their time
is worked out from their measured runs a second and from the 9,604 rare events, (1.96 / 0.02)², that
±2% needs at the very least.
"""

from ismpn_desktop.model.element import Element
from ismpn_desktop.simulation.running.runner import simulate
from ismpn_desktop.simulation.running.workers import local_threads
from tests.objects import scenario

SETTINGS = {"horizon_in": "calendar", "method": "exact", "precision": 2.0}
RANDOM = {"law": "exponential", "replace_law": "exponential"}


def bank(units, **life):
    """Return a scenario of identical units in parallel, which share one repairer."""
    root = Element(id="S", connection="parallel", crew="Fitter", crew_size=1)
    unit = Element(id="U", parent="S", quantity=units, mean_life=2e4, replace_time=10.0, **life)
    return scenario(root, unit, **SETTINGS)


STOCKED = Element(
    id="P", law="exponential", mean_life=2e3, replace_time=0.0, spares=9, lead_time=1e3
)
CASES = {
    "1 of 3, exponential": bank(3, **RANDOM),
    "1 of 3, Weibull 1.5, fixed repair": bank(3, law="weibull", shape=1.5),
    "1 of 4, exponential": bank(4, **RANDOM),
    "9 spares, half a failure a lead time": scenario(STOCKED, **SETTINGS),
}


def main():
    """Print both times for each case."""
    print("| Case | Unavailability | Importance sampling, s | Plain runs, s | Gain |")
    print("|---|---|---|---|---|")
    for name, case in CASES.items():
        plain = simulate(case.overridden(runs=500_000), local_threads(2))
        biased = simulate(case, local_threads(2))
        if not (biased.side_trips and biased.precise):
            raise SystemExit(f"{name}: importance sampling did not reach the precision.")
        stops = biased.causes["waiting" if biased.stocks else "failure"].count
        seconds = 9604 / stops * plain.seconds / plain.runs
        print(
            f"| {name} | {biased.unavailability.value:.3g} | {biased.seconds:.1f} | {seconds:.2g} "
            f"| {seconds / biased.seconds:.2g} |",
            flush=True,
        )
