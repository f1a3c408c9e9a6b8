"""From any two of probability, continuous running time and mean life, the third."""

import math
import threading
from dataclasses import dataclass, replace

import numpy as np
from scipy import optimize, special

from ismpn_desktop.model.element import FIELDS, HOURS, LAWS
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.reliability.laws import EXPONENTIAL, WEIBULL, PartLaw, part_law
from ismpn_desktop.studies.element_life import moments, rounded
from ismpn_desktop.studies.inputs import Inputs, Values

UNKNOWNS = {"mean_life": _("Mean life"), "probability": _("Probability"), "time": _("Running time")}

# fmt: off
REQUIREMENT = Inputs("requirement", _("Design requirement"), (
    Field("find", _("Find"), "choice", default="mean_life", choices=UNKNOWNS,
          help=_("Which of the three to work out from the other two.")),
    Field("probability", _("Probability P"), default=0.95, above=True, high=1, below=True,
          help=_("The chance of running that long without failure.")),
    Field("time", _("Running time t"), unit=HOURS, default=5.0, low=1e-9,
          help=_("Continuous running time, from new.")),
    replace(FIELDS["mean_life"], default=100.0, section="", help=_("Mean time to failure.")),
    replace(FIELDS["law"], default="weibull", section="",
            help=_("The law to answer for. The others are shown beside it.")),
    replace(FIELDS["shape"], section="",
            help=_("The article's ageing parameter α; 1 is no ageing. Empty: that of the "
                   "variation, or 1.")),
    replace(FIELDS["variation"], section="",
            help=_("For the DN and lognormal laws. Empty: that of the Weibull shape, or 1.")),
))
# fmt: on


@dataclass(frozen=True)
class Solution:
    probability: float
    time: float
    law: PartLaw

    @property
    def mean_life(self) -> float:
        return self.law.mean_life

    @property
    def article_t(self) -> float | None:
        """T of P = exp(−t^α/T), in hours^α. `None` for other laws, and beyond a float's range."""
        if self.law.family not in (EXPONENTIAL, WEIBULL):
            return None
        shape = self.law.spread
        log_t = shape * (math.log(self.mean_life) - special.gammaln(1 + 1 / shape))
        return math.exp(log_t) if abs(log_t) < 700 else None


def solve(values: Values) -> Solution:
    probability, time, mean_life = values["probability"], values["time"], values["mean_life"]
    shape = values["shape"] or (None if values["variation"] else 1)
    variation = values["variation"] or part_law("weibull", 1, shape=shape).variation
    unit = part_law(values["law"], 1.0, variation, shape)
    match values["find"]:
        case "probability":
            probability = float(unit.survival(time / mean_life))
        case "time":
            time = mean_life * time_survived_with(unit, probability)
        case _:
            mean_life = time / time_survived_with(unit, probability)
    return Solution(probability, time, replace(unit, mean_life=mean_life))


def time_survived_with(law: PartLaw, probability: float) -> float:
    """Solved on ln H, so that it holds for any probability a float can tell from 0 and 1."""
    wanted = math.log(-math.log(probability))

    def excess(log_x: float) -> float:
        cumulative = -unit.log_survival(math.exp(log_x))
        return math.log(np.clip(cumulative, 1e-300, 1e300)) - wanted

    unit = replace(law, mean_life=1.0)
    return law.mean_life * math.exp(optimize.brentq(excess, -450, 100, xtol=1e-14, maxiter=500))


def start_from(scenario: Scenario, element_id: str, cancel: threading.Event) -> Values:
    """The element's chance of running the project's stated time, or a tenth of its mean life.

    A life that has none of the four laws is taken as DN with the same mean and variation.
    """
    law = Analysis(scenario).law(element_id)
    mean_life, variation = moments(law, cancel)
    if not isinstance(law, PartLaw):
        law = part_law("dn", mean_life, variation)
    weibull = law.family == WEIBULL
    found = {
        "find": "probability",
        "time": scenario.settings.mission_time or rounded(mean_life / 10, 1),
        "probability": scenario.settings.mission_probability or REQUIREMENT["probability"].default,
        "mean_life": rounded(mean_life),
        "law": list(LAWS)[law.family],
        "shape": rounded(law.spread) if weibull else None,
        "variation": None if weibull else rounded(variation),
    }
    return REQUIREMENT.accepted(found)
