"""Works the editor's widgets as a user does."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.workbench import Workbench

Key, Role = Qt.Key, Qt.ItemDataRole
CTRL, PLAIN = Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.NoModifier


def settle():
    for _ in range(3):
        QApplication.processEvents()


def type_into(widget, text, enter=True):
    widget.setFocus()
    widget.selectAll()
    QTest.keyClick(widget, Key.Key_Delete)
    QTest.keyClicks(widget, text)
    if enter:
        QTest.keyClick(widget, Key.Key_Return)
        settle()


def choose(combo, value):
    combo.setCurrentIndex(combo.findData(value))
    settle()


class Driver:
    def __init__(self, document, bench):
        self.document, self.bench = document, bench
        self.pane, self.form = bench.structure, bench.element.form
        self.view, self.tree, self.commands = (
            self.pane.view,
            self.pane.view.tree,
            self.pane.commands,
        )

    @classmethod
    def alone(cls, qtbot):
        document = Document()
        bench = Workbench(Edits(document), [("Results", QWidget())])
        document.setParent(bench)
        qtbot.addWidget(bench)
        bench.resize(1300, 700)
        bench.show()
        bench.activateWindow()
        return cls(document, bench)

    @property
    def base(self):
        return self.document.project.structure

    def children(self, element_id):
        return [element.id for element in self.base.children(element_id)]

    def open(self, project):
        self.document.open(project)
        settle()

    def select(self, *ids):
        self.document.select(ids)
        settle()

    def show_variant(self, name):
        self.document.show_variant(name)
        settle()

    def click(self, element_id, column="name", modifier=PLAIN):
        index = self.tree.find(element_id, column)
        self.view.scrollTo(index)
        at = self.view.visualRect(index).center()
        QTest.mouseClick(self.view.viewport(), Qt.MouseButton.LeftButton, modifier, at)
        settle()

    def do(self, command):
        getattr(self.commands, command).trigger()
        settle()

    def field(self, name):
        return self.form.rows[name].editor

    def enter(self, name, text):
        type_into(self.field(name), text)

    def cell(self, element_id, column, role=Role.DisplayRole):
        return self.tree.find(element_id, column).data(role)

    def start_typing(self, text):
        """In the current cell. Returns its editor."""
        QTest.keyClick(self.view, Key.Key_F2)
        cell = self.view.indexWidget(self.view.currentIndex())
        type_into(cell, text, enter=False)
        return cell

    def type_in_cell(self, element_id, column, text):
        self.click(element_id, column)
        QTest.keyClick(self.start_typing(text), Key.Key_Return)
        settle()

    def selected_in_tree(self):
        return {self.tree.id_at(index) for index in self.view.selectionModel().selectedRows()}

    def undo(self):
        self.document.undo_stack.undo()
        settle()
