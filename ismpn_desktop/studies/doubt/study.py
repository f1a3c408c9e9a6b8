"""The study of doubt: every variant is worked out for the same draws of the inputs."""

import math
import time
from collections.abc import Iterator, Mapping
from itertools import islice

import numpy as np

from ismpn_desktop.model.errors import Cancelled, InputError, Problem, naming
from ismpn_desktop.model.makeup import Floats, Mask
from ismpn_desktop.model.numbers import format_duration
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.text import tr
from ismpn_desktop.simulation.running.runner import TooLong
from ismpn_desktop.studies.doubt import answer
from ismpn_desktop.studies.doubt.answer import Compliance, Contest, Doubts, Driver, Spread
from ismpn_desktop.studies.doubt.meter import Meter, Reading
from ismpn_desktop.studies.doubt.sources import Doubted, Source, Sources
from ismpn_desktop.studies.doubt.statistics import chance_of, latin_scores, shares_of_doubt
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.job import Job
from ismpn_desktop.studies.requirements import STATED

MOST_SCORES = 10_000_000
"""Draws × the things that are drawn."""
_MOST_NAMED = 20
_ROUNDING = 1e-9
_PRICES, _COSTS = ("cost", "replace_cost", "downtime_cost"), ("cost_per_hour", "life_cycle_cost")
"""Prices move nothing but costs."""


class _Columns:
    """One variant's figures over the draws; NaN where a draw has none."""

    def __init__(self, doubted: Doubted, meter: Meter, draws: int) -> None:
        self.doubted, self.meter, self.name = doubted, meter, doubted.scenario.name
        self.values, self.margins, self.gaps = (
            {name: np.full(draws, np.nan) for name in answer.INDICATORS} for _ in range(3)
        )
        self.runs = 0

    def add(self, draw: int, reading: Reading, baseline: Reading) -> None:
        """`gaps` are the margins of the differences from the baseline."""
        self.runs = max(self.runs, reading.runs)
        for name, value in reading.values.items():
            self.values[name][draw], self.margins[name][draw] = value, reading.margins[name]
            if name in baseline.values:
                self.gaps[name][draw] = reading.margin_from(baseline, name)
        self.values["availability"][draw] = 1 - reading.values["unavailability"]
        self.margins["availability"][draw] = reading.margins["unavailability"]


def study_doubt(project: Project, values: Values, job: Job, variant: str | None = None) -> Doubts:
    """`variant` is the current one. Raises `InputError`, `TooLong` or `Cancelled`."""
    baseline, draws = project.baseline or project.base_name, values["draws"]
    seed = project.settings.seed if values["seed"] is None else values["seed"]
    others = project.variant_names if values["scope"] == "all" else [project.scenario(variant).name]
    sources, doubted = Sources(project.scenario(), values), {}
    for name in dict.fromkeys([baseline, *others]):
        with naming(_place(name)):
            doubted[name] = sources.doubted(
                project.scenario(name).overridden(method="exact", seed=seed)
            )
    _check_size(len(sources.found), draws)
    columns = _prepared(doubted, values, job)
    typed = _as_typed(columns, draws, job)
    scores = latin_scores(draws, len(sources.found), seed)
    for draw, drawn in enumerate(scores):
        readings: list[Reading] = []
        for own in columns:
            if job.cancel and job.cancel.is_set():
                raise Cancelled
            with naming(tr("{place}, with values drawn from the ranges", place=_place(own.name))):
                readings.append(own.meter.read(own.doubted.drawn(drawn)))
            own.add(draw, readings[-1], readings[0])
        if job.progress:
            job.progress((draw + 1) / draws)
    first, found = columns[0], list(sources.found.values())
    return Doubts(
        fingerprint=answer.fingerprint(project, sorted(doubted)),
        inputs=dict(values),
        baseline=baseline,
        draws=draws,
        seed=seed,
        sources=len(found),
        runs={own.name: own.runs for own in columns},
        certain_lives=first.doubted.certain_lives,
        changed=sources.changed and len(columns) > 1,
        unseen=int(np.isnan([own.values["mttr"] for own in columns]).any(axis=0).sum()),
        ranges=tuple(row for own in columns for row in _spreads(own, typed[own.name])),
        requirements=tuple(row for own in columns for row in _compliances(own)),
        comparisons=tuple(row for own in columns[1:] for row in _contests(own, first)),
        drivers=tuple(row for own in columns for row in _drivers(own, first, scores, found)),
    )


def _place(name: str) -> str:
    return tr("Variant “{name}”", name=name)


def _check_size(sources: int, draws: int) -> None:
    if not sources:
        message = tr(
            "No value has a range. Give one here for all mean lives, such as x2, or give the "
            "elements their own."
        )
        raise InputError(Problem(message, field="lives"))
    if sources * draws > MOST_SCORES:
        message = tr(
            "Values in doubt: {count}. That allows at most this many draws: {limit}.",
            count=sources,
            limit=MOST_SCORES // sources,
        )
        raise InputError(Problem(message, field="draws"))


