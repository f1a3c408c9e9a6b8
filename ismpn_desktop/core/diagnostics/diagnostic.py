"""The one type of every error, warning and note, and how each kind of them is declared.

A diagnostic is data: a code, a severity, the elements concerned and its values. The window, the
report, the terminal and JSON all show the same ones, and programs and tests tell them apart by
code.
"""

import dataclasses
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from enum import StrEnum
from typing import NamedTuple, Protocol, Self

from ismpn_desktop.core.translation import join_names, tr


class Severity(StrEnum):
    """How much a diagnostic matters."""

    ERROR = "error"
    """Nothing can be calculated until it is put right."""
    WARNING = "warning"
    """The figures may not mean what the user expects."""
    NOTE = "note"
    """It is worth knowing, and casts no doubt on the figures."""


class Labelled(Protocol):
    """An element, as far as a diagnostic needs to know it."""

    @property
    def id(self) -> str:
        """The element's designation."""

    @property
    def label(self) -> str:
        """How a message names the element."""


@dataclass(frozen=True)
class Diagnostic:
    """One error, warning or note. Make it by calling a `DiagnosticKind`.

    It is worded when it is made, in the language and the units that are then in force.
    """

    code: str
    severity: Severity
    cause: str
    """What is wrong, without the element that it is `about`. Forms show this beside a field."""
    message: str
    """The text to show: the `cause`, with whatever has been added about its place or its remedy."""
    _: KW_ONLY
    values: Mapping[str, object] = dataclasses.field(default_factory=dict, compare=False)
    """The values of the placeholders in its kind's text, before they were formatted."""
    elements: tuple[str, ...] = ()
    """The ids of the elements concerned."""
    labels: tuple[str, ...] = ()
    """How `about` named those elements. Empty if the cause names its own place."""
    field: str | None = None
    """The name of the input concerned, so that a form can point to it."""
    resource: tuple[str, str] | None = None
    """The kind and name of the resource concerned."""
    rows: tuple[int, ...] = ()
    """The numbers of the rows concerned, in a table that is being read."""
    mark: str = ""
    """A word or two that stand for it in a table's cell. Most diagnostics have none."""

    def __str__(self) -> str:
        return self.message

    @property
    def blocking(self) -> bool:
        """Whether it is an error."""
        return self.severity is Severity.ERROR

    @property
    def element(self) -> str | None:
        """The id of the first element concerned, if there is one."""
        return self.elements[0] if self.elements else None

    @property
    def gist(self) -> tuple[str, str]:
        """A key shared by diagnostics that differ only in the elements that they are `about`."""
        return self.code, self.cause if self.labels else self.message

    def about(self, element: Labelled, field: str | None = None) -> Self:
        """Return a copy that concerns an element, whose label then opens the message."""
        message = tr("Element {id}: {cause}", id=element.label, cause=self.message)
        placed = self.at(element.id, field)
        return replace(placed, labels=(element.label,), cause=self.message, message=message)

    def at(
        self,
        element: str | None = None,
        field: str | None = None,
        resource: tuple[str, str] | None = None,
    ) -> Self:
        """Return a copy that points to an element's id, an input or a resource.

        The message stays as it is, so this is for a cause that names its own place.
        """
        return replace(
            self,
            elements=self.elements if element is None else (element,),
            field=field or self.field,
            resource=resource or self.resource,
        )

    def within(self, place: object) -> Self:
        """Return a copy whose message opens with a place, such as a file or a variant."""
        return self.with_message(f"{place}: {self.message}")

    def with_message(self, message: str) -> Self:
        """Return a copy with a message that adds to the present one, such as a row or a remedy."""
        return replace(self, message=message)


class Formatted(NamedTuple):
    """A value for a placeholder, with the text that stands for it in the message."""

    value: object
    text: str


def listing(names: Sequence[str], limit: int = 5) -> Formatted:
    """Return names as a placeholder's value. The message shows the first few, and counts the
    rest.
    """
    return Formatted(tuple(names), join_names(names, limit))


@dataclass(frozen=True)
class DiagnosticKind:
    """The declaration of a diagnostic. `text` and `mark` are untranslated."""

    code: str
    severity: Severity
    text: str
    mark: str = ""

    def __call__(self, **values: object) -> Diagnostic:
        """Return a diagnostic of this kind, with values for the placeholders in its text."""
        texts = {n: v.text if isinstance(v, Formatted) else v for n, v in values.items()}
        plain = {n: v.value if isinstance(v, Formatted) else v for n, v in values.items()}
        cause, mark = tr(self.text, **texts), tr(self.mark, **texts)
        return Diagnostic(self.code, self.severity, cause, cause, values=plain, mark=mark)


def error(code: str, text: str, mark: str = "") -> DiagnosticKind:
    """Declare a diagnostic that stops a calculation or refuses an input."""
    return DiagnosticKind(code, Severity.ERROR, text, mark)


def warning(code: str, text: str, mark: str = "") -> DiagnosticKind:
    """Declare a diagnostic that the user should check before trusting the figures."""
    return DiagnosticKind(code, Severity.WARNING, text, mark)


def note(code: str, text: str) -> DiagnosticKind:
    """Declare a diagnostic that only informs."""
    return DiagnosticKind(code, Severity.NOTE, text)


def grouped(diagnostics: Iterable[Diagnostic]) -> list[Diagnostic]:
    """Return one diagnostic for each cause, which names all the elements that have that cause."""
    alike: dict[tuple[str, str], list[Diagnostic]] = {}
    for diagnostic in diagnostics:
        alike.setdefault(diagnostic.gist, []).append(diagnostic)
    groups = []
    for first, *others in alike.values():
        members = (first, *others)
        ids = tuple(dict.fromkeys(i for member in members for i in member.elements))
        labels = tuple(dict.fromkeys(label for member in members for label in member.labels))
        group = replace(first, elements=ids, labels=labels)
        if len(labels) > 1:
            message = tr("Each of {ids}: {cause}", ids=join_names(labels), cause=first.cause)
            group = group.with_message(message)
        groups.append(group)
    return groups


def messages(diagnostics: Iterable[Diagnostic]) -> list[str]:
    """Return the text to show for each diagnostic."""
    return [diagnostic.message for diagnostic in diagnostics]
