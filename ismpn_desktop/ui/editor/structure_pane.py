"""The Tree tab: the structure tree with its toolbar, filter box, element counts and banner.

The shown variant is the alternative design that the window is displaying. The base is the design
that variants are built on. The failing set E₀ is the elements whose failures the simulator samples.
"""

from collections.abc import Callable

from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLineEdit,
    QMenu,
    QVBoxLayout,
    QWidget,
)

from ismpn_desktop.core.translation import tr
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.editor.structure_actions import StructureActions
from ismpn_desktop.ui.editor.tree_view import TreeView
from ismpn_desktop.ui.widgets.actions import action, add_actions, flat_toolbar, show_captions
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.note import Note

_FILTER_DELAY_MS = 200
_MAX_ERROR_LINES = 4


class StructurePane(QWidget):
    """The structure tree and the controls around it.

    `before_command` is called before the filter command and before each editing command, to apply
    any typing and bring the pane into view.
    """

    def __init__(self, edits: Edits, before_command: Callable[[], object]) -> None:
        super().__init__()
        self._document, self._cache = edits.document, edits.analysis_cache
        self.view = TreeView(edits)
        self.commands = commands = StructureActions(edits, self.view, before_command)
        self.filter = QLineEdit(placeholderText=tr("Filter"), clearButtonEnabled=True)
        self.filter.setToolTip(tr("Finds text in designations, names, part numbers and notes."))
        self.filter.addAction(icon("magnify", "muted"), QLineEdit.ActionPosition.LeadingPosition)
        self.find_action = action(
            self,
            tr("Filter"),
            self._start_filter,
            "magnify",
            QKeySequence.StandardKey.Find,
            first=before_command,
        )
        self.expand = action(
            self, tr("Expand the branch"), self.view.expand_branch, "unfold-more-horizontal"
        )
        self.collapse = action(
            self, tr("Collapse all"), self.view.collapse_branches, "unfold-less-horizontal"
        )
        self.banner, self.counts = Note("", "accent"), Note()
        self.banner.setContentsMargins(6, 0, 6, 2)
        self.counts.setWordWrap(False)
        self._timer = QTimer(self, singleShot=True, interval=_FILTER_DELAY_MS)

        bar = flat_toolbar(18)
        add_actions(
            bar,
            [commands.add_inside, commands.add_after, None, commands.duplicate, commands.delete],
        )
        add_actions(
            bar,
            [
                commands.switch_off,
                None,
                commands.up,
                commands.down,
                None,
                self.expand,
                self.collapse,
            ],
        )
        show_captions(bar, commands.add_inside, commands.add_after)
        top = QHBoxLayout()
        top.addWidget(bar)
        top.addStretch()
        top.addWidget(self.counts)
        top.addSpacing(6)
        top.addWidget(self.filter)
        self.filter.setMaximumWidth(240)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addLayout(top)
        layout.addWidget(self.view, 1)
        # The banner is under the tree, so that showing and hiding it does not move the rows.
        layout.addWidget(self.banner)

        self.view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.view.customContextMenuRequested.connect(self._show_context_menu)
        self.filter.textChanged.connect(lambda: self._timer.start())
        self.filter.returnPressed.connect(self._go_to_match)
        self._timer.timeout.connect(self._apply_filter)
        self._document.replaced.connect(self.filter.clear)
        self._document.selection_changed.connect(self._reveal_selection)
        self._cache.changed.connect(self._update_status)
        edits.refused.connect(self.show_error)
        self.view.delegate.refused.connect(self.show_error)
        self._update_status()

    def show_error(self, text: str) -> None:
        """Show an error's first lines in the banner, until the project or filter changes."""
        self.banner.show_text("\n".join(text.split("\n")[:_MAX_ERROR_LINES]), "error")

    def _start_filter(self) -> None:
        self.filter.setFocus()
        self.filter.selectAll()

    def _apply_filter(self) -> None:
        self._timer.stop()
        self.view.tree.set_filter(self.filter.text().strip())
        self._update_status()

    def _go_to_match(self) -> None:
        """Select the element whose id is exactly the filter's text, or else the first match.

        Nothing is selected if the filter is empty or has no match.
        """
        self._apply_filter()
        shown = self.view.tree.shown
        if shown.matches is not None and shown.matches.any():
            row = shown.tree_index.row_of.get(self.view.tree.filter, shown.matches.argmax())
            self._document.select([shown.tree_index.ids[row]])
            self.view.setFocus()

    def _reveal_selection(self) -> None:
        """Clear the filter if it hides the current element, such as one just added."""
        selection = self._document.selection
        if selection and not self.view.tree.find(selection[0]).isValid():
            self.filter.clear()
            self._apply_filter()

    def _show_context_menu(self, at: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        add_actions(menu, self.commands.entries)
        menu.popup(self.view.viewport().mapToGlobal(at))

    def _update_status(self) -> None:
        """Update the element counts, and the advice in the banner."""
        # `matches` flags each element that passes the filter, and is `None` without a filter.
        count, matches = len(self._document.project.structure), self.view.tree.shown.matches
        if matches is None:
            failing = self._cache.analysis.failing_count
            text = tr("Elements: {count} · failing set E₀: {failing}", count=count, failing=failing)
        else:
            text = tr("Found: {found} of {count}", found=matches.sum(), count=count)
        self.counts.setText(text)
        banner = ""
        if matches is not None and not matches.any():
            banner = tr("No element matches. Change the filter, or clear it.")
        elif not self._cache.on_base:
            banner = tr(
                "Variant “{name}”: values that you type are its own. Adding, moving or deleting "
                "elements changes the base and every variant.",
                name=self._document.variant,
            )
        # The structure has barely been started, so say how to build it.
        elif count <= 2:
            banner = tr(
                "Build the object with Add inside (Ins) and Add after (Ctrl+Enter), or import a "
                "parts list from the File menu."
            )
        self.banner.show_text(banner, "accent")
