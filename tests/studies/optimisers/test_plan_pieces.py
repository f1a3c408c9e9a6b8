"""What a plan is put together from, without simulating."""

from itertools import product

import numpy as np
import pytest

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.variants import add_variant
from ismpn_desktop.studies.job import Job
from ismpn_desktop.studies.optimisers.plan import choice
from ismpn_desktop.studies.optimisers.plan.board import Board
from ismpn_desktop.studies.optimisers.plan.moves import EFFECTS, MONEY, Move, overrides_of
from ismpn_desktop.studies.optimisers.plan.offers import offers
from ismpn_desktop.studies.optimisers.plan.prices import priced
from resources.examples.radar import radar
from tests.objects import part, scenario


def board_of(case, variants=()):
    found = offers(case, variants, "hot")
    return Board(case, found, Job(), print), found


@pytest.mark.parametrize("by_exchanges", [False, True])
def test_the_choice_among_cells_matches_brute_force(monkeypatch, by_exchanges):
    if by_exchanges:
        monkeypatch.setattr(choice, "_MOST_SETS", 0)
    rng, slopes, gaps = np.random.default_rng(1), np.eye(len(EFFECTS))[[1, 5]], []
    for _case in range(20):
        tables = rng.normal(size=(5, 4, len(EFFECTS)))
        tables[:, 0], tables[:, :, 5] = 0, abs(tables[:, :, 5]) * [0, 1, 1, 1]
        excess = np.array([1.0, -3.0])
        sums = tables[np.arange(5), list(product(range(4), repeat=5))].sum(axis=1)
        allowed = sums[(sums @ slopes.T + excess <= 0).all(axis=1)]
        found = tables[np.arange(5), choice.Choice(tables, slopes, excess, 1.0).best()].sum(axis=0)
        assert found[5] <= 3
        if len(allowed):
            assert found[1] <= -1
            gaps.append(found[MONEY] - allowed[:, MONEY].min())
    assert len(gaps) > 15
    assert np.mean(np.array(gaps) < 1e-9) >= (0.8 if by_exchanges else 1)


def test_the_moves_of_each_variant_make_that_variant():
    project = add_variant(radar(), "Stock", "Yearly service", {"3.3": {"spares": 5}})
    base, *others = map(project.scenario, project.variant_names)
    found = offers(base, others, "hot")
    for other in others:
        made = base.overridden(overrides_of(found.variants[other.name]))
        assert made.fingerprint == other.fingerprint
    assert priced(base, found.variants["Quick-change drive"]).outlay == 18_000


def test_branches_that_share_something_are_one_cell():
    project = radar()
    board, _ = board_of(project.scenario(), [project.scenario("Yearly service")])
    ids = project.structure.outline.ids
    joined = [{ids[top] for top in t.cell.tops} for t in board.tuners if t.cell.tops[1:]]
    assert joined == [{"1.4", "5.3"}, {"2.5", "3.3", "4.4"}]


def test_what_very_many_share_has_a_cell_of_its_own():
    crew = {"crew_size": 1, "crew_cost": 5.0}
    parts = (part(f"p{i}", "0", replace_time=1.0) for i in range(20))
    board, _ = board_of(scenario(Element(id="0", **crew), *parts))
    assert sorted(len(tuner.cell.tops) for tuner in board.tuners) == [1] * 20 + [20]


def test_what_has_no_price_is_left_alone_and_named():
    steady = {"law": "exponential", "replace_time": 1.0}
    case = scenario(
        Element(id="0", crew="Shift", crew_size=2),
        part("bare", "0", **steady, spares=1, lead_time=9.0),
        part("open", "0", **steady, cost=1.0, lead_time=9.0),
        part("trip", "0", **steady, hidden=True, test_interval=50.0),
    )
    project = add_variant(Project(structure=case.structure), "V", None, {"bare": {"spares": None}})
    board, found = board_of(case, [project.scenario("V")])
    assert (board.tuners, found.variants) == ([], {})
    assert found.unpriced == {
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
    assert priced(case, [more]).outlay == pytest.approx(600 * (1 - 1.05**-10) / np.log(1.05))
