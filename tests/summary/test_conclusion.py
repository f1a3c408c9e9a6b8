"""Tests of the conclusion and of the cautions beside the figures, against closed forms."""

import re
from dataclasses import replace

import pytest

from ismpn_desktop.editing.variant_edits import set_settings
from ismpn_desktop.formatting.display import set_display
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project, Variant
from ismpn_desktop.model.results import CrewUse, Estimate
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.summary import plots
from ismpn_desktop.summary.cautions import comparison_cautions, details_caution
from ismpn_desktop.summary.comparison import compare
from ismpn_desktop.summary.conclusion import draw_conclusion
from ismpn_desktop.summary.costs import life_cycle_section
from ismpn_desktop.summary.resources import crews_section, resource_tables
from ismpn_desktop.summary.variant_status import variant_statuses
from ismpn_desktop.summary.weak_spots import rank_weak_spots, ranking_measures
from tests.diagnostics import KINDS, assert_has, codes
from tests.objects import part
from tests.summary.test_comparison import columns, run

STEADY = {"law": "exponential", "mean_life": 100.0, "variation": None, "replace_time": 2.0}


def simulated_project(elements, variants=None, **settings):
    """Build and simulate a project. `variants` maps each name to its overrides."""
    project = Project(
        structure=Structure(elements),
        settings=Settings(**{"horizon": 1e4, "runs": 2000} | settings),
        variants=tuple(
            Variant(name, None, overrides) for name, overrides in (variants or {}).items()
        ),
    )
    return run(project)


def conclusion_of(project):
    return draw_conclusion(variant_statuses(project), project.baseline or project.base_name)


def per_cents(text):
    """Return the signed percentages in the text."""
    return [float(x.replace("−", "-")) for x in re.findall(r"([+−][0-9.]+)%", text)]


@pytest.fixture(scope="module")
def longer_lives():
    """One part with a mean life of 100 h, and variants in which it lasts 200 h and 150 h."""
    longer = {name: {"p": {"mean_life": life}} for name, life in (("Long", 200.0), ("Fair", 150.0))}
    return simulated_project([part(cost=1.0, **STEADY)], longer)


@pytest.fixture(scope="module")
def board():
    """A board of 100 parts, whose roll-up has 0.1 of a part's life; and its parts in sockets."""
    parts = part("p", "b", quantity=100, mean_life=1000.0, variation=0.3, replace_time=2.0)
    elements = [Element(id="b", replace_time=1.0), parts]
    return simulated_project(elements, {"Socketed": {"p": {"replace_time": 0.5}}}, runs=100)


def test_the_best_is_named_with_its_gains(longer_lives):
    conclusion = conclusion_of(longer_lives)
    assert conclusion.headline.startswith("Variants compared: 3. “Long” is best: MTBF +")
    assert conclusion.headline.endswith("against “Base”.")
    assert per_cents(conclusion.headline) == pytest.approx([100, -49.5, -49.5], abs=2)
    assert conclusion.reservations == ()


def test_a_baseline_that_is_best_is_set_against_the_next(longer_lives):
    headline = conclusion_of(replace(longer_lives, baseline="Long")).headline
    assert headline.endswith("against “Fair”.")
    assert per_cents(headline)[0] == pytest.approx(33.3, abs=2)


def test_a_trade_off_has_no_winner():
    headline = conclusion_of(
        simulated_project(
            [part(cost=1.0, **STEADY)], {"Dear": {"p": {"mean_life": 200.0, "cost": 4.0}}}
        )
    ).headline
    assert "None is best in everything. “Dear”: MTBF +" in headline
    assert "“Base”: life-cycle cost −50" in headline


def test_noise_makes_no_winner():
    twins = simulated_project([part(**STEADY)], {"Twin": {"p": {"mean_life": 100.01}}}, runs=50)
    assert conclusion_of(twins).headline.endswith("cannot tell them apart.")


def test_requirements_and_variants_left_out_are_reported(longer_lives):
    required = set_settings(
        set_settings(longer_lives, None, {"least_mtbf": 120.0}), "Fair", {"seed": 9}
    )
    conclusion = conclusion_of(required)
    assert conclusion.headline.endswith("met by: “Long”. A requirement is missed by: “Base”.")
    (reservation,) = conclusion.reservations
    assert_has(reservation, "variants_without_result", names=("Fair",))
    assert conclusion_of(set_settings(longer_lives, None, {"seed": 9})) is None


