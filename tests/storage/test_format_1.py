"""Files of format 1 keep their meaning, and their results stay current unless they were wrong.

The 1-*.ismpn files were saved by the first release: see formats/write_format_1.py.
"""

import random
from dataclasses import replace
from pathlib import Path

import pytest

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project, Variant
from ismpn_desktop.model.resource_pools import service_pools, stock_pools
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.storage.format_1 import convert_project
from ismpn_desktop.storage.format_1.fingerprints import _misses_stock_outs
from ismpn_desktop.storage.project_file import decode, encode, read_project
from ismpn_desktop.storage.sharing.differences import compare
from ismpn_desktop.storage.sharing.merge import merge
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
from ismpn_desktop.studies.optimisers.saved import (
    answer_key,
    is_stale,
    saved_answer,
    with_best_as_variant,
)
from tests.storage.edits import put

FORMATS = Path(__file__).with_name("formats")
P, YEARLY = ("stock", "P"), ("service", "Yearly")


@pytest.fixture(scope="module")
def varied():
    """A format 1 project whose variants change stocks and services in every way that it could."""
    return read_project(FORMATS / "1-variants.ismpn")


def test_overrides_on_members_become_overrides_of_resources(varied):
    def changes(name):
        return varied.variant(name).overrides, varied.variant(name).resources

    assert varied.structure.resources[P].values == {"spares": 0, "lead_time": 50.0}
    assert changes("on the holder") == ({}, {P: {"lead_time": 80.0}})
    assert changes("moved") == ({}, {P: {"lead_time": 20.0}})
    emptied = {P: {"spares": None, "lead_time": None}}
    held = {"spares": 0, "lead_time": 50.0}
    assert changes("renumbered") == ({"A": {"part_number": "Q"}}, emptied | {("stock", "Q"): held})
    assert changes("unnumbered") == ({"A": {"part_number": ""} | held}, emptied)
    assert changes("other service")[1] == {
        YEARLY: {"service_cost": None},
        ("service", "Often"): {"service_interval": 700.0, "service_cost": 3.0},
    }


def test_a_conflict_between_members_stays_a_conflict(varied):
    (stock,) = stock_pools(StructureArrays(varied.scenario("conflict").structure))
    assert [problem.element for problem in stock.conflicts] == ["B"]
    (stock,) = stock_pools(StructureArrays(varied.scenario("settled").structure))
    assert (stock.conflicts, stock.values["spares"]) == ((), 0)


def test_only_the_wrong_results_are_stale(varied):
    for project in (varied, decode(encode(varied, ""), "")):
        stale = {
            r.name for r in project.results if r.fingerprint != project.scenario(r.name).fingerprint
        }
        assert stale == {"holder off", "cost holder off", "ample", "rare pair"}
        assert len(project.results) == 13


def test_a_result_stays_fresh_where_unseen_waits_could_not_move_it(varied):
    ample = varied.result("ample", "exact")
    arrays = StructureArrays(varied.scenario("ample").structure)
    assert _misses_stock_outs(ample, arrays)
    assert not _misses_stock_outs(replace(ample, failures=10**6), arrays)


@pytest.mark.parametrize("name", ["design", "spares", "maintenance", "tornado"])
def test_saved_answers_are_fresh_and_can_be_kept(name):
    project, optimiser = read_project(FORMATS / "1-answers.ismpn"), OPTIMISERS[name]
    answer = saved_answer(project, optimiser)
    assert not is_stale(project, optimiser, answer)
    if name != "tornado":
        structure = (
            with_best_as_variant(project, optimiser, answer, "Kept").scenario("Kept").structure
        )
        assert answer.outcome.best.change.overrides
        for element_id, values in answer.outcome.best.change.overrides.items():
            non_empty = {field: value for field, value in values.items() if value is not None}
            assert {
                field: structure.effective_value(structure[element_id], field)
                for field in non_empty
            } == non_empty


