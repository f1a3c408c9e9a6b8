"""Where the article's roll-up is an approximation, and how far that takes it from the truth."""

import threading

import numpy as np

from ismpn_desktop.model.makeup import Mask
from ismpn_desktop.model.results import Indicators, RollUpGap
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.reliability.curves import tabulate
from ismpn_desktop.reliability.lives import Lives

NOTABLE_GAP = 0.05


def approximated(analysis: Analysis) -> Mask:
    """The rows whose lives are drawn from a law that the exact method would not give them."""
    m, roles = analysis.makeup, analysis.roles
    if analysis.scenario.settings.method == "exact":
        return np.zeros_like(m.active)
    rolled = analysis.lives.closed & ~analysis.exact_lives.closed
    # An opened group is simulated unit by unit, so only a roll-up inside a unit can mislead.
    return roles.drawn & m.outline.gather(np.logical_or, rolled) & ~(roles.opened & m.simple)


def roll_up_gaps(analysis: Analysis, cancel: threading.Event | None) -> tuple[RollUpGap, ...]:
    """In the mean lives, widest first."""
    m, suspect = analysis.makeup, approximated(analysis)
    whole = np.flatnonzero(suspect & ~analysis.roles.opened).tolist()
    opened = np.flatnonzero(suspect & analysis.roles.opened).tolist()
    if not suspect.any():
        return ()

    def means(lives: Lives) -> list[float]:
        units = tabulate([lives.unit_law(row) for row in opened], cancel)
        return [mean for mean, _ in (*lives.moments(whole, cancel), *(u.moments() for u in units))]

    both = zip(whole + opened, means(analysis.lives), means(analysis.exact_lives), strict=True)
    gaps = [
        RollUpGap(m.outline.ids[row], ours, true)
        for row, ours, true in both
        if abs(ours / true - 1) > NOTABLE_GAP
    ]
    return tuple(sorted(gaps, key=lambda gap: -abs(gap.rolled_up / gap.exact - 1)))


def widest_gap(rolled_up: Indicators, exact: Indicators) -> float:
    """Among the indicators, as a share of the exact one."""
    widest = 0.0
    for name, true in vars(exact).items():
        ours = getattr(rolled_up, name)
        if (ours is None) != (true is None) or (ours and ours.value and not true.value):
            return np.inf
        if ours and true.value:
            widest = max(widest, abs(ours.value / true.value - 1))
    return widest
