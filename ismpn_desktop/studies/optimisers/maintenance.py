"""The maintenance optimiser: the age, interval or threshold with the least cost per hour.

The chosen elements all get one policy. An age or a service interval is found on a coarse grid that
is then refined around the best value. An inspection's interval and threshold are found together, by
a pattern search. The best of each strategy is compared with running to failure.

A *scenario* is the base design or one of its variants, with all its values filled in. An *option*
is a simulated policy. The *threshold* is the share of the wear at failure at which an inspection
replaces a part, and the *margin* is one minus that.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import product

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.diagnostics import optimiser_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.studies.inputs import StudyInputs, Values
from ismpn_desktop.studies.job import StudyJob
from ismpn_desktop.studies.optimisers.answer import Candidate, Change, Option, Outcome, Untried
from ismpn_desktop.studies.optimisers.decision_variables.maintenance import (
    InspectionThreshold,
    MaintenanceInterval,
    even_spacing,
)
from ismpn_desktop.studies.optimisers.decision_variables.variable import Resolution
from ismpn_desktop.studies.optimisers.evaluator import UNCHANGED, CandidateEvaluator
from ismpn_desktop.studies.optimisers.fields import ELEMENTS, availability_field
from ismpn_desktop.studies.optimisers.policies import Policies

STRATEGIES = {"age": _("By age"), "service": _("Scheduled service"), "inspection": _("Inspection")}
"""The label of each strategy, by the kind of its decision variable."""

_ELEMENT_INPUTS = {
    "preventive_time": _("How long a planned replacement takes. Empty: as the elements have it."),
    "preventive_cost": _("Cost of a planned replacement's work. Empty: as the elements have it."),
    "service_time": _("How long the whole stop lasts. Empty: as the elements have it."),
    "service_cost": _("Cost of the whole stop's work. Empty: as the elements have it."),
    "inspection_time": _("How long inspecting one copy takes. Empty: as the elements have it."),
    "inspection_cost": _("Cost of inspecting one copy. Empty: as the elements have it."),
}
"""The elements' inputs that the optimiser can set on all the chosen elements, with their help."""

MAINTENANCE = StudyInputs(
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
        *(
            replace(ELEMENT_FIELDS[name], section="", help=text)
            for name, text in _ELEMENT_INPUTS.items()
        ),
    ),
)
"""The inputs of the maintenance optimiser."""

_GOAL = "cost_per_hour"
_MAX_HALVINGS = 5
"""How many times the shortest interval may be halved while it is still the best."""
_REFINEMENTS = 4
"""How many times the spacing around the best interval is halved, on a logarithmic scale."""
_STRIDES, _MAX_STEPS = (1.8, 1.35, 1.15), 12
"""The ratios by which the pattern search changes an interval, and the most steps with each."""
_DIRECTIONS = ((1, 1), (-1, -1), (0, 0.7), (0, -0.7), (1, 0), (-1, 0))
"""The pattern search's steps in the interval and in the margin left at the threshold."""
_EXPECTED_TRIALS = {"age": 22, "service": 24, "inspection": 90}
"""About how many policies the search of each strategy simulates."""
_FEW_STOPS = 30
"""With fewer stops than this in the horizon, intervals that space them evenly are tried too."""

_Point = tuple[float, float]
"""An inspection's interval and threshold."""