def test_one_variant_gives_its_figures_and_the_requirement_that_it_misses():
    headline = conclusion_of(simulated_project([part(**STEADY)], greatest_mttr=1.0)).headline
    figures = r"“Base”: MTBF (\S+) ± \S+ h; MTTR 2 h; availability (\S+) ± \S+%\. MTTR .*: missed\."
    numbers = re.fullmatch(figures, headline).groups()
    assert list(map(float, numbers)) == pytest.approx([100, 100 / 1.02], rel=0.01)


def test_a_roll_up_that_is_off_decides_nothing(board):
    """Rolled up, the board lasts 100 h; in truth about 470 h. In sockets, a part fails every 10."""
    rolled_up, socketed = board.results
    assert rolled_up.mtbf.value == pytest.approx(100, rel=0.02)
    truth = 100 * (socketed.mtbf.value / rolled_up.exact.mtbf.value - 1)
    table = columns(compare(board).numbers())
    assert table["Method"] == ["Article", "Exact", "Article"]
    assert table["State"][:2] == ["rough roll-up", "go by this"]
    assert table["MTBF T₀, h"][1] == rolled_up.exact.mtbf.value > 400
    assert table["MTBF change, %"][2] == pytest.approx(truth)
    assert_has(conclusion_of(board).reservations[0], "compared_by_exact_figures", names=("Base",))
    rows = variant_statuses(board)
    assert plots.side_by_side(rows)[0].series[1].y[0] == rolled_up.exact.mtbf.value
    assert life_cycle_section(rows).tables[0].rows[1][0] == "Base (Exact)"
    rough, sound = map(details_caution, rows)
    assert (rough.code, sound) == ("details_rest_on_roll_up", None)


def test_a_lead_within_the_error_of_a_roll_up_gets_a_reservation(board):
    def with_lead(factor):
        first, second = board.results
        near = Estimate(*(factor * x for x in vars(first.mtbf).values()))
        results = [replace(first, exact=None), replace(first, exact=None, mtbf=near)]
        results[1] = replace(results[1], name=second.name, fingerprint=second.fingerprint)
        return codes(conclusion_of(board.with_results(results)).reservations)

    assert "lead_within_roll_up_error" in with_lead(1.04)
    assert with_lead(1.3) == []


def test_a_roll_up_that_was_never_checked_asks_to_be_run_again(board):
    old = board.with_results([replace(board.results[0], exact=None, compared=False)])
    assert columns(compare(old).table())["State"][0] == KINDS["roll_up_not_checked"].mark
    assert_has(conclusion_of(old).reservations[0], "compared_by_unchecked_roll_up", names=("Base",))


def test_untyped_values_and_warnings_stand_beside_the_results():
    project = simulated_project(
        [part(assumed="mean_life replace_time", shape=2.0, **STEADY)], runs=20
    )
    assert columns(compare(project).table())["State"] == ["untyped values: 2 +1"]
    untyped, shape = comparison_cautions(variant_statuses(project))
    assert (untyped.values["count"], shape.field) == (2, "shape")
    assert_has(conclusion_of(project).reservations[-1], "compared_on_assumed_values", count=2)


def test_the_articles_object_gets_none_of_the_plants_figures(longer_lives):
    headings = " ".join(compare(longer_lives).table().headings)
    assert not re.search("Unavail|Production|_", headings)
    assert (
        len(ranking_measures(longer_lives.results[0])),
        resource_tables(longer_lives.results[0]),
    ) == (3, [])


def test_a_pair_with_one_fitter_matches_its_chain():
    """λτ = 0.1, so none, one and both are down as 1 : 0.2 : 0.02."""
    pump = STEADY | {"replace_time": 10.0, "replace_law": "exponential", "capacity": 50.0}
    root = Element(id="0", connection="parallel", capacity=100.0, crew="Fitter", crew_size=1)
    project = simulated_project(
        [root, part("p", "0", quantity=2, **pump)], horizon_in="calendar", runs=500
    )
    table, (result,) = columns(compare(project).numbers()), project.results
    assert table["Unavailability"] == pytest.approx([0.02 / 1.22], rel=0.05)
    assert table["Production, %"] == pytest.approx([110 / 1.22], rel=0.01)
    crew = columns(crews_section(result, "").tables[0])
    assert crew["Load, %"] == pytest.approx([22 / 1.22], rel=0.03)
    assert crew["Jobs that waited, %"] == pytest.approx([100 / 11], rel=0.05)
    spots = rank_weak_spots(project.structure, result, "", "own_failures").table
    assert spots.headings[1:3] == ("All failures", "Stops caused")
    assert spots.rows[0][1:3] == pytest.approx((220 / 1.22, 20 / 1.22), rel=0.05)
    (intensity,) = plots.over_time(variant_statuses(project))  # Nothing has a price.
    assert intensity.x_label == "Calendar time, h"


