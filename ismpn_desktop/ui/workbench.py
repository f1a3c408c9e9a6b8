"""The main view: the tree or a drawing, the forms beside it, and the results under it."""

from collections.abc import Iterable

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QSplitter, QTabWidget, QToolButton, QWidget

from ismpn_desktop.model.errors import Problem
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.diagram.views import StructureViews
from ismpn_desktop.ui.editor.description_page import DescriptionPage
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.editor.element_page import ElementPage
from ismpn_desktop.ui.editor.problems_page import ProblemsPage
from ismpn_desktop.ui.editor.settings_page import SettingsPage
from ismpn_desktop.ui.editor.structure_pane import StructurePane
from ismpn_desktop.ui.resources.tab import ResourcesTab
from ismpn_desktop.ui.widgets.actions import action
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.messages import plain_caption


class Workbench(QSplitter):
    wanted = Signal()
    """It has something to show, and should be brought into sight."""

    def __init__(self, edits: Edits, result_pages: Iterable[tuple[str, QWidget]]) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self._document, self._insight = edits.document, edits.insight
        self.structure = StructurePane(edits, self._uncover_tree)
        self.element, self.settings = ElementPage(edits), SettingsPage(edits)
        self.description = DescriptionPage(edits.document)
        self.views = StructureViews(edits, self.structure, self._uncover_tree)
        self.problems = ProblemsPage(edits.insight)

        self.side, self.tabs = QTabWidget(documentMode=True), QTabWidget(documentMode=True)
        self.side.addTab(self.element, tr("Element"))
        self.side.addTab(self.settings, tr("Settings"))
        self.side.addTab(self.description, tr("Description"))
        self.resources = ResourcesTab(edits, self.side, self._uncover_tree)
        self.structure.commands.entries += [None, self.resources.command]
        for title, page in (*result_pages, ("", self.problems)):
            self.tabs.addTab(page, plain_caption(title))
        self.maximise = action(
            self, tr("Maximise the lower pane"), self._arrange, "arrow-expand", "F11"
        )
        self.enlarge = action(
            self, tr("Maximise the upper pane"), self._enlarge, "arrow-expand", "Shift+F11"
        )
        for pane, command in ((self.tabs, self.maximise), (self.views, self.enlarge)):
            command.setCheckable(True)
            corner = QToolButton(autoRaise=True)
            corner.setDefaultAction(command)
            pane.setCornerWidget(corner)
            pane.tabBarDoubleClicked.connect(command.trigger)

        self.rows = QSplitter(Qt.Orientation.Vertical)
        self.rows.addWidget(self.views)
        self.rows.addWidget(self.tabs)
        self.addWidget(self.rows)
        self.addWidget(self.side)
        self.setStretchFactor(0, 1)
        for splitter in (self, self.rows):
            splitter.setChildrenCollapsible(False)
        # The largest page's own minimum would otherwise fix the pane's, whichever is shown.
        self.tabs.setMinimumSize(360, 120)
        self.views.setMinimumSize(360, 120)
        self._drawing = False
        self.reset_layout()

        self.views.currentChanged.connect(self._make_room)
        self.views.name_wanted.connect(lambda: self.show_field(self.element, "name"))
        self.problems.chosen.connect(self.go_to)
        self.element.wanted.connect(lambda: self.side.setCurrentWidget(self.element))
        self._insight.problems_found.connect(self._count_problems)
        self._document.replaced.connect(self._introduce)
        self._document.selection_changed.connect(self._leave_description)
        self._count_problems()

    def reset_layout(self) -> None:
        self.show_tree()
        self._other_sizes = [720, 280]
        self.setSizes([1000, self.fontMetrics().horizontalAdvance("x" * 44) + 30])
        self.rows.setSizes([1000, 1000])

    def show_tree(self) -> None:
        """With every pane in sight."""
        self._show_lower_pane()
        self.views.setCurrentWidget(self.structure)
        self.restore_panes()

    def show_drawing(self) -> None:
        """The block diagram, unless another drawing is shown."""
        self._uncover_tree()
        if self.views.currentWidget() is self.structure:
            self.views.setCurrentWidget(self.views.blocks)

    def restore_panes(self) -> None:
        self.maximise.setChecked(False)
        self._arrange()

    def commit(self) -> None:
        """Take whatever is typed but not yet entered."""
        self.structure.view.commit()
        self.element.form.commit()
        self.settings.form.commit()
        self.resources.page.form.commit()
        self.description.commit()

    def show_unreadable(self) -> bool:
        """Go to typed text that could not be taken, if there is any."""
        for page in (self.element, self.settings):
            page.refresher.now()
            if (page is self.settings or self._document.selection) and (
                name := page.form.unreadable()
            ):
                self.show_field(page, name)
                return True
        if name := self.resources.page.form.unreadable():
            self.resources.open(field=name)
            return True
        return not self.structure.view.commit()

    def show_problems(self) -> None:
        self.wanted.emit()
        self._show_lower_pane()
        self.tabs.setCurrentWidget(self.problems)

    def show_results(self) -> None:
        if self.views.currentWidget() is self.structure:
            self._show_lower_pane()
        if self.tabs.currentWidget() is self.problems:
            self.tabs.setCurrentIndex(0)

    def show_field(self, page: ElementPage | SettingsPage, name: str) -> None:
        self.wanted.emit()
        self.restore_panes()
        self.side.setCurrentWidget(page)
        page.go_to(name)

    def go_to(self, problem: Problem) -> None:
        if problem.resource:
            self.resources.open(problem.resource, problem.field or "")
        elif problem.element is not None:
            self._document.select([problem.element])
            self.show_field(self.element, problem.field or "")
        elif problem.field in SETTINGS:
            self.show_field(self.settings, str(problem.field))
        else:
            self.show_tree()
            self.structure.view.setFocus()

    def _uncover_tree(self) -> None:
        """Its commands work from anywhere in the window, and must never act out of sight."""
        self.commit()
        self.wanted.emit()
        self.restore_panes()

    def _introduce(self) -> None:
        self.views.setCurrentWidget(self.structure)
        described = self._document.project.description
        self.side.setCurrentWidget(self.description if described else self.element)

    def _leave_description(self) -> None:
        if self._document.selection and self.side.currentWidget() is self.description:
            self.side.setCurrentWidget(self.element)

    def _arrange(self) -> None:
        if self.maximise.isChecked():
            self.enlarge.setChecked(False)
        self.tabs.setVisible(not self.enlarge.isChecked())
        for pane in (self.views, self.side):
            pane.setVisible(not self.maximise.isChecked())

    def _enlarge(self) -> None:
        self.wanted.emit()
        self.restore_panes()

    def _show_lower_pane(self) -> None:
        self.enlarge.setChecked(False)
        self._arrange()

    def _make_room(self) -> None:
        """The drawings have a height of their own, at first greater than the tree's."""
        if self._drawing != (drawing := self.views.currentWidget() is not self.structure):
            self._drawing, sizes = drawing, self.rows.sizes()
            if all(sizes):
                self.rows.setSizes(self._other_sizes)
                self._other_sizes = sizes

    def _count_problems(self) -> None:
        problems, tab = self._insight.problems, self.tabs.indexOf(self.problems)
        text, picture = tr("Problems"), QIcon()
        if problems:
            text = tr("Problems ({count})", count=len(problems))
            blocked = problems[0].blocking
            picture = icon("close-circle", "error") if blocked else icon("alert", "warning")
        self.tabs.setTabText(tab, text)
        self.tabs.setTabIcon(tab, picture)
