"""The structure: an immutable tree of elements, with the resources that they name.

The elements are kept in depth-first order, and an element's position in that order is its row. A
changed copy shares as much as it can with the original, so that an edit is cheap even with 100,000
elements.

A resource is a stock, service, crew or common cause, keyed by its kind and name. An element uses
one by giving that name in the input `name_field` of the kind. A column is one input's values for
all rows.
"""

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

from ismpn_desktop.model.element import ELEMENT_FIELDS, Element
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.resources import (
    RESOURCE_FIELDS,
    RESOURCE_KIND_OF_FIELD,
    RESOURCE_KINDS,
    Resource,
    Resources,
    blank_resource,
    resources_by_key,
)
from ismpn_desktop.model.tree_index import TreeIndex, sort_depth_first


@dataclass(frozen=True)
class Splice:
    """A change that replaces the run of rows `old`, which begins at row `start`, with `new`."""

    start: int
    old: tuple[Element, ...]
    new: tuple[Element, ...]
    resources: Resources | None = None
    """The resources after the change, or `None` to leave them as they are."""

    @property
    def keeps_shape(self) -> bool:
        """Whether every row keeps its id and parent, so that only values change."""
        return len(self.old) == len(self.new) and all(
            (old.id, old.parent) == (new.id, new.parent) for old, new in self.changed_pairs()
        )

    def changed_pairs(self) -> Iterator[tuple[Element, Element]]:
        """Return the old and new element of each row that holds a different object.

        `old` and `new` must be equally long.
        """
        return compress(zip(self.old, self.new, strict=True), map(is_not, self.old, self.new))


class Structure:
    """One tree of elements, or none, with their resources. Index it by an element's id.

    The constructor raises `InputError` unless the elements form one tree, but their values may
    still be incomplete: see `validation`. Calculations read whole columns, which a changed copy
    inherits instead of rebuilding.
    """

    def __init__(
        self, elements: Iterable[Element] = (), resources: Iterable[Resource] = ()
    ) -> None:
        """Sort the elements, given in any order, into a tree.

        A resource's inputs that are given on an element which names the resource move to that
        resource.
        """
        self.elements, self.resources = _move_values_to_resources(
            sort_depth_first(list(elements)), resources_by_key(resources)
        )
        self.tree = TreeIndex(self.elements)
        self._columns: dict[str, NDArray[Any]] = {}

    def __len__(self) -> int:
        return len(self.elements)

    def __iter__(self) -> Iterator[Element]:
        return iter(self.elements)

    def __contains__(self, element_id: object) -> bool:
        return element_id in self.tree.row_of

    def __getitem__(self, element_id: str) -> Element:
        return self.elements[self.tree.row_of[element_id]]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Structure):
            return False
        return self.resources == other.resources and self.elements == other.elements

    def __repr__(self) -> str:
        return f"<Structure of {len(self)} elements>"

    def children(self, element_id: str) -> list[Element]:
        """Return the elements directly inside an element, in order."""
        return [self.elements[row] for row in self.tree.children(self.tree.row_of[element_id])]

    def subtree(self, element_id: str) -> tuple[Element, ...]:
        """Return an element and everything inside it, in depth-first order."""
        row = self.tree.row_of[element_id]
        return self.elements[row : self.tree.subtree_end[row]]

    def effective_value(self, element: Element, name: str) -> Any:
        """Return an element's input or, if that is empty, that of the resource which it names.

        The result is `None` if neither has a value.
        """
        value, kind = getattr(element, name), RESOURCE_KIND_OF_FIELD.get(name)
        if value is not None or not kind:
            return value
        return getattr(
            self.resources.get((kind.kind, getattr(element, kind.name_field))), name, None
        )

    def with_resources(self, resources: Resources) -> "Structure":
        """Return a structure with the same elements and these resources."""
        if resources is self.resources:
            return self
        return _from_parts(self.elements, resources, self.tree, self._columns)

    def column(self, name: str) -> NDArray[Any]:
        """Return one input for all rows, as a cached array that must not be written to.

        Text gives an object array, and every other kind gives floats. An empty value is NaN and an
        invalid one is −∞. A choice is its position among the choices, and named factors are their
        product.
        """
        if name not in self._columns:
            self._columns[name] = _build_column(ELEMENT_FIELDS[name], self.elements)
        return self._columns[name]

    def updated(self, changed: Sequence[Element]) -> "Structure":
        """Return a structure with these elements in place of those that have their ids.

        They must keep their parents. As in the constructor, inputs of named resources move to those
        resources.
        """
        if not changed:
            return self
        changed, resources = _move_values_to_resources(changed, self.resources)
        rows = [self.tree.row_of[element.id] for element in changed]
        elements = list(self.elements)
        for row, element in zip(rows, changed, strict=True):
            elements[row] = element
        # Carry the cached columns over. Only one whose values change is copied and patched.
        columns = self._columns.copy()
        before = [self.elements[row] for row in rows]
        for name, column in columns.items():
            get_value = attrgetter(name)
            if not any(map(is_not, map(get_value, before), map(get_value, changed))):
                continue
            values = _build_column(ELEMENT_FIELDS[name], changed)
            if not np.array_equal(column[rows], values, equal_nan=values.dtype != object):
                columns[name] = column.copy()
                columns[name][rows] = values
        return _from_parts(tuple(elements), resources, self.tree, columns)

    def spliced(self, splice: Splice) -> "Structure":
        """Return a structure with the splice applied.

        The result must be one tree in depth-first order.
        """
        resources = self.resources if splice.resources is None else splice.resources
        if splice.keeps_shape:
            return self.with_resources(resources).updated(
                [new for _, new in splice.changed_pairs()]
            )
        new, resources = _move_values_to_resources(splice.new, resources)
        start, stop = splice.start, splice.start + len(splice.old)
        elements = self.elements[:start] + new + self.elements[stop:]
        columns = {
            name: np.concatenate(
                [column[:start], _build_column(ELEMENT_FIELDS[name], new), column[stop:]]
            )
            for name, column in self._columns.copy().items()
        }
        return _from_parts(elements, resources, TreeIndex(elements), columns)

    def splice_to(self, other: "Structure") -> Splice:
        """Return the shortest splice that turns this structure into `other`.

        Elements are compared with `is`, so an equal copy counts as a change.
        """
        old, new = self.elements, other.elements
        start = _common_prefix_length(old, new)
        # The number of rows at the end that are the same in both.
        tail = _common_prefix_length(old[start:][::-1], new[start:][::-1])
        old, new = old[start : len(old) - tail], new[start : len(new) - tail]
        return Splice(start, old, new, other.resources)

    @cached_property
    def fingerprint(self) -> bytes:
        """A hash that changes whenever an input changes that simulated figures depend on."""
        return structure_fingerprint(self.tree, self.column, self.resources)


