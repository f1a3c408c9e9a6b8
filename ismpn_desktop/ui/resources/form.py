"""The inputs of one resource, in the shown variant."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Signal

from ismpn_desktop.model import resource_edits, variants
from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resource_list import Listed
from ismpn_desktop.model.resources import DEPOT, KIND_OF, KINDS, RESOURCE_FIELDS
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.editor.facts import override_sentence
from ismpn_desktop.ui.editor.variant_form import VariantForm

_NAME = Field(
    "name",
    _("Name"),
    "text",
    default="",
    help=_("What its users call it: for a stock, the part number. They follow a change."),
)


class ResourceForm(VariantForm):
    """Typing goes to the resource and the variant that the form showed while it was typed."""

    renamed = Signal(str, str)
    """Carries the kind and the new name."""

    def __init__(self, edits: Edits) -> None:
        super().__init__([_NAME, *(replace(FIELDS[name], section="") for name in KIND_OF)])
        self._edits, self._document, self._insight = edits, edits.document, edits.insight
        self._shown: Listed | None = None
        self._variant = self._document.variant
        self.edited.connect(self._apply)
        self.reverted.connect(lambda name: self._take_from(self._insight.lineage[-1].parent, name))
        self.reset.connect(lambda name: self._take_from(None, name))
        self._document.replaced.connect(self._forget)

    def show_resource(self, shown: Listed | None) -> None:
        subject = shown and shown.identity, self._document.variant
        if subject != self.subject:
            self.commit()
        self._shown, self._variant = shown, self._document.variant
        self.setVisible(shown is not None)
        if shown is None:
            self.show_only([])
            return
        fields = RESOURCE_FIELDS[shown.kind]
        self.show_subject(subject, dict.fromkeys(KIND_OF) | shown.values | {"name": shown.name})
        sites = self._insight.analysis.makeup.flag("site").any()
        depot = sites or any(fields[name].section == DEPOT for name in shown.values)
        wanted, owner = ["name"], shown.key if shown.name else shown.users[0]
        for name, field in fields.items():
            source = self._insight.source(owner, name)[0]
            self.mark(name, source, override_sentence(self._insight, owner, field))
            if depot or field.section != DEPOT or source != "base":
                wanted.append(name)
        self.show_only(wanted)
        for problem in reversed(self._insight.problems):
            of_a_user = problem.field in fields and problem.element in shown.users
            if of_a_user or problem.resource == shown.key:
                meaning: Any = "error" if problem.blocking else "warning"
                name = str(problem.field) if problem.field in wanted else "name"
                self.show_error(name, problem.message, meaning)

    def _apply(self, name: str, value: Any) -> None:
        shown, variant = self._shown, self._variant
        if shown is None or variant not in self._document.project.variant_names:
            return
        if name == "name":
            self._rename(shown, value)
        elif shown.name:
            self._edits.make(
                tr("Change “{field}”", field=tr(FIELDS[name].label)),
                lambda p: (variants.set_resources(p, variant, {shown.key: {name: value}}), None),
            )
        else:
            self._edits.set_field(shown.users, name, value, variant)

    def _rename(self, shown: Listed, name: str) -> None:
        def change(project: Project) -> tuple[Project, None]:
            return resource_edits.rename(project, shown.key, name), None

        if shown.name:
            made = self._edits.make(tr("Rename a resource"), change)
        else:
            made = self._edits.set_field(
                shown.users, KINDS[shown.kind].pointer, name, self._variant
            )
        if made:
            self._shown = replace(shown, name=name.strip())
            self.renamed.emit(shown.kind, name.strip())
        else:
            self.set_values({"name": shown.name})
            self.hold("name", name, self._edits.refusal)

    def _take_from(self, variant: str | None, name: str) -> None:
        if shown := self._shown:
            structure = self._document.project.scenario(variant).structure
            owner = structure.resources.get(shown.key) if shown.name else structure[shown.users[0]]
            self._apply(name, getattr(owner, name, None))

    def _forget(self) -> None:
        self._shown = None
        self.forget()
