"""Tests of the table that compares variants, against Table 1 of the ISMPN article."""

import re
from dataclasses import replace

import pytest

from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.editing.variant_edits import set_settings
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.results import Estimate
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.simulation.running.runner import simulate
from ismpn_desktop.summary.cautions import variant_cautions, variants_needing_exact
from ismpn_desktop.summary.comparison import compare
from ismpn_desktop.summary.variant_status import variant_statuses
from tests.diagnostics import KINDS, assert_has, codes, shows
from tests.objects import PRINTED_TABLE_1, part, table_1


def run(project, *names, **settings):
    """Return the project with results for the named variants, or for all of them."""
    scenarios = (project.scenario(n).overridden(**settings) for n in names or project.variant_names)
    return project.with_results(map(simulate, scenarios))


def columns(table, method=None):
    """Return the table's columns by heading, keeping only the rows of `method` if it is given."""
    rows = [row for row in table.rows if method in (None, *row)]
    return dict(zip(table.headings, map(list, zip(*rows, strict=True)), strict=True))


def one_part(life, **settings):
    """Return a simulated project of one exponential part with this mean life."""
    structure = Structure(
        [part(mean_life=life, law="exponential", variation=None, replace_time=1.0)]
    )
    return run(Project(structure=structure, settings=Settings(horizon=1000.0, **settings)))


@pytest.fixture(scope="module")
def project():
    return run(set_settings(table_1(), None, {"runs": 600}))


def test_it_gives_the_articles_table(project):
    by_heading = columns(compare(project).numbers(), "Article")
    for i, heading in enumerate(["Failing set E₀", "MTBF T₀, h", "MTTR Tᵣ, h", "Cost per hour cₑ"]):
        assert by_heading[heading] == pytest.approx(
            [row[i] for row in PRINTED_TABLE_1.values()], 0.012
        )
    assert by_heading["MTBF change, %"] == pytest.approx([None, 5.6, 16.8, 65.4], abs=1)
    assert by_heading["MTBF low"][3] < by_heading["MTBF T₀, h"][3] < by_heading["MTBF high"][3]
    assert by_heading["Availability A, %"][0] == pytest.approx(100 * 909.1 / 910.1, abs=0.001)
    assert (by_heading["Runs"], by_heading["Seed"]) == ([600] * 4, [1] * 4)


def test_variants_are_listed_before_any_run():
    by_heading = columns(compare(table_1()).table())
    assert by_heading["Failing set E₀"] == [11, 10, 9, 5]
    assert (by_heading["MTBF T₀, h"], by_heading["State"]) == ([""] * 4, ["not run"] * 4)


def test_changes_are_from_the_chosen_baseline(project):
    by_heading = columns(compare(replace(project, baseline="3")).numbers(), "Article")
    # Their own roll-ups hold, so they are set against the baseline's exact 1245 h.
    assert by_heading["MTBF change, %"] == pytest.approx([-27.0, -23.0, -14.8, None], abs=1)


def test_an_edit_makes_stale_only_what_it_reaches(project):
    edited = set_values(project, "2", {"3": {"cost": 9.0}})
    assert [row.check.stale for row in variant_statuses(edited)] == [False, False, True, True]
    by_heading = columns(compare(edited).table(), "Article")
    assert (by_heading["State"][2:], by_heading["MTBF change"][2:]) == (["stale"] * 2, [""] * 2)
    renamed = set_values(project, None, {"3": {"name": "Other"}})
    assert not any(row.check.stale for row in variant_statuses(renamed))


def test_both_methods_stand_side_by_side(project):
    assert variants_needing_exact(variant_statuses(project)) == ["3"]
    both = run(project, "3", method="exact")
    assert variants_needing_exact(variant_statuses(both)) == []
    by_heading = columns(compare(both).numbers())
    assert by_heading["Method"] == ["Article"] * 4 + ["Exact"]
    assert by_heading["State"][3:] == [KINDS["roll_up_off"].mark, "up to date"]
    by_heading = columns(compare(run(both, "0", method="exact")).numbers())
    assert by_heading["MTBF change, %"][-1] == pytest.approx(100 * (1245 / 909.1 - 1), abs=1)


def test_the_caution_gives_both_mean_lives(project):
    (caution,) = variant_cautions(variant_statuses(project)[3])
    assert_has(caution, "roll_up_off", indicator="mtbf", elements=("2",))
    assert re.search(r"T₀: 150\d ± \d+ h by the roll-up, 124\d ± \d+ h exactly", caution.message)
    assert shows(caution.message, "roll_up_mean_life_off", rolled_up="4472 h", exact="3021 h")


def test_a_change_that_may_be_the_roll_ups_is_in_brackets(project):
    shown = columns(compare(project).table())["MTBF change"]
    assert [text[:2] for text in shown[2:]] == ["+1", "(+", "+3"]
    assert codes(variant_cautions(variant_statuses(project)[1]))[0] == "roll_up_within_tolerance"
    _, second, *_ = project.results
    nearer = replace(second, mtbf=Estimate(940.0, 938.0, 942.0))
    assert columns(compare(project.with_results([nearer])).table())["MTBF change"][1][:3] == "(+3"


def test_elements_combined_exactly_are_named(project):
    mixed = run(set_values(project, None, {"111": {"law": "weibull"}}), "1")
    (caution,) = variant_cautions(variant_statuses(mixed)[1])
    assert_has(caution, "combined_exactly", elements=("11",))


def test_requirements_are_marked(project):
    required = set_settings(project, None, {"least_mtbf": project.results[2].mtbf.value})
    marks = columns(compare(required).table())["Requirements"]
    assert marks == ["✗ missed", "✗ missed", "? too close", "see exact", "✓ met"]


def test_a_stale_variant_is_not_said_to_meet_requirements(project):
    wanted = {"least_mtbf": 1.0, "mission_time": 1.0, "mission_probability": 0.5, "seed": 2}
    marks = columns(compare(set_settings(project, None, wanted)).table())["Requirements"]
    assert marks == ["not judged"] * 5


def test_no_failure_gives_a_bound_and_no_repair_time():
    comparison = compare(one_part(1e15, runs=30))
    by_heading = columns(comparison.table())
    assert [by_heading[key] for key in ("MTBF T₀, h", "MTTR Tᵣ, h", "State")] == [
        ["> 10000"],
        ["—"],
        [KINDS["no_failure_seen"].mark],
    ]
    assert columns(comparison.numbers())["MTBF T₀, h"] == [None]


def test_a_single_run_and_an_unreached_precision_are_marked():
    project = one_part(10.0, runs=1)
    assert columns(compare(project).table())["State"] == [KINDS["single_run"].mark]
    project = project.with_results([replace(project.results[0], precise=False, runs=50)])
    assert columns(compare(project).table())["State"] == ["imprecise"]


def test_a_variant_that_cannot_run_is_marked():
    broken = set_values(table_1(), "3", {"3": {"mean_life": None}})
    assert columns(compare(broken).table())["State"][2:] == ["not run", "blocked"]
    assert columns(compare(Project()).table())["State"] == ["blocked"]
