"""The section on selective assembly: its gain, and the distributions that a project would get.

In selective assembly each series system is built from parts of one graded group. The gain ψ is its
mean life divided by that of a system assembled at random.

A batch holds the graded groups, each with its share of the parts and its Weibull scale. A system's
life is a mixture of Weibull distributions, whose `moments` are its mean life and its coefficient of
variation. A match is the one Weibull distribution with those moments, and its `gap` is its greatest
error in survival.
"""

import threading
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.core.diagnostics import study_checks
from ismpn_desktop.core.diagnostics.diagnostic import Formatted
from ismpn_desktop.core.errors import Cancelled
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Chart, Section, Series, Table
from ismpn_desktop.formatting.display import time_text
from ismpn_desktop.formatting.numbers import format_number
from ismpn_desktop.formatting.units import HOURS
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.selective_assembly import SELECTION, GradedBatch, build_batch
from ismpn_desktop.studies.selective_assembly_variants import (
    is_assembly,
    joins_copies,
    match_weibull,
    time_grid,
)
from ismpn_desktop.summary.units import with_axis_units, with_time_columns

_POINTS = 41


def selection_section(values: Values, cancel: threading.Event | None = None) -> Section:
    """Build the section from the study's inputs."""
    batch = build_batch(values)
    mixtures = {tr("Random"): batch.at_random, tr("Selective"): batch.selective}
    matches = {name: match_weibull(mixture) for name, mixture in mixtures.items()}
    gap = max(match.gap for match in matches.values())
    sentences = (
        tr(
            "Building each system from one group takes its mean life from {random} to "
            "{selective}: a gain ψ of {gain}. Parts in series: {series}.",
            random=time_text(batch.at_random.moments[0]),
            selective=time_text(batch.selective.moments[0]),
            gain=format_number(batch.gain),
            series=batch.series,
        ),
        study_checks.MIXTURE_APPROXIMATED_BY_WEIBULL(
            gap=Formatted(gap, format_number(round(gap, 4), 2))
        ).message,
    )
    life_table = Table(
        tr("Life of the system"),
        (
            tr("Assembly method"),
            tr("Mean life"),
            tr("Variation ν"),
            tr("Matched Weibull shape"),
            tr("Greatest survival error"),
        ),
        [
            (name, *mixtures[name].moments, match.law.spread, round(match.gap, 4))
            for name, match in matches.items()
        ],
    )
    group_table = Table(
        tr("Groups of parts, of Weibull shape {shape}", shape=format_number(batch.shape)),
        (tr("Group"), tr("Share"), tr("Scale")),
        [(str(j + 1), batch.shares[j], batch.scales[j]) for j in range(len(batch.shares))],
    )
    times = time_grid(batch.selective)
    # The chart ends at the first time at which the selective survival is below 1%.
    end = times[np.argmax(batch.selective.survival(times) < 0.01)]
    times = np.linspace(0, end, 401)
    curves = [Series(name, times, mixture.survival(times)) for name, mixture in mixtures.items()]
    curves += [
        Series(tr("{method}, matched", method=name), times, match.law.survival(times), "dashed")
        for name, match in matches.items()
    ]
    survival = Chart(tr("Survival"), tr("Running time"), tr("Probability"), tuple(curves))
    charts = (with_axis_units(survival, HOURS), *_gain_charts(batch, cancel))
    return Section(
        tr(SELECTION.title),
        sentences,
        # The mean life and the scale are converted from hours to the user's unit.
        (with_time_columns(life_table, 1), with_time_columns(group_table, 2)),
        charts,
    )


def describe_application(scenario: Scenario, element_id: str | None, series: int) -> str:
    """Return a sentence on how applying the study would model the element in new variants.

    `series` is the number of parts in one system. With no element, the sentence asks for one.
    """
    if element_id is None:
        return tr("Choose an element, at the top right, to see the effect on the whole object.")
    details = {"id": scenario.structure[element_id].label, "series": series}
    # This holds for a part that has exactly `series` copies, which are in series.
    if joins_copies(scenario, element_id, series):
        return tr(
            "The copies of {id} become one system, which is replaced whole at the price of them "
            "all.",
            **details,
        )
    if is_assembly(scenario, element_id):
        return tr(
            "Each copy or unit of {id} becomes one system with n = {series}. Its parts share the "
            "system's law, and are no longer replaced on their own.",
            **details,
        )
    return tr("Each copy or unit of {id} becomes one system with n = {series}.", **details)


def _gain_charts(batch: GradedBatch, cancel: threading.Event | None) -> list[Chart]:
    """Build charts of the gain against the first group's share, the scale ratio and the shape.

    There are none for a batch of one group.
    """

    def chart(
        title: str, label: str, x: Floats, typed: float, vary: Callable[[float], GradedBatch]
    ) -> Chart:
        """Chart the gain of `vary(x)` over `x`, and mark the value that the user typed."""
        x, gains = np.union1d(x, [typed]), []
        for value in x:
            if cancel and cancel.is_set():
                raise Cancelled
            gains.append(vary(value).gain)
        typed_point = Series(tr("As typed"), [typed], [batch.gain], "points")
        return Chart(title, label, tr("Gain ψ"), (Series(tr("Gain ψ"), x, gains), typed_point))

    if len(batch.shares) == 1:
        return []
    ratio = batch.scales.min() / batch.scales.max()
    return [
        chart(
            tr("Gain against share"),
            tr("Share of the first group"),
            np.linspace(0, 1, _POINTS),
            batch.shares[0],
            batch.with_first_share,
        ),
        chart(
            tr("Gain against scale ratio"),
            tr("Weakest group's scale over the strongest's"),
            np.linspace(min(0.05, ratio), 1, _POINTS),
            ratio,
            batch.with_scale_ratio,
        ),
        chart(
            tr("Gain against shape"),
            tr("Weibull shape"),
            np.geomspace(min(0.5, batch.shape), max(6, batch.shape), _POINTS),
            batch.shape,
            lambda shape: replace(batch, shape=shape),
        ),
    ]
