import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QAbstractItemModelTester
from PySide6.QtWidgets import QApplication, QWidget

from ismpn_desktop.exchange.structures.table_import import read_structure
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.tables import actions, mapping_button
from ismpn_desktop.ui.tables.import_dialog import ImportDialog
from ismpn_desktop.ui.tables.value_dialog import ValueDialog
from tests.exchange.tables import write_xlsx
from tests.objects import table_1

PUMP = "id\tparent\tname\tMTTF\n1\t\t<b>Pump</b>\t\nS\t1\tSeal\t500"


class Desk:
    """The actions on the article's project, with a user who works each dialog."""

    def __init__(self, qtbot, monkeypatch):
        self.qtbot, self.monkeypatch, self.errors, self.discard = qtbot, monkeypatch, [], True
        self.window, self.document = QWidget(), Document()
        qtbot.addWidget(self.window)
        self.document.open(table_1())
        self.actions = actions.TableActions(self.document, self.window, lambda: self.discard)
        monkeypatch.setattr(actions, "show_error", lambda _, text: self.errors.append(text))

    def work(self, origin, steps=lambda dialog: None):
        def user(dialog):
            self.dialog = dialog
            dialog.show()
            self.settle()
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

    def settle(self):
        self.qtbot.waitUntil(lambda: "Reading" not in self.dialog.status.text())

    def pick(self, chooser, key):
        assert chooser.isVisible() and chooser.findData(key) >= 0
        chooser.setCurrentIndex(chooser.findData(key))
        chooser.activated.emit(chooser.currentIndex())
        self.settle()

    def aim(self, target):
        self.dialog.targets[target].click()
        self.settle()


@pytest.fixture
def desk(qtbot, monkeypatch):
    return Desk(qtbot, monkeypatch)


def test_the_preview_gives_a_connection_to_assemblies_alone(desk):
    def look(dialog):
        model = dialog.tree.model()
        cells = [model.index(0, n) for n in range(model.columnCount())]
        [column] = [cell.column() for cell in cells if cell.data() == "Parallel"]
        assert [model.index(n, column, cells[0]).data() for n in range(2)] == ["", ""]

    table = "id,parent,connection,MTTF\nP,,parallel,\nA,P,,500\nB,P,,700"
    assert desk.work(table, look).outline.ids == ["P", "A", "B"]


def test_a_new_project_from_the_clipboard(desk):
    def look(dialog):
        model = dialog.tree.model()
        QAbstractItemModelTester(model, QAbstractItemModelTester.FailureReportingMode.Fatal)
        assert model.index(0, 0).data() == "1  <b>Pump</b>"
        assert "500" in [model.index(0, n, model.index(0, 0)).data() for n in range(3)]
        assert not dialog.targets["under"].isEnabled()

    assert desk.work(PUMP, look).outline.ids == ["1", "S"]
    assert desk.document.modified and desk.document.project.variants == ()
    desk.document.undo_stack.undo()
    assert len(desk.document.project.structure) == 0


def test_a_new_project_takes_its_tables_name_and_exports_beside_it(desk, tmp_path, monkeypatch):
    (tmp_path / "Pump v1.2.tsv").write_text(PUMP, encoding="utf-8")
    desk.work(tmp_path / "Pump v1.2.tsv")
    assert (desk.document.title, desk.document.path) == ("Pump v1.2", None)
    suggested = []
    monkeypatch.setattr(actions, "choose_save", lambda *asked: suggested.append(asked[-1]))
    desk.actions.export_structure()
    assert suggested == ["Pump v1.2 - structure.xlsx"]


def test_unsaved_work_stays_if_the_user_says_so(desk):
    desk.discard = False
    assert desk.work(PUMP) == table_1().structure


@pytest.mark.parametrize(("target", "size"), [("under", 20), ("update", 2)])
def test_into_the_project_in_one_undo_step(desk, target, size):
    desk.document.select(["2"])
    assert len(desk.work(PUMP, lambda _: desk.aim(target))) == size
    assert len(desk.document.project.variants) == 3
    assert desk.document.undo_stack.count() == 1
    desk.document.undo_stack.undo()
    assert desk.document.project == table_1()


def test_questions_are_answered_in_turn(desk, tmp_path):
    def answer(dialog):
        for key in ("cp1252", "C=mean_life:days", "comma"):
            assert not dialog.import_button.isEnabled()
            desk.pick(dialog.messages.answers, key)
        assert dialog.options["decimal"].currentData() == "comma"
        assert dialog.columns.choosers[2][1].currentData() == "days"

    (tmp_path / "t.csv").write_bytes("id;name;MTTF (km)\na;Ø;1,500".encode("cp1252"))
    (element,) = desk.work(tmp_path / "t.csv", answer)
    assert (element.name, element.mean_life) == ("Ø", 36)


