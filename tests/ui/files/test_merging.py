"""Merging and comparing project files in the window."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton

from ismpn_desktop.editing.element_edits import remove
from ismpn_desktop.formatting.charts_and_tables import Table
from ismpn_desktop.storage.project_file import read_project, write_project
from ismpn_desktop.ui.files.conflict_view import ConflictModel
from tests.diagnostics import shows
from tests.objects import table_1
from tests.storage.edits import add, put

BASE = table_1()
LEFT = Qt.MouseButton.LeftButton


def press(dialog, text):
    next(button for button in dialog.findChildren(QPushButton) if button.text() == text).click()


@pytest.fixture
def changed_on_disk(app, path):
    """Edit the open project, while someone else makes a different change to its file."""
    app.edit(lambda project: put(project, "3", cost=2.0))
    write_project(put(BASE, "13", cost=7.0), path)


def test_a_file_changed_on_disk_is_merged_and_saved(changed_on_disk, app, user, path):
    user.will_answer("Merge…", lambda dialog: press(dialog, "Merge"))
    assert app.files.save()
    assert (
        read_project(path) == app.document.project == put(put(BASE, "3", cost=2.0), "13", cost=7.0)
    )
    assert not app.document.modified
    assert app.files.save()


def test_a_file_changed_on_disk_is_kept_beside_a_copy(changed_on_disk, app, user, path):
    user.will_answer("Cancel", "Merge…", lambda dialog: press(dialog, "Cancel"))
    assert [app.files.save(), app.files.save()] == [False, False]
    copy = path.with_name("copy.ismpn")
    user.will_answer(
        "Save a copy…", path, "Save a copy…", copy
    )  # The same name does not get round it.
    assert app.files.save()
    assert read_project(path) == put(BASE, "13", cost=7.0)
    assert read_project(copy) == put(BASE, "3", cost=2.0)


def test_a_second_change_during_the_merge_is_not_lost(changed_on_disk, app, user, path):
    def meanwhile(dialog):
        write_project(put(BASE, "13", cost=7.0, notes="later"), path)
        press(dialog, "Merge")

    user.will_answer("Merge…", meanwhile, "Merge…", lambda dialog: press(dialog, "Merge"))
    assert app.files.save()
    assert read_project(path) == put(put(BASE, "3", cost=2.0), "13", cost=7.0, notes="later")


def test_a_file_deleted_on_disk_is_saved_again(app, path):
    path.unlink()
    assert app.files.save()
    assert read_project(path) == BASE


def test_conflicts_are_chosen_in_the_window_and_the_merge_is_one_step(app, user, path, qtbot):
    ours = add(put(remove(BASE, ["22"]), "3", cost=2.0, name="mine"), "N", "0")
    theirs = add(put(put(BASE, "221", cost=4.0), "3", cost=3.0, name="<b>theirs</b>"), "N", "0")
    write_project(theirs, other := path.with_name("theirs.ismpn"))
    app.edit(lambda _: ours)

    def name_files(dialog):
        dialog.other.setText(str(other))
        dialog.ancestor.setText(f'"{path}"')
        press(dialog, "Next")

    def decide(dialog):
        view, model = dialog.view, dialog.model
        rows = {row[1]: number for number, row in enumerate(view.table.rows)}
        assert set(rows) == {"Deleted and changed", "Name", "Price"}
        assert "N-2" in dialog.notes.toPlainText()
        cell = view.visualRect(model.index(rows["Name"], 4)).center()
        qtbot.mouseClick(view.viewport(), LEFT, pos=cell)
        qtbot.waitUntil(lambda: dialog.status.text() == "Conflicts left to decide: 2")
        assert not dialog.merge_button.isEnabled()
        press(dialog, "All theirs")
        view.setCurrentIndex(model.index(rows["Price"], 3))
        qtbot.keyClick(view, Qt.Key.Key_Space)
        qtbot.waitUntil(dialog.merge_button.isEnabled)
        press(dialog, "Merge")

    user.will_answer(name_files, decide)
    app.files.merge()
    expected = put(put(BASE, "221", cost=4.0), "3", cost=2.0, name="<b>theirs</b>")
    assert app.document.project == add(add(expected, "N", "0"), "N-2", "0")
    app.document.undo_stack.undo()
    assert app.document.project == ours


def test_each_value_in_conflict_stands_beside_its_own_box():
    model = ConflictModel()
    model.set_table(
        Table("", ("Where", "What", "At first", "Mine", "Theirs"), [("1", "Price", "1", "2", "3")])
    )
    for column in (3, 4):
        side = model.data(model.index(0, column), Qt.ItemDataRole.TextAlignmentRole)
        assert side & Qt.AlignmentFlag.AlignLeft


def test_comparing_lists_and_filters_the_differences(app, user, path, qtbot):
    app.edit(lambda project: put(put(project, "3", cost=2.0), "13", "1", off=True))

    def check_dialog(dialog):
        listing = dialog.differences
        assert len(listing.view.table.rows) == 2
        qtbot.keyClicks(listing.filter, "PRICE")
        assert listing.view.table.rows == [("Element 3 (Part 3)", "Price", "2", "1")]
        press(dialog, "Close")

    user.will_answer(path, check_dialog)
    app.files.compare()


def test_a_merge_that_creates_errors_needs_consent(app, user, path, qtbot):
    ours = put(add(BASE, "R", "1", same_as="3"), "13", cost=2.0)
    write_project(put(put(BASE, "3", quantity=2), "13", cost=7.0), path)
    app.edit(lambda _: ours)

    def decide(dialog):
        assert not dialog.faults.isVisibleTo(dialog)
        for side in ("All mine", "All theirs"):
            press(dialog, side)
            qtbot.waitUntil(dialog.keep_faults.isEnabled)
            assert dialog.faults.isVisibleTo(dialog)
            assert shows(dialog.faults.toPlainText(), "reference_to_several_copies")
            assert not dialog.merge_button.isEnabled()
            dialog.keep_faults.click()
            assert dialog.merge_button.isEnabled()
        press(dialog, "Merge")

    user.will_answer("Merge…", decide)
    assert app.files.save()
    assert read_project(path) == put(put(ours, "3", quantity=2), "13", cost=7.0)
