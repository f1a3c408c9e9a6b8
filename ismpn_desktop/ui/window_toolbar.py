"""The main toolbar, with files, undo, the current variant, its method and horizon, and runs.

A variant is an alternative design, which overrides some values of the base design. The method is
the DN approximation or the exact one, and the horizon is the length of time that is simulated.
"""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QComboBox, QLabel, QToolBar

from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.display import money_text, time_text
from ismpn_desktop.formatting.numbers import format_number
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.editor.element_text import override_sentence
from ismpn_desktop.ui.menus import Commands
from ismpn_desktop.ui.widgets.actions import (
    add_actions,
    flat_button,
    show_captions,
    theme_overflow_button,
)
from ismpn_desktop.ui.widgets.field_editors import ChoiceEditor
from ismpn_desktop.ui.widgets.messages import plain_caption, plain_tooltip


class MainToolBar(QToolBar):
    """The toolbar at the top of the window. It follows the current variant and its settings."""

    def __init__(self, edits: Edits, commands: Commands) -> None:
        super().__init__(tr("Toolbar"), movable=False, iconSize=QSize(20, 20))
        self._edits, self._document = edits, edits.document
        self.variant = QComboBox()
        self.variant.setToolTip(tr("The variant that the tree and the forms show and edit."))
        self.variant.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.variant.setMinimumContentsLength(20)
        self.method = ChoiceEditor(SETTINGS["method"])
        self.horizon = flat_button(
            commands.settings.icon(),
            tr("Change the horizon, the downtime cost and other settings."),
        )
        self.horizon.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)

        add_actions(self, [commands.open, commands.save, commands.undo, commands.redo, None])
        self._add_choice(tr("Variant"), self.variant)
        self.addAction(commands.variants.add)
        self._add_choice(tr("Method"), self.method)
        self.addSeparator()
        add_actions(self, [commands.run, commands.run_all, commands.stop, commands.improve, None])
        show_captions(self, commands.run, commands.run_all, commands.improve)
        self.addWidget(self.horizon)
        theme_overflow_button(self)

        self.variant.currentIndexChanged.connect(self._choose_variant)
        self.method.finished.connect(lambda: edits.set_setting("method", self.method.read()))
        self.horizon.clicked.connect(commands.settings.trigger)
        edits.analysis_cache.changed.connect(self._refresh)
        self._refresh()

    def _add_choice(self, text: str, choice: QComboBox) -> None:
        label = QLabel(text)
        label.setContentsMargins(8, 0, 4, 0)
        choice.setAccessibleName(text)
        self.addWidget(label)
        self.addWidget(choice)

    def _choose_variant(self) -> None:
        self._document.show_variant(self.variant.currentText())

    def _refresh(self) -> None:
        """Show the variants, the method and the horizon with the downtime cost.

        The method is in bold if the current variant overrides it, or inherits an override.
        """
        names, settings = self._document.project.variant_names, self._document.scenario.settings
        # Refilling the list must not count as the user's choice of a variant.
        self.variant.blockSignals(True)
        if names != tuple(map(self.variant.itemText, range(self.variant.count()))):
            self.variant.clear()
            self.variant.addItems(names)
        self.variant.setCurrentIndex(names.index(self._document.variant))
        self.variant.blockSignals(False)
        self.method.show_value(settings.method)
        # `None` asks about a setting, not an element. The sentence is empty with no override.
        override = override_sentence(self._edits.analysis_cache, None, SETTINGS["method"])
        self.method.setToolTip(plain_tooltip(f"{tr(SETTINGS['method'].help)}\n{override}".strip()))
        font = self.method.font()
        font.setBold(bool(override))
        self.method.setFont(font)
        self.horizon.setText(
            tr(
                "Horizon {horizon} · downtime {cost}/h",
                horizon=time_text(settings.horizon, 6),
                cost=plain_caption(money_text(format_number(settings.downtime_cost, 6))),
            )
        )
