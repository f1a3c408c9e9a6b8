"""Helpers that turn a mask over the rows of the tree into problems."""

from collections.abc import Callable, Iterator, Sequence

from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.errors import Problem
from ismpn_desktop.model.makeup import Makeup, Mask
from ismpn_desktop.model.text import tr

_MAX_REPORTED_ROWS = 100


def at_rows(
    arrays: Makeup,
    mask: Mask,
    field: str,
    cause: str | Callable[[int], str | None],
    blocking: bool = True,
) -> Iterator[Problem]:
    """Yield a problem for each of the first hundred rows of a mask, and one for all the rest.

    `field` names the input at fault. `cause` is the message, or a function that gives it for a row.
    """
    rows = mask.nonzero()[0]
    for count, row in enumerate(rows[: _MAX_REPORTED_ROWS + 1].tolist()):
        element = arrays.structure.elements[row]
        text = cause if isinstance(cause, str) else cause(row)
        label = element.label
        if count == _MAX_REPORTED_ROWS and len(rows) > count + 1:
            label = tr("{names} and {count} more", names=label, count=len(rows) - count - 1)
        message = tr("Element {id}: {cause}", id=label, cause=text)
        yield Problem(message, element.id, field, blocking)


def typed(arrays: Makeup, name: str) -> Mask:
    """Return the active rows in which the named input holds anything but its default."""
    field = FIELDS[name]
    if field.kind == "flag":
        return arrays.active & arrays.flag(name)
    if field.kind == "choice":
        return arrays.active & ~arrays.chosen(name, field.default)
    if field.kind == "factors":
        return arrays.active & (arrays.filled(name, 1) != 1)
    return arrays.given(name)


def ignored(arrays: Makeup, mask: Mask, names: Sequence[str], reason: str) -> Iterator[Problem]:
    """Yield a warning for each of the named inputs that is set in a row of the mask, where it has
    no effect.

    `reason` completes the sentence “… is ignored:”.
    """
    for name in names if mask.any() else ():
        cause = tr("“{field}” is ignored: {why}", field=tr(FIELDS[name].label), why=reason)
        yield from at_rows(arrays, mask & typed(arrays, name), name, cause, blocking=False)
