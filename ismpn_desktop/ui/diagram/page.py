"""The diagram with its buttons and its key."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.diagram.view import ZOOM_STEP, DiagramView
from ismpn_desktop.ui.editor.insight import Insight
from ismpn_desktop.ui.widgets import pictures
from ismpn_desktop.ui.widgets.actions import action, fill, flat_bar
from ismpn_desktop.ui.widgets.note import Note


class DiagramPage(QWidget):
    def __init__(self, insight: Insight) -> None:
        super().__init__()
        self._document = insight.document
        self.view = view = DiagramView(insight)
        self.key = Note()
        self.key.setContentsMargins(6, 1, 6, 2)
        self.save = action(self, tr("Save as PNG or SVG…"), self._save, "image-outline")
        bar = flat_bar(18)
        bar.setOrientation(Qt.Orientation.Vertical)
        entries = [
            action(self, tr("Zoom in"), lambda: view.zoom(ZOOM_STEP), "magnify-plus-outline"),
            action(self, tr("Zoom out"), lambda: view.zoom(1 / ZOOM_STEP), "magnify-minus-outline"),
            action(self, tr("Fit to the view"), view.fit, "fit-to-screen-outline"),
            action(self, tr("Expand the branch"), view.expand_branch, "unfold-more-horizontal"),
            action(self, tr("Collapse all"), view.collapse_branches, "unfold-less-horizontal"),
            self.save,
        ]
        fill(bar, entries)
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(view, 0, 0)
        layout.addWidget(self.key, 1, 0)
        layout.addWidget(bar, 0, 1, 2, 1)
        insight.changed.connect(self._explain)
        self._explain()

    def _explain(self) -> None:
        filled = bool(len(self._document.project.structure))
        self.save.setEnabled(filled)
        key = tr(
            "Rectangle: assembly. Circle: part. Hatched: failing. The arrow leads to what is "
            "replaced, which has a thick outline."
        )
        self.key.say(key if filled else tr("Add elements in the tree, and they are drawn here."))

    def _save(self) -> None:
        self.view.refresher.now()
        pictures.save_scene(self, self.view.scene(), tr("Diagram"))
