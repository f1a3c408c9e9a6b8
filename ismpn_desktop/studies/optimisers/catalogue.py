"""Lists the optimisers, and runs one on a variant of a project.

A *scenario* is the base design or one of its variants, with all its values filled in. A *plan* is
the answer of the `plan` optimiser, which chooses design, maintenance, spares and crews together. A
*fingerprint* is a hash by which a stale answer is recognised.
"""

import hashlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.diagnostics import optimiser_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.validation.locks import lock_problems
from ismpn_desktop.studies.inputs import StudyInputs, Values
from ismpn_desktop.studies.job import StudyJob
from ismpn_desktop.studies.optimisers.answer import Answer, Outcome
from ismpn_desktop.studies.optimisers.design import DESIGN, optimise_design
from ismpn_desktop.studies.optimisers.maintenance import MAINTENANCE, optimise_maintenance
from ismpn_desktop.studies.optimisers.plan.constraints import requirements_of
from ismpn_desktop.studies.optimisers.plan.search import PLAN, optimise_plan
from ismpn_desktop.studies.optimisers.spares import SPARES, optimise_spares
from ismpn_desktop.studies.optimisers.sweep import SWEEP, sweep
from ismpn_desktop.studies.optimisers.tornado import TORNADO, tornado


@dataclass(frozen=True)
class Optimiser:
    """One optimiser: its name in commands, its declared inputs and its search."""

    name: str
    inputs: StudyInputs
    search: Callable[..., Outcome]
    """The function of a scenario, the inputs' values and a job. The plan's also takes variants."""
    exact: bool = True
    """Whether it always uses the exact method, as every optimiser that gives advice does.

    The roll-up, which is the article's DN approximation, shifts the figures whenever the set of
    failing elements changes, and a search would chase that error.
    """
    reads: tuple[str, ...] = ()
    """The numeric inputs of elements that it reads and no simulation does."""

    def run(
        self,
        scenario: Scenario,
        values: Values,
        job: StudyJob,
        settings: Mapping[str, Any] | None = None,
        project: Project | None = None,
    ) -> Answer:
        """Search a scenario and return the answer.

        `values` are the optimiser's own inputs, and `settings` replace the scenario's. A plan draws
        on the other variants of `project` if its inputs say so. Raises `InputError`, `TooLong` or
        `Cancelled`. It is an input error to ask an `exact` optimiser for the DN approximation.
        """
        if self.exact and settings and settings.get("method") == "article":
            raise InputError(optimiser_checks.OPTIMISER_NEEDS_EXACT_METHOD())
        wanted = {**(settings or {}), **({"method": "exact"} if self.exact else {})}
        differing = {k: v for k, v in wanted.items() if getattr(scenario.settings, k) != v}
        searched = scenario.overridden(**differing)
        (analysis := Analysis(searched)).require_runnable()
        if self.exact and (problems := list(lock_problems(analysis.arrays, blocking=True))):
            raise InputError(*problems)
        # The scenarios that a plan has taken into account, its own result included. A variant that
        # matches none of them later makes the answer stale.
        covered: list[Scenario] = []
        if self.inputs is PLAN and project and values["from_variants"]:
            others = [project.scenario(n) for n in project.variant_names if n != scenario.name]
            outcome = self.search(searched, values, job, others)
            covered = [scenario, *others, outcome.best.change.applied(scenario)]
        else:
            outcome = self.search(searched, values, job)
        return Answer(
            variant=scenario.name,
            fingerprint=self.fingerprint(scenario),
            inputs=dict(values),
            settings=differing,
            outcome=outcome,
            covers=tuple(variant.structure.fingerprint.hex() for variant in covered),
        )

    def fingerprint(self, scenario: Scenario) -> str:
        """Return a hash of all that this optimiser reads in a scenario.

        The scenario's own fingerprint leaves out the design options and the requirements, since no
        simulation reads them.
        """
        structure, digest = scenario.structure, hashlib.sha256(scenario.fingerprint.encode())
        for name in self.reads:
            # The byte order is fixed, so that the hash is the same on every computer.
            digest.update(structure.column(name).astype("<f8").tobytes())
        # The optimisers that give advice heed the locks. With none, the hash stays as it is.
        if self.exact and (locks := structure.column("locked")).any():
            digest.update(ascii(locks.tolist()).encode())
        if self.inputs is PLAN:
            # This makes the plans of version 1.1 stale, which had other costs and no safeguards.
            digest.update(b"safeguarded")
            read = requirements_of(scenario.settings).items()
            digest.update(ascii([(k, float(v)) for k, v in read if v is not None]).encode())
        return digest.hexdigest()


_REDESIGNS = ("redesign_time", "redesign_cost")

OPTIMISERS = {
    optimiser.name: optimiser
    for optimiser in (
        Optimiser("plan", PLAN, optimise_plan, reads=(*_REDESIGNS, "most_units", "crew_cost")),
        Optimiser("design", DESIGN, optimise_design, reads=_REDESIGNS),
        Optimiser("maintenance", MAINTENANCE, optimise_maintenance),
        Optimiser("spares", SPARES, optimise_spares),
        Optimiser("sweep", SWEEP, sweep, exact=False),
        Optimiser("tornado", TORNADO, tornado, exact=False),
    )
}
"""Every optimiser by its name."""
