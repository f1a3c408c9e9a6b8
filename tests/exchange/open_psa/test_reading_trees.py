"""Tests of importing Open-PSA fault trees: logic, distributions, questions and refusals."""

import math
import re

import pytest

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.exchange.reading.context import ImportChoices
from ismpn_desktop.exchange.structures.open_psa import tags
from ismpn_desktop.exchange.structures.table_import import read_structure
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.validation.life import life_problems
from tests.diagnostics import assert_has, codes, refused
from tests.exchange.open_psa.trees import (
    ABC,
    TIME,
    ccf_group,
    event,
    failure_probability,
    gate,
    house,
    model,
    parameter,
    parameter_reference,
    read,
    tag,
)

TOP = gate("Top", tag("or", "A", "B"))
ONLY_X = gate("Top", "X")
PUMPS = gate("Top", tag("and", "P1", "P2"))


def assert_at(diagnostics, place, code, **expected):
    """Assert that a diagnostic with this code and these values names this place in the file."""
    assert place in assert_has(diagnostics, code, **expected).message


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("A", 0.1),
        (tag("and", "A", "B", "C"), 0.006),
        (tag("or", "A", "B", "C"), 0.496),
        (tag("atleast", "A", "B", "C", min=2), 0.098),
        (tag("or", tag("and", "A", "B"), tag("and", "A", "C")), 0.044),
        (tag("and", "A", "A"), 0.1),
        (tag("atleast", "A", "B", "On", min=2), 0.28),
        (tag("atleast", "A", "B", "Off", min=2), 0.02),
        (tag("or", tag("and", "A", tag("not", "Off")), tag("and", "B", "Off")), 0.1),
        (tag("or", "A", tag("and", "Off", tag("xor", "B", "C"))), 0.1),
        (tag("or", "A", "On"), 1),
        (tag("and", "A", tag("constant", value="false")), 0),
    ],
)
def test_formulas(tmp_path, formula, expected):
    houses = house("On", "true"), house("Off", "false")
    structure = read(tmp_path, gate("Top", formula), *ABC, *houses).structure
    assert failure_probability(structure) == pytest.approx(expected)
    assert not list(life_problems(StructureArrays(structure)))


def test_what_house_events_remove_is_named(tmp_path):
    top = gate("Top", tag("or", "A", tag("and", "B", "H")))
    notices = read(tmp_path, top, *ABC, house("H", "false")).notices
    assert_at(notices, "See: H (line 6)", "house_events_false")
    assert_at(notices, "See: B (line 4)", "events_without_effect")
    assert_at(notices, "See: C (line 5)", "events_outside_top_event")


def test_a_shared_event_stands_at_its_shallowest_use(tmp_path):
    top = gate("Top", "<label> No\n flow </label>", tag("or", "G", "A"))
    structure = read(tmp_path, top, gate("G", tag("and", "A", "B")), *ABC).structure
    assert [(e.id, e.parent, e.same_as) for e in structure] == [
        ("Top", "", ""),
        ("G", "Top", ""),
        ("A@G", "G", "A"),
        ("B", "G", ""),
        ("A", "Top", ""),
    ]
    assert (structure["Top"].name, structure["Top"].ageing) == ("No flow", "always")


def test_gates_chain_deeper_than_a_tree_can(tmp_path):
    chain = [gate(f"G{n}", tag("or", f"G{n + 1}", "A")) for n in range(1500)]
    structure = read(tmp_path, *chain, gate("G1500", "B"), *ABC).structure
    assert structure["G200"].noncritical and structure["G200@G199"].same_as == "G200"
    assert structure["B"].probability == 0.2 and not list(life_problems(StructureArrays(structure)))


def test_a_private_name_is_found_in_its_own_component_first(tmp_path):
    inner = tag("define-component", gate("G", "A"), event("A", 0.5), name="c", role="private")
    structure = read(tmp_path, gate("Top", tag("and", "A", "c.G")), inner, *ABC).structure
    assert failure_probability(structure) == pytest.approx(0.05) and "T.c.A" in structure


