"""The instant estimate, in a line."""

import threading

import numpy as np

from ismpn_desktop.model.display import money_text, rate_unit, time_text, time_unit
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.numbers import format_number, format_probability
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.reliability.availability import LongRun, Repaired
from ismpn_desktop.simulation.estimating.renewal import expect
from ismpn_desktop.simulation.estimating.roll_up import approximated


def instant_estimate(scenario: Scenario, cancel: threading.Event | None = None) -> str:
    """The expected indicators, or why there are none."""
    try:
        m = (analysis := Analysis(scenario)).makeup
        if (fixed := m.part & m.chosen("law", "probability")).any():
            if (fixed != m.part).any():
                raise InputError(tr("Fixed probabilities have no repairs: see Reliability."))
            chance = format_number(float(analysis.law(None, cancel).cdf(0)), 6)
            return tr("Exact: the object is down with the chance {chance}", chance=chance)
        if _runs_through_repairs(analysis):
            return long_run_line(Repaired(analysis, cancel).long_run())
        expected = expect(scenario, cancel)
    except InputError as error:
        return tr("No instant estimate. {reason}", reason=error.problems[0].message)
    line = tr(
        "Instant estimate: MTBF ≈ {mtbf}, MTTR ≈ {mttr}, cost ≈ {cost} per hour",
        mtbf=_rounded_time(expected.mtbf),
        mttr=time_text(expected.mttr, 3),
        cost=money_text(expected.cost_per_hour),
    )
    rough = approximated(analysis).any()
    return tr("{estimate} (by the roll-up, which may be far off)", estimate=line) if rough else line


def long_run_line(found: LongRun) -> str:
    if not found.frequency:
        return tr("Exact, in the long run: the object practically never stops.")
    per = rate_unit(found.frequency)
    figures = {
        "down": format_probability(found.unavailability),
        "up": format_probability(found.availability, found.unavailability),
        "frequency": f"{format_number(per.rate(found.frequency))} /{tr(per.symbol)}",
        "mtbf": _rounded_time(found.availability / found.frequency),
        "mttr": time_text(found.unavailability / found.frequency, 3),
    }
    if found.tested:
        return tr(
            "Exact, in the long run: PFDavg {down}, availability {up}, failures {frequency}, "
            "MTBF {mtbf}, MTTR {mttr}",
            **figures,
        )
    return tr(
        "Exact, in the long run: unavailability {down}, availability {up}, "
        "failures {frequency}, MTBF {mtbf}, MTTR {mttr}",
        **figures,
    )


def _rounded_time(hours: float) -> str:
    unit = time_unit(hours)
    return unit.after(format_number(float(f"{unit.of(hours):.4g}")))


def _runs_through_repairs(analysis: Analysis) -> bool:
    """Unlike the objects in series, which stand still meanwhile."""
    m = analysis.makeup
    unusual = m.reference | m.noncritical | m.hidden | m.always | m.exposed
    return bool(np.any(m.active & unusual) or (m.redundant.any() and analysis.roles.repaired.any()))
