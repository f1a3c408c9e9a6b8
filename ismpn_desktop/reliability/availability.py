"""Long-run availability, where each replaced element fails and is renewed by itself."""

import math
import threading
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from ismpn_desktop.model.makeup import Floats, Mask
from ismpn_desktop.model.pools import crews, pool_numbers, stocks
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.reliability.bdd import NotExact, check
from ismpn_desktop.reliability.curves import gauss_points
from ismpn_desktop.reliability.logic.building import Builder, self_contained, switching
from ismpn_desktop.reliability.logic.full_lives import reaching
from ismpn_desktop.reliability.logic.solving import solved
from ismpn_desktop.reliability.logic.tested import Tested

_NEARLY_NEVER = 1e-100
"""Stands for a repair of no time, which still counts as a failure."""
_MOST_TESTS, _MOST_POINTS, _AGREEMENT = 2000, 100_000, 1e-5


@dataclass(frozen=True)
class LongRun:
    unavailability: float
    availability: float
    frequency: float
    """Failures of the object in a calendar hour."""
    tested: bool
    """Whether failures are hidden, which makes the unavailability a PFDavg."""


class Repaired:
    """The object with its repairs. Raises `NotExact`, saying why, unless they are independent."""

    def __init__(self, analysis: Analysis, cancel: threading.Event | None = None) -> None:
        analysis.require_runnable()
        m = analysis.makeup
        self._cancel, down_for = cancel, m.filled("replace_time", 0) + m.filled("delay", 0)
        _require_independence(analysis, down_for)
        self.graph = Builder(m, analysis.lives, None, analysis.roles.replaced, cancel=cancel)
        self.solution = solved(m, self.graph, cancel)
        rows = [event.row for event in self.solution.events]
        life = np.array([mean for mean, _ in analysis.lives.moments(rows, cancel)])
        repair = np.maximum(down_for[rows], life * _NEARLY_NEVER)
        self.given: Floats = (np.array([repair, life, 0 * life + 1]) / (life + repair))[..., None]
        """The chances of the events, but for those that are `tested`."""
        self.tested: dict[Tested, list[int]] = {}
        first_part = np.flatnonzero(m.part)
        for i, row in enumerate(rows):
            if m.hidden[part := first_part[np.searchsorted(first_part, row)]]:
                tester = m.structure.elements[m.tested_by[part]]
                times = tester.test_interval or 0.0, tester.test_offset or 0.0, float(down_for[row])
                self.tested.setdefault(Tested(analysis.lives.law(row), *times), []).append(i)

    def long_run(self) -> LongRun:
        down, up, rate = self._averaged() if self.tested else self.solution.whole(self.given)[:, 0]
        down = down if down > _NEARLY_NEVER * 1e10 else 0.0
        return LongRun(float(down), float(up), float(rate), bool(self.tested))

    def _averaged(self) -> Floats:
        """Over the time after which all the tests repeat, in spans that hold no jump."""
        intervals = {Fraction(str(unit.interval)) for unit in self.tested}
        period = Fraction(
            math.lcm(*(i.numerator for i in intervals)),
            math.gcd(*(i.denominator for i in intervals)),
        )
        if period / min(intervals) > _MOST_TESTS:
            raise NotExact(tr("Test intervals with no short common period need a simulation."))
        jumps = [unit.jumps(float(period)) for unit in self.tested]
        edges = np.unique(np.concatenate([[0, float(period)], *jumps]))
        spans, total, scale = np.column_stack([edges[:-1], edges[1:]]), np.zeros(3), None
        whole, points = self._integrals(spans), 0
        while spans.size:
            if (points := points + 12 * len(spans)) > _MOST_POINTS:
                raise NotExact(tr("So many different tests need a simulation."))
            middle = spans.mean(1)
            halves = np.column_stack([spans[:, 0], middle, middle, spans[:, 1]]).reshape(-1, 2)
            parts = self._integrals(halves)
            finer = parts[:, ::2] + parts[:, 1::2]
            scale = finer.mean(1, keepdims=True) if scale is None else scale
            rough = (abs(finer - whole) > _AGREEMENT * scale).any(0)
            total += finer[:, ~rough].sum(1)
            spans, whole = halves[rough.repeat(2)], parts[:, rough.repeat(2)]
        return total / float(period)

    def _integrals(self, spans: Floats) -> Floats:
        nodes, weights = gauss_points(spans)
        t, found = nodes.ravel(), []
        for at in self.solution.spans(t):
            given = np.repeat(self.given, len(t[at]), 2)
            for unit, events in self.tested.items():
                check(self._cancel)
                given[:, events] = unit.chances(t[at])[:, None]
            found.append(self.solution.whole(given))
        return (np.hstack(found).reshape(3, *nodes.shape) * weights).sum(2)


