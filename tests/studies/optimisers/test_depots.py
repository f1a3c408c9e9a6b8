"""Tests the split of spares between sites and a depot, against Sherbrooke and exact sums."""

from itertools import product

import numpy as np
import pytest
from scipy import stats

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
from ismpn_desktop.studies.optimisers.metric import Echelons
from ismpn_desktop.studies.optimisers.saved import with_answer
from ismpn_desktop.summary.optimisers import saved_optimiser_sections
from tests.diagnostics import refused
from tests.objects import part, scenario
from tests.studies.optimisers.cases import optimise

SHERBROOKE = {"local_share": 0.2, "local_time": 87.6, "lead_time": 87.6, "depot_time": 221.7156}


@pytest.mark.parametrize(
    ("way", "printed"), [((0, 0), 3.50877), ((0, 2), 1.92402), ((1, 0), 0.98734)]
)
def test_metric_gives_sherbrookes_figures(way, printed):
    assert Echelons(5, 5 * 23.2 / 8760, SHERBROOKE).backorders(*way) == pytest.approx(
        printed, abs=1e-5
    )


def fleet():
    """Return three sites that each use a spare every 100 h.

    There are so many units that a few being down does not change the demand.
    """
    stock = {"lead_time": 20.0, "depot_time": 60.0, "spares": 0, "depot_spares": 2, "cost": 10.0}
    unit = {"law": "exponential", "mean_life": 10_000.0, "replace_time": 0.0, **stock}
    return scenario(
        Element(id="0", ageing="always"),
        Element(id="site", parent="0", quantity=3, site=True, noncritical=True),
        part("unit", "site", **unit, quantity=100, noncritical=True),
        horizon=20_000.0,
        horizon_in="calendar",
        runs=20,
    )


def exact_backorders(per_site, depot):
    """Return the exact backorders of `fleet`.

    A site awaits its share of the depot's backorders, and what is on the road.
    """
    n = np.arange(40)
    late = np.bincount(np.maximum(n - depot, 0), stats.poisson.pmf(n, 1.8), 40)
    awaited = np.convolve(stats.binom.pmf(n[:, None], n, 1 / 3) @ late, stats.poisson.pmf(n, 0.2))
    return 3 * awaited[:40] @ np.maximum(n - per_site, 0)


def test_both_levels_match_brute_force():
    case, optimiser = fleet(), OPTIMISERS["spares"]
    answer = optimise("spares", case, backorders=0.25)
    ways = [split for split in product(range(4), range(10)) if exact_backorders(*split) <= 0.25]
    per_site, depot = min(ways, key=lambda way: (3 * way[0] + way[1], exact_backorders(*way)))
    outcome = answer.outcome
    assert outcome.best.change.overrides == {"unit": {"spares": per_site, "depot_spares": depot}}
    assert (outcome.best.value, outcome.reference.value) == (10 * (3 * per_site + depot), 20)
    for option, way in ((outcome.best, (per_site, depot)), (outcome.reference, (0, 2))):
        backorders = option.figures.backorders
        assert (
            abs(backorders.value - exact_backorders(*way)) < backorders.high - backorders.low < 0.1
        )
    project = optimiser.inputs.saved_in(
        Project(structure=case.structure, settings=case.settings), answer.inputs
    )
    (section,) = saved_optimiser_sections(with_answer(project, optimiser, answer))
    assert section.sentences[0].startswith("The cheapest kit found for at most 0.25 backorders")
    assert section.tables[0].rows == [("unit", str(per_site), "0", str(depot), "2")]


def test_a_target_that_cannot_size_the_kit_is_refused():
    with refused("availability_target_for_noncritical_spares"):
        optimise("spares", fleet(), target=99.0)
    with refused("two_spares_targets"):
        optimise("spares", fleet(), target=99.0, backorders=1.0)
