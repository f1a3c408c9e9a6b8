"""The optimisers, and running one on a variant of a project."""

import hashlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from ismpn_desktop.model.project import Scenario
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.studies.inputs import Inputs, Values
from ismpn_desktop.studies.optimisers.answer import Answer, Outcome
from ismpn_desktop.studies.optimisers.bench import Job
from ismpn_desktop.studies.optimisers.design import DESIGN, optimise_design
from ismpn_desktop.studies.optimisers.maintenance import MAINTENANCE, optimise_maintenance
from ismpn_desktop.studies.optimisers.spares import SPARES, optimise_spares
from ismpn_desktop.studies.optimisers.sweep import SWEEP, sweep
from ismpn_desktop.studies.optimisers.tornado import TORNADO, tornado


@dataclass(frozen=True)
class Optimiser:
    name: str
    inputs: Inputs
    search: Callable[[Scenario, Values, Job], Outcome]
    exact: bool = True
    """A roll-up shifts the figures whenever the failing set changes, and a search would chase
    that error. So one that gives advice always uses the exact method."""

    def run(
        self,
        scenario: Scenario,
        values: Values,
        job: Job,
        settings: Mapping[str, Any] | None = None,
    ) -> Answer:
        """`settings` replace the variant's own. Raises `InputError`, `TooLong` or `Cancelled`."""
        wanted = {**(settings or {}), **({"method": "exact"} if self.exact else {})}
        differing = {k: v for k, v in wanted.items() if getattr(scenario.settings, k) != v}
        searched = scenario.overridden(**differing)
        Analysis(searched).require_runnable()
        return Answer(
            variant=scenario.name,
            fingerprint=self.fingerprint(scenario),
            inputs=dict(values),
            settings=differing,
            outcome=self.search(searched, values, job),
        )

    def fingerprint(self, scenario: Scenario) -> str:
        """The scenario's own leaves out the redesigns, which no simulation reads."""
        digest = hashlib.sha256(scenario.fingerprint.encode())
        for name in ("redesign_time", "redesign_cost") if self.inputs is DESIGN else ():
            digest.update(scenario.structure.column(name).astype("<f8").tobytes())
        return digest.hexdigest()


OPTIMISERS = {
    optimiser.name: optimiser
    for optimiser in (
        Optimiser("design", DESIGN, optimise_design),
        Optimiser("maintenance", MAINTENANCE, optimise_maintenance),
        Optimiser("spares", SPARES, optimise_spares),
        Optimiser("sweep", SWEEP, sweep, exact=False),
        Optimiser("tornado", TORNADO, tornado, exact=False),
    )
}
