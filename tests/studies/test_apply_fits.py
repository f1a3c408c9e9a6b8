"""Tests that a fit to whole units' records is shared among the copies that run in a logged unit."""

import numpy as np
import pytest

from ismpn_desktop.life_data.records import FailureRecords
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.studies.apply_fits import (
    apply_matches,
    logged_unit_choices,
    match_parts,
    match_selection,
)
from ismpn_desktop.studies.life_data_fits import fit_records
from ismpn_desktop.studies.life_data_inputs import FIT
from ismpn_desktop.summary.studies.fit_application import application_notes
from tests.diagnostics import assert_has, codes, refused
from tests.objects import part

LIVES = np.array([100.0, 200.0, 300.0])
"""Lives whose mean is 200 h."""


def fitted(name="Bearing", by="mode", law="exponential", **inputs):
    """Return the fitted groups of `LIVES`, which all end in one mode, and the study's values."""
    records = FailureRecords(LIVES, LIVES > 0, 0 * LIVES, mode=np.array([name] * 3, object))
    values = FIT.defaults | {"by": by, "law": law, "unit": "hours"} | inputs
    return fit_records(records, values, laws=(law,)), values


def match(holder, *pumps):
    """Match a failure mode of the whole object to pumps with these inputs, inside `holder`."""
    parts = (part(f"p{i}", "0", **{"name": "Pump"} | inputs) for i, inputs in enumerate(pumps))
    structure = Structure([Element(id="0", **holder), *parts])
    return match_parts(structure, *fitted("Pump", logged_unit="whole-object"))[0]


def fleet(pumps=20, bearings=1, **pump):
    """Return a site with a fleet of pumps, each of which has some bearings."""
    return Structure(
        [
            Element(id="site"),
            Element(id="pump", parent="site", quantity=pumps, **pump),
            part("B", "pump", name="Bearing", quantity=bearings),
        ]
    )


def two_places():
    """Return a site with one part number in three fans, and twice in each of five pumps."""
    return Structure(
        [
            Element(id="site"),
            Element(id="pump", parent="site", quantity=5),
            part("front", "pump", part_number="6205"),
            part("rear", "pump", part_number="6205"),
            Element(id="fan", parent="site", quantity=3),
            part("hub", "fan", part_number="6205"),
            part("blade", "fan"),
        ]
    )


def applied_lives(structure, groups, values):
    """Return the mean life of each part, once the fits have been applied."""
    matches = match_parts(structure, groups, values)
    project = apply_matches(Project(structure=structure), None, matches, values)
    return [element.mean_life for element in project.structure if element.mean_life]


@pytest.mark.parametrize(
    ("holder", "pumps", "running"),
    [
        ({"connection": "parallel"}, [{}, {}], 2),
        ({"connection": "standby"}, [{}, {}], 1),
        ({"connection": "standby"}, [{}, {"dormancy": 0.25}], 1.25),
        ({"connection": "standby", "needed": 2}, [{"off": True}, {"quantity": 3}], 2),
    ],
)
def test_only_the_copies_that_run_count(holder, pumps, running):
    assert match(holder, *pumps).fit.law.mean_life == pytest.approx(200 * running)


def test_a_part_that_only_stands_by_gets_no_fit():
    part_match = match({"connection": "standby"}, {"name": "Turbine"}, {})
    assert part_match.fit is None
    assert part_match.obstacle.code == "group_in_standby"


@pytest.mark.parametrize(
    ("structure", "in_pump", "in_all"),
    [
        (fleet(), 1, 20),
        (fleet(1, 2), 2, 2),
        (fleet(20, 2), 2, 40),
        (fleet(4, 2, redundancy="hot", units=3), 2, 24),
        (fleet(4, 2, redundancy="cold", units=3), 2, 8),
    ],
)
def test_the_logged_unit_is_asked_for_and_sets_the_factor(structure, in_pump, in_all):
    with refused("logged_unit_needed", field="logged_unit"):
        applied_lives(structure, *fitted())
    for answer, copies in (("each-part", 1), ("B", 1), ("pump", in_pump), ("whole-object", in_all)):
        assert applied_lives(structure, *fitted(logged_unit=answer)) == [200 * copies]


def test_nothing_is_asked_if_every_answer_gives_the_same_life():
    assert applied_lives(fleet(1), *fitted()) == [200]


def test_each_choice_shows_the_life_that_it_gives():
    structure, (groups, values) = fleet(4, 2), fitted()
    choices = logged_unit_choices(structure, match_parts(structure, groups, values), values)
    assert list(choices) == ["whole-object", "pump", "each-part"]
    assert [text.split()[-2] for text in choices.values()] == ["1600", "400", "200"]


@pytest.mark.parametrize(("answer", "copies"), [("pump", 2), ("fan", 1), ("whole-object", 13)])
def test_a_part_number_in_several_places_counts_only_inside_the_logged_unit(answer, copies):
    lives = applied_lives(two_places(), *fitted("6205", logged_unit=answer))
    assert lives == [200 * copies] * 3 + [1000]


def test_the_notes_give_the_unit_the_factor_and_the_parts_outside_the_unit():
    notes = application_notes(match_parts(two_places(), *fitted("6205", logged_unit="pump")))
    assert codes(notes) == [
        "logged_unit_taken",
        "parts_outside_logged_unit",
        "fit_scaled_by_copies",
    ]
    assert_has(notes, "fit_scaled_by_copies", factor=2)


def test_choosing_one_place_of_a_part_number_still_counts_the_others():
    groups, values = fitted("6205", logged_unit="pump")
    selected = match_selection(two_places(), groups[0], ["front"], values)
    (assigned,) = match_parts(two_places(), groups, values, {"6205": ["front"]})
    assert (selected.ids, selected.factor) == (assigned.ids, assigned.factor) == (("front",), 2)


def test_a_wearing_life_is_applied_only_if_the_logged_unit_has_one_copy():
    assert applied_lives(fleet(), *fitted(law="weibull", logged_unit="pump")) == [
        pytest.approx(200, rel=0.02)
    ]
    with refused("group_of_several_copies", count=20):
        applied_lives(fleet(), *fitted(law="weibull", logged_unit="whole-object"))


def test_an_answer_that_cannot_be_used_is_refused():
    with refused("unknown_logged_unit"):
        applied_lives(fleet(), *fitted(logged_unit="motor"))
    with refused("group_outside_logged_unit"):
        applied_lives(two_places(), *fitted("blade", logged_unit="pump"))
    groups, values = fitted(by="none", logged_unit="pump")
    with refused("logged_unit_for_single_lives"):
        match_selection(fleet(), groups[0], ["B"], values)
