"""Tests which elements have each decision variable, its grids, and the overrides that it gives."""

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.model.element import Element
from ismpn_desktop.studies.optimisers.decision_variables.design import AddedUnits, Redesign
from ismpn_desktop.studies.optimisers.decision_variables.maintenance import (
    ProofTestInterval,
    ReplacementAge,
)
from ismpn_desktop.studies.optimisers.decision_variables.resources import StockLevel
from ismpn_desktop.studies.optimisers.decision_variables.variable import (
    NEVER,
    Resolution,
    as_overrides,
)
from tests.objects import part, scenario
from tests.studies.optimisers.cases import WEARING


def analysed(*parts, **root):
    """Return the analysis of some parts under one root, which has the inputs `root`."""
    return Analysis(scenario(Element(id="0", **root), *parts))


def test_only_a_part_that_wears_has_an_age_and_its_grids_differ_in_resolution():
    ageless = WEARING | {"law": "exponential", "shape": None}
    (age,) = ReplacementAge.find(analysed(part("a", "0", **WEARING), part("b", "0", **ageless)))
    assert (age.key, age.current, age.has_cost) == (("age", "a"), NEVER, True)
    coarse, fine = age.grid(Resolution.COARSE), age.grid(Resolution.FINE)
    assert (len(coarse), coarse[0], coarse[-1]) == (12, 33.3, 3000)
    assert fine[0] < coarse[0] < coarse[-1] < fine[-2] < fine[-1] == NEVER
    assert as_overrides(age.assignments(NEVER)) == {"a": {"replace_age": None}}


def test_branches_that_are_tested_alike_share_an_interval_and_keep_their_stagger():
    tested = {"hidden": True, "test_interval": 400.0, "replace_time": 1.0}
    branches = part("a", "0", **tested), part("b", "0", **tested, test_offset=200.0)
    (interval,) = ProofTestInterval.find(analysed(*branches, connection="parallel"))
    assert not interval.has_cost
    assert as_overrides(interval.assignments(100.0)) == {
        "a": {"test_interval": 100.0},
        "b": {"test_interval": 100.0, "test_offset": 50.0},
    }


def test_a_shared_stock_is_one_variable_and_an_unlimited_one_is_not_in_force():
    stocked = {"replace_time": 1.0, "lead_time": 100.0, "cost": 5.0}
    shared, unlimited = StockLevel.find(
        analysed(
            *(part(i, "0", **stocked, part_number="X", spares=1) for i in "ab"),
            part("c", "0", **stocked),
            part("instant", "0", replace_time=1.0, spares=1),
        )
    )
    assert (shared.in_force, shared.depot.in_force, unlimited.in_force) == (True, False, False)
    assert as_overrides(shared.assignments(3)) == {"a": {"spares": 3}}
    coarse = shared.grid(Resolution.COARSE)
    assert (coarse[11:15], coarse[-1]) == ([11, 12, 15, 19], shared.grid()[-1])


def test_a_redesign_must_be_quicker_and_a_branch_gets_copies_where_a_part_gets_a_group():
    options = {"replace_time": 4.0, "redesign_cost": 9.0, "most_units": 3, "cost": 1.0}
    parts = (
        part("a", "0", **options, redesign_time=2.0),
        part("b", "0", **options, redesign_time=4.0),
    )
    (redesign,) = Redesign.find(analysed(*parts))
    assert (redesign.key, redesign.grid(), redesign.cost) == (("redesign", "a"), (2.0,), 9.0)
    in_series = AddedUnits.find(analysed(*parts), "cold")[0]
    in_parallel = AddedUnits.find(analysed(*parts, connection="parallel"), "cold")[0]
    assert list(in_series.grid()) == list(in_parallel.grid()) == [2, 3]
    group = {"redundancy": "cold", "online_repair": False, "units": 2}
    assert as_overrides(in_series.assignments(2)) == {"a": group}
    assert as_overrides(in_parallel.assignments(2)) == {"a": {"quantity": 2}}