def test_an_answer_that_went_stale_is_no_difference_and_no_conflict():
    base = read_project(FORMATS / "1-answers.ismpn")
    key = answer_key(OPTIMISERS["design"])

    def answered(**values):
        inputs = {"answer": base.studies[key]["answer"] | values}
        return replace(base, studies={**base.studies, key: inputs})

    stale, rerun = answered(fingerprint="as saved"), answered(variant="Another")
    assert compare(base, stale) == []
    merged = merge(base, stale, rerun)
    assert (merged.conflicts, merged.project) == ((), rerun)


@pytest.mark.parametrize(
    ("stamp", "values"),
    [
        ("#=4e4847dbea0fcacb", {}),
        (
            "#=bf518fc81b40b9f6",
            {
                "part_number": "Z",
                "spares": 2,
                "lead_time": 4,
                "service": "Y",
                "service_interval": 9,
            },
        ),
    ],
)
def test_a_row_that_the_first_release_renumbered_in_a_merge_is_still_known(stamp, values):
    """The stamps here are those that the first release gave."""
    root, row = Element(id="0"), Element(id="N", parent="0", name="yours", mean_life=7.0, **values)
    ours = Element(id="N", parent="0", name="mine", origin="#=1c0dd0556f7f8ca2")
    theirs = Project(structure=Structure([root, row]))
    merged = Project(structure=Structure([root, ours, replace(row, id="N-2", origin=stamp)]))
    again = merge(theirs, merged, put(theirs, "N", cost=3.0))
    assert (again.conflicts, again.project) == ((), put(merged, "N-2", cost=3.0))


CHOICES = {
    "part_number": ["", "P", "Q"],
    "service": ["", "P"],
    "spares": [None, None, 1, 2],
    "lead_time": [None, None, 5.0, 6.0],
    "service_interval": [None, None, 7.0, 8.0],
    "off": [False, False, True],
}
KINDS = [
    (stock_pools, "part_number", "spares", ("spares", "lead_time")),
    (service_pools, "service", "service_interval", ("service_interval",)),
]


def as_format_1_meant(elements, name_field, fields):
    """Return, for each element that is switched on, the values that members of its stock or service
    give.

    A member that is switched off counts only where no other gives a value.
    """
    values = {}
    for element in (element for element in elements if not element.off):
        named = getattr(element, name_field)
        members = (
            [member for member in elements if getattr(member, name_field) == named]
            if named
            else [element]
        )
        values[element.id] = {}
        for field in fields:
            givers = [member for member in members if getattr(member, field) is not None]
            if givers := [member for member in givers if not member.off] or givers[:1]:
                values[element.id][field] = {getattr(member, field) for member in givers}
    return values


@pytest.mark.parametrize("seed", range(60))
def test_every_variant_means_what_it_meant(seed):
    rng = random.Random(seed)

    def random_inputs(count):
        return {name: rng.choice(CHOICES[name]) for name in rng.sample(list(CHOICES), count)}

    elements = [Element(id="0"), *(Element(id=i, parent="0", **random_inputs(5)) for i in "ABCD")]
    variants = []
    for name in "uvwxyz":
        parent = rng.choice([None, *(v.name for v in variants[-2:])])
        variants.append(Variant(name, parent, {i: random_inputs(2) for i in rng.sample("ABCD", 2)}))
    old = Project(structure=Structure(elements), variants=tuple(variants))
    new = convert_project(old, elements)
    for name in old.variant_names:
        overrides = old.overrides(name).overrides
        overridden = [replace(e, **overrides.get(e.id, {})) for e in elements[1:]]
        arrays = StructureArrays(new.scenario(name).structure)
        for find_pools, name_field, limiting_field, fields in KINDS:
            expected = as_format_1_meant(overridden, name_field, fields)
            pool_of = {
                arrays.tree.ids[row]: pool for pool in find_pools(arrays) for row in pool.rows
            }
            limited = {i for i, pool in pool_of.items() if limiting_field in pool.values}
            assert limited == {i for i, values in expected.items() if limiting_field in values}
            for i in limited:
                assert pool_of[i].values.keys() == expected[i].keys()
                assert all(pool_of[i].values[field] in expected[i][field] for field in expected[i])
                assert bool(pool_of[i].conflicts) == any(len(v) > 1 for v in expected[i].values())
