"""The design requirement: from two of survival probability, running time and mean life, the third.

It answers questions such as what mean life is needed to run 5 hours with probability 0.95.

“The article” is the paper whose method this program implements. A distribution's *spread* is its
Weibull shape, or any other family's coefficient of variation. A *scenario* is the base design or
one of its variants, with all its values filled in.
"""

import math
import threading
from dataclasses import dataclass, replace

import numpy as np
from scipy import optimize, special

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.distributions.families import (
    EXPONENTIAL,
    WEIBULL,
    PartDistribution,
    part_distribution,
)
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.formatting.numbers import round_significant
from ismpn_desktop.model.element import DISTRIBUTION_LABELS, ELEMENT_FIELDS, HOURS
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.studies.element_life import life_moments
from ismpn_desktop.studies.inputs import StudyInputs, Values

UNKNOWNS = {"mean_life": _("Mean life"), "probability": _("Probability"), "time": _("Running time")}
"""The quantities that can be solved for. Each key is an attribute of the solution."""

# fmt: off
REQUIREMENT = StudyInputs("requirement", _("Design requirement"), (
    Field("find", _("Find"), "choice", default="mean_life", choices=UNKNOWNS,
          help=_("Which of the three to work out from the other two.")),
    Field("probability", _("Probability P"), default=0.95, above=True, high=1, below=True,
          help=_("The chance of running that long without failure.")),
    Field("time", _("Running time t"), unit=HOURS, default=5.0, low=1e-9,
          help=_("Continuous running time, from new.")),
    replace(ELEMENT_FIELDS["mean_life"], default=100.0, section="",
            help=_("Mean time to failure.")),
    replace(ELEMENT_FIELDS["law"], default="weibull", section="",
            help=_("The law to answer for. The others are shown beside it.")),
    replace(ELEMENT_FIELDS["shape"], section="",
            help=_("The article's ageing parameter α; 1 is no ageing. Empty: that of the "
                   "variation, or 1.")),
    replace(ELEMENT_FIELDS["variation"], section="",
            help=_("For the DN and lognormal laws. Empty: that of the Weibull shape, or 1.")),
))
"""The inputs of the design requirement."""
# fmt: on


@dataclass(frozen=True)
class RequirementSolution:
    """A life distribution, a running time in hours, and the probability of surviving that time."""

    probability: float
    time: float
    law: PartDistribution

    @property
    def mean_life(self) -> float:
        """The distribution's mean life in hours."""
        return self.law.mean_life

    @property
    def article_t(self) -> float | None:
        """The article's parameter T in P = exp(−t^α/T), in hours to the power α.

        It is `None` unless the distribution is Weibull or exponential and a float can hold the
        value.
        """
        if self.law.family not in (EXPONENTIAL, WEIBULL):
            return None
        shape = self.law.spread
        log_t = shape * (math.log(self.mean_life) - special.gammaln(1 + 1 / shape))
        # A float overflows at about e⁷⁰⁹.
        return math.exp(log_t) if abs(log_t) < 700 else None


def solve_requirement(values: Values) -> RequirementSolution:
    """Work out the quantity that `values["find"]` names from the other two.

    Of the Weibull shape and the coefficient of variation, one that is empty follows from the other.
    If both are empty, both are 1.
    """
    probability, time, mean_life = values["probability"], values["time"], values["mean_life"]
    shape = values["shape"] or (None if values["variation"] else 1)
    variation = values["variation"] or part_distribution("weibull", 1, shape=shape).variation
    unit_mean_law = part_distribution(values["law"], 1.0, variation, shape)
    match values["find"]:
        case "probability":
            probability = float(unit_mean_law.survival(time / mean_life))
        case "time":
            time = mean_life * time_survived_with(unit_mean_law, probability)
        case _:
            mean_life = time / time_survived_with(unit_mean_law, probability)
    return RequirementSolution(probability, time, replace(unit_mean_law, mean_life=mean_life))


def time_survived_with(law: PartDistribution, probability: float) -> float:
    """Return the time that the distribution survives with this probability.

    The equation is solved for the logarithm of the cumulative hazard, so that it works for any
    probability that a float can tell from 0 and 1.
    """
    log_hazard = math.log(-math.log(probability))

    def excess(log_time: float) -> float:
        cumulative = -unit_mean_law.log_survival(math.exp(log_time))
        return math.log(np.clip(cumulative, 1e-300, 1e300)) - log_hazard

    unit_mean_law = replace(law, mean_life=1.0)
    # The root is sought between e⁻⁴⁵⁰ and e¹⁰⁰ mean lives.
    return law.mean_life * math.exp(optimize.brentq(excess, -450, 100, xtol=1e-14, maxiter=500))


def inputs_from_element(scenario: Scenario, element_id: str, cancel: threading.Event) -> Values:
    """Return inputs that ask for the element's probability of surviving the mission time.

    If the project states no such time, a tenth of the mean life is used. A life that has none of
    the four standard distributions is taken as DN with the same mean and coefficient of variation.
    Those are the exact ones, because the study could not say that they came from the roll-up.
    """
    law = Analysis(scenario.overridden(method="exact")).life_distribution(element_id)
    mean_life, variation = life_moments(law, cancel)
    if not isinstance(law, PartDistribution):
        law = part_distribution("dn", mean_life, variation)
    weibull = law.family == WEIBULL
    values = {
        "find": "probability",
        "time": scenario.settings.mission_time or round_significant(mean_life / 10, 1),
        "probability": scenario.settings.mission_probability or REQUIREMENT["probability"].default,
        "mean_life": round_significant(mean_life),
        # A family's number is its position among the labels.
        "law": list(DISTRIBUTION_LABELS)[law.family],
        "shape": round_significant(law.spread) if weibull else None,
        "variation": None if weibull else round_significant(variation),
    }
    return REQUIREMENT.validated(values)
