"""A reference that shares a standby's spare is warned of wherever figures are shown."""

import json
import math

import pytest

import ismpn_desktop as ismpn
from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.cli.main import main
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.summary.cautions import details_caution
from ismpn_desktop.summary.studies.compliance import compliance_section
from ismpn_desktop.summary.variant_status import variant_statuses
from tests.diagnostics import shows
from tests.objects import scenario

NOT_USED_UP, NOT_STARTED = "shared_spare_not_used_up", "reference_to_waiting_spare"


def unit(id, parent, **values):
    return Element(id=id, parent=parent, law="exponential", mean_life=100.0, cost=5.0, **values)


def standby(id, **values):
    """Return a standby assembly with its first, running branch."""
    return [Element(id=id, parent="S", connection="standby", **values), unit(f"{id}1", id)]


def reference(id, parent, target):
    return Element(id=id, parent=parent, same_as=target)


def train(id, parent, target):
    """Return a branch that has a part of its own and also needs the target."""
    return [Element(id=id, parent=parent), unit(f"{id}p", id), reference(f"{id}r", id, target)]


ROOT = Element(id="S", replace_time=1.0)
SHARED = [*standby("A"), unit("X", "A"), *standby("B"), reference("R", "B", "X")]
ASIDE = unit("X", "S", noncritical=True)


@pytest.mark.parametrize(
    ("elements", "expected"),
    [
        (SHARED, {"R": NOT_USED_UP}),
        ([*SHARED[:-1], *train("T", "B", "X")], {"Tr": NOT_USED_UP}),
        (
            [ASIDE, *standby("A"), *train("T", "A", "X"), *standby("B"), *train("U", "B", "X")],
            {"Tr": NOT_USED_UP, "Ur": NOT_USED_UP},
        ),
        ([ASIDE, *standby("A", quantity=2), *train("T", "A", "X")], {"Tr": NOT_USED_UP}),
        ([*standby("A"), unit("X", "A"), reference("R", "S", "X")], {"R": NOT_STARTED}),
        # A hot spare ages whether or not anything needs it.
        ([*standby("A"), unit("X", "A", dormancy=1.0), reference("R", "S", "X")], {}),
        # Both trains need one supply.
        ([ASIDE, standby("A")[0], *train("T", "A", "X"), *train("U", "A", "X")], {}),
        # The reference runs from the start.
        ([ASIDE, *standby("A", needed=2), reference("R", "A", "X"), unit("Y", "A")], {}),
        ([*SHARED[:-1], Element(id="R", parent="B", same_as="X", off=True), unit("Y", "B")], {}),
    ],
)
def test_only_a_shared_spare_draws_a_warning(elements, expected):
    problems = Analysis(scenario(ROOT, *elements)).problems
    assert not any(problem.blocking for problem in problems)
    assert {p.element: p.code for p in problems if p.code in (NOT_USED_UP, NOT_STARTED)} == expected


def test_the_advised_model_uses_the_spare_up():
    pooled = [*standby("A", needed=2), unit("B1", "A"), unit("X", "A")]
    answer = ismpn.reliability_at(Project(structure=Structure([ROOT, *pooled])), 100)
    # The object survives at most one failure of the two that run.
    assert answer["survival"] == pytest.approx(3 * math.exp(-2), rel=1e-4)
    assert NOT_USED_UP not in [diagnostic["code"] for diagnostic in answer["diagnostics"]]


@pytest.fixture
def project():
    settings = Settings(horizon=1000.0, runs=4, mission_time=10.0, mission_probability=0.9)
    return Project(structure=Structure([ROOT, *SHARED]), settings=settings)


@pytest.mark.parametrize(
    "command",
    [
        "reliability {} --at 100",
        "study conditions {}",
        "simulate {}",
        "optimise {} tornado",
        "doubt {} --lives x2 --draws 20",
    ],
)
def test_every_command_warns(command, project, tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    ismpn.save(project, "pumps.ismpn")
    words = command.format("pumps.ismpn").split()
    assert main(words) == 0
    assert shows("".join(capsys.readouterr()), NOT_USED_UP, id="X")
    assert main([*words, "--json"]) == 0
    answer = json.loads(capsys.readouterr().out)
    diagnostics = answer.get("variants", [answer])[0]["diagnostics"]
    assert [d["elements"] for d in diagnostics if d["code"] == NOT_USED_UP] == [["R"]]


def test_verdicts_and_details_warn(project):
    assert shows(" ".join(compliance_section(project, ()).sentences), NOT_USED_UP)
    (row,) = variant_statuses(project.with_results(ismpn.simulate(project)))
    assert details_caution(row).code == NOT_USED_UP
