"""The section on passive duplication, which compares a main unit with and without its reserve.

The figures come from a five-state Markov chain in which each unit is damaged before it fails.

The pair is the main unit with its unloaded reserve. A chain is fully sound while no unit is damaged
or failed, and `chain.down` is the index of the state in which it is down.
"""

import numpy as np

from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Chart, Section, Series, Table
from ismpn_desktop.formatting.display import rate_unit, time_text, time_unit
from ismpn_desktop.formatting.numbers import Probability, format_number, format_probability
from ismpn_desktop.formatting.units import HOURS
from ismpn_desktop.studies.duplication import (
    DUPLICATION,
    RATES,
    STATES,
    TRANSITIONS,
    DuplicationChain,
    build_chain,
)
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.summary.units import with_axis_units


def duplication_section(values: Values) -> Section:
    """Build the section from the study's inputs.

    Availability is given at `values["at"]` hours. The time spent fully sound is counted from
    `values["since"]` until then.
    """
    pair, since, at = build_chain(values), values["since"], values["at"]
    chains = (pair, pair.without_reserve)
    times = {"since": time_text(since), "at": time_text(at)}
    # Each of these lists has the figure with the reserve, and then that without.
    now = [_format_availability(chain, chain.probabilities(at)) for chain in chains]
    final = [_format_availability(chain, chain.steady_state) for chain in chains]
    hours_sound = [chain.hours_sound(since, at) for chain in chains]
    life_unit, sound_unit = (
        time_unit(*(chain.mean_time_to_failure for chain in chains)),
        time_unit(*hours_sound),
    )
    # The mean time to failure is `None` if the chain never fails.
    lives = [
        life_unit.from_hours(chain.mean_time_to_failure or 0) or tr("never fails")
        for chain in chains
    ]
    sentences = (
        _life_sentence(*chains),
        tr(
            "Its availability is {now} at {at} and {final} in the long run; without a reserve, "
            "{now_alone} and {final_alone}.",
            at=times["at"],
            now=now[0],
            final=final[0],
            now_alone=now[1],
            final_alone=final[1],
        ),
        tr(
            "Between {since} and {at}, both units are sound for {hours} on average.",
            hours=time_text(hours_sound[0]),
            **times,
        ),
    )
    comparison = Table(
        tr("What the reserve gives"),
        (tr("Indicator"), tr("With a reserve"), tr("Without a reserve")),
        [
            (life_unit.time_heading(tr("Mean time to failure")), *lives),
            (tr("Availability at {at}", **times), *now),
            (tr("Availability in the long run"), *final),
            (
                sound_unit.time_heading(tr("Time fully sound from {since} to {at}", **times)),
                *map(sound_unit.from_hours, hours_sound),
            ),
        ],
    )
    states = Table(
        tr("State probabilities"),
        (tr("State"), tr("At {at}", **times), tr("In the long run")),
        [
            (name, *map(Probability, both))
            for name, *both in zip(
                _state_names(), pair.probabilities(at), pair.steady_state, strict=True
            )
        ],
    )
    tables = (comparison, states, _rates_table(pair))
    return Section(tr(DUPLICATION.title), sentences, tables, _charts(pair, at))


def _format_availability(chain: DuplicationChain, probabilities: Floats) -> str:
    """Return the availability as text, keeping the digits of the probability of being down."""
    down = float(np.take(probabilities, chain.down).sum())
    return format_probability(chain.availability(probabilities), down)


def _state_names() -> list[str]:
    return [f"{state}: {tr(meaning)}" for state, meaning in STATES.items()]


def _life_sentence(pair: DuplicationChain, alone: DuplicationChain) -> str:
    """Return the sentence that compares the mean times to failure with and without the reserve."""
    life, life_alone = pair.mean_time_to_failure, alone.mean_time_to_failure
    if life is None or life_alone is None:
        return tr("With a damage or failure rate of 0, the pair never fails.")
    return tr(
        "The pair first fails after {life} on average: {gain} times the {alone} of the main "
        "unit without a reserve.",
        life=time_text(life),
        gain=format_number(life / life_alone, 3),
        alone=time_text(life_alone),
    )


def _rates_table(pair: DuplicationChain) -> Table:
    """Build the table of the chain's transitions and their rates."""
    states, unit = list(STATES), rate_unit(*pair.rates)
    rows = [
        (tr(field.label), f"{states[start]} → {states[end]}", unit.from_hourly_rate(rate))
        for field, (start, end), rate in zip(RATES, TRANSITIONS, pair.rates, strict=True)
    ]
    return Table(tr("Rates"), (tr("Rate"), tr("Transition"), unit.rate_heading(tr("Value"))), rows)


def _charts(pair: DuplicationChain, at: float) -> tuple[Chart, Chart]:
    """Build the charts of the state probabilities and of availability, up to `at` hours.

    The time axis is logarithmic if all the change would otherwise be squeezed against its left end.
    """
    quickest = 1 / (max(pair.rates) or 1)  # The mean time of the fastest transition.
    end = at or 10 * quickest  # A time of 0 would leave nothing to draw.
    log_x = end > 500 * quickest and any(pair.rates)
    times = np.geomspace(quickest / 10, end, 301) if log_x else np.linspace(0, end, 301)
    probabilities, alone = pair.probabilities(times), pair.without_reserve
    states = tuple(
        Series(name, times, p) for name, p in zip(_state_names(), probabilities.T, strict=True)
    )
    availability = (
        Series(tr("With a reserve"), times, pair.availability(probabilities)),
        Series(
            tr("Without a reserve"), times, alone.availability(alone.probabilities(times)), "dashed"
        ),
    )

    def chart(title: str, label: str, series: tuple[Series, ...]) -> Chart:
        return with_axis_units(Chart(title, tr("Time"), label, series, log_x=log_x), HOURS)

    return (
        chart(tr("State probabilities"), tr("Probability"), states),
        chart(tr("Availability"), tr("Availability"), availability),
    )
