"""What the element form offers to choose from: typical variations, names and elements."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtWidgets import QMenu, QToolButton

from ismpn_desktop.model import resource_edits
from ismpn_desktop.model.element import VARIATION_PRESETS
from ismpn_desktop.model.numbers import format_number
from ismpn_desktop.model.resources import KINDS
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.editor.variant_form import VariantForm
from ismpn_desktop.ui.widgets.icons import icon


def offer_presets(form: VariantForm, use: Callable[[float], None]) -> QToolButton:
    tip = tr("Typical ν by degradation process. A higher load means a lower ν.")
    button = form.add_button("variation", icon("format-list-bulleted"), tip)
    menu = QMenu(button)
    for process, low, high in VARIATION_PRESETS:
        inner = menu.addMenu(f"{tr(process)}: {format_number(low)}–{format_number(high)}")
        middle = round((low + high) / 2, 2)
        for text, value in (
            (tr("High load: {value}", value=format_number(low)), low),
            (tr("Medium load: {value}", value=format_number(middle)), middle),
            (tr("Low load: {value}", value=format_number(high)), high),
        ):
            inner.addAction(text).triggered.connect(partial(use, value))
    button.setMenu(menu)
    button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    return button


def offer_names(form: VariantForm, document: Document, ids: Callable[[], Sequence[str]]) -> None:
    """`ids` gives the elements that the form shows."""

    def names(kind: str) -> dict[str, str]:
        found = sorted(resource_edits.names(document.project, kind), key=str.casefold)
        return dict(zip(found, found, strict=True))

    def targets() -> dict[str, str]:
        """A row cannot stand for itself, nor for an assembly that holds it."""
        structure = document.scenario.structure
        rows = (structure.outline.row[i] for i in ids() if i in structure)
        barred = {above for row in rows for above in structure.outline.path(row)}
        return {e.label: e.id for row, e in enumerate(structure) if row not in barred}

    for kind in KINDS.values():
        form.text_editor(kind.pointer).offer(partial(names, kind.kind))
    form.text_editor("same_as").offer(targets, only_those=True)
