"""The dialog that asks which variant a report is to show in detail, and which appendices."""

from PySide6.QtWidgets import QCheckBox, QComboBox, QDialog, QGroupBox, QVBoxLayout, QWidget

from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.report.scope import APPENDICES, ReportScope
from ismpn_desktop.model.project import Project
from ismpn_desktop.ui.preferences import store
from ismpn_desktop.ui.widgets.dialog_buttons import DialogButtons
from ismpn_desktop.ui.widgets.messages import plain_label

_OMITTED_KEY = "report/without"
"""The settings key under which the omitted appendices are remembered."""


class ReportDialog(QDialog):
    """The choice of a report's variant and appendices. It remembers which were left out."""

    def __init__(self, project: Project, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Save a report"))
        self.setMinimumWidth(440)
        self.variant = QComboBox()
        self.variant.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        # This entry's data is `None`, which a `ReportScope` takes to mean the best variant.
        self.variant.addItem(tr("The best one"))
        for name in project.variant_names:
            self.variant.addItem(name, name)
        label = plain_label(tr("Variant to show in detail"))
        label.setBuddy(self.variant)
        group, omitted = QGroupBox(tr("Appendices")), str(store().value(_OMITTED_KEY, "")).split()
        self.appendices = {key: QCheckBox(tr(text)) for key, text in APPENDICES.items()}
        boxes = QVBoxLayout(group)
        for key, box in self.appendices.items():
            box.setChecked(key not in omitted)
            boxes.addWidget(box)
        about = tr("The answer comes first, and then the comparison and one variant in detail.")
        layout = QVBoxLayout(self)
        for widget in (
            plain_label(about),
            label,
            self.variant,
            group,
            DialogButtons(self, tr("Next")),
        ):
            layout.addWidget(widget)
        # With only the base design, there is no variant to choose.
        if not project.variants:
            label.hide()
            self.variant.hide()

    @property
    def scope(self) -> ReportScope:
        """What the user has chosen to include."""
        omitted = (key for key, box in self.appendices.items() if not box.isChecked())
        return ReportScope(self.variant.currentData(), frozenset(omitted))

    def accept(self) -> None:
        """Remember which appendices are left out, and close the dialog."""
        store().setValue(_OMITTED_KEY, " ".join(sorted(self.scope.without)))
        super().accept()


def choose_scope(project: Project, parent: QWidget | None) -> ReportScope | None:
    """Ask what the report is to hold. Return `None` if the user cancels.

    Nothing is asked for a project with no structure, since studies alone leave nothing to choose.
    """
    if not project.structure:
        return ReportScope()
    dialog = ReportDialog(project, parent)
    scope = dialog.scope if dialog.exec() else None
    dialog.deleteLater()
    return scope