def structure_fingerprint(
    tree: TreeIndex, column_of: Callable[[str], NDArray[Any]], resources: Resources
) -> bytes:
    """Return the SHA-256 hash of a tree's shape and of the inputs that simulated figures depend on.

    `column_of` gives an input's column by its name, as `Structure.column` does. An input that has
    its default in every row adds nothing, so declaring a new input does not make saved results
    stale.
    """
    digest = hashlib.sha256(tree.parent.astype("<i8").tobytes())
    for name, field in ELEMENT_FIELDS.items():
        # `computed_from` marks the inputs that figures depend on. The parents are hashed above.
        if not field.computed_from or name == "parent":
            continue
        column = column_of(name)
        if field.kind == "text":
            if column.any():
                digest.update("\0".join([name, *column]).encode(errors="replace"))
        elif not np.array_equal(
            column, np.full_like(column, _column_value(field, field.default)), equal_nan=True
        ):
            # Adding 0 turns −0 into 0, as saving a project does.
            digest.update(name.encode() + (column + 0.0).astype("<f8").tobytes())
    for key, resource in sorted(resources.items()):
        counted = (name for name in resource.values if ELEMENT_FIELDS[name].computed_from)
        # Adding 0.0 also makes an integer hash like the equal float.
        if values := {name: getattr(resource, name) + 0.0 for name in counted}:
            digest.update(ascii((key, values)).encode())
    return digest.digest()


def _move_values_to_resources(
    elements: Sequence[Element], resources: Resources
) -> tuple[tuple[Element, ...], Resources]:
    """Move the resource inputs that elements give beside a resource's name to that resource.

    Return the changed elements and resources. A value that is invalid or differs from the
    resource's stays on its element, for validation to report.
    """
    rows, updated = list(elements), dict(resources)
    for kind in RESOURCE_KINDS.values():
        # Visit only the rows that name a resource of this kind.
        for row in compress(count(), map(attrgetter(kind.name_field), elements)):
            for name in RESOURCE_FIELDS[kind.kind]:
                if (value := getattr(rows[row], name)) is None:
                    continue
                key = kind.kind, getattr(rows[row], kind.name_field)
                resource = updated.get(key) or blank_resource(key)
                if getattr(resource, name) is None and not ELEMENT_FIELDS[name].error_for(value):
                    resource = updated[key] = replace(resource, **{name: value})
                if getattr(resource, name) == value:
                    rows[row] = replace(rows[row], **{name: None})  # type: ignore[arg-type]
    return tuple(rows), updated


def _from_parts(
    elements: tuple[Element, ...],
    resources: Resources,
    tree: TreeIndex,
    columns: dict[str, NDArray[Any]],
) -> Structure:
    """Build a structure from consistent pieces, without sorting or checking them."""
    structure = Structure.__new__(Structure)
    structure.elements, structure.tree, structure._columns = elements, tree, columns
    structure.resources = resources
    return structure


def _common_prefix_length(old: Sequence[Element], new: Sequence[Element]) -> int:
    """Return the number of leading positions at which both sequences hold the same object."""
    return next(compress(count(), map(is_not, old, new)), min(len(old), len(new)))


def _build_column(field: Field, elements: Sequence[Element]) -> NDArray[Any]:
    """Build the array that `Structure.column` describes."""
    values = list(map(attrgetter(field.name), elements))
    if field.kind == "text":
        return np.array(values, dtype=object)
    # The quick way, for a column of valid floats. Otherwise each distinct value is checked once.
    if field.kind == "number" and set(map(type, values)) <= {float, type(None)}:
        column = np.array(values, float)
        if field.in_range(column).sum() + values.count(None) == len(values):
            return column
    numbers = {value: _column_value(field, value) for value in set(values)}
    return np.fromiter(map(numbers.__getitem__, values), float, len(values))


def _column_value(field: Field, value: Any) -> float:
    """Return the float that stands for a value in a column, as `Structure.column` describes."""
    if field.error_for(value):
        return -math.inf
    if field.kind == "choice":
        return list(field.choices).index(value)
    if field.kind == "factors":
        return math.prod(factor for _, factor in value)
    return math.nan if value is None else float(value)
