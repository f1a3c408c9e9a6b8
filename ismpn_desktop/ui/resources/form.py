"""The form that edits one resource's name and inputs in the shown variant.

A resource is a spares stock, a service, a repair crew or a common cause. A named one is shared by
the elements that name it, its users. An unnamed one belongs to a single element, which holds its
values.
"""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Signal

from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.editing import resource_edits, variant_edits
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resource_pools import ResourceEntry
from ismpn_desktop.model.resources import (
    DEPOT,
    RESOURCE_FIELDS,
    RESOURCE_KIND_OF_FIELD,
    RESOURCE_KINDS,
)
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.editor.element_text import override_sentence
from ismpn_desktop.ui.editor.variant_form import VariantForm

_NAME_FIELD = Field(
    "name",
    _("Name"),
    "text",
    default="",
    help=_("What its users call it: for a stock, the part number. They follow a change."),
)


class ResourceForm(VariantForm):
    """The form for one resource.

    Typing is applied to the resource and the variant that the form showed while it was typed.
    """

    renamed = Signal(str, str)
    """Emitted with the resource's kind and its new name."""

    def __init__(self, edits: Edits) -> None:
        super().__init__(
            [
                _NAME_FIELD,
                *(replace(ELEMENT_FIELDS[name], section="") for name in RESOURCE_KIND_OF_FIELD),
            ]
        )
        self._edits, self._document, self._cache = edits, edits.document, edits.analysis_cache
        self._resource: ResourceEntry | None = None
        self._variant = self._document.variant
        self.edited.connect(self._apply)
        self.reverted.connect(
            lambda name: self._copy_from_variant(self._cache.lineage[-1].parent, name)
        )
        self.reset.connect(lambda name: self._copy_from_variant(None, name))
        self._document.replaced.connect(self._on_project_replaced)

    def show_resource(self, resource: ResourceEntry | None) -> None:
        """Show a resource with its overrides and problems, or hide the form for `None`.

        The fields of a depot are shown only if the structure has sites, or they are set or
        overridden.
        """
        subject = resource and resource.identity, self._document.variant
        if subject != self.subject:
            self.commit()
        self._resource, self._variant = resource, self._document.variant
        self.setVisible(resource is not None)
        if resource is None:
            self.show_only([])
            return
        fields = RESOURCE_FIELDS[resource.kind]
        self.show_subject(
            subject,
            dict.fromkeys(RESOURCE_KIND_OF_FIELD) | resource.values | {"name": resource.name},
        )
        has_sites = self._cache.analysis.arrays.has_flag("site").any()
        show_depot = has_sites or any(fields[name].section == DEPOT for name in resource.values)
        shown_fields, owner = ["name"], resource.key if resource.name else resource.users[0]
        for name, field in fields.items():
            source = self._cache.source(owner, name)[0]
            self.mark_source(name, source, override_sentence(self._cache, owner, field))
            if show_depot or field.section != DEPOT or source != "base":
                shown_fields.append(name)
        self.show_only(shown_fields)
        for problem in reversed(self._cache.problems):
            concerns_user = problem.field in fields and problem.element in resource.users
            if concerns_user or problem.resource == resource.key:
                meaning: Any = "error" if problem.blocking else "warning"
                name = str(problem.field) if problem.field in shown_fields else "name"
                self.show_error(name, problem.message, meaning)

    def _apply(self, name: str, value: Any) -> None:
        """Apply an edited field to the resource or, if it has no name, to its one user."""
        resource, variant = self._resource, self._variant
        if resource is None or variant not in self._document.project.variant_names:
            return
        if name == "name":
            self._rename(resource, value)
        elif resource.name:
            self._edits.apply(
                tr("Change “{field}”", field=tr(ELEMENT_FIELDS[name].label)),
                lambda p: (
                    variant_edits.set_resources(p, variant, {resource.key: {name: value}}),
                    None,
                ),
            )
        else:
            self._edits.set_field(resource.users, name, value, variant)

    def _rename(self, resource: ResourceEntry, name: str) -> None:
        """Rename the resource, or name an unnamed one. A refused name stays, with the reason."""

        def change(project: Project) -> tuple[Project, None]:
            return resource_edits.rename(project, resource.key, name), None

        if resource.name:
            succeeded = self._edits.apply(tr("Rename a resource"), change)
        else:
            succeeded = self._edits.set_field(
                resource.users, RESOURCE_KINDS[resource.kind].name_field, name, self._variant
            )
        if succeeded:
            self._resource = replace(resource, name=name.strip())
            self.renamed.emit(resource.kind, name.strip())
        else:
            self.set_values({"name": resource.name})
            self.keep_refused_text("name", name, self._edits.last_refusal)

    def _copy_from_variant(self, variant: str | None, name: str) -> None:
        """Give an input the value that it has in another variant, or in the base for `None`."""
        if resource := self._resource:
            structure = self._document.project.scenario(variant).structure
            owner = (
                structure.resources.get(resource.key)
                if resource.name
                else structure[resource.users[0]]
            )
            self._apply(name, getattr(owner, name, None))

    def _on_project_replaced(self) -> None:
        self._resource = None
        self.discard_typing()
