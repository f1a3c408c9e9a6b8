"""Everything that follows from a scenario without simulating it."""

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
from ismpn_desktop.reliability.failing_set import Roles, find_roles
from ismpn_desktop.reliability.laws import Law
from ismpn_desktop.reliability.lives import Lives
from ismpn_desktop.reliability.logic.full_lives import FullLives
from ismpn_desktop.reliability.role_problems import role_problems


class Analysis:
    """Works on incomplete input too, and computes each part when it is first asked for."""

    def __init__(self, scenario: Scenario) -> None:
        self.scenario = scenario
        self.makeup = Makeup(scenario.structure)

    @cached_property
    def roles(self) -> Roles:
        return find_roles(self.makeup, self.scenario.settings.failing_by_hand)

    @cached_property
    def lives(self) -> Lives:
        """By the scenario's method."""
        return Lives(self.makeup, self.scenario.settings.method)

    @cached_property
    def exact_lives(self) -> Lives:
        exact = self.scenario.settings.method == "exact"
        return self.lives if exact else Lives(self.makeup, "exact")

    @cached_property
    def full_lives(self) -> FullLives:
        """With references and common causes, as a user should see them."""
        return FullLives(self.makeup, self.lives)

    @cached_property
    def failing_count(self) -> int:
        """|E₀|, with quantities counted."""
        return int(min(self.makeup.copies[self.roles.failing].sum(), 1e18))

    @cached_property
    def problems(self) -> tuple[Problem, ...]:
        """Those that block a run, then the warnings."""
        settings = self.scenario.settings
        of_repairs = chain(
            role_problems(self.makeup, self.roles, settings.failing_by_hand),
            upkeep_problems(self.makeup, settings),
        )
        found = [
            *settings_problems(settings),
            *self._life_problems,
            *(timeless_problems(self.makeup) or of_repairs),
            *assumed_problems(self.makeup),
            *range_problems(self.makeup),
        ]
        return tuple(sorted(found, key=lambda problem: not problem.blocking))

    def require_runnable(self) -> None:
        if blocking := [problem for problem in self.problems if problem.blocking]:
            raise InputError(*blocking)

    def law(self, element_id: str | None = None, cancel: threading.Event | None = None) -> Law:
        """The life without repair of one copy of an element, or of the whole object.

        With a fixed probability in it, see its `ends`.
        """
        return self.full_lives.law(self.complete_row(element_id), cancel)

    def own_row(self, element_id: str) -> int:
        """The row of an element for which `lives` tells the whole story."""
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
        """An element's row, unless an input that its life depends on is at fault."""
        m, outline = self.makeup, self.makeup.outline
        if element_id is not None and element_id not in outline.row:
            raise InputError(tr("There is no element {id}.", id=element_id))
        row = 0 if element_id is None else outline.row[element_id]
        if blocking := [
            problem
            for problem in self._life_problems
            if problem.blocking
            and (
                problem.element is None
                or row <= outline.row[problem.element] < outline.end[row]
                or self.full_lives.shared[row]
            )
        ]:
            raise InputError(*blocking)
        if not m.active[row]:
            raise InputError(tr("Element {id} is switched off or incomplete.", id=outline.ids[row]))
        return None if element_id is None else row

    @cached_property
    def _life_problems(self) -> tuple[Problem, ...]:
        return tuple(life_problems(self.makeup))
