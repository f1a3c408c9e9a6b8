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


def add_variation_presets(form: VariantForm, on_chosen: Callable[[float], None]) -> QToolButton:
    """Add and return a button with a menu of typical coefficients of variation.

    The values are listed by degradation process and load. Choosing one passes it to `on_chosen`.
    """
    tip = tr("Typical ν by degradation process. A higher load means a lower ν.")
    button = form.add_button("variation", icon("format-list-bulleted"), tip)
    menu = QMenu(button)
    for process, low, high in VARIATION_PRESETS:
        submenu = menu.addMenu(f"{tr(process)}: {format_number(low)}–{format_number(high)}")
        middle = round((low + high) / 2, 2)
        for text, value in (
            (tr("High load: {value}", value=format_number(low)), low),
            (tr("Medium load: {value}", value=format_number(middle)), middle),
            (tr("Low load: {value}", value=format_number(high)), high),
        ):
            submenu.addAction(text).triggered.connect(partial(on_chosen, value))
    button.setMenu(menu)
    button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    return button


def add_completions(
    form: VariantForm, document: Document, shown_ids: Callable[[], Sequence[str]]
) -> None:
    """Give completions to the fields that name a resource, and to the one that names an element.

    `shown_ids` returns the ids of the elements that the form is showing.
    """

    def resource_names(kind: str) -> dict[str, str]:
        sorted_names = sorted(resource_edits.names(document.project, kind), key=str.casefold)
        return dict(zip(sorted_names, sorted_names, strict=True))

    def reference_targets() -> dict[str, str]:
        """Return ids by label, except those of the shown elements and their ancestors."""
        structure = document.scenario.structure
        rows = (structure.outline.row[i] for i in shown_ids() if i in structure)
        barred = {ancestor for row in rows for ancestor in structure.outline.path(row)}
        return {e.label: e.id for row, e in enumerate(structure) if row not in barred}

    for kind in KINDS.values():
        form.text_editor(kind.pointer).set_completions(partial(resource_names, kind.kind))
    form.text_editor("same_as").set_completions(reference_targets, restricted=True)
