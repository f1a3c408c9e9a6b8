"""Importing and exporting parts lists from the window."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QAbstractItemModelTester
from PySide6.QtWidgets import QApplication, QWidget

from ismpn_desktop.exchange.structures.table_import import read_structure
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.tables import actions, table_dialog
from ismpn_desktop.ui.tables.import_dialog import ImportDialog
from ismpn_desktop.ui.tables.value_dialog import ValueDialog
from tests.diagnostics import shows
from tests.exchange.tables import write_xlsx
from tests.objects import table_1

PUMP = "id\tparent\tname\tMTTF\n1\t\t<b>Pump</b>\t\nS\t1\tSeal\t500"


class ImportDriver:
    """The table commands on the article's project, with a user who operates each import dialog."""

    def __init__(self, qtbot, monkeypatch):
        self.qtbot, self.monkeypatch, self.errors, self.discard = qtbot, monkeypatch, [], True
        self.window, self.document = QWidget(), Document()
        qtbot.addWidget(self.window)
        self.document.open(table_1())
        self.actions = actions.TableActions(self.document, self.window, lambda: self.discard)
        monkeypatch.setattr(actions, "show_error", lambda _, text: self.errors.append(text))

    def run_import(self, origin, steps=lambda dialog: None):
        """Import a file or pasted text, take `steps` in the dialog, and return the new
        structure.
        """

        def user(dialog):
            self.dialog = dialog
            dialog.show()
            self.wait_for_reading()
            steps(dialog)
            self.qtbot.mouseClick(dialog.import_button, Qt.MouseButton.LeftButton)
            return dialog.result()

        self.monkeypatch.setattr(ImportDialog, "exec", user)
        if isinstance(origin, str):
            QApplication.clipboard().setText(origin)
            self.actions.import_clipboard()
        else:
            self.actions.import_file(origin)
        return self.document.project.structure

    def wait_for_reading(self):
        self.qtbot.waitUntil(lambda: "Reading" not in self.dialog.status.text())

    def pick(self, chooser, key):
        """Choose an entry in a list, and wait for the table to be read again."""
        assert chooser.isVisible() and chooser.findData(key) >= 0
        chooser.setCurrentIndex(chooser.findData(key))
        chooser.activated.emit(chooser.currentIndex())
        self.wait_for_reading()

    def choose_target(self, target):
        self.dialog.targets[target].click()
        self.wait_for_reading()


@pytest.fixture
def driver(qtbot, monkeypatch):
    return ImportDriver(qtbot, monkeypatch)


def test_the_preview_gives_a_connection_to_assemblies_alone(driver):
    def check_preview(dialog):
        model = dialog.tree.model()
        cells = [model.index(0, n) for n in range(model.columnCount())]
        [column] = [cell.column() for cell in cells if cell.data() == "Parallel"]
        assert [model.index(n, column, cells[0]).data() for n in range(2)] == ["", ""]

    table = "id,parent,connection,MTTF\nP,,parallel,\nA,P,,500\nB,P,,700"
    assert driver.run_import(table, check_preview).tree.ids == ["P", "A", "B"]


def test_a_new_project_from_the_clipboard(driver):
    def check_preview(dialog):
        model = dialog.tree.model()
        QAbstractItemModelTester(model, QAbstractItemModelTester.FailureReportingMode.Fatal)
        assert model.index(0, 0).data() == "1  <b>Pump</b>"
        assert "500" in [model.index(0, n, model.index(0, 0)).data() for n in range(3)]
        assert not dialog.targets["under"].isEnabled()

    assert driver.run_import(PUMP, check_preview).tree.ids == ["1", "S"]
    assert driver.document.modified and driver.document.project.variants == ()
    driver.document.undo_stack.undo()
    assert len(driver.document.project.structure) == 0


def test_a_new_project_takes_its_tables_name_and_exports_beside_it(driver, tmp_path, monkeypatch):
    (tmp_path / "Pump v1.2.tsv").write_text(PUMP, encoding="utf-8")
    driver.run_import(tmp_path / "Pump v1.2.tsv")
    assert (driver.document.title, driver.document.path) == ("Pump v1.2", None)
    suggested = []
    monkeypatch.setattr(actions, "choose_save", lambda *asked: suggested.append(asked[-1]))
    driver.actions.export_structure()
    assert suggested == ["Pump v1.2 - structure.xlsx"]


def test_unsaved_work_stays_if_the_user_says_so(driver):
    driver.discard = False
    assert driver.run_import(PUMP) == table_1().structure


@pytest.mark.parametrize(("target", "size"), [("under", 20), ("update", 2)])
def test_into_the_project_in_one_undo_step(driver, target, size):
    driver.document.select(["2"])
    assert len(driver.run_import(PUMP, lambda _: driver.choose_target(target))) == size
    assert len(driver.document.project.variants) == 3
    assert driver.document.undo_stack.count() == 1
    driver.document.undo_stack.undo()
    assert driver.document.project == table_1()


def test_questions_are_answered_in_turn(driver, tmp_path):
    def answer(dialog):
        for key in ("cp1252", "C=mean_life:days", "comma"):
            assert not dialog.import_button.isEnabled()
            driver.pick(dialog.messages.answers, key)
        assert dialog.options["decimal"].currentData() == "comma"
        assert dialog.columns.choosers[2][1].currentData() == "days"

    (tmp_path / "t.csv").write_bytes("id;name;MTTF (km)\na;Ø;1,500".encode("cp1252"))
    (element,) = driver.run_import(tmp_path / "t.csv", answer)
    assert (element.name, element.mean_life) == ("Ø", 36)