def test_hidden_failures_give_the_pfd():
    trip = STEADY | {"mean_life": 1e4, "replace_time": 0.0, "hidden": True, "test_interval": 100.0}
    headline = conclusion_of(simulated_project([part(**trip)], runs=5000)).headline
    assert float(re.search(r"PFDavg (\S+)", headline)[1]) == pytest.approx(0.005, rel=0.06)


def test_a_rare_stop_is_reported_by_its_unavailability():
    """Three independent parts, each down a share 1e-3 of the time."""
    unit = STEADY | {"mean_life": 1e4, "replace_time": 10.0}
    root = Element(id="0", connection="parallel", ageing="always")
    project = simulated_project(
        [root, part("p", "0", quantity=3, **unit)], runs=None, precision=10.0
    )
    assert float(columns(compare(project).numbers())["Unavailability"][0]) == pytest.approx(
        1e-9, rel=0.2
    )
    assert re.search(r"; unavailability .*e-(9|10)", conclusion_of(project).headline)
    assert project.results[0].side_trips
    assert comparison_cautions(variant_statuses(project))[0].code == "importance_sampling_used"


def test_a_warning_about_several_elements_is_given_once():
    pair = {"law": "exponential", "mean_life": 100.0, "replace_time": 1.0}
    pair |= {"parent": "0", "redundancy": "hot", "units": 2}
    elements = [Element(id="0"), Element(id="A", **pair), Element(id="B", name="Fan", **pair)]
    project = Project(structure=Structure(elements))
    (warning,) = variant_statuses(project)[0].check.warnings
    assert (warning.elements, warning.field) == (("A", "B"), "online_repair")
    assert warning.message == f"Each of A, B (Fan): {warning.cause}"
    repaired = simulated_project(
        elements, {"Mended": {"A": {"online_repair": True}}}, runs=5, method="exact"
    )
    cautions = comparison_cautions(variant_statuses(repaired))
    (merged,) = (caution for caution in cautions if caution.cause == warning.cause)
    assert merged.message == f"Depending on the variant, A, B (Fan): {warning.cause}"


def test_no_variant_is_given_the_gain_of_another(longer_lives):
    def with_figures(row, mtbf, cost):
        result = replace(row.result, mtbf=Estimate(*mtbf), life_cycle_cost=Estimate(*cost))
        return replace(row, result=replace(result, unavailability=Estimate(0.01, 0.009, 0.011)))

    mtbfs = (100, 99, 101), (110, 109, 111), (109, 90, 128)
    costs = (50, 49, 51), (80, 79, 81), (80, 79, 81)
    headline = draw_conclusion(
        list(map(with_figures, variant_statuses(longer_lives), mtbfs, costs)), "Base"
    ).headline
    assert "everything. “Long”: MTBF +10" in headline


def test_displayed_years_are_distinguished_from_years_of_service():
    project = simulated_project([part(**STEADY)], runs=20, hours_per_year=4000.0)
    assert not conclusion_of(project).reservations
    set_display(times="years")
    assert_has(
        conclusion_of(project).reservations[-1], "years_of_continuous_running", hours=(4000,)
    )


def test_a_larger_crew_does_not_pass_for_free(longer_lives):
    def staffed(row, size):
        crew = CrewUse("Fitters", size, 1, 1.0, 0.1, 0.1, 0.0, 0.0)
        return replace(row, result=replace(row.result, crews=(crew,)))

    rows = variant_statuses(longer_lives)
    assert not draw_conclusion(list(map(staffed, rows, (1, 1, 1))), "Base").reservations
    reservations = draw_conclusion(list(map(staffed, rows, (1, 2, 1))), "Base").reservations
    assert reservations[0].code == "wages_left_out"
