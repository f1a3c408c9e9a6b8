"""Tests of exporting structures as Open-PSA fault trees, mostly by importing them again."""

import math
from dataclasses import replace

import pytest
from scipy import stats

from ismpn_desktop.cli.main import main
from ismpn_desktop.exchange.structures.table_export import write_structure
from ismpn_desktop.exchange.structures.table_import import read_structure
from ismpn_desktop.exchange.structures.update import update_project
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from tests.diagnostics import assert_has, matching, refused
from tests.exchange.open_psa.trees import ABC, TIME, event, failure_probability, gate, read, tag
from tests.logic import random_failure_sets, random_logic, works
from tests.objects import part

ROOT = Element(id="0", ageing="always")
Q = -math.expm1(-1)
ODD = ["1.2", "1_2", "a b", "-", "a--b", "Насос №1", "<&\"'>", " x\n\ty ", "%41", "\x01😀", "e1_2"]


def plain(id="p", parent="0", **values):
    """Return a part that is exponential unless the values say otherwise."""
    return Element(id=id, parent=parent, **{"law": "exponential", "mean_life": 1000.0, **values})


@pytest.fixture
def again(tmp_path):
    """A function that exports elements and imports them, giving the structure and all notices."""

    def write_and_read(*elements, hours=None):
        notices = write_structure(Structure(elements), tmp_path / "t.xml", mission_time=hours)
        imported = read_structure(tmp_path / "t.xml")
        return imported.structure, [*notices, *imported.notices]

    return write_and_read


def test_any_ids_names_and_notes_come_back(again):
    parts = [plain(text, name=text, notes=text, mean_life=3000.0) for text in ODD]
    assert again(ROOT, *parts) == (Structure([ROOT, *parts]), [])


def test_logic_laws_references_and_common_causes_come_back(again):
    elements = [
        ROOT,
        Element(id="V", parent="0", connection="parallel", needed=2),
        plain("A", "V", common_cause="Dust", common_share=0.1),
        plain("B", "V", common_cause="Dust", law="weibull", mean_life=None, scale=700.0, shape=2.5),
        Element(id="C", parent="V"),
        Element(id="D", parent="C", law="probability", probability=0.25),
        Element(id="R", parent="C", name="Feed", same_as="S"),
        Element(id="D again", parent="0", same_as="D"),
        plain("S", noncritical=True),
    ]
    assert again(*elements)[0] == Structure(elements)


def test_an_imported_tree_is_written_as_it_was(again, tmp_path):
    top = gate("Top", tag("or", "G", tag("atleast", "A", "B", "X", min=2)))
    others = gate("G", tag("and", "A", "C", "C")), event("X", tag("exponential", 3e-4, TIME))
    structure = read(tmp_path, top, *others, *ABC).structure
    assert again(*structure)[0] == structure


@pytest.mark.parametrize(
    ("elements", "expected"),
    [
        ([plain(parent="")], Q),
        ([plain(parent="", quantity=2)], -math.expm1(-2)),
        ([ROOT, plain(redundancy="hot", units=3, required=2)], Q**3 + 3 * Q**2 * (1 - Q)),
        ([replace(ROOT, factors=(("heat", 2.0),)), plain()], -math.expm1(-2)),
        ([ROOT, plain(), plain("off", off=True), plain("lamp", noncritical=True)], Q),
        ([ROOT, plain(noncritical=True)], 0),
        (
            [
                replace(ROOT, redundancy="hot", units=2),
                Element(id="r", parent="0", same_as="p", quantity=2),
                plain(noncritical=True),
            ],
            Q**2,
        ),
    ],
)
def test_copies_groups_and_conditions_are_spelled_out(again, elements, expected):
    assert failure_probability(again(*elements)[0]) == pytest.approx(expected)


@pytest.mark.parametrize("seed", range(12))
def test_networks_with_loops_stop_on_the_same_failures(again, seed):
    structure = Structure(
        replace(e, connection=e.connection.replace("standby", "parallel"), law="exponential")
        for e in random_logic(seed)
    )
    written = again(*structure)[0]
    for failed in random_failure_sets(structure, seed):
        assert works(written, failed) == works(structure, failed)


@pytest.mark.parametrize(
    ("element", "expected"),
    [
        (part(parent="0"), stats.invgauss(0.25, scale=4000).cdf(800)),
        (plain(redundancy="cold", units=3), stats.gamma(3, scale=1000).cdf(800)),
    ],
)
def test_other_laws_are_written_at_a_mission_time(again, element, expected):
    with refused("export_needs_mission_time", ids=("p",)):
        again(ROOT, element)
    structure, notices = again(ROOT, element, hours=800)
    assert structure["p"].probability == pytest.approx(expected, rel=1e-6)
    assert "800 h" in assert_has(notices, "export_needs_mission_time", severity="warning").message
    assert_has(notices, "probability_fixed_at_time", hours="800")


@pytest.mark.parametrize("spare", [{}, {"law": "probability", "probability": 1.0}])
def test_a_hot_pair_of_standbys(again, spare):
    pair = replace(ROOT, connection="standby", redundancy="hot", units=2)
    structure = again(pair, plain(), plain("spare", **spare), hours=1000)[0]
    assert failure_probability(structure) == pytest.approx(
        (Q if spare else 1 - 2 / math.e) ** 2, rel=1e-5
    )


def test_what_is_left_out_is_named_once(again):
    parts = plain(replace_time=2.0, cost=5.0), plain("q", replace_time=1.0)
    notices = again(ROOT, *parts, plain("off", off=True), plain("lamp", noncritical=True))[1]
    (lost,) = matching(notices, "inputs_not_exported")
    assert sorted(lost.values["fields"]) == ["cost", "replace_time"]
    assert_has(notices, "switched_off_not_exported", ids=("off",))
    assert_has(notices, "noncritical_not_exported", ids=("lamp",))


@pytest.mark.parametrize(
    ("elements", "code", "values"),
    [
        ([plain(mean_life=None)], "part_without_mean_life", {"element": "p"}),
        ([plain(quantity=100_000)], "exported_tree_too_large", {"limit": 80_000}),
        (
            [
                Element(id="S", parent="0", connection="standby"),
                *(plain("a", "S"), plain("b", "S"), Element(id="r", parent="0", same_as="b")),
            ],
            "exported_standby_not_independent",
            {"element": "S"},
        ),
    ],
)
def test_a_refusal_writes_nothing(again, tmp_path, elements, code, values):
    with refused(code, **values):
        again(ROOT, *elements, hours=10)
    assert not list(tmp_path.iterdir())


def test_a_revision_keeps_repair_and_counts_nothing_twice(again, tmp_path):
    before = Structure([ROOT, plain(quantity=2, factors=(("heat", 2.0),), replace_time=3.0)])
    again(*before)
    revised = update_project(Project(structure=before), read_structure(tmp_path / "t.xml"))
    parts = revised.project.structure.children("0")
    assert [(e.quantity, e.factors, e.mean_life) for e in parts] == [(1, (), 500)] * 2
    assert parts[0].replace_time == 3


def test_the_commands(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    write_structure(Structure([ROOT, part(parent="0")]), "t.csv")
    assert main(["export", "t.csv", "-o", "t.xml"]) == 2
    assert "--mission-time HOURS" in capsys.readouterr().err
    assert main(["export", "t.csv", "-o", "u.csv", "--mission-time", "800"]) == 2
    assert main(["export", "t.csv", "-o", "t.xml", "--mission-time", "800"]) == 0
    assert main(["import", "t.xml", "-o", "t.ismpn", "--top", "e0"]) == 0
    assert capsys.readouterr().err.count("CHECK") == 2