@pytest.mark.parametrize(
    ("expression", "values"),
    [
        (
            tag("exponential", parameter_reference("rate"), TIME),
            {"law": "exponential", "mean_life": 2500},
        ),
        (tag("exponential", 1e-3, tag("div", TIME, 4)), {"mean_life": 4000}),
        (tag("exponential", 0, TIME), {"law": "probability", "probability": 0}),
        (tag("exponential", 1e-3, 100), {"probability": -math.expm1(-0.1)}),
        (tag("Weibull", 900, 2, 0, tag("mul", 0.5, TIME)), {"scale": 1800, "shape": 2}),
        (tag("Weibull", 100, 2, 50, 150), {"probability": -math.expm1(-1)}),
        (tag("GLM", 0, 1e-3, 0, TIME), {"mean_life": 1000}),
        (tag("sub", 1, 0.25, tag("pow", 0.5, 2)), {"probability": 0.5}),
    ],
)
def test_laws(tmp_path, expression, values):
    rate = parameter("rate", tag("mul", 2, 2e-4), unit="hours-1")
    element = read(tmp_path, ONLY_X, event("X", expression), rate).structure["X"]
    assert {name: getattr(element, name) for name in values} == values


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        (tag("Weibull", 100, 2, 50, TIME), -math.expm1(-1)),
        (tag("Weibull", 100, 2, 500, TIME), 0),
        (tag("mul", 1e-3, TIME), 0.15),
        (tag("GLM", 0, 0.01, 0.03, TIME), 0.25 * -math.expm1(-6)),
        (tag("periodic-test", 1e-3, 60, 10, TIME), -math.expm1(-0.02)),
    ],
)
def test_an_expression_that_is_no_distribution_needs_a_mission_time(tmp_path, expression, expected):
    with pytest.raises(InputError, match=r"X \(line 3\).*--mission-time"):
        read(tmp_path, ONLY_X, event("X", expression))
    imported = read(tmp_path, ONLY_X, event("X", expression), mission_time="150")
    assert imported.structure["X"].probability == pytest.approx(expected)
    assert_has(imported.notices, "probability_fixed_at_time", hours="150", severity="warning")


@pytest.mark.parametrize(
    ("deviate", "mean"),
    [
        (tag("uniform-deviate", 0.1, 0.3), 0.2),
        (tag("lognormal-deviate", 0.01, 3, 0.95), 0.01),
        (tag("lognormal-deviate", -4, 2), math.exp(-2)),
        (tag("beta-deviate", 1, 3), 0.25),
        (tag("gamma-deviate", 2, 0.01), 0.02),
        (tag("histogram", 0, tag("bin", 0.2, 3), tag("bin", 0.8, 1)), 0.2),
    ],
)
def test_a_deviate_is_named_and_taken_at_its_mean(tmp_path, deviate, mean):
    imported = read(tmp_path, ONLY_X, event("X", deviate))
    assert imported.structure["X"].probability == pytest.approx(mean)
    assert_at(imported.notices, "X (line 3)", "deviate_taken_at_mean", severity="warning")


def test_units_other_than_hours_are_a_question(tmp_path):
    tree = (
        *(ONLY_X, event("X", tag("exponential", parameter_reference("twice"), TIME))),
        parameter("twice", tag("mul", 2, parameter_reference("rate")), unit="years-1"),
        parameter("rate", 0.5, unit="years-1"),
    )
    with pytest.raises(InputError, match=r"rate \(line 5\).*--units convert \| --units ignore"):
        read(tmp_path, *tree)
    assert read(tmp_path, *tree, units="convert").structure["X"].mean_life == 8760
    assert read(tmp_path, *tree, units="ignore").structure["X"].mean_life == 1


def test_a_beta_factor_splits_a_fixed_probability(tmp_path):
    assert failure_probability(
        read(tmp_path, PUMPS, ccf_group(0.1, 0.2)).structure
    ) == pytest.approx(0.02 + 0.98 * 0.08**2)


