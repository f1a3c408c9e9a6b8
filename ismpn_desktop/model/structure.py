"""The elements and resources: immutable, and cheap to change even with 100,000 of them."""

import hashlib
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import compress, count
from operator import attrgetter, is_not
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.model.element import FIELDS, Element
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.outline import Outline, depth_first
from ismpn_desktop.model.resources import (
    KIND_OF,
    KINDS,
    RESOURCE_FIELDS,
    Resource,
    Resources,
    blank,
    by_key,
)


@dataclass(frozen=True)
class Splice:
    """The rows from `start` that were `old` and became `new`."""

    start: int
    old: tuple[Element, ...]
    new: tuple[Element, ...]
    resources: Resources | None = None
    """What they became, if that is part of the change."""

    @property
    def keeps_shape(self) -> bool:
        return len(self.old) == len(self.new) and all(
            (old.id, old.parent) == (new.id, new.parent) for old, new in self.exchanged()
        )

    def exchanged(self) -> Iterator[tuple[Element, Element]]:
        """The old and new element of each row that has another, when no row is added or gone."""
        return compress(zip(self.old, self.new, strict=True), map(is_not, self.old, self.new))


class Structure:
    """Always one tree, or empty. Its values may still be incomplete: see `validation`.

    Calculations read whole columns, which a changed copy inherits instead of rebuilding.
    """

    def __init__(
        self, elements: Iterable[Element] = (), resources: Iterable[Resource] = ()
    ) -> None:
        self.elements, self.resources = _gathered(depth_first(list(elements)), by_key(resources))
        self.outline = Outline(self.elements)
        self._columns: dict[str, NDArray[Any]] = {}

    def __len__(self) -> int:
        return len(self.elements)

    def __iter__(self) -> Iterator[Element]:
        return iter(self.elements)

    def __contains__(self, element_id: object) -> bool:
        return element_id in self.outline.row

    def __getitem__(self, element_id: str) -> Element:
        return self.elements[self.outline.row[element_id]]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Structure):
            return False
        return self.resources == other.resources and self.elements == other.elements

    def __repr__(self) -> str:
        return f"<Structure of {len(self)} elements>"

    def children(self, element_id: str) -> list[Element]:
        return [self.elements[row] for row in self.outline.children(self.outline.row[element_id])]

    def branch(self, element_id: str) -> tuple[Element, ...]:
        """The element and everything inside it, depth first."""
        row = self.outline.row[element_id]
        return self.elements[row : self.outline.end[row]]

    def value(self, element: Element, name: str) -> Any:
        """An element's input, or that of the resource that it names."""
        own, kind = getattr(element, name), KIND_OF.get(name)
        if own is not None or not kind:
            return own
        return getattr(self.resources.get((kind.kind, getattr(element, kind.pointer))), name, None)

    def with_resources(self, resources: Resources) -> "Structure":
        if resources is self.resources:
            return self
        return _assembled(self.elements, resources, self.outline, self._columns)

    def column(self, name: str) -> NDArray[Any]:
        """A field over all rows; do not write to it.

        Text is an object array. All else is floats: NaN where empty, −∞ where no number can
        stand for the value, a choice's position among the choices, the product of factors.
        """
        if name not in self._columns:
            self._columns[name] = _column(FIELDS[name], self.elements)
        return self._columns[name]

    def updated(self, changed: Sequence[Element]) -> "Structure":
        """With new values for some elements, which keep their ids and parents."""
        if not changed:
            return self
        changed, resources = _gathered(changed, self.resources)
        rows = [self.outline.row[element.id] for element in changed]
        elements = list(self.elements)
        for row, element in zip(rows, changed, strict=True):
            elements[row] = element
        columns = self._columns.copy()
        before = [self.elements[row] for row in rows]
        for name, column in columns.items():
            read = attrgetter(name)
            if not any(map(is_not, map(read, before), map(read, changed))):
                continue
            values = _column(FIELDS[name], changed)
            if not np.array_equal(column[rows], values, equal_nan=values.dtype != object):
                columns[name] = column.copy()
                columns[name][rows] = values
        return _assembled(tuple(elements), resources, self.outline, columns)

    def spliced(self, splice: Splice) -> "Structure":
        """With a run of rows exchanged. The caller keeps them one tree, depth first."""
        resources = self.resources if splice.resources is None else splice.resources
        if splice.keeps_shape:
            return self.with_resources(resources).updated([new for _, new in splice.exchanged()])
        new, resources = _gathered(splice.new, resources)
        start, stop = splice.start, splice.start + len(splice.old)
        elements = self.elements[:start] + new + self.elements[stop:]
        columns = {
            name: np.concatenate([column[:start], _column(FIELDS[name], new), column[stop:]])
            for name, column in self._columns.copy().items()
        }
        return _assembled(elements, resources, Outline(elements), columns)

    def splice_to(self, other: "Structure") -> Splice:
        """The shortest run of rows whose exchange turns this structure into `other`."""
        old, new = self.elements, other.elements
        start = _shared_start(old, new)
        tail = _shared_start(old[start:][::-1], new[start:][::-1])
        old, new = old[start : len(old) - tail], new[start : len(new) - tail]
        return Splice(start, old, new, other.resources)

    @cached_property
    def fingerprint(self) -> bytes:
        """Changes when anything does that figures depend on; an unused field adds nothing."""
        return digest_of(self.outline, self.column, self.resources)


