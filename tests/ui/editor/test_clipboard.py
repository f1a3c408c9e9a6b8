"""Tests of copying, cutting and pasting elements, and of refusing damaged clipboard data."""

import json
from dataclasses import replace

import pytest
from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QApplication

from ismpn_desktop.editing import copy_paste, element_edits
from ismpn_desktop.model.project import Project
from ismpn_desktop.ui.editor import clipboard
from tests.objects import random_structure, table_1


@pytest.fixture(autouse=True)
def empty_clipboard(qapp):
    yield
    QApplication.clipboard().clear()


def test_copied_text_cannot_be_read_as_a_spreadsheet_formula(editor):
    editor.open(element_edits.set_values(table_1(), None, {"111": {"name": "=1+1"}}))
    editor.select("11")
    editor.do("copy")
    rows = [line.split("\t")[:3] for line in QApplication.clipboard().text().splitlines()]
    assert rows[:3] == [["id", "parent", "name"], ["11", "", "Assembly 11"], ["111", "11", "'=1+1"]]


def test_a_pasted_copy_is_new_and_carries_the_overrides(editor):
    editor.select("11")
    editor.do("copy")
    editor.select("2")
    editor.do("paste")
    assert [e.id for e in editor.base.subtree("23")] == ["23", "231", "232"]
    assert editor.base["23"].origin.startswith("#")
    assert editor.document.project.scenario("1").structure["23"].replace_time == 0.5
    assert editor.document.selection == ("23",)


def test_cut_and_paste_is_a_move(editor):
    editor.select("11")
    editor.do("cut")
    editor.select("3")
    editor.do("paste")
    assert editor.document.project == element_edits.move(table_1(), ["11"], "0")
    assert editor.base["11"].origin == ""


@pytest.mark.parametrize("seed", range(5))
def test_branches_come_back_from_the_clipboard_unchanged(qapp, seed):
    structure = random_structure(seed, 20)
    structure = structure.updated(
        [replace(structure["e1"], factors=(("спека", 1.5),), notes="a\tb")]
    )
    copied = copy_paste.copy_subtrees(Project(structure=structure), ["e1", "e19"])
    assert clipboard.from_mime(clipboard.to_mime(copied)) == copied


@pytest.mark.parametrize(
    "elements",
    [
        7,
        [],
        [[]],
        [{"id": "a", "mean_life": -1}],
        [{"id": "a", "quantity": 10**400}],
        [{"id": "a", "origin": "x"}],
        [{"id": "a", "factors": 3}],
        [{"id": 5}],
        [{"name": "no id"}],
        [{"id": "a"}, {"id": "a"}],
        [{"id": "a", "parent": "b"}],
        [{"id": "a", "parent": "b"}, {"id": "b", "parent": "a"}],
    ],
)
def test_a_damaged_clipboard_is_refused(editor, elements):
    data = QMimeData()
    data.setData(
        clipboard.BRANCHES_MIME_TYPE, json.dumps({"elements": elements, "overrides": {}}).encode()
    )
    QApplication.clipboard().setMimeData(data)
    editor.do("paste")
    assert editor.pane.banner.meaning == "error"
    assert not editor.document.modified


def test_text_from_elsewhere_goes_to_the_importer(editor, qtbot):
    QApplication.clipboard().setText("id\tparent\n1\t")
    with qtbot.waitSignal(editor.commands.table_pasted):
        editor.do("paste")