def _prepared(doubted: Mapping[str, Doubted], values: Values, job: Job) -> list[_Columns]:
    """Variants get the same number of runs where they can afford it, so that luck cancels."""
    columns = []
    for name, each in doubted.items():
        with naming(_place(name)):
            columns.append(
                _Columns(each, Meter(each.scenario, values["noise"], job), values["draws"])
            )
    most = max(own.meter.runs for own in columns)
    for own in columns:
        own.meter.runs = min(most, own.meter.most_runs)
    return columns


def _as_typed(columns: list[_Columns], draws: int, job: Job) -> dict[str, Mapping[str, float]]:
    """The figures with no doubt. One trial draw tells how long the study will take."""
    if job.longest is not None:
        began = time.perf_counter()
        for own in columns:
            count = 1 + max((term.source for term in own.doubted.terms), default=0)
            with naming(_place(own.name)):
                own.meter.read(own.doubted.drawn(np.full(count, 1e-3)))
        if (seconds := (time.perf_counter() - began) * draws) > job.longest:
            message = tr(
                "This would take about {duration}. Fewer draws or variants are quicker.",
                duration=format_duration(seconds),
            )
            raise TooLong(Problem(message, field="draws"))
    typed = {own.name: own.meter.read(own.doubted.scenario).values for own in columns}
    return {n: {**found, "availability": 1 - found["unavailability"]} for n, found in typed.items()}


def _spreads(own: _Columns, typed: Mapping[str, float]) -> Iterator[Spread]:
    for name, column in own.values.items():
        if (known := np.isfinite(column)).any():
            low, median, high = np.quantile(
                column[known], [0.05, 0.5, 0.95], method="hazen"
            ).tolist()
            margin = float(np.median(own.margins[name][known])) if own.runs else 0.0
            noise, mean = margin if math.isfinite(margin) else None, float(column[known].mean())
            yield Spread(own.name, name, typed.get(name), low, median, high, mean, noise)


def _compliances(own: _Columns) -> Iterator[Compliance]:
    settings, judged = own.doubted.scenario.settings, list[tuple[Mask, Mask]]()
    for setting, name in STATED.items():
        limit, column = getattr(settings, setting), own.values[name]
        if limit is None or (name == "survival" and settings.mission_time is None):
            continue
        level = limit / 100 if name == "availability" else limit
        rounding = 0 if name in ("availability", "survival") else _ROUNDING * level
        spare = _better(name, column - level) + rounding
        # Where no failure was seen, T₀ is a lower bound.
        margin = np.where(np.isinf(own.margins[name]) & (spare >= 0), 0, own.margins[name])
        judged.append((spare >= 0, ~(abs(spare) >= margin)))
        yield Compliance(own.name, *_chance(*judged[-1]), setting, float(limit))
    if len(judged) > 1:
        met, close = np.array(judged).transpose(1, 0, 2)
        undecided = close.any(axis=0) & (met | close).all(axis=0)
        yield Compliance(own.name, *_chance(met.all(axis=0), undecided), "all", None)


def _contests(own: _Columns, baseline: _Columns) -> Iterator[Contest]:
    for name, gain in _gains(own, baseline).items():
        close = ~(abs(gain) >= own.gaps[name]) & (gain != 0)
        yield Contest(own.name, *_chance(gain > 0, close), name, float((gain == 0).mean()))


def _gains(own: _Columns, baseline: _Columns) -> dict[str, Floats]:
    """Life-cycle costs over different horizons are not compared."""
    ours, theirs = (each.doubted.scenario.settings for each in (own, baseline))
    alike = (ours.horizon, ours.horizon_in) == (theirs.horizon, theirs.horizon_in)
    gains = {}
    for name in (*answer.COMPARED, "production_availability"):
        gain = _better(name, own.values[name] - baseline.values[name])
        if np.isfinite(gain).any() and (alike or name != "life_cycle_cost"):
            gains[name] = np.where(abs(gain) <= _ROUNDING * baseline.values[name], 0.0, gain)
    return gains


def _drivers(
    own: _Columns, baseline: _Columns, scores: Floats, sources: list[Source]
) -> Iterator[Driver]:
    gains = {} if own is baseline else _gains(own, baseline)
    figures = {name: column for name, column in own.values.items() if name != "availability"}
    for of_change, columns in ((False, figures), (True, gains)):
        terms = own.doubted.terms + (baseline.doubted.terms if of_change else ())
        drawn = sorted({term.source for term in terms})
        physical = [number for number in drawn if sources[number].input not in _PRICES]
        for name, column in columns.items():
            if not (used := drawn if name in _COSTS else physical):
                continue
            size = 0 if name in answer.MORE_IS_BETTER[1:] else np.nan_to_num(own.values[name]).max()
            for place, share in shares_of_doubt(scores[:, used], column, _ROUNDING * size):
                source = sources[used[place]]
                ids = tuple(islice(source.ids, _MOST_NAMED))
                yield Driver(
                    own.name, name, of_change, source.input, source.name, ids, source.variant, share
                )


def _chance(holds: Mask, close: Mask) -> tuple[float, float, float, float]:
    return *chance_of(holds, close), float(close.mean())


def _better(indicator: str, more: Floats) -> Floats:
    """By how much it is better for being that much more."""
    return more if indicator in answer.MORE_IS_BETTER else -more
