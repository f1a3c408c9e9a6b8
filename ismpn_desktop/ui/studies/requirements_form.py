"""A form for the project's requirements, which some study and optimiser pages show.

A variant is an alternative design, and may override a requirement that the project states.
"""

from dataclasses import replace
from typing import Any

from ismpn_desktop.core.diagnostics import model_checks
from ismpn_desktop.core.translation import tr
from ismpn_desktop.model.settings import REQUIREMENTS, SETTINGS
from ismpn_desktop.studies.requirements import with_requirements
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.widgets.field_form import FieldForm

_FIELDS = [
    replace(field, section="") for field in SETTINGS.values() if field.section == REQUIREMENTS
]
"""The settings that are requirements, with their section cleared so that they have no heading."""


class RequirementsForm(FieldForm):
    """The settings that are requirements, such as the least MTBF. Each edit is saved at once.

    Its page calls `follow` when it refreshes.
    """

    def __init__(self, document: Document) -> None:
        super().__init__(_FIELDS)
        self._document = document
        self.edited.connect(lambda name, value: self.save_requirements({name: value}))
        document.replaced.connect(self._reset)

    def follow(self, afresh: bool = False) -> None:
        """Show the current variant's requirements, with a warning if the mission is incomplete.

        A mission needs both its probability and its time. `afresh` also discards text that is being
        typed.
        """
        settings = self._document.scenario.settings
        values = {field.name: getattr(settings, field.name) for field in _FIELDS}
        self.set_values(values, afresh=afresh)
        if (settings.mission_probability is None) != (settings.mission_time is None):
            message = model_checks.INCOMPLETE_MISSION_REQUIREMENT().message
            self.show_error("mission_time", message, "warning")

    def save_requirements(self, values: dict[str, Any]) -> None:
        """Set requirements, by the names of their settings, in one undo step.

        Each is set for the whole project, unless the current variant has or inherits an override of
        it. That override is then changed.
        """
        project = with_requirements(self._document.project, self._document.variant, values)
        self._document.edit(tr("Edit requirements"), project)

    def _reset(self) -> None:
        self.follow(afresh=True)