def test_a_beta_factor_splits_a_rate_unless_a_time_is_stated(tmp_path):
    tree = PUMPS, ccf_group(tag("exponential", 1e-3, TIME), 0.2)
    imported = read(tmp_path, *tree)
    structure, total = imported.structure, -math.expm1(-1)
    assert structure["P2"].mean_life == 1000
    assert_has(imported.notices, "beta_factor_applied_to_rate", severity="warning")
    assert structure.effective_value(structure["P2"], "common_share") == 0.2
    assert failure_probability(
        read(tmp_path, *tree, mission_time="1000").structure
    ) == pytest.approx(0.2 * total + (1 - 0.2 * total) * (0.8 * total) ** 2)


def test_several_top_gates_are_a_question(tmp_path):
    tree = TOP, gate("Other", tag("and", "B", "C")), *ABC
    for wrong in ({}, {"top": "Nothing"}):
        with pytest.raises(InputError, match=r"--top Top \| --top Other"):
            read(tmp_path, *tree, **wrong)
    imported = read(tmp_path, *tree, top="Other")
    assert failure_probability(imported.structure) == pytest.approx(0.06)
    assert_at(imported.notices[0], "Top (line 2), A (line 4)", "events_outside_top_event")


def test_unused_answers_are_reported(tmp_path):
    notices = read(tmp_path, TOP, *ABC, mission_time="5", rates="part").notices
    assert {"mission_time_unused", "table_answers_unused"} <= set(codes(notices))


def test_a_second_file_holds_the_events(tmp_path):
    (tmp_path / "data.xml").write_text(tag("opsa-mef", tag("model-data", *ABC)))
    with pytest.raises(InputError, match=r"A \(line 2\).*--definitions data\.xml"):
        read(tmp_path, TOP)
    assert failure_probability(
        read(tmp_path, TOP, definitions="data.xml").structure
    ) == pytest.approx(0.28)


def test_an_event_tree_and_a_missing_probability_are_warnings(tmp_path):
    notices = read(tmp_path, ONLY_X, event("X"), tag("define-event-tree", name="Leak")).notices
    assert_at(notices, "Leak (line 4)", "tag_skipped", tag="define-event-tree", severity="warning")
    assert_has(notices, "event_without_probability", severity="warning")


@pytest.mark.parametrize(
    ("definitions", "code", "values", "place"),
    [
        (
            [gate("G", tag("and", "A", tag("not", "B")))],
            "non_coherent_gate",
            {"tag": "not"},
            "G (line 2)",
        ),
        ([gate("G", tag("xor", "A", "B"))], "non_coherent_gate", {"tag": "xor"}, "G (line 2)"),
        ([gate("G", tag("maybe", "A", "B"))], "unsupported_tag", {"tag": "maybe"}, ""),
        ([gate("G", tag("atleast", "A", "B", min=3))], "invalid_atleast_minimum", {}, ""),
        ([gate("G", tag("or"))], "wrong_argument_count", {}, ""),
        ([gate("G", "A", "B")], "wrong_argument_count", {}, ""),
        ([gate("G", "H"), gate("H", tag("or", "A", "G"))], "circular_definition", {}, ""),
        ([gate("G", tag("gate", name="A"))], "undefined_names", {}, "A (line 2)"),
        ([TOP, event("A", 0.5)], "duplicate_definition", {}, "See: A (line 3), A (line 4)"),
        (
            [TOP, tag("define-substitution", name="S")],
            "unsupported_tag",
            {"tag": "define-substitution"},
            "S (line 3)",
        ),
        ([TOP, tag("xi:include", href="other.xml")], "unsupported_tag", {"tag": "xi:include"}, ""),
        (
            [PUMPS, ccf_group(0.1, 0.2, "MGL")],
            "unsupported_common_cause_model",
            {"model": "MGL"},
            "Pumps (line 3)",
        ),
        ([PUMPS, ccf_group(0.1, 1.2)], "invalid_beta_factor", {}, ""),
        (
            [PUMPS, ccf_group(tag("Weibull", 9, 2, 0, TIME), 0.1)],
            "import_needs_mission_time",
            {},
            "--mission-time",
        ),
        (
            [ONLY_X, event("X", 1.5)],
            "event_value_out_of_range",
            {"low": 0, "high": 1},
            "X (line 3)",
        ),
        ([ONLY_X, event("X", tag("float", value="0,5"))], "expression_not_a_number", {}, ""),
        ([ONLY_X, event("X", math.nan)], "expression_not_a_number", {}, ""),
        ([ONLY_X, event("X", tag("div", 1, 0))], "expression_without_value", {"tag": "div"}, ""),
        (
            [ONLY_X, event("X", tag("exponential", -1, TIME))],
            "expression_without_value",
            {"tag": "exponential"},
            "",
        ),
        (
            [ONLY_X, event("X", tag("extern-function", name="f"))],
            "unsupported_tag",
            {"tag": "extern-function"},
            "",
        ),
        (
            [
                ONLY_X,
                event("X", parameter_reference("p")),
                parameter("p", parameter_reference("p")),
            ],
            "circular_definition",
            {},
            "",
        ),
        (
            [ONLY_X, event("X", tag("system-mission-time", unit="years"))],
            "mission_time_not_in_hours",
            {},
            "",
        ),
        ([gate("G", "<or>" * 200 + "</or>" * 200)], "tags_nested_too_deep", {"limit": 100}, ""),
        (
            [
                ONLY_X,
                event("X", parameter_reference(0)),
                *(parameter(n, parameter_reference(n + 1)) for n in range(2000)),
            ],
            "parameters_nested_too_deep",
            {"limit": 100},
            "",
        ),
        ([TOP, "<define-gate>"], "malformed_xml", {}, "line 7"),
        ([gate("G" * 600, "A")], "definition_name_too_long", {"limit": 500}, ""),
        ([], "no_gates", {}, ""),
    ],
)
def test_refusals_name_the_cause_and_the_line(tmp_path, definitions, code, values, place):
    with pytest.raises(InputError) as error:
        read(tmp_path, *definitions, *ABC)
    assert_at(error.value, place, code, **values)


