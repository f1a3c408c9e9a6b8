"""The workbench, which is the window's Structure page.

It has three panes. The upper one shows the structure as a tree or as a diagram, the lower one shows
results and problems, and the one at the side holds the forms.
"""

from collections.abc import Iterable

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QSplitter, QTabWidget, QToolButton, QWidget

from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.translation import tr
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.ui.diagram.structure_views import StructureViews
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
    """The page on which the structure is edited, with its forms beside it and results under it."""

    wanted = Signal()
    """Emitted when the workbench has something to show, and should be brought to the front."""

    def __init__(self, edits: Edits, result_pages: Iterable[tuple[str, QWidget]]) -> None:
        """Build the panes. `result_pages` are the lower pane's tabs, each with its title."""
        super().__init__(Qt.Orientation.Horizontal)
        self._document, self._analysis_cache = edits.document, edits.analysis_cache
        self.structure = StructurePane(edits, self._reveal_structure)
        self.element, self.settings = ElementPage(edits), SettingsPage(edits)
        self.description = DescriptionPage(edits.document)
        self.views = StructureViews(edits, self.structure, self._reveal_structure)
        self.problems = ProblemsPage(edits.analysis_cache)

        self.side, self.tabs = QTabWidget(documentMode=True), QTabWidget(documentMode=True)
        """`side` holds the tabs of the pane at the side, and `tabs` those of the lower pane."""
        self.side.addTab(self.element, tr("Element"))
        self.side.addTab(self.settings, tr("Settings"))
        self.side.addTab(self.description, tr("Description"))
        # This adds its own tab to `side`, for the stocks, crews and services that elements share.
        self.resources = ResourcesTab(edits, self.side, self._reveal_structure)
        # `None` is a separator in the menu.
        self.structure.commands.entries += [None, self.resources.command]
        # `_update_problems_tab` gives the last tab its title.
        for title, page in (*result_pages, ("", self.problems)):
            self.tabs.addTab(page, plain_caption(title))
        self.maximise = action(
            self, tr("Maximise the lower pane"), self._update_panes, "arrow-expand", "F11"
        )
        """The checkable action that maximises the lower pane."""
        self.enlarge = action(
            self,
            tr("Maximise the upper pane"),
            self._toggle_upper_pane,
            "arrow-expand",
            "Shift+F11",
        )
        """The checkable action that maximises the upper pane, by hiding the lower one."""
        for pane, command in ((self.tabs, self.maximise), (self.views, self.enlarge)):
            command.setCheckable(True)
            corner = QToolButton(autoRaise=True)
            corner.setDefaultAction(command)
            pane.setCornerWidget(corner)
            pane.tabBarDoubleClicked.connect(command.trigger)

        self.rows = QSplitter(Qt.Orientation.Vertical)
        """The splitter between the upper and the lower pane."""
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
        self._showing_diagram = False
        """Whether the panes now have the heights for a diagram, and not those for the tree."""
        self.reset_layout()

        self.views.currentChanged.connect(self._swap_pane_heights)
        self.views.name_wanted.connect(lambda: self.show_field(self.element, "name"))
        self.problems.chosen.connect(self.go_to)
        self.element.wanted.connect(lambda: self.side.setCurrentWidget(self.element))
        self._analysis_cache.problems_ready.connect(self._update_problems_tab)
        self._document.replaced.connect(self._show_new_project)
        self._document.selection_changed.connect(self._leave_description)
        self._update_problems_tab()

    def reset_layout(self) -> None:
        """Show the tree, and give every pane its default size."""
        self.show_tree()
        self._other_sizes = [720, 280]
        """The heights of the upper and lower panes for the other kind of view: tree or diagram."""
        # The side pane is about 44 characters wide. The upper and lower panes are equally high.
        self.setSizes([1000, self.fontMetrics().horizontalAdvance("x" * 44) + 30])
        self.rows.setSizes([1000, 1000])

    def show_tree(self) -> None:
        """Show the tree, with every pane in sight."""
        self._show_lower_pane()
        self.views.setCurrentWidget(self.structure)
        self.restore_panes()

    def show_drawing(self) -> None:
        """Show the block diagram, unless another diagram is shown already."""
        self._reveal_structure()
        if self.views.currentWidget() is self.structure:
            self.views.setCurrentWidget(self.views.blocks)

    def restore_panes(self) -> None:
        """Bring back the upper and side panes, if the lower pane is maximised."""
        self.maximise.setChecked(False)
        self._update_panes()

    def commit(self) -> None:
        """Commit whatever is typed but not yet entered."""
        self.structure.view.commit()
        self.element.form.commit()
        self.settings.form.commit()
        self.resources.page.form.commit()
        self.description.commit()

    def show_unreadable(self) -> bool:
        """Go to any typed text that could not be read, and return whether there is some."""
        for page in (self.element, self.settings):
            page.refresher.flush()  # A form that is hidden may be out of date until this.
            # The element's form counts only while an element is selected. `unreadable` gives the
            # name of the first field whose text cannot be read.
            if (page is self.settings or self._document.selection) and (
                name := page.form.unreadable()
            ):
                self.show_field(page, name)
                return True
        if name := self.resources.page.form.unreadable():
            self.resources.open(field=name)
            return True
        # The tree's `commit` is false if the cell that is being edited cannot be read.
        return not self.structure.view.commit()

    def show_problems(self) -> None:
        """Bring the list of problems into sight."""
        self.wanted.emit()
        self._show_lower_pane()
        self.tabs.setCurrentWidget(self.problems)

    def show_results(self) -> None:
        """Prepare the lower pane for a run, by leaving the list of problems for the first tab.

        A hidden lower pane is brought back only under the tree. A maximised diagram stays as it is.
        """
        if self.views.currentWidget() is self.structure:
            self._show_lower_pane()
        if self.tabs.currentWidget() is self.problems:
            self.tabs.setCurrentIndex(0)

    def show_field(self, page: ElementPage | SettingsPage, name: str) -> None:
        """Bring a form into sight, and put the cursor in its field `name`."""
        self.wanted.emit()
        self.restore_panes()
        self.side.setCurrentWidget(page)
        page.go_to(name)

    def go_to(self, problem: Diagnostic) -> None:
        """Show the resource, element or setting that a problem is about, or else the tree.

        A resource is something that elements share, such as a repair crew.
        """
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

    def _reveal_structure(self) -> None:
        """Commit pending edits and bring the structure into sight, before a command acts on it.

        Its commands work from anywhere in the window, and must never act out of sight.
        """
        self.commit()
        self.wanted.emit()
        self.restore_panes()

    def _show_new_project(self) -> None:
        """Show the tree of a newly opened project, beside its description if it has one."""
        self.views.setCurrentWidget(self.structure)
        description = self._document.project.description
        self.side.setCurrentWidget(self.description if description else self.element)

    def _leave_description(self) -> None:
        """Switch the side pane from the description to the element, once one is selected."""
        if self._document.selection and self.side.currentWidget() is self.description:
            self.side.setCurrentWidget(self.element)

    def _update_panes(self) -> None:
        """Show and hide the panes according to which is maximised. The lower one has priority."""
        if self.maximise.isChecked():
            self.enlarge.setChecked(False)
        self.tabs.setVisible(not self.enlarge.isChecked())
        for pane in (self.views, self.side):
            pane.setVisible(not self.maximise.isChecked())

    def _toggle_upper_pane(self) -> None:
        """Hide or show the lower pane to match `enlarge`, which Qt has just toggled."""
        self.wanted.emit()
        self.restore_panes()

    def _show_lower_pane(self) -> None:
        """Bring back the lower pane, if the upper pane is maximised."""
        self.enlarge.setChecked(False)
        self._update_panes()

    def _swap_pane_heights(self) -> None:
        """Swap the panes' heights when the view changes between the tree and a diagram.

        The diagrams have a height of their own, which is at first greater than the tree's.
        """
        if self._showing_diagram != (drawing := self.views.currentWidget() is not self.structure):
            self._showing_diagram, sizes = drawing, self.rows.sizes()
            # A hidden pane has a height of 0, which must not be remembered.
            if all(sizes):
                self.rows.setSizes(self._other_sizes)
                self._other_sizes = sizes

    def _update_problems_tab(self) -> None:
        """Show the number of problems on their tab, with an icon for the most severe."""
        problems, tab = self._analysis_cache.problems, self.tabs.indexOf(self.problems)
        text, tab_icon = tr("Problems"), QIcon()
        if problems:
            text = tr("Problems ({count})", count=len(problems))
            # The problems that block a run are listed first.
            blocked = problems[0].blocking
            tab_icon = icon("close-circle", "error") if blocked else icon("alert", "warning")
        self.tabs.setTabText(tab, text)
        self.tabs.setTabIcon(tab, tab_icon)
