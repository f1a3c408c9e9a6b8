"""What an optimiser found, in one shape for all of them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.results import Estimate
from ismpn_desktop.studies.optimisers.trials import Figures


@dataclass(frozen=True)
class Change:
    """A candidate: overrides of elements and of settings, as a variant has them."""

    overrides: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    settings: Mapping[str, Any] = field(default_factory=dict)
    outlay: float = 0.0
    """Paid once to make the change. The life-cycle cost counts it."""

    def __bool__(self) -> bool:
        return bool(self.overrides or self.settings)

    def applied(self, scenario: Scenario) -> Scenario:
        return scenario.overridden(self.overrides, **self.settings)


@dataclass(frozen=True)
class Candidate:
    """`kind` sorts an optimiser's candidates; `value` is the money, interval or input tried."""

    kind: str
    value: float
    change: Change
    source: str = field(default="", kw_only=True)
    """The variant that it is, or that it comes from."""

    def found(self, figures: Figures, differences: Figures) -> "Option":
        return Option(self.kind, self.value, self.change, figures, differences, source=self.source)


@dataclass(frozen=True)
class Option(Candidate):
    """A candidate that was simulated, with its differences from the reference."""

    figures: Figures
    differences: Figures


@dataclass(frozen=True, kw_only=True)
class Outcome:
    """`reference` and `finalists` are on fresh random numbers, `options` on the search's."""

    goal: str
    horizon: float
    method: str
    runs: int
    fresh_runs: int
    tried: int
    reference: Option
    finalists: tuple[Option, ...]
    """The best first; never empty."""
    lead: Estimate | None
    """The best less the second, in the goal."""
    options: tuple[Option, ...]
    horizon_in: str = "operating"
    exhaustive: bool = False
    least_availability: float | None = None
    most_backorders: float | None = None
    attainable: bool = True
    """Whether anything met the target or the requirements."""
    left_out: Mapping[str, int] = field(default_factory=dict)
    """A reason for not trying something → how many were not tried for it."""
    payoffs: tuple[Option, ...] = ()
    """Each change in the best, with the differences that it makes to the rest of that set."""
    cautions: tuple[str, ...] = ()
    """Names of what the reader should know before taking the advice."""
    unpriced: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """A kind of option → the ids or names of those that have no price."""
    required: Mapping[str, float] = field(default_factory=dict)
    """The settings that state requirements, if the search heeded them."""
    verdicts: Mapping[str, str] = field(default_factory=dict)
    """Of the best, on each requirement: `met`, `missed` or `close`."""

    @property
    def best(self) -> Option:
        return self.finalists[0]

    @property
    def unpaid(self) -> tuple[Option, ...]:
        """The changes in the best that cost more than they save within the horizon."""
        return tuple(o for o in self.payoffs if o.differences.life_cycle_cost.value > 0)


@dataclass(frozen=True, kw_only=True)
class Answer:
    """An outcome, and the question that it answers."""

    variant: str
    fingerprint: str
    inputs: Mapping[str, Any]
    settings: Mapping[str, Any]
    """Those of the search that differ from the variant's own."""
    outcome: Outcome
    covers: tuple[str, ...] = ()
    """For a plan that draws on the variants, the fingerprints of their structures and its own."""
