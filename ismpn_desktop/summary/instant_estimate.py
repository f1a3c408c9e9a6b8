"""The instant estimate: one line of expected indicators, computed without a simulation.

The window shows it while the user edits. It comes from the long-run steady state if the model uses
any feature in `_BEST_IN_THE_LONG_RUN`, whether or not the object is in series. Otherwise it comes
from the renewal equations, as a mean over the horizon. Neither is used if any part has a fixed
probability.

A scenario is the full set of inputs of one variant. The roll-up is the article's DN approximation
of an assembly's life.
"""

import threading

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.steady_state import SteadyState, SteadyStateModel
from ismpn_desktop.core.diagnostics import engine_limits
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.display import money_text, rate_unit, time_text, time_unit
from ismpn_desktop.formatting.numbers import format_number, format_probability
from ismpn_desktop.model.features import Feature
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.simulation.estimating.renewal import expected_indicators
from ismpn_desktop.simulation.estimating.roll_up_error import approximated
from ismpn_desktop.summary.basis import horizon_text

_BEST_IN_THE_LONG_RUN = (
    Feature.REPAIRED_BRANCH,
    Feature.SHARED_ELEMENT,
    Feature.NONCRITICAL_ELEMENT,
    Feature.HIDDEN_FAILURE,
    Feature.AGEING_DURING_STOPS,
    Feature.COMMON_CAUSE,
)
"""With these the steady state is tried, and otherwise the renewal equations. This is only a
preference: each method refuses any feature that it does not handle."""


def instant_estimate(scenario: Scenario, cancel: threading.Event | None = None) -> str:
    """Return a sentence with the expected indicators, or with the reason why there are none.

    If every part has a fixed probability, the sentence gives the exact probability of being down.
    If only some have, there is no estimate.
    """
    try:
        arrays = (analysis := Analysis(scenario)).arrays
        # `fixed` and `is_part` are masks with an entry for each element.
        if (fixed := analysis.features.rows(Feature.FIXED_PROBABILITY)).any():
            if (fixed != arrays.is_part).any():
                raise InputError(engine_limits.FIXED_PROBABILITIES_NOT_REPAIRED())
            probability = format_number(float(analysis.life_distribution(None, cancel).cdf(0)), 6)
            return tr("Exact: the object is down with the chance {chance}", chance=probability)
        if any(map(analysis.features.uses, _BEST_IN_THE_LONG_RUN)):
            # The sentence calls its figures exact, so they must not rest on the roll-up.
            exact = Analysis(scenario.overridden(method="exact"))
            return steady_state_sentence(SteadyStateModel(exact, cancel).solve())
        expected = expected_indicators(scenario, cancel)
    except InputError as error:
        return tr("No instant estimate. {reason}", reason=error.problems[0].message)
    line = tr(
        "Instant estimate over {horizon} from new: MTBF ≈ {mtbf}, MTTR ≈ {mttr}, "
        "cost ≈ {cost} per hour",
        horizon=horizon_text(scenario.settings),
        mtbf=_rounded_time(expected.mtbf),
        mttr=time_text(expected.mttr, 3),
        cost=money_text(expected.cost_per_hour),
    )
    # `approximated` marks the elements whose lives the roll-up changes. The exact method has none.
    uses_roll_up = approximated(analysis).any()
    return (
        tr("{estimate} (by the roll-up, which may be far off)", estimate=line)
        if uses_roll_up
        else line
    )


def steady_state_sentence(steady_state: SteadyState) -> str:
    """Return a sentence with the steady-state indicators."""
    if not steady_state.frequency:
        return tr("Exact, in the long run: the object practically never stops.")
    unit = rate_unit(steady_state.frequency)
    frequency = unit.from_hourly_rate(steady_state.frequency)
    figures = {
        "down": format_probability(steady_state.unavailability),
        "up": format_probability(steady_state.availability, steady_state.unavailability),
        "frequency": f"{format_number(frequency)} /{tr(unit.symbol)}",
        "mtbf": _rounded_time(steady_state.availability / steady_state.frequency),
        "mttr": time_text(steady_state.unavailability / steady_state.frequency, 3),
    }
    if steady_state.is_protective:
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
    """Format a time to four significant digits, in the user's unit."""
    unit = time_unit(hours)
    return unit.with_symbol(format_number(float(f"{unit.from_hours(hours):.4g}")))
