"""Running variants in the background while the project is being edited."""

import pytest

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.editing.variant_edits import add_variant, remove_variant, rename_variant
from ismpn_desktop.ui import preferences, tasks
from ismpn_desktop.ui.results import run_controller
from tests.diagnostics import shows
from tests.objects import table_1

ENDLESS = 10_000_000
"""A number of runs that outlasts any test, yet is not enough for the user to be asked."""


def result_names(app):
    return [result.name for result in app.document.project.results]


def change(app, edit, *arguments):
    """Apply an editing function to the project, as one undo step."""
    app.document.edit("edit", edit(app.document.project, *arguments))


def test_results_arrive_one_by_one(app):
    result_counts, states = [], []
    app.document.results_changed.connect(lambda: result_counts.append(len(result_names(app))))
    app.runs.running_changed.connect(states.append)
    app.finish(app.runs.run_all)
    assert (result_counts, states) == ([1, 2, 3, 4], [True, False])
    assert [result.failing_count for result in app.document.project.results] == [11, 10, 9, 5]


def test_both_methods(app):
    app.finish(app.runs.run_both_methods)
    mtbfs = [app.document.project.result("3", method).mtbf.value for method in ("article", "exact")]
    assert mtbfs == pytest.approx([1503, 1245], rel=0.02)


def test_progress_and_stop(app):
    app.set_settings("1", runs=ENDLESS)
    app.runs.run_all()
    app.until(lambda: app.runs.live and app.runs.live.name == "1")
    status = app.runs.status_widget
    assert "“1”, Article (2 of 4): about" in status.caption.text()
    assert app.runs.live.convergence[-1].mtbf.value == pytest.approx(960, rel=0.05)
    status.stop.click()
    assert (app.runs.running, app.runs.live, result_names(app)) == (False, None, ["0"])


def test_results_follow_variants_that_swap_names(app):
    app.runs.run_all()
    for old, new in (("0", "x"), ("3", "0"), ("x", "3")):
        change(app, rename_variant, old, new)
    app.finish()
    counts = {result.name: result.failing_count for result in app.document.project.results}
    assert counts == {"3": 11, "1": 10, "2": 9, "0": 5}


def test_deleting_the_running_variant_skips_it_and_its_namesake(app):
    app.set_settings("3", runs=ENDLESS)
    app.runs.run(["3", "2"])
    app.until(lambda: app.runs.live and app.runs.live.name == "3")
    change(app, lambda project: add_variant(remove_variant(project, "3"), "3"))
    app.finish()
    assert result_names(app) == ["2"]


def test_a_result_arrives_stale_after_an_edit(app):
    before = app.document.scenario.fingerprint
    app.runs.run_current()
    change(app, set_values, None, {"3": {"mean_life": 5.0}})
    app.finish()
    assert app.document.project.results[0].fingerprint == before
    assert app.document.scenario.fingerprint != before


def test_no_result_is_added_to_another_project(app, qapp):
    app.set_settings("1", runs=ENDLESS)
    app.runs.run_all()
    app.until(lambda: app.runs.live)
    app.document.open(table_1())
    tasks.stop_all()
    qapp.processEvents()  # Whatever the run said before it stopped.
    assert (app.runs.running, result_names(app), app.document.modified) == (False, [], False)


def test_blocked_variants_are_named_and_the_rest_run(app, qtbot):
    change(app, set_values, "2", {"13": {"mean_life": None}})
    with qtbot.waitSignal(app.runs.blocked):
        app.runs.run_all()
    app.finish()
    (message,) = app.errors
    assert message.startswith("“2” cannot run. Nor can: 3.")
    assert "Part 13" in message
    assert (app.document.variant, result_names(app)) == ("2", ["0", "1"])


@pytest.mark.parametrize(("answer", "run"), [("run", ["0", "1"]), ("skip", []), (None, [])])
def test_a_long_run_is_asked_about(app, monkeypatch, answer, run):
    asked = []
    monkeypatch.setattr(run_controller, "ASK_ABOVE_SECONDS", 1e-12)
    monkeypatch.setattr(run_controller, "ask", lambda _, text, __: asked.append(text) or answer)
    app.finish(lambda: app.runs.run(["0", "1"]))
    assert result_names(app) == run
    assert len(asked) == (2 if answer else 1)
    assert shows(asked[0].partition("“0”: ")[2], "simulation_too_long")


def test_workers_that_cannot_be_had_end_the_run(app, monkeypatch):
    def workers():
        raise InputError("No workers.")

    monkeypatch.setattr(preferences, "workers", workers)
    app.finish(app.runs.run_all)
    assert app.errors == ["No workers."]


def test_an_unexpected_error_ends_the_run(app, qtbot, monkeypatch):
    monkeypatch.setattr(run_controller, "simulate", lambda *_: 1 / 0)
    with qtbot.captureExceptions() as errors:
        app.finish(app.runs.run_all)
    assert [kind for kind, *_ in errors] == [ZeroDivisionError]


def test_the_instant_estimate_follows_edits(app):
    line = app.runs.status_widget.estimate
    app.until(lambda: "MTBF ≈ 909.1 h" in line.text())
    change(app, set_values, None, {"3": {"replace_age": 5000.0}})
    assert "≈" not in line.text()
    app.until(lambda: shows(line.text(), "feature_needs_simulation"))
