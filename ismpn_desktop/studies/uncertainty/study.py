"""Runs the uncertainty analysis, a Monte Carlo study in which every variant meets the same draws.

A *draw* is one sample of all the uncertain inputs. The draws give each indicator's range, the
probability of meeting each requirement and of beating the baseline, and the inputs that drive the
uncertainty. A draw is *too close to call* when its verdict lies within the simulation's own noise.

A *source* is one uncertain quantity, which gets a standard normal *score* in each draw and moves
some values, called its *terms*. A *driver* is a source with a notable share of the variance. The
*baseline* is the variant with which the others are compared. A *scenario* is the base design or one
of its variants, with all its values filled in. `naming(x)` puts x before the message of any
`InputError` from its block.
"""

import math
import time
from collections.abc import Iterator, Mapping
from itertools import islice

import numpy as np

from ismpn_desktop.core.arrays import Floats, Mask
from ismpn_desktop.core.diagnostics import study_checks
from ismpn_desktop.core.diagnostics.diagnostic import Formatted
from ismpn_desktop.core.errors import Cancelled, InputError, naming
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.numbers import format_duration
from ismpn_desktop.model.project import Project
from ismpn_desktop.simulation.running.runner import TooLong
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.job import StudyJob
from ismpn_desktop.studies.requirements import REQUIREMENT_INDICATORS
from ismpn_desktop.studies.uncertainty import answer
from ismpn_desktop.studies.uncertainty.answer import (
    BaselineComparison,
    IndicatorRange,
    RequirementProbability,
    UncertaintyAnswer,
    UncertaintyDriver,
)
from ismpn_desktop.studies.uncertainty.sample_evaluator import SampleEvaluator, SampleFigures
from ismpn_desktop.studies.uncertainty.sources import Source, Sources, UncertainScenario
from ismpn_desktop.studies.uncertainty.statistics import (
    latin_hypercube,
    probability_interval,
    variance_shares,
)

MAX_SCORES = 10_000_000
"""The limit on draws × sources, which bounds the memory that the scores take."""
_MAX_NAMED = 20
"""The most element ids that are listed for one driver."""
_ROUNDING = 1e-9
"""A difference below this share of a figure is rounding error."""
_PRICES, _COSTS = ("cost", "replace_cost", "downtime_cost"), ("cost_per_hour", "life_cycle_cost")
"""The inputs that are prices, and the indicators that are costs, which are all that prices move."""


class _VariantDraws:
    """One variant's figures over all the draws, with NaN where a draw has none.

    A margin is half the width of a 95% interval.
    """

    def __init__(
        self, uncertain: UncertainScenario, evaluator: SampleEvaluator, draws: int
    ) -> None:
        self.uncertain, self.evaluator, self.name = uncertain, evaluator, uncertain.scenario.name
        self.values, self.margins, self.difference_margins = (
            {name: np.full(draws, np.nan) for name in answer.INDICATORS} for _ in range(3)
        )
        """By indicator: the values, their margins, and those of differences from the baseline."""
        self.runs = 0
        """The most runs that any draw took, or 0 if none was simulated."""

    def add(self, draw: int, figures: SampleFigures, baseline: SampleFigures) -> None:
        """Record the variant's figures in one draw, given the baseline's in the same draw."""
        self.runs = max(self.runs, figures.runs)
        for name, value in figures.values.items():
            self.values[name][draw], self.margins[name][draw] = value, figures.margins[name]
            if name in baseline.values:
                self.difference_margins[name][draw] = figures.difference_margin(baseline, name)
        self.values["availability"][draw] = 1 - figures.values["unavailability"]
        self.margins["availability"][draw] = figures.margins["unavailability"]


