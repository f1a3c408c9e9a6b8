"""The page of the operating conditions study.

The user tries factors for conditions such as heat on an element and everything in it. A factor of 2
halves the mean life of every part there. The factors can then be kept in the current variant, which
is the alternative design that the window shows, or in a new one.
"""

from dataclasses import replace

from ismpn_desktop.core.translation import tr
from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.studies.conditions import (
    CONDITIONS,
    inputs_from_element,
    target_element,
    with_conditions_variant,
)
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.summary.studies.conditions import conditions_section
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.studies.page import StudyPage
from ismpn_desktop.ui.tasks import Work
from ismpn_desktop.ui.widgets.note import Note


class ConditionsPage(StudyPage):
    """Shows how factors for operating conditions change an element's life."""

    manual_page = "reference/studies.md#operating-conditions"

    def __init__(self, document: Document) -> None:
        super().__init__(document, CONDITIONS, inputs_from_element)
        self.scope_note = Note()
        self.side.insertWidget(0, self.scope_note)
        self.add_button(
            tr("Make a variant"),
            tr("Add a variant of the one shown, in which the element has these factors."),
            self._make_variant,
        )
        self.add_button(
            tr("Set in the variant shown"),
            tr("Give the element these factors, instead of its own, in the variant shown."),
            self._set_factors,
        )

    def source(self) -> str | None:
        """Return the selected element's id, or else the whole object's. `None` with no elements."""
        return super().source() or next(iter(self.document.project.structure.tree.ids), None)

    def depends_on(self) -> object:
        """Return what outdates the answer: the project less results, the variant and element."""
        return replace(self.document.project, results=()), self.document.variant, self.source()

    def work(self, values: Values) -> Work:
        """Name the element above the form, and return the work that applies the factors to it."""
        project, variant, element = self.document.project, self.document.variant, self.source()
        self.scope_note.show_text(
            tr(
                "For {element} and everything in it, in “{variant}”. Select another element to "
                "set factors on its branch.",
                element=project.structure[element].label,
                variant=variant,
            )
            if element
            else ""
        )
        # "at" is the running time at which survival is compared.
        return lambda _, stop: conditions_section(
            project, variant, element, values["factors"], values["at"], stop
        )

    def _make_variant(self) -> str:
        """Add a variant in which the element has the form's factors, and return a confirmation."""
        values, document = self.committed_values(), self.document
        # This gives the same id back, or raises `InputError` if the structure is empty.
        element = target_element(document.scenario, self.source())
        project = with_conditions_variant(
            document.project, document.variant, values["name"], element, values["factors"]
        )
        name = project.variants[-1].name
        document.edit(tr("Add variant {name}", name=name), project)
        return tr("The variant “{name}” is added. Run all variants to compare them.", name=name)

    def _set_factors(self) -> str:
        """Give the element the form's factors in the current variant, and return a confirmation."""
        factors, document = self.committed_values()["factors"], self.document
        values = {target_element(document.scenario, self.source()): {"factors": factors}}
        project = set_values(document.project, document.variant, values)
        document.edit(tr("Set operating conditions"), project)
        return tr("The factors are set in “{name}”.", name=document.variant)
