"""Each change of logic gives the truth table that it promises, in every variant."""

import random
from dataclasses import replace

import pytest

from ismpn_desktop import simulate
from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.editing import link_edits, logic_edits, ungrouping, variant_edits
from ismpn_desktop.editing.ungrouping import ungroup
from ismpn_desktop.model.element import ELEMENT_FIELDS, Element
from ismpn_desktop.model.links import Link, Terminal
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from tests.diagnostics import refused
from tests.logic import random_failure_sets, random_logic, works
from tests.objects import part, random_structure

SEEDS = range(10)


def project_of(*elements):
    """Return a project with the root "0" and these elements."""
    return Project(structure=Structure([Element(id="0"), *elements]))


def project_with_variants(seed):
    """Return random logic with a variant V, a variant W built on V, and an independent variant."""
    project = Project(structure=random_logic(seed))
    project = variant_edits.add_variant(variant_edits.add_variant(project, "V"), "W", "V")
    return variant_edits.add_variant(project, "Other", None, {"0": {"name": "Other"}})


def blocking(project, name=None):
    """Return the messages of the problems that block a run of a variant."""
    return [
        problem.message for problem in Analysis(project.scenario(name)).problems if problem.blocking
    ]


def assert_logic(before, after, variant, expected, seed):
    """Check that a change made in `variant` has the expected logic where it applies, and none
    elsewhere.

    `expected` says whether the object should work, given the old structure and the failed parts.
    """
    for name in before.variant_names:
        old, new = before.scenario(name).structure, after.scenario(name).structure
        reached = variant == "Base" or name in ("V", "W")
        assert not blocking(after, name)
        for failed in random_failure_sets(new, seed):
            assert works(new, failed) == (expected if reached else works)(old, failed)


def plain_parts(project):
    """Return the ids of the elements that have a mean life."""
    return [e.id for e in project.structure if e.mean_life]


@pytest.mark.parametrize("variant", ["Base", "V"])
@pytest.mark.parametrize("seed", SEEDS)
def test_a_duplicated_element_fails_only_if_its_twin_does_too(seed, variant):
    before, rng = project_with_variants(seed), random.Random(seed)
    chosen = rng.choice(plain_parts(before))
    after, assembly = logic_edits.add_twin(
        before, variant, chosen, rng.choice(logic_edits.K_OUT_OF_N)
    )
    twin = after.structure.children(assembly)[1].id

    def expected(old, failed):
        return works(old, failed if twin in failed else failed - {chosen})

    assert_logic(before, after, variant, expected, seed)


@pytest.mark.parametrize("variant", ["Base", "V"])
@pytest.mark.parametrize("seed", SEEDS)
def test_the_users_of_a_shared_element_fail_with_it(seed, variant):
    before = project_with_variants(seed)
    before = replace(
        before, structure=Structure([*before.structure, part("S", "0", replace_time=1.0)])
    )
    users = random.Random(seed).sample(plain_parts(before)[:-1], 2)
    after, _ = logic_edits.share(before, variant, "S", users, only=True)

    def expected(old, failed):
        return works(old, (failed | set(users)) - {"S"} if "S" in failed else failed)

    assert_logic(before, after, variant, expected, seed)


@pytest.mark.parametrize("variant", ["Base", "V"])
@pytest.mark.parametrize("connection", ["series", "parallel", "standby", "network"])
def test_siblings_are_combined_in_the_variant_alone(connection, variant):
    before = project_of(*(part(i, "0", replace_time=1.0) for i in "abc"))
    before = variant_edits.add_variant(variant_edits.add_variant(before, "V"), "W", "V")
    after, new = logic_edits.combine(before, variant, ["c", "a"], connection)
    assert [e.id for e in after.structure.children(new)] == ["a", "c"]

    def expected(_, failed):
        lost = {"a", "c"} <= failed if connection in logic_edits.K_OUT_OF_N else {"a", "c"} & failed
        return not (lost or "b" in failed)

    assert_logic(before, after, variant, expected, 0)


@pytest.mark.parametrize("variant", ["Base", "V"])
def test_a_new_branch_of_a_network_has_its_originals_neighbours(variant):
    network = Element(id="N", parent="0", connection="network", links="in > a > out; in > b > out")
    before = project_of(network, *(part(i, "N", replace_time=1.0) for i in "ab"))
    before = variant_edits.add_variant(before, "V", None, {"N": {"links": "in > a > b > out"}})
    after, twin = logic_edits.add_branch(before, variant, "a")

    def expected(old, failed):
        return works(old, failed if twin in failed else failed - {"a"})

    assert_logic(before, after, variant, expected, 0)


def test_blocks_that_are_combined_keep_their_place_in_a_network():
    links = "in > a > b > out; in > c > out"
    network = Element(id="N", parent="0", connection="network", links=links)
    before = project_of(network, *(part(i, "N", replace_time=1.0) for i in "abc"))
    after, new = logic_edits.combine(before, "Base", ["a", "b"], "series")
    assert after.structure["N"].links == f"in > {new}; {new} > out; in > c; c > out"
    with refused("wrap_branches_in_variant"):
        logic_edits.combine(variant_edits.add_variant(before, "V"), "V", ["a", "b"], "series")


@pytest.mark.parametrize(("apart", "branches"), [(True, 5), (False, 2)])
def test_copies_in_series_become_branches_only_if_asked(apart, branches):
    before = project_of(part("a", "0", quantity=4), part("b", "0"))
    after, new = logic_edits.combine(before, "Base", ["a", "b"], "parallel", split_copies=apart)
    arrays = Analysis(after.scenario()).arrays
    assert arrays.branch_count[arrays.tree.row_of[new]] == branches


