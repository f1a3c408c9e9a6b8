"""The project's requirements, edited in place."""

from dataclasses import replace
from typing import Any

from ismpn_desktop.model.settings import REQUIREMENTS, SETTINGS
from ismpn_desktop.model.text import tr
from ismpn_desktop.studies.requirements import with_requirements
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.widgets.field_form import FieldForm

_FIELDS = [
    replace(field, section="") for field in SETTINGS.values() if field.section == REQUIREMENTS
]


class RequirementsForm(FieldForm):
    """Its page calls `follow` when it refreshes."""

    def __init__(self, document: Document) -> None:
        super().__init__(_FIELDS)
        self._document = document
        self.edited.connect(lambda name, value: self.state({name: value}))
        document.replaced.connect(self._reset)

    def follow(self, afresh: bool = False) -> None:
        settings = self._document.scenario.settings
        values = {field.name: getattr(settings, field.name) for field in _FIELDS}
        self.set_values(values, afresh=afresh)
        if (settings.mission_probability is None) != (settings.mission_time is None):
            message = tr("The requirement on P needs both a probability and a running time.")
            self.show_error("mission_time", message, "warning")

    def state(self, values: dict[str, Any]) -> None:
        project = with_requirements(self._document.project, self._document.variant, values)
        self._document.edit(tr("Edit requirements"), project)

    def _reset(self) -> None:
        self.follow(afresh=True)
