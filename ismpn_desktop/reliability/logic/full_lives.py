"""The life of any row, with all that it depends on: references, common causes, probabilities."""

import math
import threading
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property

import numpy as np

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.makeup import Makeup, Mask
from ismpn_desktop.model.numbers import format_number
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.model.validation.life import life_problems
from ismpn_desktop.reliability.curves import tabulate
from ismpn_desktop.reliability.laws import Law
from ismpn_desktop.reliability.lives import Lives, depends_on
from ismpn_desktop.reliability.logic.building import Builder, switching
from ismpn_desktop.reliability.logic.solving import solved


class FullLives:
    """As `Lives`, which it leaves to answer for the rows that depend on none of those."""

    def __init__(self, makeup: Makeup, own: Lives) -> None:
        self._makeup, self._own = makeup, own
        self.shared: Mask = depends_on(makeup, makeup.reference | makeup.exposed)
        """The rows that depend on a reference or a common cause."""
        self.closed: Mask = own.closed & ~self.shared
        self.refusals: dict[int, str] = {}
        """Why `moments` gave NaN."""

    def known(self, row: int) -> bool:
        """Whether the row is filled in, and depends on no fixed probability."""
        return self._plain(row) or bool(self._others[row])

    def law(self, row: int | None, cancel: threading.Event | None = None) -> Law:
        """Of one copy of a complete row, or of the whole object. Raises `NotExact`."""
        if self._plain(row or 0):
            return self._own.law_of_copies(0) if row is None else self._own.law(row)
        m = self._makeup
        return solved(m, Builder(m, self._own, row, m.active, True, cancel), cancel)

    def moments(
        self, rows: Sequence[int], cancel: threading.Event | None = None
    ) -> list[tuple[float, float]]:
        """The mean life and variation of known rows; NaN where there are none."""
        found = {}
        with suppress(InputError):
            plain = [row for row in rows if self._plain(row)]
            found = dict(zip(plain, self._own.moments(plain, cancel), strict=True))
        for row in set(rows) - found.keys():
            try:
                found[row] = tabulate([self.law(row, cancel)], cancel)[0].moments()
            except InputError as error:
                found[row], self.refusals[row] = (math.nan, math.nan), str(error)
        return [found[row] for row in rows]

    def _plain(self, row: int) -> bool:
        return self._own.known(row) and not self.shared[row]

    @cached_property
    def _others(self) -> Mask:
        m = self._makeup
        if not (m.reference | m.exposed | m.redundant | m.noncritical).any():
            return np.zeros_like(m.active)
        if any(problem.blocking for problem in life_problems(m)):
            return np.zeros_like(m.active)
        return m.active & ~reaching(m, m.part & m.chosen("law", "probability"))


def reaching(makeup: Makeup, marked: Mask, downwards: bool = False) -> Mask:
    """The rows that depend on a marked one, through references too; or that one depends on."""
    from scipy.sparse import coo_array, csgraph  # Slow to import.

    m, size = makeup, len(marked)
    children = np.flatnonzero(m.active & ~m.noncritical & (m.outline.parent >= 0))
    references, starts = np.flatnonzero(m.active & (m.target >= 0)), np.flatnonzero(marked)
    below = np.concatenate([children, m.target[references]])
    above = np.concatenate([m.outline.parent[children], references])
    tails, heads = (above, below) if downwards else (below, above)
    ends = np.append(tails, np.full(len(starts), size)), np.append(heads, starts)
    graph = coo_array((np.ones(len(ends[0])), np.array(ends, np.int32)), (size + 1, size + 1))
    return np.isin(np.arange(size), csgraph.breadth_first_order(graph.tocsr(), size)[0])


def doubts(law: Law, time: float) -> list[str]:
    """About the chances of a life at a time, if they are less exact than others."""
    if not (doubt := law.doubt(time)):
        return []
    share = doubt / max(min(float(law.cdf(time)), float(law.survival(time))), 1e-300)
    if share > 0.5:
        return [
            tr(
                "The order of failures around a standby matters, and its integral does not reach "
                "so far out: at this time, the lesser of P and 1 − P is only an extrapolation."
            )
        ]
    text = tr(
        "The order of failures around a standby matters, so its life is a numerical integral. At "
        "this time, the lesser of P and 1 − P is good to {share}% of itself.",
        share=format_number(100 * share, 2),
    )
    return [text] if share > 1e-6 else []


def assumptions(makeup: Makeup, row: int | None) -> list[str]:
    """Where the exact life takes more for granted than a simulation does."""
    m, outline, found = makeup, makeup.outline, list[str]()
    if not (m.reference.any() or m.hidden.any()):
        return found
    used = reaching(m, np.arange(len(m.active)) == (row or 0), downwards=True)
    if (rows := np.flatnonzero(used & m.reference)).size:
        stops = reaching(m, m.part & ~m.always & ~m.chosen("law", "probability"))
        spared = outline.inherit(np.logical_or, m.branch | m.noncritical)
        above = outline.parent[m.target[rows]]
        apart = (above >= 0) & ((rows < above) | (rows >= outline.end[above])) & spared[above]
        if (targets := np.unique(m.target[rows[apart & stops[m.target[rows]]]])).size:
            found.append(
                tr(
                    "These shared elements are taken to go on ageing while the assembly that "
                    "holds them is down: {ids}. A simulation stops them, unless they always age.",
                    ids=listed([outline.ids[target] for target in targets]),
                )
            )
    warm = outline.inherit(np.logical_or, m.standby_branch & (m.filled("dormancy", 0) > 0))
    unseen = used & switching(m) & warm & outline.gather(np.logical_or, m.hidden)
    if unseen.any():
        found.append(
            tr(
                "These standbys are taken to switch at once, even on a failure that is hidden "
                "while they wait: {ids}.",
                ids=listed([outline.ids[each] for each in np.flatnonzero(unseen)]),
            )
        )
    return found