def analyse_uncertainty(
    project: Project, values: Values, job: StudyJob, variant: str | None = None
) -> UncertaintyAnswer:
    """Run the analysis on every variant, or on the baseline and `variant`, as the inputs say.

    It always uses the exact method. Raises `InputError`, `TooLong` or `Cancelled`.
    """
    baseline, draws = project.baseline or project.base_name, values["draws"]
    seed = project.settings.seed if values["seed"] is None else values["seed"]
    others = project.variant_names if values["scope"] == "all" else [project.scenario(variant).name]
    sources, uncertain = Sources(project.scenario(), values), {}
    for name in dict.fromkeys([baseline, *others]):
        with naming(_place(name)):
            uncertain[name] = sources.register(
                project.scenario(name).overridden(method="exact", seed=seed)
            )
    _check_size(len(sources.by_key), draws)
    variants = _calibrated(uncertain, values, job)
    typed = _as_typed(variants, draws, job)
    scores = latin_hypercube(draws, len(sources.by_key), seed)
    for draw, draw_scores in enumerate(scores):
        figures: list[SampleFigures] = []
        for sampled in variants:
            if job.cancel and job.cancel.is_set():
                raise Cancelled
            place = _place(sampled.name)
            with naming(tr("{place}, with values drawn from the ranges", place=place)):
                figures.append(sampled.evaluator.evaluate(sampled.uncertain.at_scores(draw_scores)))
            # The baseline is the first variant.
            sampled.add(draw, figures[-1], figures[0])
        if job.progress:
            job.progress((draw + 1) / draws)
    first, source_list = variants[0], list(sources.by_key.values())
    return UncertaintyAnswer(
        fingerprint=answer.fingerprint(project, sorted(uncertain)),
        inputs=dict(values),
        baseline=baseline,
        draws=draws,
        seed=seed,
        sources=len(source_list),
        runs={sampled.name: sampled.runs for sampled in variants},
        certain_lives=first.uncertain.certain_lives,
        changed=sources.changed and len(variants) > 1,
        # A draw with no failure has no MTTR.
        unseen=int(np.isnan([sampled.values["mttr"] for sampled in variants]).any(axis=0).sum()),
        ranges=tuple(row for v in variants for row in _indicator_ranges(v, typed[v.name])),
        requirements=tuple(row for v in variants for row in _requirement_probabilities(v)),
        comparisons=tuple(row for v in variants[1:] for row in _baseline_comparisons(v, first)),
        drivers=tuple(row for v in variants for row in _drivers(v, first, scores, source_list)),
        certain_spreads=first.uncertain.certain_spreads(),
        identical_parts=tuple(
            dict.fromkeys(ids for v in variants for ids in v.uncertain.identical_parts())
        ),
    )


def _place(name: str) -> str:
    """Return the words that name a variant at the start of an error message."""
    return tr("Variant “{name}”", name=name)