def test_a_question_takes_the_keyboard_and_an_arrow_answers_nothing(desk, qtbot):
    def answer(dialog):
        chooser = dialog.messages.answers
        assert dialog.focusWidget() is chooser
        qtbot.keyClick(chooser, Qt.Key.Key_Down)
        assert chooser.view().isVisible() and chooser.currentIndex() == -1
        chooser.view().setCurrentIndex(chooser.model().index(chooser.findData("comma"), 0))
        qtbot.keyClick(chooser.view(), Qt.Key.Key_Return)
        desk.settle()

    assert desk.work("id\tMTTF\na\t1,500", answer)["a"].mean_life == 1.5


def test_text_in_a_column_of_numbers_is_answered_by_typing(desk, monkeypatch):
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
        desk.settle()

    monkeypatch.setattr(ValueDialog, "exec", typing)
    rows = "r\t\t\na\tr\tTBD\nb\tr\tsee note\nc\tr\tTBD\nd\tr\t?\ne\tr\t1"
    found = desk.work("id\tparent\tMTTF (days)\n" + rows, answer)
    assert [found[part].mean_life for part in "abcd"] == [48, 36, 48, None]


def test_the_sheet_and_the_columns_are_corrected(desk, tmp_path):
    def correct(dialog):
        desk.pick(dialog.options["sheet"], "Other")
        for row, key in enumerate(["id", "mean_life", "mean_life"]):
            desk.pick(dialog.columns.choosers[row][0], key)
        desk.pick(dialog.columns.choosers[2][1], "years")
        assert dialog.columns.choosers[1][0].currentData() == "ignore"

    sheets = {"Parts": [["id", "name"], ["x"]], "Other": [["Foo", "Bar", "Baz"], ["a", 1, 2]]}
    (element,) = desk.work(write_xlsx(tmp_path / "t.xlsx", **sheets), correct)
    assert (element.id, element.mean_life) == ("a", 17520)


def test_faults_block_the_import_until_the_file_is_mended(desk, tmp_path):
    def mend(dialog):
        first, second = dialog.messages.lines.stringList()
        assert first.startswith("Row 2, column C") and second.startswith("Row 3, column B")
        assert not dialog.import_button.isEnabled()
        path.write_text("id,parent,cost\na,,1\nb,a,2", "utf-8")
        dialog.reload.click()
        desk.settle()

    path = tmp_path / "t.csv"
    path.write_text("id,parent,cost\na,,-1\nb,x,2", "utf-8")
    assert desk.work(path, mend).outline.ids == ["a", "b"]


def test_cancelling_a_reading_changes_nothing(desk, monkeypatch):
    monkeypatch.setattr(ImportDialog, "exec", lambda dialog: dialog.reject())
    QApplication.clipboard().setText("id\tparent\n" + "".join(f"{n}\t\n" for n in range(50_000)))
    desk.actions.import_clipboard()
    assert desk.document.project == table_1()


def test_an_empty_clipboard_says_what_to_do(desk):
    desk.work(" ")
    assert "Copy the cells" in desk.errors[0]


def test_export_of_the_shown_variant_and_of_the_template(desk, tmp_path, monkeypatch):
    paths = iter([tmp_path / "a.csv", tmp_path / "b.csv", tmp_path / "absent" / "c.csv"])
    monkeypatch.setattr(actions, "choose_save", lambda *_: next(paths))
    desk.document.show_variant("3")
    desk.actions.export_structure()
    assert read_structure(tmp_path / "a.csv").structure == table_1().scenario("3").structure
    desk.actions.export_template()
    assert len((tmp_path / "b.csv").read_bytes().splitlines()) == 1
    desk.actions.export_structure()
    assert "Cannot write" in desk.errors[0]


def test_a_new_project_starts_with_the_exact_method_and_a_revision_keeps_its_own(desk):
    desk.work(PUMP, lambda dialog: desk.aim("update"))
    assert desk.document.project.settings.method == "article"
    desk.work(PUMP)
    assert desk.document.project.settings.method == "exact"


def test_values_are_explained_and_the_mapping_is_reused(desk, tmp_path, monkeypatch):
    table, path = "id\tMTTF\tlaw\na\t5\tCFR", tmp_path / "map.json"

    def explain(dialog):
        dialog.choosers["CFR"].setCurrentIndex(dialog.choosers["CFR"].findData("exponential"))
        return True

    def answer(dialog):
        dialog.messages.explain.click()
        desk.settle()
        dialog.mapping.save()

    monkeypatch.setattr(ValueDialog, "exec", explain)
    for chooser in ("choose_open", "choose_save"):
        monkeypatch.setattr(mapping_button, chooser, lambda *_: path)
    assert desk.work(table, answer)["a"].law == "exponential"
    later = desk.work("law\tid\nCFR\tb", lambda dialog: (dialog.mapping.load(), desk.settle()))
    assert later["b"].law == "exponential"