def optimise_maintenance(scenario: Scenario, values: Values, job: StudyJob) -> Outcome:
    """Find the best policy for the chosen elements. The options are each strategy's cost curve."""
    policies = Policies(scenario, values)
    grid = policies.age.grid(Resolution.COARSE, job.cancel)  # Every strategy has the same one.
    kinds, untried = _usable_strategies(scenario, policies, values["strategy"], grid[0])
    least_availability = values["least_availability"] and values["least_availability"] / 100
    reference, trials = policies.run_to_failure(), sum(_EXPECTED_TRIALS[kind] for kind in kinds)
    # The evaluator sets its runs from these: a fairly short interval, and a threshold of 70%.
    typical = [policies.policy(kind, grid[len(grid) // 3], 0.7).change for kind in kinds]
    if "inspection" in kinds:
        # Frequent inspections take most of the search's time.
        typical.append(policies.policy("inspection", grid[0] / 2.5, 0.7).change)
    evaluator = CandidateEvaluator(scenario, job, trials, policies.ids, reference, typical)
    search = _PolicySearch(evaluator, policies, least_availability, grid, scenario.settings.horizon)
    curves = [search.inspection_curve() if k == "inspection" else search.curve(k) for k in kinds]
    curves = [permitted for curve in curves if (permitted := list(filter(policies.permits, curve)))]
    # If the elements have some maintenance now, the present policy competes too.
    unsearched = [reference, UNCHANGED] if reference.change else [reference]
    finalists = list(map(evaluator.option, filter(policies.permits, unsearched)))
    finalists += [min(curve, key=search.rank) for curve in curves]
    finalists.sort(key=search.rank)
    # The policies that reach the availability are sorted first, and only they may win.
    eligible = sum(not option.figures.shortfall(least_availability) for option in finalists)
    return evaluator.final_comparison(
        _GOAL,
        finalists,
        eligible,
        [option for curve in curves for option in curve],
        least_availability=least_availability,
        attainable=eligible > 0,
        untried=tuple(untried),
        withheld=tuple(policies.withheld),
    )


def _usable_strategies(
    scenario: Scenario, policies: Policies, strategy: str, hours: float
) -> tuple[list[str], list[Untried]]:
    """Return the strategies that suit the elements, and the others with their reasons.

    A strategy does not suit if it cannot run, or is an inspection that costs nothing. If none
    suits, the first one's `InputError` is raised. `hours` is any valid interval.
    """
    kinds, untried, errors = [], [], []
    for kind in STRATEGIES if strategy == "all" else [strategy]:
        try:
            Analysis(policies.policy(kind, hours).change.applied(scenario)).require_runnable()
            if kind == "inspection" and not policies.inspection.has_cost:
                raise InputError(optimiser_checks.FREE_INSPECTION().at(field="inspection_cost"))
        except InputError as error:
            untried.append(Candidate(kind, 0.0, Change()).refused(error.problems[0]))
            errors.append(error)
        else:
            kinds.append(kind)
    if not kinds:
        raise errors[0]
    return kinds, untried


class _PolicySearch:
    """The search for each strategy's best interval, starting from a coarse `grid` of hours."""

    def __init__(
        self,
        evaluator: CandidateEvaluator,
        policies: Policies,
        least_availability: float | None,
        grid: Sequence[float],
        horizon: float,
    ) -> None:
        self._evaluator, self._policies = evaluator, policies
        self._least_availability, self._grid, self._horizon = least_availability, grid, horizon
        self._shortest = grid[0] / 2**_MAX_HALVINGS
        """The shortest interval that halving or the pattern search may reach."""

    def rank(self, option: Option) -> tuple[bool, float, float]:
        """Return the key that sorts options: by permission, availability missed and cost."""
        shortfall = option.figures.shortfall(self._least_availability)
        return not self._policies.permits(option), shortfall, option.figures.loss(_GOAL)

    def curve(self, kind: str, threshold: float = 1.0, extra: float | None = None) -> list[Option]:
        """Try the grid and an `extra` interval, then ever closer ones around the best.

        Returns the options in order of interval.
        """

        def best() -> float:
            return min(sorted(tried), key=lambda x: self.rank(self._option(kind, x, threshold)))

        snap, tried = MaintenanceInterval.snap, {*self._grid, extra or self._grid[0]}
        if kind != "inspection":
            # Also try the intervals that cut the horizon into two to six equal parts.
            tried |= {hours for hours in self._even_spacings(range(2, 7)) if hours < self._grid[-1]}
        for _step in range(_MAX_HALVINGS):
            if best() == min(tried):
                tried.add(snap(max(min(tried) / 2, self._shortest)))
        ratio = self._grid[1] / self._grid[0]
        for _step in range(_REFINEMENTS):
            centre, ratio = best(), math.sqrt(ratio)
            tried |= {snap(max(centre * ratio**side, 1e-9)) for side in (-1, 1)}
            if (stops := self._horizon / centre) < _FEW_STOPS:
                tried |= self._even_spacings([math.floor(stops), math.ceil(stops)])
            # Work that is never due is running to failure under another name.
            tried = {hours for hours in tried if hours < self._horizon} or tried
        return [self._option(kind, hours, threshold) for hours in sorted(tried)]

    def inspection_curve(self) -> list[Option]:
        """Find the best threshold, and return the curve of intervals at that threshold.

        The cost has a long curved valley, since frequent inspections allow a later replacement. It
        may have a second dip where each inspection is in effect a service. So the descent starts
        from the best point of a coarse grid, and also from the best with a very different interval.
        """
        # One interval below the grid, and every second one of the grid but for its two longest.
        intervals = (self._grid[0] / 2.5, *self._grid[:-2:2])
        thresholds = self._policies.inspection.threshold.grid(Resolution.COARSE)
        starts = sorted(
            (self._point(*p) for p in product(intervals, thresholds)), key=self._rank_at
        )
        # The best start whose interval differs from the very best one's by a factor of 4 or more.
        apart = next((p for p in starts if not 1 / 4 < p[0] / starts[0][0] < 4), starts[0])
        best = min((self._descend(p, _STRIDES[:1]) for p in (starts[0], apart)), key=self._rank_at)
        hours, threshold = self._descend(best, _STRIDES[1:])
        return self.curve("inspection", threshold, hours)

    def _descend(self, best: _Point, strides: Iterable[float]) -> _Point:
        """Step to a better point while there is one, and only then shorten the stride.

        Wear spreads as the square root of time, so the valley runs where the margin left at the
        threshold grows as the square root of the interval. Steps go along it and across it.
        """
        for stride in strides:
            for _step in range(_MAX_STEPS):
                hours, margin = best[0], 1 - best[1]
                near = [
                    self._point(hours * stride**longer, 1 - margin * stride ** (wider / 2))
                    for longer, wider in _DIRECTIONS
                ]
                if (better := min(best, *near, key=self._rank_at)) == best:
                    break
                best = better
        return best

    def _point(self, hours: float, threshold: float) -> _Point:
        """Return the nearest interval and threshold that may be tried."""
        hours = min(max(hours, self._shortest), self._grid[-1])
        locked = self._policies.locked_value
        return (
            locked("inspection_interval") or MaintenanceInterval.snap(hours),
            locked("inspection_threshold") or InspectionThreshold.snap(threshold),
        )

    def _rank_at(self, point: _Point) -> tuple[bool, float, float]:
        return self.rank(self._option("inspection", *point))

    def _option(self, kind: str, hours: float, threshold: float) -> Option:
        return self._evaluator.option(self._policies.policy(kind, hours, threshold))

    def _even_spacings(self, counts: Iterable[int]) -> set[float]:
        """Return the intervals that cut the horizon into these numbers of equal parts.

        A few stops do best at such an interval, which is a dip that the grid would step over.
        """
        return {even_spacing(self._horizon, n) for n in counts if n > 1}
