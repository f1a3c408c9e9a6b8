"""Importing and exporting Open-PSA fault trees from the window."""

import pytest
from PySide6.QtCore import Qt

from ismpn_desktop.exchange.structures.table_import import read_structure
from ismpn_desktop.ui.tables import actions
from ismpn_desktop.ui.tables.mission_dialog import MissionDialog
from tests.diagnostics import shows
from tests.exchange.open_psa.trees import ABC, TIME, event, gate, model, tag
from tests.ui.tables.test_table_actions import ImportDriver

GATES = gate("Leak", tag("or", "A", "B")), gate("Fire", tag("and", "B", "C"))


@pytest.fixture
def driver(qtbot, monkeypatch):
    return ImportDriver(qtbot, monkeypatch)


def test_the_top_gate_and_a_second_file_are_asked_for(driver, tmp_path):
    def answer(dialog):
        assert not dialog.columns.isVisible() and not dialog.options["decimal"].isVisible()
        for key in ("Fire", "events.xml"):
            assert not dialog.import_button.isEnabled()
            driver.pick(dialog.messages.answers, key)

    def change_mind(dialog):
        driver.pick(dialog.messages.answers, "Leak")
        dialog.forget.click()
        driver.wait_for_reading()
        answer(dialog)

    (tmp_path / "t.xml").write_text(model(*GATES))
    (tmp_path / "events.xml").write_text(model(*ABC))
    assert driver.run_import(tmp_path / "t.xml", change_mind).tree.ids == ["Fire", "B", "C"]


def test_a_pasted_tree_goes_under_an_element_and_is_undone(driver):
    before = driver.document.project
    driver.document.select(["2"])
    assert (
        driver.run_import(model(GATES[0], *ABC), lambda _: driver.choose_target("under"))[
            "Leak"
        ].parent
        == "2"
    )
    driver.document.undo_stack.undo()
    assert driver.document.project == before


def test_any_mission_time_can_be_stated_for_an_import(driver, monkeypatch):
    def user(dialog):
        dialog.form.set_values({"mission_time": 150.0})
        return True

    def state(dialog):
        assert not dialog.import_button.isEnabled()
        dialog.mission.click()
        driver.wait_for_reading()

    monkeypatch.setattr(MissionDialog, "exec", user)
    tree = model(gate("Top", "X"), event("X", tag("mul", 1e-3, TIME)))
    assert driver.run_import(tree, state)["X"].probability == pytest.approx(0.15)


def test_export_asks_for_the_mission_time(driver, qtbot, monkeypatch, tmp_path):
    def user(dialog):
        dialog.show()
        editor = dialog.form.rows["mission_time"].editor
        for text in ("", "soon", "500"):
            assert not dialog.result()
            editor.selectAll()
            qtbot.keyClicks(editor, text)
            qtbot.keyClick(editor, Qt.Key.Key_Return)
        return dialog.result()

    monkeypatch.setattr(MissionDialog, "exec", user)
    monkeypatch.setattr(actions, "choose_save", lambda *_: tmp_path / "t.xml")
    driver.actions.export_structure()
    (message,) = driver.errors
    assert shows(message, "export_needs_mission_time") and "500 h" in message
    assert shows(message, "inputs_not_exported") and "Price" in message
    assert read_structure(tmp_path / "t.xml").structure.elements[-1].law == "probability"
