"""The study of operating conditions: what load factors do to the life of the object or a branch.

A factor has a name and a number, as in “heat = 1.5”. Factors multiply down the tree and divide the
mean life of every part under the element that has them.

A *variant* is a named set of *overrides*, which are changed values, on top of the base design or of
another variant. A *scenario* is the base design or one of its variants, with all its values filled
in. A `variant` of `None` is the base.
"""

import threading
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.distributions.curves import Curve, tabulate
from ismpn_desktop.analytic.distributions.families import Distribution, PartDistribution
from ismpn_desktop.analytic.system_distributions import assumptions
from ismpn_desktop.core.diagnostics import model_checks, result_cautions, study_checks
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.editing.variant_edits import add_variant
from ismpn_desktop.formatting.numbers import round_significant
from ismpn_desktop.model.element import ELEMENT_FIELDS, HOURS
from ismpn_desktop.model.fields import Factors, Field
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.studies.element_life import without_factors
from ismpn_desktop.studies.inputs import StudyInputs, Values

# fmt: off
CONDITIONS = StudyInputs("conditions", _("Operating conditions"), (
    replace(ELEMENT_FIELDS["factors"], label=_("Factors"), section=""),
    Field("name", _("Name of the conditions"), "text", default="",
          help=_("What to call the new variant, such as “desert”.")),
    Field("at", _("Running time t"), unit=HOURS, above=True,
          help=_("The time at which survival is compared. Empty: the running time of the "
                 "project's requirement, or a tenth of the mean life.")),
))
"""The inputs of the study of operating conditions."""
# fmt: on


@dataclass(frozen=True)
class LifeCurve:
    """A life distribution without repair, together with its tabulated curve."""

    law: Distribution
    curve: Curve
    notices: tuple[Diagnostic, ...]
    """Whether it rests on the DN approximation, and what else it assumes."""

    @property
    def mean_life(self) -> float:
        """The mean life in hours."""
        # A standard family, a `PartDistribution`, states its mean. A curve's moments are its mean
        # and its coefficient of variation.
        return (
            self.law.mean_life
            if isinstance(self.law, PartDistribution)
            else self.curve.moments()[0]
        )

    def survival(self, time: float) -> float:
        """Return the probability of running `time` hours without failure."""
        return float(self.law.survival(time))


@dataclass(frozen=True)
class ConditionsEffect:
    """The life of one element, or of the object, under each set of conditions."""

    label: str
    """The label of the element whose lives these are."""
    time: float
    """The running time at which survival is compared, in hours."""
    nominal: LifeCurve
    """The life with no factors anywhere."""
    actual: LifeCurve
    """The life with the factors being tried, or else with those that the variant has."""
    cases: list[tuple[str, LifeCurve]]
    """Every life to compare, each with the name of its conditions."""


def evaluate_conditions(
    project: Project,
    variant: str | None,
    element_id: str | None,
    tried: Factors | None,
    time: float | None,
    cancel: threading.Event | None = None,
    *,
    of_object: bool = False,
) -> ConditionsEffect:
    """Compute an element's life with no factors, in the variant, and with the factors `tried`.

    An `element_id` of `None` is the top element. `tried`, unless it is `None`, replaces the
    element's own factors. Other variants that set any factors are compared too. With `of_object`,
    the factors go on the element but the lives are the whole object's. Survival is compared at
    `time`, or else at the mission time, or else at about a tenth of the nominal mean life.
    """
    scenario = project.scenario(variant)
    element = scenario.structure[target_element(scenario, element_id)]
    whole_object = of_object or not element.parent

    def life(case: Scenario) -> LifeCurve:
        analysis, subject = Analysis(case), None if whole_object else element.id
        law, row = analysis.life_distribution(subject), analysis.complete_row(subject)
        notices = assumptions(analysis.arrays, row)
        if analysis.approximate_lives[row or 0]:
            notices.insert(0, result_cautions.LIFE_BY_ROLL_UP())
        return LifeCurve(law, tabulate([law], cancel)[0], tuple(notices))

    actual = life(scenario)
    unfactored = without_factors(scenario)
    # The structure is the same object if it had no factors to clear.
    nominal = actual if unfactored.structure is scenario.structure else life(unfactored)
    cases = [] if nominal is actual else [(tr("No factors"), nominal)]
    with_factors = {name for name, _, _ in factor_places(project)}
    for name in project.variant_names:
        if name == scenario.name:
            cases.append((name, actual))
        elif name in with_factors:
            # Another variant may switch the element off, or leave it incomplete.
            with suppress(InputError):
                cases.append((name, life(project.scenario(name))))
    if tried is not None and tried != element.factors:
        actual = life(scenario.overridden({element.id: {"factors": tried}}))
        cases.append((tr("With the factors typed"), actual))
    time = time or scenario.settings.mission_time or round_significant(nominal.mean_life / 10, 1)
    label = scenario.structure.elements[0].label if whole_object else element.label
    return ConditionsEffect(label, time, nominal, actual, cases)


def target_element(scenario: Scenario, element_id: str | None) -> str:
    """Return the id of the element that takes the factors: the one named, or else the top one."""
    if not len(scenario.structure):
        raise InputError(model_checks.EMPTY_STRUCTURE())
    if element_id is not None and element_id not in scenario.structure:
        raise InputError(model_checks.UNKNOWN_ELEMENT(id=element_id))
    return element_id or scenario.structure.tree.ids[0]


def inputs_from_element(scenario: Scenario, element_id: str, cancel: threading.Event) -> Values:
    """Return the study's starting inputs for an element: the factors that it has now."""
    return {"factors": scenario.structure[element_id].factors}


def with_conditions_variant(
    project: Project, parent: str, name: str, element_id: str, factors: Factors
) -> Project:
    """Return the project with a new variant of `parent`, in which the element has these factors.

    They replace the element's own. The variant is named after the factors if `name` is blank. Raise
    `InputError` if the element has just these factors already.
    """
    if factors == project.scenario(parent).structure[element_id].factors:
        raise InputError(study_checks.CONDITIONS_UNCHANGED().at(field="factors"))
    project = add_variant(
        project, name.strip() or ELEMENT_FIELDS["factors"].format(factors), parent
    )
    return set_values(project, project.variants[-1].name, {element_id: {"factors": factors}})


def factor_places(project: Project) -> list[tuple[str, str, Factors]]:
    """List where factors are set, as (name of the base or variant, element id, factors).

    The base comes first, without the elements whose factors multiply to exactly 1. A variant is
    listed for each element whose factors it overrides itself, even to clear them, and not for those
    that it inherits.
    """
    structure = project.structure
    # The column holds the product of each element's own factors, which is 1 if it has none.
    rows = np.flatnonzero(structure.column("factors") != 1)
    in_base = [structure.elements[row] for row in rows]
    return [(project.base_name, element.id, element.factors) for element in in_base] + [
        (variant.name, element_id, values["factors"])
        for variant in project.variants
        for element_id, values in variant.overrides.items()
        if "factors" in values
    ]