@pytest.mark.parametrize(
    "doctype",
    ['[<!ENTITY x "5">]', '[<!ENTITY x SYSTEM "five.txt">]', 'SYSTEM "five.dtd"', ""],
)
def test_entities_are_not_expanded(tmp_path, doctype):
    text = model(ONLY_X, event("X", tag("float", value="0.&x;1")))
    (tmp_path / "t.xml").write_text(f"<!DOCTYPE opsa-mef {doctype}>{text}")
    undefined = refused("malformed_xml", cause="undefined entity")
    with refused("doctype_with_entities") if doctype else undefined:
        read_structure(tmp_path / "t.xml")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "windows-1251"])
def test_a_tree_is_known_by_its_content(tmp_path, encoding):
    head = f'<?xml version="1.0" encoding="{encoding.removesuffix("-sig")}"?><!DOCTYPE opsa-mef>'
    text = head + model(gate("Top", "<label>Насос</label>", "A"), *ABC)
    (tmp_path / "t.opsa").write_text(text, encoding)
    assert read_structure(tmp_path / "t.opsa").structure["Top"].name == "Насос"


def test_too_many_tags_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(tags, "MAX_TAGS", 5)
    with refused("too_many_tags", limit=5):
        read(tmp_path, TOP, *ABC)


def test_damage_to_any_tag_or_value_gives_a_tree_or_a_refusal(tmp_path):
    text = model(
        gate("Top", tag("atleast", "X", "P1", "H", tag("and", "P2", "X"), min=2)),
        *(house("H", "false"), ccf_group(0.1, 0.2), parameter("p", 900, unit="hours")),
        event("X", tag("Weibull", parameter_reference("p"), 2, 0, TIME)),
    )
    outcomes = set()
    for match in re.finditer(r'"[^"]*"|<[^<>]*/>|<([\w-]+)[^<>]*></\1>', text):
        for other in ('""', '"1e308"', '"-1"') if match[0][0] == '"' else ("", TIME, match[0] * 2):
            (tmp_path / "t.xml").write_text(text[: match.start()] + other + text[match.end() :])
            try:
                read_structure(tmp_path / "t.xml", ImportChoices(options={"mission-time": "10"}))
                outcomes.add("read")
            except InputError:
                outcomes.add("refused")
    assert outcomes == {"read", "refused"}
