"""The age, interval or threshold with the least cost per hour."""

import math
from collections.abc import Iterable
from dataclasses import replace
from decimal import ROUND_CEILING, Context
from itertools import product

import numpy as np

from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.studies.element_life import rounded
from ismpn_desktop.studies.inputs import Inputs, Values
from ismpn_desktop.studies.job import Job
from ismpn_desktop.studies.optimisers.answer import Option, Outcome
from ismpn_desktop.studies.optimisers.bench import AS_IT_IS, Bench
from ismpn_desktop.studies.optimisers.fields import ELEMENTS, availability_field
from ismpn_desktop.studies.optimisers.policies import Policies

STRATEGIES = {"age": _("By age"), "service": _("Scheduled service"), "inspection": _("Inspection")}

_AS_ON_ELEMENTS = {
    "preventive_time": _("How long a planned replacement takes. Empty: as the elements have it."),
    "preventive_cost": _("Cost of a planned replacement's work. Empty: as the elements have it."),
    "service_time": _("How long the whole stop lasts. Empty: as the elements have it."),
    "service_cost": _("Cost of the whole stop's work. Empty: as the elements have it."),
    "inspection_time": _("How long inspecting one copy takes. Empty: as the elements have it."),
    "inspection_cost": _("Cost of inspecting one copy. Empty: as the elements have it."),
}

MAINTENANCE = Inputs(
    "optimise_maintenance",
    _("Best maintenance"),
    (
        ELEMENTS,
        Field(
            "service",
            _("Elements of the service"),
            "text",
            default="",
            help=_("The name of a scheduled service, to take all of its elements."),
        ),
        Field(
            "strategy",
            _("Strategy"),
            "choice",
            default="all",
            choices={"all": _("Compare all"), **STRATEGIES},
            help=_("Which kinds of maintenance to compare with running to failure."),
        ),
        availability_field(
            "least_availability",
            _("Least availability"),
            _("Consider only policies that keep the whole object this available. Empty: any."),
        ),
        *(replace(FIELDS[name], section="", help=text) for name, text in _AS_ON_ELEMENTS.items()),
    ),
)

_GOAL = "cost_per_hour"
_DIGITS = 3
"""Of an interval that is tried: one that someone would type."""
_GRID, _REFINEMENTS, _EXTENSIONS = 12, 4, 5
_THRESHOLDS = (0.2, 0.5, 0.7, 0.85)
_STRIDES, _MOST_STEPS = (1.8, 1.35, 1.15), 12
_TRIES = {"age": 22, "service": 24, "inspection": 90}
_FEW_STOPS = 30

Point = tuple[float, float]
"""An inspection's interval and threshold."""