@pytest.mark.parametrize("repaired", [True, False])
@pytest.mark.parametrize("seed", SEEDS)
def test_new_branches_are_repaired_as_was_asked(seed, repaired):
    before = Project(structure=random_structure(seed))
    assembly = max(before.structure, key=lambda e: len(before.structure.children(e.id)))
    ids = [e.id for e in before.structure.children(assembly.id)]
    after, new = logic_edits.combine(before, "Base", ids, "parallel")
    after = logic_edits.set_branch_repair(after, "Base", new, repaired)
    analysis = Analysis(after.scenario())
    row = analysis.arrays.tree.row_of[new]
    assert not blocking(after)
    assert analysis.roles.repaired[row] == (repaired and not analysis.arrays.in_group[row])
    for element in after.structure.subtree(new):
        old = before.structure[element.id].replace_time if element.id != new else None
        assert element.replace_time in (old, None) or "replace_time" in element.assumed


def test_what_cannot_be_done_is_refused():
    project = project_of(Element(id="A", parent="0"), part("a", "A"), part("b", "0", quantity=2))
    with refused("selection_not_siblings"):
        logic_edits.combine(project, "Base", ["a", "b"], "parallel")
    with refused("wrap_whole_object"):
        logic_edits.add_twin(project, "Base", "0", "parallel")
    with refused("reference_to_several_copies"):
        logic_edits.share(project, "Base", "b", ["a"], only=True)
    with refused("circular_reference"):
        logic_edits.share(project, "Base", "A", ["a"], only=False)


def test_a_link_drawn_against_another_makes_it_two_way():
    network = Element(id="N", parent="0", connection="network", links="in > a > b > out")
    project = project_of(network, part("a", "N"), part("b", "N"))
    project = link_edits.replace_link(project, "Base", "N", None, Link("b", "a"))
    project = link_edits.replace_link(
        project, "Base", "N", Link(Terminal.IN, "a"), Link(Terminal.IN, "b")
    )
    assert project.structure["N"].links == "b <> a; b > out; in > b"
    with refused("link_from_in_to_out"):
        link_edits.replace_link(project, "Base", "N", None, Link(Terminal.IN, Terminal.OUT))


@pytest.mark.parametrize("seed", range(8))
def test_a_group_turned_into_branches_has_the_same_life_and_price(seed):
    structure = random_structure(seed, 6, laws=("exponential", "weibull"), groups=False)
    group, kind = f"e{1 + seed % 3}", ("hot", "cold")[seed % 2]
    values = {"redundancy": kind, "units": 3, "required": 2 if kind == "hot" else None}
    before = Project(structure=structure.updated([replace(structure[group], **values)]))
    before = variant_edits.set_settings(before, None, {"method": "exact"})
    before = variant_edits.add_variant(before, "More", None, {group: {"units": 4, "cost": 7.0}})
    single = {"redundancy": "none", "units": None, "required": None}
    before = variant_edits.add_variant(before, "One", None, {group: single})
    after = ungroup(before, group)
    assert len(after.structure.children(group)) == 4
    for name in before.variant_names:
        old, new = (Analysis(project.scenario(name)) for project in (before, after))
        assert not blocking(after, name)
        assert new.arrays.price[0] == pytest.approx(old.arrays.price[0])
        assert new.distributions.moments([0])[0] == pytest.approx(
            old.distributions.moments([0])[0], rel=1e-3
        )


def test_a_group_whose_spares_branches_cannot_express_is_refused():
    group = part("g", "0", redundancy="hot", units=2, replace_time=1.0, spares=3)
    with refused("ungroup_changes_spares"):
        ungroup(project_of(group), "g")


GROUPS = [
    {"redundancy": "hot", "required": 2, "replace_age": 900.0, "delay": 30.0},
    {"redundancy": "cold", "hidden": True, "test_interval": 500.0},
    {"redundancy": "hot", "online_repair": True, "quantity": 2, "common_share": 0.1},
    {"redundancy": "cold", "online_repair": True, "spares": 1, "lead_time": 900.0},
    {"redundancy": "hot", "online_repair": True, "crew_size": 2, "replace_law": "exponential"},
]


@pytest.mark.parametrize("values", GROUPS)
def test_a_group_turned_into_branches_simulates_the_same(values):
    group = part("g", "0", units=3, replace_time=400.0, replace_cost=5.0, cost=20.0, **values)
    before = project_of(group)
    old, new = (
        simulate(project, method="exact", runs=300, horizon=50_000.0)[0]
        for project in (before, ungroup(before, "g"))
    )
    for name in ("mtbf", "mttr", "cost_per_hour"):
        expected, actual = getattr(old, name), getattr(new, name)
        assert expected.value == pytest.approx(
            actual.value, abs=(expected.high - expected.low + actual.high - actual.low) / 2 + 1e-6
        )


STAY_WITH_THE_ASSEMBLY = """
    id parent name quantity off marked notes assumed factors dormancy same_as noncritical ageing
    site crew crew_size crew_cost hidden test_interval test_offset test_time test_cost
    test_coverage replace_age preventive_time preventive_cost service service_interval service_time
    service_cost inspection_interval inspection_threshold inspection_time inspection_cost
    redesign_time redesign_cost most_units locked
"""


def test_ungrouping_has_a_rule_for_every_input():
    """A new input of a life or a repair must move to the units, or ungrouping would lose it."""
    rewritten = {*ungrouping._MOVABLE_FIELDS, *ungrouping._GROUP_FIELDS}
    assert set(ELEMENT_FIELDS) - rewritten == set(STAY_WITH_THE_ASSEMBLY.split())
