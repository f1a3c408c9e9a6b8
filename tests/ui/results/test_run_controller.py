import pytest

from ismpn_desktop.model.editing import set_values
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.variants import add_variant, remove_variant, rename_variant
from ismpn_desktop.ui import preferences, tasks
from ismpn_desktop.ui.results import run_controller
from tests.objects import table_1

ENDLESS = 10_000_000
"""Runs that outlast any test, yet are not long enough to be asked about."""


def names(desk):
    return [result.name for result in desk.document.project.results]


def change(desk, edit, *arguments):
    desk.document.edit("edit", edit(desk.document.project, *arguments))


def test_results_land_one_by_one(desk):
    landed, states = [], []
    desk.document.results_changed.connect(lambda: landed.append(len(names(desk))))
    desk.runs.running_changed.connect(states.append)
    desk.finish(desk.runs.run_all)
    assert (landed, states) == ([1, 2, 3, 4], [True, False])
    assert [result.failing_count for result in desk.document.project.results] == [11, 10, 9, 5]


def test_both_methods(desk):
    desk.finish(desk.runs.run_both_methods)
    found = [desk.document.project.result("3", m).mtbf.value for m in ("article", "exact")]
    assert found == pytest.approx([1503, 1245], rel=0.02)


def test_progress_and_stop(desk):
    desk.set("1", runs=ENDLESS)
    desk.runs.run_all()
    desk.until(lambda: desk.runs.live and desk.runs.live.name == "1")
    status = desk.runs.status_widget
    assert "“1”, Article (2 of 4): about" in status.caption.text()
    assert desk.runs.live.convergence[-1].mtbf.value == pytest.approx(960, rel=0.05)
    status.stop.click()
    assert (desk.runs.running, desk.runs.live, names(desk)) == (False, None, ["0"])


def test_results_follow_variants_that_swap_names(desk):
    desk.runs.run_all()
    for old, new in (("0", "x"), ("3", "0"), ("x", "3")):
        change(desk, rename_variant, old, new)
    desk.finish()
    counts = {result.name: result.failing_count for result in desk.document.project.results}
    assert counts == {"3": 11, "1": 10, "2": 9, "0": 5}


def test_deleting_the_running_variant_skips_it_and_its_namesake(desk):
    desk.set("3", runs=ENDLESS)
    desk.runs.run(["3", "2"])
    desk.until(lambda: desk.runs.live and desk.runs.live.name == "3")
    change(desk, lambda project: add_variant(remove_variant(project, "3"), "3"))
    desk.finish()
    assert names(desk) == ["2"]


def test_a_result_lands_stale_after_an_edit(desk):
    before = desk.document.scenario.fingerprint
    desk.runs.run_current()
    change(desk, set_values, None, {"3": {"mean_life": 5.0}})
    desk.finish()
    assert desk.document.project.results[0].fingerprint == before
    assert desk.document.scenario.fingerprint != before


def test_nothing_lands_on_another_project(desk, qapp):
    desk.set("1", runs=ENDLESS)
    desk.runs.run_all()
    desk.until(lambda: desk.runs.live)
    desk.document.open(table_1())
    tasks.stop_all()
    qapp.processEvents()  # Whatever the run said before it stopped.
    assert (desk.runs.running, names(desk), desk.document.modified) == (False, [], False)


def test_blocked_variants_are_named_and_the_rest_run(desk, qtbot):
    change(desk, set_values, "2", {"13": {"mean_life": None}})
    with qtbot.waitSignal(desk.runs.blocked):
        desk.runs.run_all()
    desk.finish()
    (message,) = desk.said
    assert message.startswith("“2” cannot run. Nor can: 3.")
    assert "Part 13" in message
    assert (desk.document.variant, names(desk)) == ("2", ["0", "1"])


@pytest.mark.parametrize(("answer", "run"), [("run", ["0", "1"]), ("skip", []), (None, [])])
def test_a_long_run_is_asked_about(desk, monkeypatch, answer, run):
    asked = []
    monkeypatch.setattr(run_controller, "LONGEST_UNASKED", 1e-12)
    monkeypatch.setattr(run_controller, "ask", lambda _, text, __: asked.append(text) or answer)
    desk.finish(lambda: desk.runs.run(["0", "1"]))
    assert names(desk) == run
    assert len(asked) == (2 if answer else 1)
    assert "“0”: This would take about" in asked[0]


def test_workers_that_cannot_be_had_end_the_run(desk, monkeypatch):
    def workers():
        raise InputError("No workers.")

    monkeypatch.setattr(preferences, "workers", workers)
    desk.finish(desk.runs.run_all)
    assert desk.said == ["No workers."]


def test_an_unexpected_error_ends_the_run(desk, qtbot, monkeypatch):
    monkeypatch.setattr(run_controller, "simulate", lambda *_: 1 / 0)
    with qtbot.captureExceptions() as errors:
        desk.finish(desk.runs.run_all)
    assert [kind for kind, *_ in errors] == [ZeroDivisionError]


def test_the_instant_estimate_follows_edits(desk):
    line = desk.runs.status_widget.estimate
    desk.until(lambda: "MTBF ≈ 909.1 h" in line.text())
    change(desk, set_values, None, {"3": {"replace_age": 5000.0}})
    assert "≈" not in line.text()
    desk.until(lambda: "need a simulation" in line.text())