def optimise_maintenance(scenario: Scenario, values: Values, job: Job) -> Outcome:
    policies = Policies(scenario, values)
    grid = _intervals(Analysis(scenario), policies.rows, job)
    kinds, left_out = _usable(scenario, policies, values["strategy"], grid[0])
    least = values["least_availability"] and values["least_availability"] / 100
    reference, count = policies.to_failure(), sum(_TRIES[kind] for kind in kinds)
    typical = [policies.policy(kind, grid[_GRID // 3], 0.7).change for kind in kinds]
    if "inspection" in kinds:
        # Frequent inspections take most of the search's time.
        typical.append(policies.policy("inspection", grid[0] / 2.5, 0.7).change)
    bench = Bench(scenario, job, count, policies.ids, reference, typical)
    search = _Search(bench, policies, least, grid, scenario.settings.horizon)
    curves = [search.inspection() if k == "inspection" else search.along(k) for k in kinds]
    finalists = [bench.option(reference), *(min(curve, key=search.rank) for curve in curves)]
    if reference.change:
        finalists.insert(1, bench.option(AS_IT_IS))
    finalists.sort(key=search.rank)
    rivals = sum(not option.figures.shortfall(least) for option in finalists)
    return bench.conclude(
        _GOAL,
        finalists,
        rivals,
        [option for curve in curves for option in curve],
        least_availability=least,
        attainable=rivals > 0,
        left_out=left_out,
    )


def _intervals(analysis: Analysis, rows: list[int], job: Job) -> list[float]:
    """From far below the elements' lives to well past that of their longest-lived part."""
    m, horizon = analysis.makeup, analysis.scenario.settings.horizon
    known = [row for row in rows if analysis.lives.known(row)]
    means = [mean for mean, _ in analysis.lives.moments(known, job.cancel)] or [horizon / 30]
    longest = m.outline.gather(np.fmax, np.where(m.part, m.mean_life, np.nan))
    low = max(min(*means, horizon) / 30, 1e-6)
    high = max(min(3 * max(*means, *longest[rows]), 0.9 * horizon), 2 * low)
    return [rounded(hours, _DIGITS) for hours in np.geomspace(low, high, _GRID)]


def _usable(
    scenario: Scenario, policies: Policies, strategy: str, hours: float
) -> tuple[list[str], dict[str, int]]:
    """The strategies that suit the elements. If none does, the first one's fault is raised."""
    kinds, left_out, faults = [], {}, []
    for kind in STRATEGIES if strategy == "all" else [strategy]:
        try:
            Analysis(policies.policy(kind, hours).change.applied(scenario)).require_runnable()
        except InputError as error:
            left_out[kind] = 1
            faults.append(error)
            continue
        if kind == "inspection" and policies.free_to_inspect:
            left_out["free_inspection"] = 1
            message = tr(
                "Give the inspection a duration or a cost: a free one has no best interval."
            )
            faults.append(InputError(Problem(message, field="inspection_cost")))
        else:
            kinds.append(kind)
    if not kinds:
        raise faults[0]
    return kinds, left_out


class _Search:
    def __init__(
        self, bench: Bench, policies: Policies, least: float | None, grid: list[float], end: float
    ) -> None:
        self._bench, self._policies, self._least = bench, policies, least
        self._grid, self._horizon = grid, end
        self._shortest = grid[0] / 2**_EXTENSIONS

    def rank(self, option: Option) -> tuple[float, float]:
        return option.figures.shortfall(self._least), option.figures.loss(_GOAL)

    def along(self, kind: str, threshold: float = 1.0, also: float | None = None) -> list[Option]:
        """A grid of intervals, then ever closer ones around the best. In order of interval."""

        def at(hours: float) -> Option:
            return self._at(kind, hours, threshold)

        def best() -> float:
            return min(sorted(tried), key=lambda hours: self.rank(at(hours)))

        tried = {*self._grid, also or self._grid[0]}
        if kind != "inspection":
            tried |= {x for x in self._spacings(range(2, 7)) if x < self._grid[-1]}
        for _step in range(_EXTENSIONS):
            if best() == min(tried):
                tried.add(rounded(max(min(tried) / 2, self._shortest), _DIGITS))
        ratio = self._grid[1] / self._grid[0]
        for _step in range(_REFINEMENTS):
            centre, ratio = best(), math.sqrt(ratio)
            tried |= {rounded(max(centre * ratio**side, 1e-9), _DIGITS) for side in (-1, 1)}
            if (stops := self._horizon / centre) < _FEW_STOPS:
                tried |= self._spacings([math.floor(stops), math.ceil(stops)])
            # Work that is never due is running to failure under another name.
            tried = {hours for hours in tried if hours < self._horizon} or tried
        return [at(hours) for hours in sorted(tried)]

    def inspection(self) -> list[Option]:
        """The intervals at the best threshold.

        The cost has a long curved valley, since frequent looks allow a later replacement, and
        may have a second dip where each inspection is in effect a service.
        """
        coarse = product((self._grid[0] / 2.5, *self._grid[:-2:2]), _THRESHOLDS)
        starts = sorted((self._point(*point) for point in coarse), key=self._rank_at)
        apart = next(p for p in starts if not 1 / 4 < p[0] / starts[0][0] < 4)
        best = min((self._descend(p, _STRIDES[:1]) for p in (starts[0], apart)), key=self._rank_at)
        hours, threshold = self._descend(best, _STRIDES[1:])
        return self.along("inspection", threshold, hours)

    def _descend(self, best: Point, strides: Iterable[float]) -> Point:
        """Step while that helps, and only then shorten the stride.

        Wear spreads as the root of the time, so the valley runs where the margin left at the
        threshold grows as the root of the interval. Steps go along it and across it.
        """
        for stride in strides:
            for _step in range(_MOST_STEPS):
                hours, margin = best[0], 1 - best[1]
                near = [
                    self._point(hours * stride**along, 1 - margin * stride ** (across / 2))
                    for along, across in ((1, 1), (-1, -1), (0, 0.7), (0, -0.7), (1, 0), (-1, 0))
                ]
                if (found := min(best, *near, key=self._rank_at)) == best:
                    break
                best = found
        return best

    def _point(self, hours: float, threshold: float) -> Point:
        hours = min(max(hours, self._shortest), self._grid[-1])
        return rounded(hours, _DIGITS), round(min(max(threshold, 0.01), 0.99), 2)

    def _rank_at(self, point: Point) -> tuple[float, float]:
        return self.rank(self._at("inspection", *point))

    def _at(self, kind: str, hours: float, threshold: float) -> Option:
        return self._bench.option(self._policies.policy(kind, hours, threshold))

    def _spacings(self, counts: Iterable[int]) -> set[float]:
        """Few stops do best when they divide the horizon evenly, a dip that a grid steps over."""
        return {even_spacing(self._horizon, n) for n in counts if n > 1}


def even_spacing(horizon: float, count: float) -> float:
    """Rounded up, or one more stop would fall just before the end."""
    return float(Context(4, ROUND_CEILING).create_decimal(repr(horizon / count)))
