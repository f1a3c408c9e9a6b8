"""The pages that hold a diagram, each with its toolbars, its error banner and a key under it.

The key is a line of text that explains how to read or use the diagram.

A sheet is the laid-out block diagram or fault tree.
"""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QAction, QContextMenuEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QGraphicsScene, QHBoxLayout, QMenu, QVBoxLayout, QWidget

from ismpn_desktop.core.translation import tr
from ismpn_desktop.ui.diagram.block_view import BlockDiagramView
from ismpn_desktop.ui.diagram.canvas import InteractiveSheetView
from ismpn_desktop.ui.diagram.folding_view import FoldingView
from ismpn_desktop.ui.diagram.painting import LEGEND_HEIGHT, SheetStyle, paint_legend
from ismpn_desktop.ui.diagram.rendering import SheetScene
from ismpn_desktop.ui.diagram.zoom_view import ZOOM_STEP
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.widgets import pictures
from ismpn_desktop.ui.widgets.actions import action, add_actions, flat_toolbar
from ismpn_desktop.ui.widgets.note import Note

_MAX_ERROR_LINES = 4


class DiagramPage(QWidget):
    """A diagram with buttons to zoom, expand, collapse and save it.

    `bar` is a toolbar for editing commands, which stays hidden unless the owner shows it.
    """

    def __init__(self, edits: Edits, view: FoldingView, title: str, key: str) -> None:
        super().__init__()
        self.view, self.title, self._key, self._document = view, title, key, edits.document
        view.setAccessibleName(title)
        self.setFocusProxy(view)
        self.key, self.banner = Note(), Note()
        self.banner.setContentsMargins(6, 0, 6, 2)
        self.save = action(self, tr("Save as PNG or SVG…"), self._save, "image-outline")
        self.bar, view_bar = flat_toolbar(18), flat_toolbar(18)
        entries = [
            action(self, tr("Zoom in"), lambda: view.zoom(ZOOM_STEP), "magnify-plus-outline"),
            action(self, tr("Zoom out"), lambda: view.zoom(1 / ZOOM_STEP), "magnify-minus-outline"),
            action(self, tr("Fit to the view"), view.fit, "fit-to-screen-outline"),
            action(self, tr("Expand the branch"), view.expand_branch, "unfold-more-horizontal"),
            action(self, tr("Collapse all"), view.collapse_branches, "unfold-less-horizontal"),
            self.save,
        ]
        add_actions(view_bar, entries)
        self.footer = QHBoxLayout()
        self.footer.setContentsMargins(6, 0, 0, 0)
        self.footer.addWidget(self.key, 1)
        self.footer.addWidget(view_bar)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.bar)
        layout.addWidget(self.banner)
        layout.addWidget(view, 1)
        layout.addLayout(self.footer)
        self.bar.hide()
        edits.analysis_cache.changed.connect(self._on_analysis_changed)
        edits.refused.connect(self._show_error)
        self._on_analysis_changed()

    def scene_to_save(self) -> QGraphicsScene:
        """Return the scene that is saved as a picture."""
        return self.view.scene()

    def _on_analysis_changed(self) -> None:
        """Update the key and the Save button, and clear the last error."""
        has_elements = bool(len(self._document.project.structure))
        self.save.setEnabled(has_elements)
        self.key.setText(
            self._key if has_elements else tr("Add elements in the tree, and they are drawn here.")
        )
        self.banner.show_text("")

    def _show_error(self, text: str) -> None:
        """Show an error's first lines in the banner, until the project next changes."""
        self.banner.show_text("\n".join(text.split("\n")[:_MAX_ERROR_LINES]), "error")

    def _save(self) -> None:
        self.view.refresher.flush()
        pictures.save_scene(self, self.scene_to_save(), self.title)


class SheetPage(DiagramPage):
    """A page for the block diagram or the fault tree, with a colour legend and a context menu.

    `commands` are the entries of that menu, with `None` for a separator.
    """

    view: InteractiveSheetView

    def __init__(
        self,
        edits: Edits,
        view: InteractiveSheetView,
        title: str,
        key: str,
        commands: Sequence[QAction | None],
    ) -> None:
        super().__init__(edits, view, title, key)
        self._commands = commands
        self.legend = _Legend()
        self.footer.insertWidget(0, self.legend, 1)
        for command in filter(None, commands):
            # Such a shortcut works only in the widgets that its action has been added to.
            if command.shortcutContext() == Qt.ShortcutContext.WidgetShortcut:
                view.addAction(command)
        # With this policy, the view leaves its context menu to this page.
        view.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        view.redrawn.connect(self._show_legend)
        self._show_legend()

    def scene_to_save(self) -> QGraphicsScene:
        """Return a copy of the scene with a legend, but no editing aids or error outlines."""
        scene, style = SheetScene(), self.view.drawing.sheet_style
        scene.show_sheet(
            self.view.sheet,
            SheetStyle(style.shares, style.highlighted, style.holding_highlighted),
            legend=True,
        )
        return scene

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        """Show the commands for the shape under the pointer or, by keyboard, the current one.

        A right click first acts as a left click, unless it is on the background, on one of several
        selected elements, or on a pager (a box that turns to more of an assembly's children). For a
        selected link of a network, only the link's commands are shown.
        """
        view, menu_position = self.view, event.globalPos()
        if event.reason() == QContextMenuEvent.Reason.Mouse:
            shape = view.shape_at(at := view.viewport().mapFromGlobal(menu_position))
            ids, selection = self._document.scenario.structure.tree.ids, self._document.selection
            in_multiple_selection = shape and len(selection) > 1 and ids[shape.row] in selection
            if shape and shape.kind != "pager" and not in_multiple_selection:
                view.click(at, adding=False)
        elif shape := view.current_shape():
            menu_position = view.viewport().mapToGlobal(view.mapFromScene(QPointF(*shape.middle)))
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        if isinstance(view, BlockDiagramView):
            add_actions(menu, view.link_entries(menu))
        if not (isinstance(view, BlockDiagramView) and view.selected_wire):
            add_actions(menu, self._commands)
        menu.popup(menu_position)

    def _show_legend(self) -> None:
        """Show the legend if the diagram is coloured by downtime, and otherwise the key."""
        coloured = self.view.drawing.sheet_style.shares is not None
        self.legend.setVisible(coloured)
        self.legend.setToolTip(self._key)
        self.key.setVisible(not coloured)
        if not coloured and self.view.sheet.shapes:
            self.key.setText(self._key_text())

    def _key_text(self) -> str:
        """Return the key, or more pressing advice on why there are no colours or how to draw links.

        The roll-up that it may mention is the article's DN approximation of assemblies' lives.
        """
        scenario = self._document.scenario
        result = self._document.project.result(scenario.name, scenario.settings.method)
        # A result has `exact` figures only if the roll-up's are over 5% from them. Equal
        # fingerprints mean that the inputs have not changed since the run.
        if result and result.exact and result.fingerprint == scenario.fingerprint:
            return tr("The roll-up is over 5% off. Press Run exact to colour the blocks.")
        if any(shape.kind == "port" for shape in self.view.sheet.shapes):
            return tr("Drag from a small ring to link blocks. Right-click a link to change it.")
        return self._key


class _Legend(QWidget):
    """A widget that shows which colour stands for which share of the downtime."""

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            paint_legend(painter, QPointF(0, (self.height() - LEGEND_HEIGHT) / 2))
