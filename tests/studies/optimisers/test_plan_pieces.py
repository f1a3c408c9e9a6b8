"""Tests the design options, subproblems, outlay and knapsack of a plan, without simulating."""

from itertools import product

import numpy as np
import pytest

from ismpn_desktop.editing.variant_edits import add_variant
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.studies.job import StudyJob
from ismpn_desktop.studies.optimisers.plan import knapsack
from ismpn_desktop.studies.optimisers.plan.design_options import design_options
from ismpn_desktop.studies.optimisers.plan.master_problem import MasterProblem
from ismpn_desktop.studies.optimisers.plan.moves import EFFECTS, LIFE_CYCLE_COST, Move, overrides_of
from ismpn_desktop.studies.optimisers.plan.outlay import priced_change
from resources.examples.radar import radar
from tests.objects import part, scenario


def master_of(case, variants=()):
    """Return a scenario's master problem and its design options."""
    options = design_options(case, variants, "hot")
    return MasterProblem(case, options, StudyJob(), print), options


@pytest.mark.parametrize("by_exchanges", [False, True])
def test_the_choice_among_subproblems_matches_brute_force(monkeypatch, by_exchanges):
    if by_exchanges:
        monkeypatch.setattr(knapsack, "_MAX_ENUMERATED", 0)
    rng, coefficients, gaps = np.random.default_rng(1), np.eye(len(EFFECTS))[[1, 5]], []
    for _case in range(20):
        tables = rng.normal(size=(5, 4, len(EFFECTS)))
        tables[:, 0], tables[:, :, 5] = 0, abs(tables[:, :, 5]) * [0, 1, 1, 1]
        excess = np.array([1.0, -3.0])
        sums = tables[np.arange(5), list(product(range(4), repeat=5))].sum(axis=1)
        allowed = sums[(sums @ coefficients.T + excess <= 0).all(axis=1)]
        chosen = knapsack.Knapsack(tables, coefficients, excess, 1.0).solve()
        effects = tables[np.arange(5), chosen].sum(axis=0)
        assert effects[5] <= 3
        if len(allowed):
            assert effects[1] <= -1
            gaps.append(effects[LIFE_CYCLE_COST] - allowed[:, LIFE_CYCLE_COST].min())
    assert len(gaps) > 15
    assert np.mean(np.array(gaps) < 1e-9) >= (0.8 if by_exchanges else 1)


def test_the_moves_of_each_variant_make_that_variant():
    project = add_variant(radar(), "Stock", "Yearly service", {"3.3": {"spares": 5}})
    base, *others = map(project.scenario, project.variant_names)
    options = design_options(base, others, "hot")
    for other in others:
        made = base.redesigned(overrides_of(options.variants[other.name]))
        assert made.fingerprint == other.fingerprint
    assert priced_change(base, options.variants["Quick-change drive"]).outlay == 18_000


def test_branches_that_share_something_are_one_subproblem():
    project = radar()
    master, _ = master_of(project.scenario(), [project.scenario("Yearly service")])
    ids = project.structure.tree.ids
    joined = [
        {ids[root] for root in s.subproblem.roots}
        for s in master.searches
        if s.subproblem.roots[1:]
    ]
    assert joined == [{"1.4", "5.3"}, {"2.5", "3.3", "4.4"}]


def test_what_very_many_share_has_a_subproblem_of_its_own():
    crew = {"crew_size": 1, "crew_cost": 5.0}
    parts = (part(f"p{i}", "0", replace_time=1.0) for i in range(20))
    master, _ = master_of(scenario(Element(id="0", **crew), *parts))
    assert sorted(len(search.subproblem.roots) for search in master.searches) == [1] * 20 + [20]


def test_what_has_no_price_is_left_alone_and_named():
    steady = {"law": "exponential", "replace_time": 1.0}
    case = scenario(
        Element(id="0", crew="Shift", crew_size=2),
        part("bare", "0", **steady, spares=1, lead_time=9.0),
        part("open", "0", **steady, cost=1.0, lead_time=9.0),
        part("trip", "0", **steady, hidden=True, test_interval=50.0),
    )
    project = add_variant(Project(structure=case.structure), "V", None, {"bare": {"spares": None}})
    master, options = master_of(case, [project.scenario("V")])
    assert (master.searches, options.variants) == ([], {})
    assert options.unpriced == {
        "unlimited_variant": ["V"],
        "stock": ["bare"],
        "crew": ["Shift"],
        "test": ["trip"],
        "unlimited": ["open"],
    }


def test_a_crew_is_paid_at_every_site_and_discounted():
    case = scenario(
        Element(id="0"),
        Element(id="s", parent="0", quantity=3, site=True, crew_size=1, crew_cost=100.0),
        part("p", "s", replace_time=1.0),
        discount_rate=5.0,
    )
    more = Move(("crew", "s"), (("s", "crew_size", 3),))
    assert priced_change(case, [more]).outlay == pytest.approx(600 * (1 - 1.05**-10) / np.log(1.05))
