"""The answer of the uncertainty analysis, and how a project saves it.

A *draw* is one sample of all the uncertain inputs. Each record here is one flat row of a table.
Projects save them by their field names, so renaming a field changes the file format.

A *scenario* is the base design or one of its variants, with all its values filled in. The
*baseline* is the variant with which the others are compared.
"""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ismpn_desktop.core.diagnostics import study_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.uncertainty_ranges import RANGE_FIELDS, SPREADS
from ismpn_desktop.studies.inputs import read_saved_answer, with_saved_answer
from ismpn_desktop.studies.requirements import REQUIREMENT_INDICATORS
from ismpn_desktop.studies.uncertainty.inputs import UNCERTAINTY

ANSWER_KEY = "doubt_answer"
"""The key of the answer in `Project.studies`."""

COMPARED = ("mtbf", "mttr", "cost_per_hour", "unavailability", "life_cycle_cost")
"""The indicators that every variant has, and on which it is compared with the baseline."""
MORE_IS_BETTER = ("mtbf", "availability", "production_availability", "survival")
"""The indicators that should be high. All but the first are probabilities."""
INDICATORS = (*COMPARED, *MORE_IS_BETTER[1:])
"""All the indicators that can be reported."""
INPUTS = (*RANGE_FIELDS, "mean_lives", "downtime_cost")
"""The inputs that can be uncertain. `mean_lives` stands for all those inside one assembly."""


@dataclass(frozen=True)
class IndicatorRange:
    """An indicator with the values as typed, and its 5%, 50% and 95% points over the draws."""

    variant: str
    indicator: str
    typed: float | None
    """The figure with no input moved, or `None` if that gave none."""
    low: float
    median: float
    high: float
    mean: float
    noise: float | None
    """Half the width of the simulation's 95% interval in a typical draw.

    It is 0 if nothing was simulated, and `None` if a typical draw saw no failure.
    """


@dataclass(frozen=True)
class DrawProbability:
    """The share of the draws in which something holds for a variant, with its 95% interval.

    `low` and `high` allow for the number of draws, and for those that are too close to call.
    """

    variant: str
    chance: float
    low: float
    high: float
    close: float
    """The share of the draws that are too close to call, given the simulation's noise."""


@dataclass(frozen=True)
class RequirementProbability(DrawProbability):
    """The probability that a requirement is met, where `all` means all of them at once."""

    requirement: str
    """The name of the setting that states the requirement, or `all`."""
    limit: float | None
    """The value of that setting, or `None` for `all`."""


@dataclass(frozen=True)
class BaselineComparison(DrawProbability):
    """The probability that a variant is better than the baseline in an indicator."""

    indicator: str
    equal: float
    """The share of the draws in which the two are equal."""


@dataclass(frozen=True)
class UncertaintyDriver:
    """One uncertain input's share of the variance of an indicator."""

    variant: str
    indicator: str
    of_change: bool
    """Whether the variance is that of the indicator's change from the baseline."""
    input: str
    name: str
    """The part number or the element's label by which the input is known."""
    elements: tuple[str, ...]
    """The ids of the first few elements that share its draw."""
    changed_in: str
    """The variant whose own value it is, if that is drawn apart from the base's, or else empty."""
    share: float


@dataclass(frozen=True, kw_only=True)
class UncertaintyAnswer:
    """All that an uncertainty analysis found, with what is needed to tell when it is stale."""

    fingerprint: str
    inputs: Mapping[str, Any]
    """The values of the analysis's own inputs."""
    baseline: str
    draws: int
    seed: int
    sources: int
    """The number of independent quantities in a draw."""
    runs: Mapping[str, int]
    """The runs in one draw of each variant, the baseline first. It is 0 if none was simulated."""
    certain_lives: int
    """The number of the baseline's parts whose mean life has no range."""
    changed: bool
    """Whether some variant changes a value that is uncertain."""
    unseen: int
    """The number of draws in which some variant's simulation saw no failure."""
    ranges: tuple[IndicatorRange, ...]
    requirements: tuple[RequirementProbability, ...]
    comparisons: tuple[BaselineComparison, ...]
    drivers: tuple[UncertaintyDriver, ...]
    certain_spreads: int = 0
    """The number of the baseline's parts whose mean life is drawn, but not their shape or ν."""
    identical_parts: tuple[tuple[str, ...], ...] = ()
    """The ids in each set of parts that look identical, but whose lives are drawn independently."""


