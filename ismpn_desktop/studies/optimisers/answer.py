"""The candidates that any optimiser tries, and the answer that it gives.

Projects save these dataclasses by their field names, so renaming a field changes the file format.

A *variant* is a named set of *overrides*, which are changed values, on top of the base design or of
another variant. A *scenario* is the base design or one of its variants, with all its values filled
in. A candidate's *figures* are its simulated indicators, each with a 95% interval. *Fresh* random
numbers are ones that the search did not use.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.editing.added_units import redesigned_with_units
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.results import Estimate, FixedCosts
from ismpn_desktop.studies.optimisers.trials import Figures


@dataclass(frozen=True)
class Change:
    """What a candidate changes: overrides of elements and of settings, as a variant holds them.

    A plan's may also count an element's redundant units, as `editing.added_units` describes. It is
    false if it changes nothing.
    """

    overrides: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    settings: Mapping[str, Any] = field(default_factory=dict)
    outlay: float = 0.0
    """What it pays for redesigns, wages and units under a typed price. This is only for display:
    the life-cycle cost is worked out from the changed scenario."""

    def __bool__(self) -> bool:
        return bool(self.overrides or self.settings)

    def applied(self, scenario: Scenario) -> Scenario:
        """Return the scenario with this change made."""
        return redesigned_with_units(scenario, self.overrides, **self.settings)


@dataclass(frozen=True)
class Withheld:
    """An input that an optimiser may not change, or may only change towards more work."""

    element: str
    input: str
    reason: str
    """`locked`, or what the model lacks: see `missing_benefits.MISSING_INPUTS`."""


@dataclass(frozen=True)
class Candidate:
    """A change that an optimiser may try, with what identifies it to the reader."""

    kind: str
    """What sort of candidate it is within its optimiser, such as `age`, `kit` or `current`."""
    value: float
    """The number that it is plotted against: the money spent, or the interval or input tried."""
    change: Change
    source: str = field(default="", kw_only=True)
    """The name of the variant that it is, or that it comes from, or else empty."""

    def with_figures(self, figures: Figures, differences: Figures) -> "Option":
        """Return the candidate as an option, with the results of simulating it."""
        return Option(self.kind, self.value, self.change, figures, differences, source=self.source)

    def refused(self, reason: Diagnostic) -> "Untried":
        """Return the candidate as one that could not be tried for this reason."""
        code, message = reason.code, reason.message
        return Untried(self.kind, self.value, self.change, code, message, source=self.source)


@dataclass(frozen=True)
class Option(Candidate):
    """A candidate that was simulated, with its figures and their differences from the reference."""

    figures: Figures
    differences: Figures


@dataclass(frozen=True)
class Untried(Candidate):
    """A candidate that could not be simulated, with the diagnostic that refused it."""

    code: str
    message: str
    """The diagnostic's text, in the language of the search."""


@dataclass(frozen=True)
class Independence:
    """How far a plan rests on taking the redundant units that it adds as independent."""

    elements: tuple[str, ...]
    """The ids of the elements whose added units have parts with no common cause."""
    common_share: float | None = None
    """The least β at which the advice fails or, if it never does, the greatest that was tried.

    It is `None` if β could not be checked, or if the units neither pay nor meet a requirement.
    """
    fails: str = ""
    """What fails at that β: a requirement's setting, `life_cycle_cost`, or nothing."""
    figures: Figures | None = None
    """The plan's figures with a β of 5%."""
    unchecked: str = ""
    """Why β could not be checked, in the language of the search."""


@dataclass(frozen=True, kw_only=True)
class Outcome:
    """What a search found.

    `reference` and `finalists` were simulated on fresh random numbers, and `options` on those of
    the search.
    """

    goal: str
    """The name of the figure by which candidates were ranked."""
    horizon: float
    """The length of one run, in hours."""
    method: str
    runs: int
    """The runs of each candidate during the search."""
    fresh_runs: int
    """The runs of each finalist on fresh random numbers."""
    tried: int
    """The number of distinct candidates that were simulated."""
    reference: Option
    """The origin of the differences: the system as it is or, for maintenance, run to failure."""
    finalists: tuple[Option, ...]
    """The candidates of the final comparison, the best first. There is at least one."""
    lead: Estimate | None
    """The best finalist's goal less the second's, or `None` if there is no such figure."""
    options: tuple[Option, ...]
    """The candidates to show as curves or tables."""
    horizon_in: str = "operating"
    """Whether the horizon counts `operating` or `calendar` hours."""
    exhaustive: bool = False
    """Whether every candidate that could have been better was tried or ruled out."""
    least_availability: float | None = None
    """The availability that candidates had to reach, as a fraction."""
    most_backorders: float | None = None
    """The backorders that a kit was allowed, if that was the target."""
    attainable: bool = True
    """Whether anything met the target or the requirements."""
    left_out: Mapping[str, int] = field(default_factory=dict)
    """How many things were not tried, or not decided, for each reason."""
    payoffs: tuple[Option, ...] = ()
    """Each change in the best candidate, with the differences that it makes to the rest of them."""
    cautions: tuple[str, ...] = ()
    """Names of the conditions that call for a warning. They are saved, and printed in JSON."""
    unpriced: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """For each kind of option that has no price, the ids or names concerned."""
    required: Mapping[str, float] = field(default_factory=dict)
    """The settings that state requirements, if the search heeded them."""
    verdicts: Mapping[str, str] = field(default_factory=dict)
    """The best candidate's verdict on each requirement: `met`, `missed` or `close`."""
    fixed_costs: tuple[FixedCosts, ...] = ()
    """Those of the reference and then of the best candidate. Answers saved by 1.1 have none."""
    variants_in_part: tuple[str, ...] = ()
    """The names of the variants that a plan could not take whole, because of what is withheld."""
    withheld: tuple[Withheld, ...] = ()
    """The inputs that were left alone, because they are locked or the model lacks their benefit."""
    untried: tuple[Untried, ...] = ()
    """The candidates that could not be tried, each with its reason."""
    independence: Independence | None = None
    """What a common cause would do to the plan, if it adds units that have none."""

    @property
    def best(self) -> Option:
        """The recommended candidate."""
        return self.finalists[0]

    @property
    def unpaid(self) -> tuple[Option, ...]:
        """The changes in the best candidate that cost more than they save within the horizon."""
        return tuple(o for o in self.payoffs if o.differences.life_cycle_cost.value > 0)


@dataclass(frozen=True, kw_only=True)
class Answer:
    """An outcome with the question that it answers, which shows when it has become stale."""

    variant: str
    fingerprint: str
    """A hash of all that the optimiser read in the variant."""
    inputs: Mapping[str, Any]
    """The values of the optimiser's own inputs."""
    settings: Mapping[str, Any]
    """The settings of the search that differ from the variant's own."""
    outcome: Outcome
    covers: tuple[str, ...] = ()
    """If a plan drew on the variants, the fingerprints of their structures and of its own."""