def digest_of(
    outline: Outline, column_of: Callable[[str], NDArray[Any]], resources: Resources
) -> bytes:
    digest = hashlib.sha256(outline.parent.astype("<i8").tobytes())
    for name, field in FIELDS.items():
        if not field.computed_from or name == "parent":
            continue
        column = column_of(name)
        if field.kind == "text":
            if column.any():
                digest.update("\0".join([name, *column]).encode(errors="replace"))
        elif not np.array_equal(
            column, np.full_like(column, _number(field, field.default)), equal_nan=True
        ):
            # Adding 0 turns −0 into 0, as saving a project does.
            digest.update(name.encode() + (column + 0.0).astype("<f8").tobytes())
    for key, resource in sorted(resources.items()):
        counted = (name for name in resource.values if FIELDS[name].computed_from)
        if values := {name: getattr(resource, name) + 0.0 for name in counted}:
            digest.update(ascii((key, values)).encode())
    return digest.digest()


def _gathered(
    elements: Sequence[Element], resources: Resources
) -> tuple[tuple[Element, ...], Resources]:
    """Moves the values that stand beside a resource's name to that resource.

    One that differs from the resource's stays on its element, for validation to name.
    """
    rows, found = list(elements), dict(resources)
    for kind in KINDS.values():
        for row in compress(count(), map(attrgetter(kind.pointer), elements)):
            for name in RESOURCE_FIELDS[kind.kind]:
                if (value := getattr(rows[row], name)) is None:
                    continue
                key = kind.kind, getattr(rows[row], kind.pointer)
                resource = found.get(key) or blank(key)
                if getattr(resource, name) is None and not FIELDS[name].fault(value):
                    resource = found[key] = replace(resource, **{name: value})
                if getattr(resource, name) == value:
                    rows[row] = replace(rows[row], **{name: None})  # type: ignore[arg-type]
    return tuple(rows), found


def _assembled(
    elements: tuple[Element, ...],
    resources: Resources,
    outline: Outline,
    columns: dict[str, NDArray[Any]],
) -> Structure:
    structure = Structure.__new__(Structure)
    structure.elements, structure.outline, structure._columns = elements, outline, columns
    structure.resources = resources
    return structure


def _shared_start(old: Sequence[Element], new: Sequence[Element]) -> int:
    return next(compress(count(), map(is_not, old, new)), min(len(old), len(new)))


def _column(field: Field, elements: Sequence[Element]) -> NDArray[Any]:
    values = list(map(attrgetter(field.name), elements))
    if field.kind == "text":
        return np.array(values, dtype=object)
    if field.kind == "number" and set(map(type, values)) <= {float, type(None)}:
        column = np.array(values, float)
        if field.in_range(column).sum() + values.count(None) == len(values):
            return column
    numbers = {value: _number(field, value) for value in set(values)}
    return np.fromiter(map(numbers.__getitem__, values), float, len(values))


def _number(field: Field, value: Any) -> float:
    if field.fault(value):
        return -math.inf
    if field.kind == "choice":
        return list(field.choices).index(value)
    if field.kind == "factors":
        return math.prod(factor for _, factor in value)
    return math.nan if value is None else float(value)
