"""Tests of the studies' sections, at extreme inputs and with damaged saved values."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ismpn_desktop.editing.variant_edits import set_settings
from ismpn_desktop.model.element import DISTRIBUTION_LABELS, Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.simulation.running.runner import simulate
from ismpn_desktop.studies.conditions import CONDITIONS, with_conditions_variant
from ismpn_desktop.studies.design_requirement import REQUIREMENT, UNKNOWNS
from ismpn_desktop.studies.duplication import DUPLICATION, RATES
from ismpn_desktop.studies.life_data_inputs import FIT
from ismpn_desktop.studies.selective_assembly import SELECTION
from ismpn_desktop.summary.studies import saved_study_sections
from ismpn_desktop.summary.studies.compliance import compliance_section
from ismpn_desktop.summary.studies.design_requirement import requirement_section
from ismpn_desktop.summary.studies.duplication import duplication_section
from ismpn_desktop.summary.studies.selective_assembly import selection_section
from tests.diagnostics import shows
from tests.objects import part, table_1

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

STUDIES = (REQUIREMENT, CONDITIONS, DUPLICATION, SELECTION, FIT)
LIVES = {"time": [3, 5, 9, 7], "event": [1, 0, 1, 1], "entry": [1, 1, 4, 1]}


def one_of(**choices):
    """Return a strategy for dictionaries that take one of the listed values for each key."""
    return st.fixed_dictionaries({name: st.sampled_from(c) for name, c in choices.items()})


def assert_finite(section):
    """Assert that no table, chart or sentence of the section holds an infinity or a NaN."""
    numbers = [c for t in section.tables for row in t.rows for c in row if isinstance(c, float)]
    for chart in section.charts:
        numbers += [value for series in chart.series for value in (*series.x, *series.y)]
    assert np.isfinite(numbers).all()
    assert not {"nan", "inf"} & set(" ".join(section.sentences).split())


@settings(max_examples=16)
@given(
    one_of(
        find=list(UNKNOWNS),
        law=list(DISTRIBUTION_LABELS),
        probability=[1e-300, 0.5, 1 - 1e-16],
        time=[1e-9, 1e15],
        mean_life=[1e-9, 1e15],
        shape=[None, 0.1, 1000],
        variation=[None, 0.001, 10],
    )
)
def test_requirement_at_the_ends_of_every_range(values):
    assert_finite(requirement_section(values))


@settings(max_examples=16)
@given(one_of(**{r.name: [0, 1e-18, 1, 1e9] for r in RATES}, since=[0], at=[0, 1e-300, 1, 1e15]))
def test_duplication_at_the_ends_of_every_range(values):
    assert_finite(duplication_section(values))


@settings(max_examples=16)
@given(
    one_of(
        shares=[(0.5, 0.5), (1, 0), (1e-12, 1 - 1e-12)],
        scales=[(1, 1), (1e15, 1e-9), (1e-9, 1e15)],
        shape=[0.1, 1, 1000],
        series=[1, 2, 10**9],
        mean_life=[None, 1e-9, 1e15],
    )
)
def test_selection_at_the_ends_of_every_range(values):
    assert_finite(selection_section(values))


def test_only_studies_in_use_are_reported():
    assert saved_study_sections(table_1()) == saved_study_sections(Project()) == []
    project = with_conditions_variant(table_1(), "0", "desert", "0", (("heat", 2.0),))
    project = replace(project, studies={"lives": LIVES} | {s.key: {} for s in STUDIES})
    sections = saved_study_sections(project)
    assert [section.title for section in sections] == [study.title for study in STUDIES]
    assert [row[::2] for row in sections[1].tables[0].rows] == [
        ("0", pytest.approx(3015, abs=1)),
        ("desert", pytest.approx(1508, abs=1)),
    ]
    assert sections[4].charts[1].title == "Survival of those that reached the age 1"
    assert {series.y[0] for series in sections[4].charts[1].series} == {1}
    for section in sections:
        assert_finite(section)


@pytest.mark.parametrize("junk", ["<b>", -1, 10**400, {"a": 1}, [[[]]], [None], [10**400]])
def test_junk_in_a_file_is_reported_in_words(junk):
    studies = {study.key: dict.fromkeys(study.defaults, junk) for study in STUDIES}
    sections = saved_study_sections(Project(studies=studies))
    assert len(sections) == 4
    assert all(section.sentences and not section.charts for section in sections)
    for lives in (junk, LIVES | {"time": junk}, LIVES | {"event": [junk] * 4}):
        (section,) = saved_study_sections(Project(studies={"lives": lives}))
        assert shows(section.sentences[0], "saved_life_data_damaged")


def two_units(**settings):
    """A has 3/4 of the failures, 3/13 of the downtime and 1/2 of the cost."""
    e = {"law": "exponential", "replace_time": 1.0}
    elements = [
        Element(id="top"),
        Element(id="only", parent="top"),
        Element(id="A", parent="only"),
        part("a1", "A", cost=1.0, **e),
        part("a2", "A", cost=1.0, quantity=2, **e),
        part("B", "only", cost=3.0, **e | {"replace_time": 10.0}),
        part("C", "only", off=True),
    ]
    return Project(structure=Structure(elements), settings=Settings(**settings))


def test_a_missed_requirement_is_traced_to_the_assemblies():
    project = two_units(
        mission_probability=0.9,
        mission_time=100.0,
        least_mtbf=300.0,
        greatest_mttr=2.0,
        greatest_cost_per_hour=0.001,
    )
    project = project.with_results([simulate(project.scenario())])
    section = compliance_section(project, ["Base"])
    verdicts, *tables = section.tables
    assert [row[3] for row in verdicts.rows] == ["missed"] * 4
    shares = [{row[0]: row[2] for row in table.rows}["A"] for table in tables]
    assert shares == pytest.approx([75, 75, 300 / 13, 50], abs=1)
    assert tables[0].rows == [("A", "a2", pytest.approx(75)), ("B", None, pytest.approx(25))]
    assert "The largest share, 75%, is that of A." in section.sentences[1]
    stale = compliance_section(set_settings(project, None, {"horizon": 5.0}), ["Base"])
    assert len(stale.tables[0].rows) == 1


def test_what_is_not_run_is_not_called_met():
    assert compliance_section(two_units(), []) is None
    project = two_units(mission_probability=0.1, mission_time=1.0, least_mtbf=1.0)
    assert compliance_section(project, []).sentences[0].startswith("Not judged yet: Base.")


def test_a_verdict_that_rests_on_the_roll_up_is_flagged():
    project = set_settings(table_1(), None, {"mission_probability": 0.9, "mission_time": 1000.0})
    section = compliance_section(project, ["0"])
    assert shows(section.sentences[1], "verdict_by_exact_method", variant="0", found="0.9561")
    assert section.tables[0].rows[0][2:] == ("0.9561", "met, by the exact method")
