"""The entry point to everything that follows from a scenario without simulating it.

A scenario is a variant of the project with its overrides applied. Its elements are the rows of a
tree in depth-first order, and row 0 is the whole object.
"""

import threading
from functools import cached_property
from itertools import chain

from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.validation.life import assumed_problems, life_problems
from ismpn_desktop.model.validation.ranges import range_problems
from ismpn_desktop.model.validation.settings import settings_problems
from ismpn_desktop.model.validation.upkeep import timeless_problems, upkeep_problems
from ismpn_desktop.reliability.engines import RELIABILITY_WITHOUT_REPAIR
from ismpn_desktop.reliability.failing_set import Roles, find_roles
from ismpn_desktop.reliability.feature_use import FeatureUse
from ismpn_desktop.reliability.laws import Law
from ismpn_desktop.reliability.lives import Lives
from ismpn_desktop.reliability.logic.full_lives import FullLives
from ismpn_desktop.reliability.role_problems import role_problems


class Analysis:
    """The failing set, life distributions and input problems of one scenario.

    It accepts incomplete input, and computes each result when it is first asked for.
    """

    def __init__(self, scenario: Scenario) -> None:
        self.scenario = scenario
        self.makeup = Makeup(scenario.structure)
        """The structure's inputs, as arrays over its rows."""
        self.features = FeatureUse(self.makeup, scenario.settings)
        """The features in use, which decide the engines that can be trusted with the scenario."""

    @cached_property
    def roles(self) -> Roles:
        """Which elements fail, and which are replaced when they do."""
        return find_roles(self.features)

    @cached_property
    def lives(self) -> Lives:
        """The rows' life distributions by the scenario's method, which a simulation samples."""
        return Lives(self.makeup, self.scenario.settings.method)

    @cached_property
    def exact_lives(self) -> Lives:
        """The rows' life distributions by the exact method, whatever the scenario's method is."""
        exact = self.scenario.settings.method == "exact"
        return self.lives if exact else Lives(self.makeup, "exact")

    @cached_property
    def full_lives(self) -> FullLives:
        """The life distributions with references and common causes included, which are the ones to
        show to a user.
        """
        return FullLives(self.makeup, self.lives)

    @cached_property
    def failing_count(self) -> int:
        """The size |E₀| of the failing set, with quantities counted."""
        return int(min(self.makeup.copies[self.roles.failing].sum(), 1e18))

    @cached_property
    def problems(self) -> tuple[Problem, ...]:
        """Everything wrong with the input: first what blocks a run, then the warnings."""
        settings = self.scenario.settings
        repair_problems = chain(
            role_problems(self.makeup, self.roles, settings.failing_by_hand),
            upkeep_problems(self.makeup, settings),
        )
        problems = [
            *settings_problems(settings),
            *self._life_problems,
            *(timeless_problems(self.makeup) or repair_problems),
            *assumed_problems(self.makeup),
            *range_problems(self.makeup),
        ]
        return tuple(sorted(problems, key=lambda problem: not problem.blocking))

    def require_runnable(self) -> None:
        """Raise `InputError` with every problem that blocks a run, if there is any."""
        if blocking := [problem for problem in self.problems if problem.blocking]:
            raise InputError(*blocking)

    def law(self, element_id: str | None = None, cancel: threading.Event | None = None) -> Law:
        """Return the life without repair of one copy of an element, or of the whole object.

        If it depends on a fixed probability, it may be down from the start or never fail: see the
        distribution's `end_probabilities`.
        """
        return self.full_lives.law(self.complete_row(element_id), cancel)

    def own_row(self, element_id: str) -> int:
        """Return the row of an element whose life follows from its own parts alone.

        For such a row `distributions` leaves nothing out. Raise `InputError` for any other.
        """
        row = self.complete_row(element_id) or 0
        if self.full_lives.shared[row] or not self.lives.known(row):
            raise InputError(
                tr(
                    "Element {id} has no life of its own to start from: it depends on a shared "
                    "element, a common cause, a fixed probability or a standby with unlike spares.",
                    id=element_id,
                )
            )
        return row

    def complete_row(self, element_id: str | None) -> int | None:
        """Return an element's row, or `None` for the whole object.

        Raise `InputError` if the element is unknown or switched off, if an input that its life
        depends on is invalid, or if the exact methods do not handle a feature in use.
        """
        arrays, tree = self.makeup, self.makeup.outline
        if element_id is not None and element_id not in tree.row:
            raise InputError(tr("There is no element {id}.", id=element_id))
        row = 0 if element_id is None else tree.row[element_id]
        if blocking := [
            problem
            for problem in self._life_problems
            if problem.blocking
            and (
                problem.element is None
                or row <= tree.row[problem.element] < tree.end[row]
                or self.full_lives.shared[row]
            )
        ]:
            raise InputError(*blocking)
        if not arrays.active[row]:
            raise InputError(tr("Element {id} is switched off or incomplete.", id=tree.ids[row]))
        RELIABILITY_WITHOUT_REPAIR.require(self.features)
        return None if element_id is None else row

    @cached_property
    def _life_problems(self) -> tuple[Problem, ...]:
        return tuple(life_problems(self.makeup))
