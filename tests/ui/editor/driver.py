"""Helpers that operate the editor's widgets as a user does."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.workbench import Workbench

Key, Role = Qt.Key, Qt.ItemDataRole
CTRL, PLAIN = Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.NoModifier


def settle():
    """Process events until the updates that views have put off are done."""
    for _ in range(3):
        QApplication.processEvents()


def type_into(widget, text, enter=True):
    """Replace a widget's text by typing, and press Enter unless `enter` is false."""
    widget.setFocus()
    widget.selectAll()
    QTest.keyClick(widget, Key.Key_Delete)
    QTest.keyClicks(widget, text)
    if enter:
        QTest.keyClick(widget, Key.Key_Return)
        settle()


def choose(combo, value):
    """Select the entry of a drop-down list that has this stored value."""
    combo.setCurrentIndex(combo.findData(value))
    settle()


class Driver:
    """A workbench and its document, with shortcuts for clicking, typing and reading cells."""

    def __init__(self, document, workbench):
        self.document, self.workbench = document, workbench
        self.pane, self.form = workbench.structure, workbench.element.form
        self.view, self.tree, self.commands = (
            self.pane.view,
            self.pane.view.tree,
            self.pane.commands,
        )

    @classmethod
    def alone(cls, qtbot):
        """Return a driver of a new workbench that has no main window around it."""
        document = Document()
        workbench = Workbench(Edits(document), [("Results", QWidget())])
        document.setParent(workbench)
        qtbot.addWidget(workbench)
        workbench.resize(1300, 700)
        workbench.show()
        workbench.activateWindow()
        return cls(document, workbench)

    @property
    def base(self):
        """The structure without any variant's overrides."""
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
        """Click an element's cell in the tree."""
        index = self.tree.find(element_id, column)
        self.view.scrollTo(index)
        at = self.view.visualRect(index).center()
        QTest.mouseClick(self.view.viewport(), Qt.MouseButton.LeftButton, modifier, at)
        settle()

    def do(self, command):
        """Trigger the structure action of this name, such as "paste"."""
        getattr(self.commands, command).trigger()
        settle()

    def field(self, name):
        """Return the editor of a field in the element form."""
        return self.form.rows[name].editor

    def enter(self, name, text):
        """Type into a field of the element form, and press Enter."""
        type_into(self.field(name), text)

    def cell(self, element_id, column, role=Role.DisplayRole):
        """Return what an element's cell in the tree shows for one item data role."""
        return self.tree.find(element_id, column).data(role)

    def start_typing(self, text):
        """Type into the tree's current cell without pressing Enter, and return its editor."""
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
