"""Warnings about the inputs, grouped so that each is given once for all its elements."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.summary.weak_spots import element_label


@dataclass(frozen=True)
class Remark:
    """One cause for a warning, with the elements that it concerns."""

    cause: str
    elements: tuple[str, ...] = ()
    """The elements' labels. Empty if the cause itself says where it applies."""

    @property
    def text(self) -> str:
        """The warning as a sentence that names its elements."""
        if len(self.elements) > 1:
            return tr("Each of {ids}: {cause}", ids=join_names(self.elements), cause=self.cause)
        return _placed(self.elements[0], self.cause) if self.elements else self.cause


def remarks(structure: Structure, problems: Iterable[Diagnostic]) -> tuple[Remark, ...]:
    """Group the problems that have the same message apart from the element that they name."""
    labels: dict[str, dict[str, None]] = {}
    for problem in problems:
        label = element_label(structure, problem.element or "")
        cause = problem.message.removeprefix(_placed(label, ""))
        labels.setdefault(cause, {}).update({} if cause == problem.message else {label: None})
    return tuple(Remark(cause, tuple(elements)) for cause, elements in labels.items())


def over_variants(alike: Sequence[Remark]) -> str:
    """Return one text for remarks with one cause, whose elements may differ between variants."""
    if len(set(alike)) == 1:
        return alike[0].text
    labels = list(dict.fromkeys(label for remark in alike for label in remark.elements))
    return tr(
        "Depending on the variant, {ids}: {cause}", ids=join_names(labels), cause=alike[0].cause
    )


def _placed(label: str, cause: str) -> str:
    """Return the cause prefixed with its element, as validation words it."""
    return tr("Element {id}: {cause}", id=label, cause=cause)
