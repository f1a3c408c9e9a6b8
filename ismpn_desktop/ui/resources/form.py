"""The form that edits one resource's name and inputs in the shown variant.

A resource is a spares stock, a service, a repair crew or a common cause. A named one is shared by
the elements that name it, which are called its `users`. Its `key` is its kind and its name. An
unnamed one belongs to a single element, `users[0]`, which holds its values. The keys of
`RESOURCE_KIND_OF_FIELD` are the names of the inputs of all four kinds. A kind's `name_field` is the
input in which an element names its resource of that kind.

A variant is an alternative design. It takes the values of the base design, or of the variant that
it is built on, except for those that it overrides. The cache's `lineage` lists the variants that
lead from the base to the shown one, which is last. It is empty for the base.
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
from ismpn_desktop.ui.editor.input_locks import InputLocks
from ismpn_desktop.ui.editor.variant_form import VariantForm

_NAME_FIELD = Field(
    "name",
    _("Name"),
    "text",
    default="",
    help=_(
        "The name by which elements refer to it: for a stock, the part number. If you change it, "
        "those elements get the new name."
    ),
)


class ResourceForm(VariantForm):
    """The form for one resource. It has the fields of every kind, and shows those that apply.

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
        """The resource on show, as it was when the form was last filled."""
        self._variant = self._document.variant
        """The name of the variant that the form was last filled for."""
        self.locks = InputLocks(self, edits)
        self.edited.connect(self._apply)
        # Reverting restores the parent variant's value, and resetting restores the base's.
        self.reverted.connect(
            lambda name: self._copy_from_variant(self._cache.lineage[-1].parent, name)
        )
        self.reset.connect(lambda name: self._copy_from_variant(None, name))
        self._document.replaced.connect(self._on_project_replaced)

    def show_resource(self, resource: ResourceEntry | None) -> None:
        """Fill the form for a resource in the shown variant, or hide the form for `None`.

        If the resource or the variant is a different one, any typing is first applied to the
        previous one. Overridden fields are marked. Each validation problem is shown under its
        field, or under the name if that field is not shown.

        A stock has depot fields, for a central depot that supplies several sites. They are all
        shown if any element is a site or any of them has a value. Otherwise only those that are
        overridden are shown.
        """
        # The subject identifies what the form shows: which resource, in which variant.
        subject = (resource.identity if resource else None, self._document.variant)
        if subject != self.subject:
            self.commit()
        self._resource, self._variant = resource, self._document.variant
        self.setVisible(resource is not None)
        if resource is None:
            self.show_only([])
            return
        kind_fields = RESOURCE_FIELDS[resource.kind]
        # `resource.values` omits empty inputs, so start with `None` for every field.
        empty_values = dict.fromkeys(RESOURCE_KIND_OF_FIELD)
        self.show_subject(subject, empty_values | resource.values | {"name": resource.name})
        self.locks.show_for(resource.users)
        has_sites = self._cache.analysis.arrays.has_flag("site").any()
        show_depot = has_sites or any(
            kind_fields[name].section == DEPOT for name in resource.values
        )
        shown_fields = ["name"]
        # Overrides are stored under a named resource's key, or else under its one element's id.
        owner = resource.key if resource.name else resource.users[0]
        for name, field in kind_fields.items():
            # The source is "base", or else "own" or "inherited" for an overridden value.
            source, _setting_variant = self._cache.source(owner, name)
            self.mark_source(name, source, override_sentence(self._cache, owner, field))
            if show_depot or field.section != DEPOT or source != "base":
                shown_fields.append(name)
        self.show_only(shown_fields)
        # Each message replaces the field's previous one, so go backwards to let the first win.
        for problem in reversed(self._cache.problems):
            concerns_its_element = (
                problem.field in kind_fields and problem.element in resource.users
            )
            if concerns_its_element or problem.resource == resource.key:
                meaning: Any = "error" if problem.blocking else "warning"
                name = str(problem.field) if problem.field in shown_fields else "name"
                self.show_error(name, problem.message, meaning)

    def _apply(self, name: str, value: Any) -> None:
        """Apply an edited field to the resource or, if it has no name, to its one element.

        Nothing happens if no resource is on show, or the variant has been deleted or renamed.
        """
        resource, variant = self._resource, self._variant
        if resource is None or variant not in self._document.project.variant_names:
            return
        if name == "name":
            self._rename(resource, value)
        elif resource.name:
            # This also empties the input on each user, so that none contradicts the resource.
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
        """Rename the resource in every variant, or name an unnamed one in the form's variant.

        A name that is refused stays in its box, with the reason underneath.
        """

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
        """Give the input `name` its value in another variant, or in the base for `None`.

        The input is emptied if the resource is not defined there.
        """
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
