"""The tree of elements: immutable, and cheap to change even with 100,000 of them."""

import hashlib
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import compress, count
from operator import attrgetter, is_not
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.model.element import FIELDS, Element
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.outline import Outline, depth_first


@dataclass(frozen=True)
class Splice:
    """The rows from `start` that were `old` and became `new`."""

    start: int
    old: tuple[Element, ...]
    new: tuple[Element, ...]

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

    def __init__(self, elements: Iterable[Element] = ()) -> None:
        self.elements = tuple(depth_first(list(elements)))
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
        return isinstance(other, Structure) and self.elements == other.elements

    def __repr__(self) -> str:
        return f"<Structure of {len(self)} elements>"

    def children(self, element_id: str) -> list[Element]:
        return [self.elements[row] for row in self.outline.children(self.outline.row[element_id])]

    def branch(self, element_id: str) -> tuple[Element, ...]:
        """The element and everything inside it, depth first."""
        row = self.outline.row[element_id]
        return self.elements[row : self.outline.end[row]]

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
        rows = [self.outline.row[element.id] for element in changed]
        elements = list(self.elements)
        for row, element in zip(rows, changed, strict=True):
            elements[row] = element
        columns = self._columns.copy()
        for name, column in columns.items():
            values = _column(FIELDS[name], changed)
            if not np.array_equal(column[rows], values, equal_nan=values.dtype != object):
                columns[name] = column.copy()
                columns[name][rows] = values
        return _assembled(tuple(elements), self.outline, columns)

    def spliced(self, splice: Splice) -> "Structure":
        """With a run of rows exchanged. The caller keeps them one tree, depth first."""
        if splice.keeps_shape:
            return self.updated([new for _, new in splice.exchanged()])
        start, stop = splice.start, splice.start + len(splice.old)
        elements = self.elements[:start] + splice.new + self.elements[stop:]
        columns = {
            name: np.concatenate([column[:start], _column(FIELDS[name], splice.new), column[stop:]])
            for name, column in self._columns.copy().items()
        }
        return _assembled(elements, Outline(elements), columns)

    def splice_to(self, other: "Structure") -> Splice:
        """The shortest run of rows whose exchange turns this structure into `other`."""
        old, new = self.elements, other.elements
        start = _shared_start(old, new)
        tail = _shared_start(old[start:][::-1], new[start:][::-1])
        return Splice(start, old[start : len(old) - tail], new[start : len(new) - tail])

    @cached_property
    def fingerprint(self) -> bytes:
        """Changes when anything does that figures depend on; an unused field adds nothing."""
        digest = hashlib.sha256(self.outline.parent.astype("<i8").tobytes())
        for name, field in FIELDS.items():
            if not field.computed_from or name == "parent":
                continue
            column = self.column(name)
            if field.kind == "text":
                if column.any():
                    digest.update("\0".join([name, *column]).encode(errors="replace"))
            elif not np.array_equal(
                column, np.full_like(column, _number(field, field.default)), equal_nan=True
            ):
                # Adding 0 turns −0 into 0, as saving a project does.
                digest.update(name.encode() + (column + 0.0).astype("<f8").tobytes())
        return digest.digest()


def _assembled(
    elements: tuple[Element, ...], outline: Outline, columns: dict[str, NDArray[Any]]
) -> Structure:
    structure = Structure.__new__(Structure)
    structure.elements, structure.outline, structure._columns = elements, outline, columns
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
