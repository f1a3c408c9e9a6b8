"""The entry point to everything that follows from a scenario without simulating it.

A scenario is a variant of the project with its overrides applied. Its elements are the rows of a
tree in depth-first order, and row 0 is the whole object.

The *failing set* is the set of elements whose lives a simulation samples. A *reference* is an
element that stands for another, which is then *shared*. The scenario's *method* is `article`, the
DN approximation of the ISMPN articles, or `exact`.
"""

import threading
from functools import cached_property
from itertools import chain

from ismpn_desktop.analytic.block_diagrams.life_distributions import LifeDistributions
from ismpn_desktop.analytic.distributions.families import Distribution
from ismpn_desktop.analytic.engines import RELIABILITY_WITHOUT_REPAIR
from ismpn_desktop.analytic.failing_set import FailureRoles, find_roles
from ismpn_desktop.analytic.failing_set_problems import failing_set_problems
from ismpn_desktop.analytic.feature_use import FeatureUse
from ismpn_desktop.analytic.system_distributions import SystemDistributions, dependency_closure
from ismpn_desktop.core.arrays import Mask
from ismpn_desktop.core.diagnostics import engine_limits, model_checks
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.settings import settings_problems
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.validation.life import assumed_problems, life_problems
from ismpn_desktop.model.validation.locks import lock_problems
from ismpn_desktop.model.validation.maintenance import (
    fixed_probability_problems,
    maintenance_problems,
)
from ismpn_desktop.model.validation.uncertainty import range_problems


class Analysis:
    """The failing set, life distributions and input problems of one scenario.

    It accepts incomplete input, and computes each result when it is first asked for.
    """

    def __init__(self, scenario: Scenario) -> None:
        self.scenario = scenario
        self.arrays = StructureArrays(scenario.structure)
        """The structure's inputs, as arrays over its rows."""
        self.features = FeatureUse(self.arrays, scenario.settings)
        """The features in use, which decide the engines that can be trusted with the scenario."""

    @cached_property
    def roles(self) -> FailureRoles:
        """Which elements fail, and which are replaced when they do."""
        return find_roles(self.features)

    @cached_property
    def distributions(self) -> LifeDistributions:
        """The rows' life distributions by the scenario's method, which a simulation samples."""
        return LifeDistributions(self.arrays, self.scenario.settings.method)

    @cached_property
    def exact_distributions(self) -> LifeDistributions:
        """The rows' life distributions by the exact method, whatever the scenario's method is."""
        exact = self.scenario.settings.method == "exact"
        return self.distributions if exact else LifeDistributions(self.arrays, "exact")

    @cached_property
    def system_distributions(self) -> SystemDistributions:
        """The life distributions that are shown to a user, with references and common causes."""
        return SystemDistributions(self.arrays, self.distributions)

    @cached_property
    def approximate_lives(self) -> Mask:
        """The rows whose lives without repair rest on the DN approximation, wholly or in part."""
        rolled_up = self.distributions.closed_form & ~self.exact_distributions.closed_form
        return dependency_closure(self.arrays, rolled_up) if rolled_up.any() else rolled_up

    @cached_property
    def failing_count(self) -> int:
        """The size |E₀| of the failing set, with quantities counted, and at most 10¹⁸."""
        return int(min(self.arrays.copies[self.roles.failing].sum(), 1e18))

    @cached_property
    def problems(self) -> tuple[Diagnostic, ...]:
        """Everything wrong with the input: first what blocks a run, then the warnings."""
        settings = self.scenario.settings
        repair_problems = chain(
            failing_set_problems(self.arrays, self.roles, settings.failing_by_hand),
            maintenance_problems(self.arrays, settings),
        )
        problems = [
            *settings_problems(settings),
            *self._life_problems,
            # A fixed probability rules out a run anyway, so repairs are then not checked.
            *(fixed_probability_problems(self.arrays) or repair_problems),
            *assumed_problems(self.arrays),
            *range_problems(self.arrays),
            *lock_problems(self.arrays),
        ]
        return tuple(sorted(problems, key=lambda problem: not problem.blocking))

    def require_runnable(self) -> None:
        """Raise `InputError` with every problem that blocks a run, if there is any."""
        if blocking := [problem for problem in self.problems if problem.blocking]:
            raise InputError(*blocking)

    def life_distribution(
        self, element_id: str | None = None, cancel: threading.Event | None = None
    ) -> Distribution:
        """Return the life without repair of one copy of an element, or of the whole object.

        If it depends on a fixed probability, it may be down from the start or never fail: see the
        distribution's `end_probabilities`.
        """
        return self.system_distributions.of_row(self.complete_row(element_id), cancel)

    def independent_row(self, element_id: str) -> int:
        """Return the row of an element whose life follows from its own parts alone.

        For such a row `distributions` leaves nothing out. Raise `InputError` for any other, and for
        all that `complete_row` refuses.
        """
        row = self.complete_row(element_id) or 0
        # `shared` marks the rows that depend on a reference or a common cause. A row is not `known`
        # if it has no life as a block diagram, as when it depends on a fixed probability, a standby
        # with no exact solution or an assembly that cannot fail.
        if self.system_distributions.shared[row] or not self.distributions.known(row):
            raise InputError(
                engine_limits.LIFE_DEPENDS_ON_OTHERS(
                    id=element_id,
                )
            )
        return row

    def complete_row(self, element_id: str | None) -> int | None:
        """Return an element's row, or `None` for the whole object.

        Raise `InputError` if the element is unknown or switched off, if an input that its life
        depends on is invalid, or if the exact methods do not handle a feature in use.
        """
        arrays, tree = self.arrays, self.arrays.tree
        if element_id is not None and element_id not in tree.row_of:
            raise InputError(model_checks.UNKNOWN_ELEMENT(id=element_id))
        row = 0 if element_id is None else tree.row_of[element_id]
        # A problem counts if it names no element, or one at or inside the row. A `shared` row
        # depends on a reference or a common cause, and so perhaps on any element. For it, all
        # problems count.
        if blocking := [
            problem
            for problem in self._life_problems
            if problem.blocking
            and (
                problem.element is None
                or row <= tree.row_of[problem.element] < tree.subtree_end[row]
                or self.system_distributions.shared[row]
            )
        ]:
            raise InputError(*blocking)
        if not arrays.is_active[row]:
            raise InputError(engine_limits.ELEMENT_OFF_OR_INCOMPLETE(id=tree.ids[row]))
        RELIABILITY_WITHOUT_REPAIR.require(self.features)
        return None if element_id is None else row

    @cached_property
    def _life_problems(self) -> tuple[Diagnostic, ...]:
        return tuple(life_problems(self.arrays))
