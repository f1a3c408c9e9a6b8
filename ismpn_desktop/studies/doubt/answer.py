"""What the study of doubt found, and how a project keeps it. Each record is one flat row."""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.ranges import RANGES
from ismpn_desktop.model.text import tr
from ismpn_desktop.studies.doubt.inputs import DOUBT
from ismpn_desktop.studies.kept import read_kept, with_kept
from ismpn_desktop.studies.requirements import STATED

ANSWER_KEY = "doubt_answer"

COMPARED = ("mtbf", "mttr", "cost_per_hour", "unavailability", "life_cycle_cost")
MORE_IS_BETTER = ("mtbf", "availability", "production_availability", "survival")
INDICATORS = (*COMPARED, *MORE_IS_BETTER[1:])
INPUTS = (*RANGES, "mean_lives", "downtime_cost")
"""`mean_lives` are all those inside an assembly."""


@dataclass(frozen=True)
class Spread:
    """An indicator with the values as typed, and its 5%, 50% and 95% points over the draws."""

    variant: str
    indicator: str
    typed: float | None
    low: float
    median: float
    high: float
    mean: float
    noise: float | None
    """Half the simulation's 95% interval in a typical draw. `None` if that saw no failure."""


@dataclass(frozen=True)
class Chance:
    """`low` and `high` allow for the number of draws, and for those that are too close to call."""

    variant: str
    chance: float
    low: float
    high: float
    close: float


@dataclass(frozen=True)
class Compliance(Chance):
    """That a requirement is met; `all` stands for all of them at once."""

    requirement: str
    limit: float | None


@dataclass(frozen=True)
class Contest(Chance):
    """That the variant is better than the baseline."""

    indicator: str
    equal: float


@dataclass(frozen=True)
class Driver:
    """An input's share of the doubt in an indicator, or in its change from the baseline."""

    variant: str
    indicator: str
    of_change: bool
    input: str
    name: str
    elements: tuple[str, ...]
    changed_in: str
    """The variant whose own value it is, if it is drawn apart from the base's."""
    share: float


@dataclass(frozen=True, kw_only=True)
class Doubts:
    fingerprint: str
    inputs: Mapping[str, Any]
    baseline: str
    draws: int
    seed: int
    sources: int
    """How many things were drawn."""
    runs: Mapping[str, int]
    """In a draw of each variant studied, the baseline first; 0 where none had to be simulated."""
    certain_lives: int
    """The baseline's parts whose mean life has no range."""
    changed: bool
    """Whether some variant changes a value that is in doubt."""
    unseen: int
    """The draws in which some variant's simulation saw no failure."""
    ranges: tuple[Spread, ...]
    requirements: tuple[Compliance, ...]
    comparisons: tuple[Contest, ...]
    drivers: tuple[Driver, ...]


def fingerprint(project: Project, names: Sequence[str]) -> str:
    """A scenario's own leaves out ranges, requirements, and the names by which parts are alike."""
    digest = hashlib.sha256()
    for name in (project.base_name, *names):
        scenario = project.scenario(name)
        limits = [getattr(scenario.settings, key) for key in ("mission_time", *STATED)]
        texts = [scenario.structure.column(key).tolist() for key in ("name", *RANGES.values())]
        read = name, scenario.fingerprint, [x if x is None else float(x) for x in limits], texts
        digest.update(ascii(read).encode())
    return digest.hexdigest()


def is_stale(project: Project, found: Doubts) -> bool:
    names, present = set(found.runs), set(project.variant_names)
    return (
        DOUBT.read(project)[0] != found.inputs
        or not names <= present
        or (found.inputs["scope"] == "all" and names != present)
        or found.baseline != (project.baseline or project.base_name)
        or found.fingerprint != fingerprint(project, sorted(names))
    )


def with_doubts(project: Project, found: Doubts) -> Project:
    return with_kept(project, ANSWER_KEY, found)


def saved_doubts(project: Project) -> Doubts | None:
    """An `InputError` if the project has an answer that is damaged."""
    if ANSWER_KEY not in project.studies:
        return None
    try:
        found: Doubts = read_kept(project, ANSWER_KEY, Doubts, DOUBT, 1e300)
        if _is_sound(found):
            return found
    except (ValueError, LookupError):
        pass
    raise InputError(tr("The saved answer is damaged. Run the study again."))


def _is_sound(found: Doubts) -> bool:
    rows: list[Spread | Contest | Driver] = [*found.ranges, *found.comparisons, *found.drivers]
    chances = (*found.requirements, *found.comparisons)
    return (
        found.baseline in found.runs
        and all(row.indicator in INDICATORS and row.variant in found.runs for row in rows)
        and all(row.requirement in (*STATED, "all") for row in found.requirements)
        and all(row.input in INPUTS and 0 <= row.share <= 1 for row in found.drivers)
        and all(0 <= x <= 1 for row in chances for x in (row.chance, row.low, row.high))
    )