def fingerprint(project: Project, names: Sequence[str]) -> str:
    """Return a hash of all that the analysis reads in the base and in the named variants.

    A scenario's own fingerprint leaves out the ranges, the requirements, and the names by which
    parts share a draw.
    """
    digest = hashlib.sha256()
    for name in (project.base_name, *names):
        scenario = project.scenario(name)
        limits = [
            getattr(scenario.settings, key) for key in ("mission_time", *REQUIREMENT_INDICATORS)
        ]
        keys = ["name", *(key for name, key in RANGE_FIELDS.items() if name not in SPREADS)]
        # These count only where they are used, so that an answer saved without them stays current.
        if any(scenario.structure.column(RANGE_FIELDS[name]).any() for name in SPREADS):
            keys += [*(RANGE_FIELDS[name] for name in SPREADS), "range_correlation"]
        texts = [scenario.structure.column(key).tolist() for key in keys]
        read = name, scenario.fingerprint, [x if x is None else float(x) for x in limits], texts
        digest.update(ascii(read).encode())
    return digest.hexdigest()


def is_stale(project: Project, answer: UncertaintyAnswer) -> bool:
    """Return whether the inputs, the baseline or the variants have changed since the answer."""
    # The keys of `runs` are the variants that were analysed. Below, `read` gives the saved inputs
    # and then their problems.
    names, present = set(answer.runs), set(project.variant_names)
    return (
        UNCERTAINTY.read(project)[0] != answer.inputs
        or not names <= present
        or (answer.inputs["scope"] == "all" and names != present)
        or answer.baseline != (project.baseline or project.base_name)
        or answer.fingerprint != fingerprint(project, sorted(names))
    )


def with_uncertainty_answer(project: Project, answer: UncertaintyAnswer) -> Project:
    """Return the project with this answer saved in it, in place of any earlier one."""
    return with_saved_answer(project, ANSWER_KEY, answer)


def saved_uncertainty_answer(project: Project) -> UncertaintyAnswer | None:
    """Return the saved answer, or `None` if there is none. Raises `InputError` if it is damaged."""
    if ANSWER_KEY not in project.studies:
        return None
    try:
        # A number above 1e300 counts as damage.
        answer: UncertaintyAnswer = read_saved_answer(
            project, ANSWER_KEY, UncertaintyAnswer, UNCERTAINTY, 1e300
        )
        if _is_sound(answer):
            return answer
    except (ValueError, LookupError):
        pass
    raise InputError(study_checks.UNCERTAINTY_ANSWER_DAMAGED())


def _is_sound(answer: UncertaintyAnswer) -> bool:
    """Return whether a saved answer passes these checks against damage.

    Its indicators, requirements and drivers' inputs must be known, as must the baseline and the
    `variant` of each range, comparison and driver. Each `chance` with its interval, and each
    driver's `share`, must lie between 0 and 1. Other fields are not checked.
    """
    rows: list[IndicatorRange | BaselineComparison | UncertaintyDriver] = [
        *answer.ranges,
        *answer.comparisons,
        *answer.drivers,
    ]
    probabilities = (*answer.requirements, *answer.comparisons)
    return (
        answer.baseline in answer.runs
        and all(row.indicator in INDICATORS and row.variant in answer.runs for row in rows)
        and all(row.requirement in (*REQUIREMENT_INDICATORS, "all") for row in answer.requirements)
        and all(row.input in INPUTS and 0 <= row.share <= 1 for row in answer.drivers)
        and all(0 <= x <= 1 for row in probabilities for x in (row.chance, row.low, row.high))
    )