def _require_independence(analysis: Analysis, down_for: Floats) -> None:
    m, outline, replaced = analysis.makeup, analysis.makeup.outline, analysis.roles.replaced

    def refuse(rows: Mask, why: str) -> None:
        if rows.any():
            label = m.structure.elements[int(np.argmax(rows))].label
            raise NotExact(tr("Element {id}: {cause}", id=label, cause=why))

    used = reaching(m, outline.parent < 0, downwards=True)
    unit = outline.nearest(replaced)
    outside, parts, units = used & (unit < 0), used & m.part, used & replaced
    if m.maintained.any() or m.online.any() or stocks(m):
        raise NotExact(tr("Maintenance, spares and on-line repair need a simulation."))
    refuse(used & m.exposed, tr("A common cause ties parts together, which needs a simulation."))
    refuse(outside & switching(m), tr("Standby ties its branches together: run the simulation."))
    crew = pool_numbers(m, teams := crews(m), inherited=True)
    for number, team in enumerate(teams):
        served = replaced & (crew == number)
        if m.copies[served].sum() > team.values.get("crew_size", math.inf):
            refuse(served, tr("It may wait for its crew, which needs a simulation."))
    refuse(used & m.imperfect, tr("Imperfect repair needs a simulation."))
    refuse(
        (outside & m.part) | (units & (outline.holds(replaced) | ~self_contained(m))),
        tr("It is renewed together with other elements, which needs a simulation."),
    )
    refuse(units & ~analysis.lives.complete, tr("It has no exact life, and needs a simulation."))
    if down_for[replaced].any():
        # Nothing stops a unit if every assembly above it is down only when the unit is.
        any_branch = m.connected("parallel") & (m.needed == 1)
        stops = ~outline.of_parent(any_branch, True) | m.noncritical
        stops[0] = m.quantity[0] > 1
        stopped = outline.inherit(np.logical_or, stops)[unit]
        refuse(
            parts & ~m.always & stopped,
            tr(
                "It stops ageing while an assembly above it is down, so parts are not "
                "independent. Run the simulation, or let them always age."
            ),
        )
    refuse(
        m.given("test_interval")
        & ((m.filled("test_time", 0) > 0) | (m.filled("test_coverage", 1) < 1)),
        tr("A test that takes time, or misses failures, needs a simulation."),
    )
    test = np.where(m.hidden, m.tested_by, -1)
    least = outline.gather(np.minimum, np.where(parts, test, len(test)))
    most = outline.gather(np.maximum, np.where(parts, test, -1))
    redundant = outline.gather(np.logical_or, m.redundant | m.group | (m.noncritical & ~replaced))
    unseen = units & outline.gather(np.logical_or, parts & m.hidden)
    refuse(
        unseen & ((least != most) | (least < 0) | redundant),
        tr("Hidden failures need a simulation unless each is found and replaced at one test."),
    )
    refuse(
        unseen & (m.replace_variation > 0) & (m.filled("replace_time", 0) > 0),
        tr("Hidden failures with a random replacement time need a simulation."),
    )
