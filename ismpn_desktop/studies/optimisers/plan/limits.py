"""The requirements and the budget, each as an excess that is linear in a plan's effects."""

import math
from dataclasses import dataclass

import numpy as np

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.project import Overrides, Scenario
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.studies.optimisers.plan import moves
from ismpn_desktop.studies.optimisers.trials import Figures
from ismpn_desktop.studies.requirements import STATED

_ROUNDING, _TINY = 1e-9, 1e-12


def stated(settings: Settings) -> dict[str, float]:
    found = {name: v for name in STATED if (v := getattr(settings, name)) is not None}
    if settings.mission_time is None:
        found.pop("mission_probability", None)
    return found


def requirements_of(settings: Settings) -> dict[str, float]:
    """Those that are stated, with the running time that P needs."""
    found = stated(settings)
    if "mission_probability" in found:
        found["mission_time"] = settings.mission_time or 0.0
    return found


def mission_hazard(scenario: Scenario, overrides: Overrides) -> float:
    """−ln P, or 0 if nothing is required of P."""
    if "mission_probability" not in stated(scenario.settings):
        return 0.0
    law = Analysis(scenario.overridden(overrides)).law()
    return min(float(-law.log_survival(scenario.settings.mission_time or 0)), 1e6)


@dataclass(frozen=True)
class Limits:
    """An excess is a share of its limit, and at most 0 where the whole interval meets that.
    The budget's comes last."""

    settings: Settings
    budget: float | None
    failures: float = 1.0
    """In a run of the object as it is."""

    @property
    def slopes(self) -> Floats:
        """Limits × effects."""
        horizon, rows = self.settings.horizon, []
        for name, limit in stated(self.settings).items():
            limit = max(limit, _TINY)
            if name == "mission_probability":
                rows.append({moves.HAZARD: -1 / math.log(limit)})
            elif name == "least_mtbf":
                rows.append({moves.FAILURES: limit / horizon})
            elif name == "greatest_mttr":
                each = 1 / self.failures
                rows.append({moves.REPAIR_HOURS: each / limit, moves.FAILURES: -each})
            elif name == "greatest_cost_per_hour":
                rows.append({moves.RUNNING_COST: 1 / limit / horizon})
            else:
                working = limit / 100 if self.settings.horizon_in == "operating" else 1
                rows.append({moves.DOWN_HOURS: working / (1 - limit / 100) / horizon})
        rows.append({} if self.budget is None else {moves.SPENT: 1 / max(self.budget, 1.0)})
        return np.array([[row.get(effect, 0.0) for effect in moves.EFFECTS] for row in rows])

    def excess(self, figures: Figures, spent: float, hazard: float) -> Floats:
        found = []
        for name, limit in stated(self.settings).items():
            if name == "mission_probability":
                found.append(hazard / -math.log(limit) - 1)
            else:
                found.append(self._of_figure(name, max(limit, _TINY), figures))
        over = 0 if self.budget is None else (spent - self.budget) / max(self.budget, 1.0)
        return np.array([*found, over - _ROUNDING])

    def _of_figure(self, name: str, limit: float, figures: Figures) -> float:
        mtbf, mttr, available = figures.mtbf, figures.mttr, figures.availability
        assert mtbf
        if name == "least_mtbf":
            return limit / (mtbf.low or _TINY) - 1 - _ROUNDING
        if name == "greatest_mttr":
            failures = self.settings.horizon / mtbf.value / self.failures
            return ((mttr.high or 0) / limit - 1 - _ROUNDING) * failures if mttr else 0.0
        if name == "greatest_cost_per_hour":
            return (figures.cost_per_hour.high or 0) / limit - 1 - _ROUNDING
        hours = 1 / max(available.value, 1e-3) if self.settings.horizon_in == "operating" else 1
        return ((1 - (available.low or 0)) / (1 - limit / 100) - 1) * hours