def _check_size(sources: int, draws: int) -> None:
    """Raise `InputError` if nothing is uncertain, or if there are too many scores to draw."""
    if not sources:
        raise InputError(study_checks.NO_UNCERTAIN_INPUTS().at(field="lives"))
    if sources * draws > MAX_SCORES:
        problem = study_checks.TOO_MANY_DRAWS(count=sources, limit=MAX_SCORES // sources)
        raise InputError(problem.at(field="draws"))


def _calibrated(
    scenarios: Mapping[str, UncertainScenario], values: Values, job: StudyJob
) -> list[_VariantDraws]:
    """Return an empty record of draws for each variant, with its evaluator.

    The variants get the same number of runs where they can afford it, so that luck cancels.
    """
    variants = []
    for name, uncertain in scenarios.items():
        with naming(_place(name)):
            evaluator = SampleEvaluator(uncertain.scenario, values["noise"], job)
        variants.append(_VariantDraws(uncertain, evaluator, values["draws"]))
    most_runs = max(variant.evaluator.runs for variant in variants)
    for variant in variants:
        variant.evaluator.runs = min(most_runs, variant.evaluator.most_runs)
    return variants


def _as_typed(
    variants: list[_VariantDraws], draws: int, job: StudyJob
) -> dict[str, Mapping[str, float]]:
    """Return each variant's figures with the values as typed.

    If the job's time is limited, one trial draw first tells whether to raise `TooLong`.
    """
    if job.longest is not None:
        began = time.perf_counter()
        for variant in variants:
            count = 1 + max((term.source for term in variant.uncertain.terms), default=0)
            with naming(_place(variant.name)):
                # Scores just off 0 move every uncertain value, as those of a real draw do.
                variant.evaluator.evaluate(variant.uncertain.at_scores(np.full(count, 1e-3)))
        if (seconds := (time.perf_counter() - began) * draws) > job.longest:
            problem = study_checks.UNCERTAINTY_ANALYSIS_TOO_LONG(
                duration=Formatted(seconds, format_duration(seconds))
            )
            raise TooLong(problem.at(field="draws"))
    typed = {
        variant.name: variant.evaluator.evaluate(variant.uncertain.scenario).values
        for variant in variants
    }
    return {
        n: {**figures, "availability": 1 - figures["unavailability"]}
        for n, figures in typed.items()
    }


def _indicator_ranges(
    variant: _VariantDraws, typed: Mapping[str, float]
) -> Iterator[IndicatorRange]:
    """Yield the range of each indicator that has a figure in some draw."""
    for name, column in variant.values.items():
        if (known := np.isfinite(column)).any():
            low, median, high = np.quantile(
                column[known], [0.05, 0.5, 0.95], method="hazen"
            ).tolist()
            margin = float(np.median(variant.margins[name][known])) if variant.runs else 0.0
            noise, mean = margin if math.isfinite(margin) else None, float(column[known].mean())
            yield IndicatorRange(
                variant.name, name, typed.get(name), low, median, high, mean, noise
            )


def _requirement_probabilities(variant: _VariantDraws) -> Iterator[RequirementProbability]:
    """Yield the probability of meeting each requirement and, if there are several, all of them."""
    settings, judged = variant.uncertain.scenario.settings, list[tuple[Mask, Mask]]()
    for setting, name in REQUIREMENT_INDICATORS.items():
        limit, column = getattr(settings, setting), variant.values[name]
        if limit is None or (name == "survival" and settings.mission_time is None):
            continue
        # Availability is required in per cent. Below, `slack` is by how much each draw beats the
        # limit.
        level = limit / 100 if name == "availability" else limit
        rounding = 0 if name in ("availability", "survival") else _ROUNDING * level
        slack = _improvement(name, column - level) + rounding
        # Where no failure was seen, the MTBF is a lower bound, so meeting the limit is certain.
        margin = np.where(np.isinf(variant.margins[name]) & (slack >= 0), 0, variant.margins[name])
        # Written with `~`, so that a draw with no figure counts as too close to call.
        judged.append((slack >= 0, ~(abs(slack) >= margin)))
        yield RequirementProbability(
            variant.name, *_probability(*judged[-1]), setting, float(limit)
        )
    if len(judged) > 1:
        met, close = np.array(judged).transpose(1, 0, 2)
        # A draw is undecided if some requirement is too close to call and none is clearly missed.
        undecided = close.any(axis=0) & (met | close).all(axis=0)
        yield RequirementProbability(
            variant.name, *_probability(met.all(axis=0), undecided), "all", None
        )


def _baseline_comparisons(
    variant: _VariantDraws, baseline: _VariantDraws
) -> Iterator[BaselineComparison]:
    """Yield the probability that a variant beats the baseline, in each comparable indicator."""
    for name, gain in _gains(variant, baseline).items():
        # Written with `~`, so that a draw with no figure is too close to call. An exact tie is not.
        close = ~(abs(gain) >= variant.difference_margins[name]) & (gain != 0)
        yield BaselineComparison(
            variant.name, *_probability(gain > 0, close), name, float((gain == 0).mean())
        )


def _gains(variant: _VariantDraws, baseline: _VariantDraws) -> dict[str, Floats]:
    """Return by how much a variant is better than the baseline in each draw, by indicator.

    Life-cycle costs over different horizons are not compared. An indicator that no draw has for
    both is left out, and a gain within rounding error is 0.
    """
    ours, theirs = (side.uncertain.scenario.settings for side in (variant, baseline))
    same_horizon = (ours.horizon, ours.horizon_in) == (theirs.horizon, theirs.horizon_in)
    gains = {}
    for name in (*answer.COMPARED, "production_availability"):
        gain = _improvement(name, variant.values[name] - baseline.values[name])
        if np.isfinite(gain).any() and (same_horizon or name != "life_cycle_cost"):
            gains[name] = np.where(abs(gain) <= _ROUNDING * baseline.values[name], 0.0, gain)
    return gains


def _drivers(
    variant: _VariantDraws, baseline: _VariantDraws, scores: Floats, sources: list[Source]
) -> Iterator[UncertaintyDriver]:
    """Yield the sources that drive each indicator, and each change from the baseline."""
    gains = {} if variant is baseline else _gains(variant, baseline)
    # Availability is left out, since it has the same drivers as unavailability.
    figures = {name: column for name, column in variant.values.items() if name != "availability"}
    for of_change, columns in ((False, figures), (True, gains)):
        terms = variant.uncertain.terms + (baseline.uncertain.terms if of_change else ())
        drawn = sorted({term.source for term in terms})
        # Prices are offered as drivers only of the costs, since they can move nothing else.
        physical = [number for number in drawn if sources[number].input not in _PRICES]
        for name, column in columns.items():
            if not (used := drawn if name in _COSTS else physical):
                continue
            # A probability near 1 varies little for its size, so no variation in it is ignored.
            is_probability = name in answer.MORE_IS_BETTER[1:]
            size = 0 if is_probability else np.nan_to_num(variant.values[name]).max()
            for place, share in variance_shares(scores[:, used], column, _ROUNDING * size):
                source = sources[used[place]]
                ids = tuple(islice(source.ids, _MAX_NAMED))
                yield UncertaintyDriver(
                    variant.name,
                    name,
                    of_change,
                    source.input,
                    source.name,
                    ids,
                    source.variant,
                    share,
                )


def _probability(holds: Mask, close: Mask) -> tuple[float, float, float, float]:
    """Return the share of draws that hold, its interval's ends, and the share too close to call."""
    return *probability_interval(holds, close), float(close.mean())


def _improvement(indicator: str, more: Floats) -> Floats:
    """Return an increase in an indicator, signed so that more is better."""
    return more if indicator in answer.MORE_IS_BETTER else -more
