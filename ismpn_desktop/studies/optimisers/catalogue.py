"""The optimisers, and running one on a variant of a project."""

import hashlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.studies.inputs import Inputs, Values
from ismpn_desktop.studies.job import Job
from ismpn_desktop.studies.optimisers.answer import Answer, Outcome
from ismpn_desktop.studies.optimisers.design import DESIGN, optimise_design
from ismpn_desktop.studies.optimisers.maintenance import MAINTENANCE, optimise_maintenance
from ismpn_desktop.studies.optimisers.plan.limits import requirements_of
from ismpn_desktop.studies.optimisers.plan.search import PLAN, optimise_plan
from ismpn_desktop.studies.optimisers.spares import SPARES, optimise_spares
from ismpn_desktop.studies.optimisers.sweep import SWEEP, sweep
from ismpn_desktop.studies.optimisers.tornado import TORNADO, tornado


@dataclass(frozen=True)
class Optimiser:
    name: str
    inputs: Inputs
    search: Callable[..., Outcome]
    """Takes the scenario, the values and the job; the plan's takes the other variants too."""
    exact: bool = True
    """A roll-up shifts the figures whenever the failing set changes, and a search would chase
    that error. So one that gives advice always uses the exact method."""
    reads: tuple[str, ...] = ()
    """The elements' inputs that it reads and no simulation does."""

    def run(
        self,
        scenario: Scenario,
        values: Values,
        job: Job,
        settings: Mapping[str, Any] | None = None,
        project: Project | None = None,
    ) -> Answer:
        """`settings` replace the variant's own, and a plan draws on the variants of `project`.

        Raises `InputError`, `TooLong` or `Cancelled`.
        """
        if self.exact and settings and settings.get("method") == "article":
            raise InputError(tr("This optimiser always compares by the exact method."))
        wanted = {**(settings or {}), **({"method": "exact"} if self.exact else {})}
        differing = {k: v for k, v in wanted.items() if getattr(scenario.settings, k) != v}
        searched = scenario.overridden(**differing)
        Analysis(searched).require_runnable()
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
            covers=tuple(each.structure.fingerprint.hex() for each in covered),
        )

    def fingerprint(self, scenario: Scenario) -> str:
        """The scenario's own leaves out the options and requirements, which no simulation reads."""
        structure, digest = scenario.structure, hashlib.sha256(scenario.fingerprint.encode())
        for name in self.reads:
            digest.update(structure.column(name).astype("<f8").tobytes())
        if self.inputs is PLAN:
            wages = [(key, r.values.get("crew_cost")) for key, r in structure.resources.items()]
            read = [*sorted(wages), *requirements_of(scenario.settings).items()]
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
