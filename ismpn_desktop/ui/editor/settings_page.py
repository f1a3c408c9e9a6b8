"""The page with the form for the shown variant's settings and requirements.

A variant is an alternative design. It takes the values of the base design, or of the variant that
it is built on, except for those that it overrides. The cache's `lineage` lists the variants that
lead from the base to the shown one, which is last. It is empty for the base.
"""

from dataclasses import asdict
from typing import Any

from PySide6.QtWidgets import QVBoxLayout, QWidget

from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.numbers import format_number
from ismpn_desktop.model.currency import CURRENCY
from ismpn_desktop.model.settings import SETTINGS, settings_problems
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.editor.element_text import override_sentence
from ismpn_desktop.ui.editor.variant_form import VariantForm, scroll_into_view, scrolling_column
from ismpn_desktop.ui.widgets.lazy_views import Refresher
from ismpn_desktop.ui.widgets.note import Note


class SettingsPage(QWidget):
    """The form for a variant's settings, and for the currency, which all variants share."""

    def __init__(self, edits: Edits) -> None:
        super().__init__()
        self._edits, self._document, self._cache = edits, edits.document, edits.analysis_cache
        self._variant = self._document.variant
        """The name of the variant that the form was last filled for."""
        self.form, self._scope_note = VariantForm([CURRENCY, *SETTINGS.values()]), Note()
        self.form.text_editor(CURRENCY.name).set_hint(tr("such as € or UAH"))
        self.form.text_editor("runs").set_hint(tr("until precise"))
        self._area = scrolling_column(self._scope_note, self.form)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._area)
        self.refresher = Refresher(self, self._refresh)
        """It runs `_refresh` after a `request` once the page is visible, or sooner on `flush`."""
        self.form.edited.connect(self._apply)
        self.form.reverted.connect(self._revert)
        self.form.reset.connect(self._reset)
        self._document.replaced.connect(self.form.discard_typing)
        self._cache.changed.connect(self.refresher.request)

    def go_to(self, name: str) -> None:
        """Scroll to the named field and give it the focus."""
        self.refresher.flush()
        self.form.focus_field(name)
        scroll_into_view(self._area, self.form.rows[name].line)

    def _apply(self, name: str, value: Any) -> None:
        """Apply an edited field to the variant that the form showed while it was typed.

        The currency is set for the whole project. Any other edit is dropped if that variant is
        gone.
        """
        if name == CURRENCY.name:
            self._edits.set_currency(value)
        elif self._variant in self._document.project.variant_names:
            self._edits.set_setting(name, value, self._variant)

    def _revert(self, name: str) -> None:
        """Give a setting the value that it has in the variant that this one is built on."""
        inherited = self._document.project.scenario(self._cache.lineage[-1].parent).settings
        self._apply(name, getattr(inherited, name))

    def _reset(self, name: str) -> None:
        """Give a setting the base's value."""
        self._apply(name, getattr(self._document.project.settings, name))

    def _refresh(self) -> None:
        """Fill the form for the shown variant, with its overrides, notes and problems.

        If another variant was shown before, any typing is first applied to that one.
        """
        if self._variant != self._document.variant:
            self.form.commit()
        self._variant, settings = self._document.variant, self._document.scenario.settings
        currency = {CURRENCY.name: self._document.project.currency}
        self.form.show_subject(self._variant, asdict(settings) | currency)
        for name, field in SETTINGS.items():
            # `None` stands for the settings, as opposed to an element or a resource.
            source, _variant = self._cache.source(None, name)
            self.form.mark_source(name, source, override_sentence(self._cache, None, field))
        # With fewer than all 8,760 hours of a year in operation, the horizon spans more years.
        if settings.horizon_in == "operating" and settings.hours_per_year != 8760:
            text = tr(
                "At {hours} operating hours a year, the years of service are {years}.",
                hours=format_number(settings.hours_per_year),
                years=format_number(settings.years, 3),
            )
            self.form.show_error("horizon", text, "muted")
        for problem in settings_problems(settings):
            self.form.show_error(problem.field, problem.message, "warning")
        if self._cache.on_base:
            self._scope_note.show_text(
                tr("These reach every variant that does not override them."), "muted"
            )
        else:
            text = tr(
                "Changes here apply to variant “{name}” and those built on it.", name=self._variant
            )
            self._scope_note.show_text(text, "accent")
            self.form.show_error(CURRENCY.name, tr("One currency serves all variants."), "muted")
