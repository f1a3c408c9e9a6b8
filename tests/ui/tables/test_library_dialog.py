"""Filling in a project from a parts library in the window."""

from PySide6.QtWidgets import QWidget

from ismpn_desktop.exchange.structures.update import as_new_project
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.tables import library_dialog
from ismpn_desktop.ui.tables.actions import TableActions
from ismpn_desktop.ui.tables.library_dialog import LibraryDialog
from tests.exchange.tables import read


def test_a_library_fills_the_project_in_one_step(qtbot, monkeypatch, tmp_path):
    path = tmp_path / "library.csv"
    path.write_text("type,failure rate,source\nFan,4,Illustrative\n", "utf-8")
    window, document = QWidget(), Document()
    qtbot.addWidget(window)
    before = as_new_project(read("id,name\nA,Fan\nB,Fan guard\nC,Lamp")).project
    document.open(before)

    def user(dialog):
        dialog.show()
        dialog.choose.click()
        assert not dialog.fill_button.isEnabled()
        answers = dialog.messages.answers
        answers.setCurrentIndex(answers.findData("B=failure_rate:per_million_hours"))
        answers.activated.emit(answers.currentIndex())
        qtbot.waitUntil(dialog.fill_button.isEnabled)
        assert [len(view.table.rows) for view in dialog.views] == [2, 0, 1]
        dialog.views[0].selectRow(1)
        dialog.leave_out.click()
        dialog.fill_button.click()
        return dialog.result()

    monkeypatch.setattr(library_dialog, "choose_open", lambda *_: path)
    monkeypatch.setattr(LibraryDialog, "exec", user)
    TableActions(document, window, lambda: True).open_library()
    structure = document.project.structure
    assert [structure[i].mean_life for i in "ABC"] == [250_000, None, None]
    assert document.project.studies["library"]["path"].endswith("library.csv")
    document.undo_stack.undo()
    assert document.project == before
