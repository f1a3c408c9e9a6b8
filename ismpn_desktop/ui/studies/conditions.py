"""Operating conditions: try factors, then keep them in this variant or in a new one."""

from dataclasses import replace

from ismpn_desktop.model.editing import set_values
from ismpn_desktop.model.text import tr
from ismpn_desktop.studies.conditions import CONDITIONS, start_from, target, with_variant
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.summary.studies.conditions import conditions_finding
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.studies.page import StudyPage
from ismpn_desktop.ui.tasks import Work
from ismpn_desktop.ui.widgets.note import Note


class ConditionsPage(StudyPage):
    manual_page = "reference/studies.md#operating-conditions"

    def __init__(self, document: Document) -> None:
        super().__init__(document, CONDITIONS, start_from)
        self.place = Note()
        self.side.insertWidget(0, self.place)
        self.add_button(
            tr("Make a variant"),
            tr("Add a variant of the one shown, in which the element has these factors."),
            self._make_variant,
        )
        self.add_button(
            tr("Set in the variant shown"),
            tr("Give the element these factors, instead of its own, in the variant shown."),
            self._set,
        )

    def source(self) -> str | None:
        """With nothing selected, the whole object."""
        return super().source() or next(iter(self.document.project.structure.outline.ids), None)

    def depends_on(self) -> object:
        return replace(self.document.project, results=()), self.document.variant, self.source()

    def work(self, values: Values) -> Work:
        project, variant, element = self.document.project, self.document.variant, self.source()
        self.place.say(
            tr(
                "For {element} and everything in it, in “{variant}”. Select another element to "
                "set factors on its branch.",
                element=project.structure[element].label,
                variant=variant,
            )
            if element
            else ""
        )
        return lambda _, stop: conditions_finding(
            project, variant, element, values["factors"], values["at"], stop
        )

    def _make_variant(self) -> str:
        values, document = self.entered(), self.document
        element = target(document.scenario, self.source())
        project = with_variant(
            document.project, document.variant, values["name"], element, values["factors"]
        )
        name = project.variants[-1].name
        document.edit(tr("Add variant {name}", name=name), project)
        return tr("The variant “{name}” is added. Run all variants to compare them.", name=name)

    def _set(self) -> str:
        factors, document = self.entered()["factors"], self.document
        values = {target(document.scenario, self.source()): {"factors": factors}}
        project = set_values(document.project, document.variant, values)
        document.edit(tr("Set operating conditions"), project)
        return tr("The factors are set in “{name}”.", name=document.variant)
