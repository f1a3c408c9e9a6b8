"""Problems for many rows at once."""

from collections.abc import Callable, Iterator, Sequence

from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.errors import Problem
from ismpn_desktop.model.makeup import Makeup, Mask
from ismpn_desktop.model.text import tr

_MOST_OF_A_KIND = 100


def at_rows(
    makeup: Makeup,
    mask: Mask,
    field: str,
    cause: str | Callable[[int], str | None],
    blocking: bool = True,
) -> Iterator[Problem]:
    """A problem for each row of a mask; past the first hundred, one for all the rest."""
    rows = mask.nonzero()[0]
    for count, row in enumerate(rows[: _MOST_OF_A_KIND + 1].tolist()):
        element = makeup.structure.elements[row]
        text = cause if isinstance(cause, str) else cause(row)
        place = element.label
        if count == _MOST_OF_A_KIND and len(rows) > count + 1:
            place = tr("{names} and {count} more", names=place, count=len(rows) - count - 1)
        message = tr("Element {id}: {cause}", id=place, cause=text)
        yield Problem(message, element.id, field, blocking)


def typed(makeup: Makeup, name: str) -> Mask:
    """Where a field holds anything but its default."""
    field = FIELDS[name]
    if field.kind == "flag":
        return makeup.active & makeup.flag(name)
    if field.kind == "choice":
        return makeup.active & ~makeup.chosen(name, field.default)
    if field.kind == "factors":
        return makeup.active & (makeup.filled(name, 1) != 1)
    return makeup.given(name)


def ignored(makeup: Makeup, mask: Mask, names: Sequence[str], why: str) -> Iterator[Problem]:
    """A warning for each of these inputs that is typed on a row where it has no effect."""
    for name in names if mask.any() else ():
        cause = tr("“{field}” is ignored: {why}", field=tr(FIELDS[name].label), why=why)
        yield from at_rows(makeup, mask & typed(makeup, name), name, cause, blocking=False)
