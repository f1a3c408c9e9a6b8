"""Seconds to an unavailability within ±2% on two threads, by side trips and by plain runs.

Plain runs would take days, so their time is worked out: their measured runs a second, and the
9,604 rare events that ±2% needs at the very least.
"""

from ismpn_desktop.model.element import Element
from ismpn_desktop.simulation.running.runner import simulate
from ismpn_desktop.simulation.running.workers import local_threads
from tests.objects import scenario

SETTINGS = {"horizon_in": "calendar", "method": "exact", "precision": 2.0}
RANDOM = {"law": "exponential", "replace_law": "exponential"}


def bank(units, **life):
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
    print("| Case | Unavailability | Side trips, s | Plain runs, s | Gain |")
    print("|---|---|---|---|---|")
    for name, case in CASES.items():
        plain = simulate(case.overridden(runs=500_000), local_threads(2))
        rare = simulate(case, local_threads(2))
        if not (rare.side_trips and rare.precise):
            raise SystemExit(f"{name}: side trips did not reach the precision.")
        stops = rare.causes["waiting" if rare.stocks else "failure"].count
        seconds = 9604 / stops * plain.seconds / plain.runs
        print(
            f"| {name} | {rare.unavailability.value:.3g} | {rare.seconds:.1f} | {seconds:.2g} "
            f"| {seconds / rare.seconds:.2g} |",
            flush=True,
        )