def test_a_question_takes_the_keyboard_and_an_arrow_answers_nothing(driver, qtbot):
    def answer(dialog):
        chooser = dialog.messages.answers
        assert dialog.focusWidget() is chooser
        qtbot.keyClick(chooser, Qt.Key.Key_Down)
        assert chooser.view().isVisible() and chooser.currentIndex() == -1
        chooser.view().setCurrentIndex(chooser.model().index(chooser.findData("comma"), 0))
        qtbot.keyClick(chooser.view(), Qt.Key.Key_Return)
        driver.wait_for_reading()

    assert driver.run_import("id\tMTTF\na\t1,500", answer)["a"].mean_life == 1.5


def test_text_in_a_column_of_numbers_is_answered_by_typing(driver, monkeypatch):
    def typing(dialog):
        assert list(dialog.numbers) == ["TBD", "see note", "?"]
        dialog.numbers["see note"].setText("36 h")
        for text, taken in (("soon", False), ("-2", False), ("2", True)):
            dialog.numbers["TBD"].setText(text)
            dialog.accept()
            assert dialog.result() == taken
        return dialog.result()

    def answer(dialog):
        dialog.messages.explain.click()
        driver.wait_for_reading()

    monkeypatch.setattr(ValueDialog, "exec", typing)
    rows = "r\t\t\na\tr\tTBD\nb\tr\tsee note\nc\tr\tTBD\nd\tr\t?\ne\tr\t1"
    structure = driver.run_import("id\tparent\tMTTF (days)\n" + rows, answer)
    assert [structure[part].mean_life for part in "abcd"] == [48, 36, 48, None]


def test_the_sheet_and_the_columns_are_corrected(driver, tmp_path):
    def correct(dialog):
        driver.pick(dialog.options["sheet"], "Other")
        for row, key in enumerate(["id", "mean_life", "mean_life"]):
            driver.pick(dialog.columns.choosers[row][0], key)
        driver.pick(dialog.columns.choosers[2][1], "years")
        assert dialog.columns.choosers[1][0].currentData() == "ignore"

    sheets = {"Parts": [["id", "name"], ["x"]], "Other": [["Foo", "Bar", "Baz"], ["a", 1, 2]]}
    (element,) = driver.run_import(write_xlsx(tmp_path / "t.xlsx", **sheets), correct)
    assert (element.id, element.mean_life) == ("a", 17520)


def test_faults_block_the_import_until_the_file_is_corrected(driver, tmp_path):
    def correct_file(dialog):
        first, second = dialog.messages.lines.stringList()
        assert first.startswith("Row 2, column C") and second.startswith("Row 3, column B")
        assert not dialog.import_button.isEnabled()
        path.write_text("id,parent,cost\na,,1\nb,a,2", "utf-8")
        dialog.reload.click()
        driver.wait_for_reading()

    path = tmp_path / "t.csv"
    path.write_text("id,parent,cost\na,,-1\nb,x,2", "utf-8")
    assert driver.run_import(path, correct_file).tree.ids == ["a", "b"]


def test_cancelling_a_reading_changes_nothing(driver, monkeypatch):
    monkeypatch.setattr(ImportDialog, "exec", lambda dialog: dialog.reject())
    QApplication.clipboard().setText("id\tparent\n" + "".join(f"{n}\t\n" for n in range(50_000)))
    driver.actions.import_clipboard()
    assert driver.document.project == table_1()


def test_an_empty_clipboard_says_what_to_do(driver):
    driver.run_import(" ")
    assert shows(driver.errors[0], "empty_clipboard")


def test_export_of_the_shown_variant_and_of_the_template(driver, tmp_path, monkeypatch):
    paths = iter([tmp_path / "a.csv", tmp_path / "b.csv", tmp_path / "absent" / "c.csv"])
    monkeypatch.setattr(actions, "choose_save", lambda *_: next(paths))
    driver.document.show_variant("3")
    driver.actions.export_structure()
    assert read_structure(tmp_path / "a.csv").structure == table_1().scenario("3").structure
    driver.actions.export_template()
    assert len((tmp_path / "b.csv").read_bytes().splitlines()) == 1
    driver.actions.export_structure()
    assert shows(driver.errors[0], "cannot_write")


def test_a_new_project_starts_with_the_exact_method_and_a_revision_keeps_its_own(driver):
    driver.run_import(PUMP, lambda dialog: driver.choose_target("update"))
    assert driver.document.project.settings.method == "article"
    driver.run_import(PUMP)
    assert driver.document.project.settings.method == "exact"


def test_values_are_explained_and_the_mapping_is_reused(driver, tmp_path, monkeypatch):
    table, path = "id\tMTTF\tlaw\na\t5\tCFR", tmp_path / "map.json"

    def explain(dialog):
        dialog.choosers["CFR"].setCurrentIndex(dialog.choosers["CFR"].findData("exponential"))
        return True

    def answer(dialog):
        dialog.messages.explain.click()
        driver.wait_for_reading()
        dialog.mapping.save()

    monkeypatch.setattr(ValueDialog, "exec", explain)
    for chooser in ("choose_open", "choose_save"):
        monkeypatch.setattr(table_dialog, chooser, lambda *_: path)
    assert driver.run_import(table, answer)["a"].law == "exponential"
    later = driver.run_import(
        "law\tid\nCFR\tb", lambda dialog: (dialog.mapping.load(), driver.wait_for_reading())
    )
    assert later["b"].law == "exponential"
