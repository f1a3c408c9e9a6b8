import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton

from ismpn_desktop.model.editing import remove
from ismpn_desktop.model.figures import Table
from ismpn_desktop.storage.project_file import read_project, write_project
from ismpn_desktop.ui.files.conflict_view import ConflictModel
from tests.objects import table_1
from tests.storage.edits import add, put

BASE = table_1()
LEFT = Qt.MouseButton.LeftButton


def press(dialog, text):
    next(button for button in dialog.findChildren(QPushButton) if button.text() == text).click()


@pytest.fixture
def changed_on_disk(desk, path):
    desk.edit(lambda project: put(project, "3", cost=2.0))
    write_project(put(BASE, "13", cost=7.0), path)


def test_a_file_changed_on_disk_is_merged_and_saved(changed_on_disk, desk, user, path):
    user.will("Merge…", lambda dialog: press(dialog, "Merge"))
    assert desk.files.save()
    assert (
        read_project(path) == desk.document.project == put(put(BASE, "3", cost=2.0), "13", cost=7.0)
    )
    assert not desk.document.modified
    assert desk.files.save()


def test_a_file_changed_on_disk_is_kept_beside_a_copy(changed_on_disk, desk, user, path):
    user.will("Cancel", "Merge…", lambda dialog: press(dialog, "Cancel"))
    assert [desk.files.save(), desk.files.save()] == [False, False]
    copy = path.with_name("copy.ismpn")
    user.will("Save a copy…", path, "Save a copy…", copy)  # The same name does not get round it.
    assert desk.files.save()
    assert read_project(path) == put(BASE, "13", cost=7.0)
    assert read_project(copy) == put(BASE, "3", cost=2.0)


def test_a_second_change_during_the_merge_is_not_lost(changed_on_disk, desk, user, path):
    def meanwhile(dialog):
        write_project(put(BASE, "13", cost=7.0, notes="later"), path)
        press(dialog, "Merge")

    user.will("Merge…", meanwhile, "Merge…", lambda dialog: press(dialog, "Merge"))
    assert desk.files.save()
    assert read_project(path) == put(put(BASE, "3", cost=2.0), "13", cost=7.0, notes="later")


def test_a_file_deleted_on_disk_is_saved_again(desk, path):
    path.unlink()
    assert desk.files.save()
    assert read_project(path) == BASE


def test_conflicts_are_chosen_in_the_window_and_the_merge_is_one_step(desk, user, path, qtbot):
    ours = add(put(remove(BASE, ["22"]), "3", cost=2.0, name="mine"), "N", "0")
    theirs = add(put(put(BASE, "221", cost=4.0), "3", cost=3.0, name="<b>theirs</b>"), "N", "0")
    write_project(theirs, other := path.with_name("theirs.ismpn"))
    desk.edit(lambda _: ours)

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

    user.will(name_files, decide)
    desk.files.merge()
    expected = put(put(BASE, "221", cost=4.0), "3", cost=2.0, name="<b>theirs</b>")
    assert desk.document.project == add(add(expected, "N", "0"), "N-2", "0")
    desk.document.undo_stack.undo()
    assert desk.document.project == ours


def test_each_value_in_conflict_stands_beside_its_own_box():
    model = ConflictModel()
    model.set_table(
        Table("", ("Where", "What", "At first", "Mine", "Theirs"), [("1", "Price", "1", "2", "3")])
    )
    for column in (3, 4):
        side = model.data(model.index(0, column), Qt.ItemDataRole.TextAlignmentRole)
        assert side & Qt.AlignmentFlag.AlignLeft


def test_comparing_lists_and_filters_the_differences(desk, user, path, qtbot):
    desk.edit(lambda project: put(put(project, "3", cost=2.0), "13", "1", off=True))

    def look(dialog):
        listing = dialog.differences
        assert len(listing.view.table.rows) == 2
        qtbot.keyClicks(listing.filter, "PRICE")
        assert listing.view.table.rows == [("Element 3 (Part 3)", "Price", "2", "1")]
        press(dialog, "Close")

    user.will(path, look)
    desk.files.compare()
