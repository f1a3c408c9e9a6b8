"""Converting branches of the structure to and from clipboard data.

A branch is an element with everything inside it. Branches are copied both as JSON, for pasting into
a project, and as tab-separated text, for pasting into a spreadsheet.

In this module a `row` is one element's inputs, by name. Copied branches carry each variant's
overrides (the values in which that alternative design differs) and the resources that they name. A
resource is a spares stock, a service, a repair crew or a common cause. Its key is its kind and its
name.
"""

import csv
import io
from collections.abc import Collection, Iterable
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QMimeData

from ismpn_desktop.core.diagnostics import editing_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.editing.copy_paste import CopiedSubtrees
from ismpn_desktop.exchange.reading.cells import escape_text
from ismpn_desktop.formatting.units import MONEY
from ismpn_desktop.model.currency import CURRENCY
from ismpn_desktop.model.element import ELEMENT_FIELDS, OVERRIDABLE, Element
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.resources import (
    RESOURCE_FIELDS,
    RESOURCE_KINDS,
    ResourceKey,
    Resources,
    apply_resource_overrides,
    resources_by_key,
)
from ismpn_desktop.model.tree_index import sort_depth_first
from ismpn_desktop.storage.strict_json import from_json, to_json

BRANCHES_MIME_TYPE = "application/x-ismpn-branches+json"
_MONEY_FIELDS = {name for name, field in ELEMENT_FIELDS.items() if field.unit == MONEY}


def to_mime(branches: CopiedSubtrees, currency: str = "") -> QMimeData:
    """Return clipboard data for branches.

    The currency is recorded only if an element itself holds an amount of money. Amounts in
    overrides and in resources are not looked at.
    """
    defaults = [(name, field.default) for name, field in ELEMENT_FIELDS.items()]
    rows = [
        {name: value for name, default in defaults if (value := getattr(e, name)) != default}
        for e in branches.elements
    ]
    content = {
        "elements": rows,
        "overrides": branches.overrides,
        "resources": [(*resource.key, resource.values) for resource in branches.resources],
        "resource_overrides": {
            name: [(*key, values) for key, values in changed.items()]
            for name, changed in branches.resource_overrides.items()
        },
        # These identify the shared elements that the branches refer to but do not contain.
        "outside": branches.outside,
        "currency": currency if any(_MONEY_FIELDS.intersection(row) for row in rows) else "",
    }
    data = QMimeData()
    data.setData(BRANCHES_MIME_TYPE, to_json(content).encode())
    resources = resources_by_key(branches.resources)
    data.setText(
        _tab_separated(
            [_with_resource_values(row, resources) for row in rows] if resources else rows
        )
    )
    return data


def from_mime(data: QMimeData) -> CopiedSubtrees:
    """Return the branches in clipboard data, or raise `InputError` if it is damaged.

    Every value is checked, because any program can write to the clipboard.
    """
    try:
        content = from_json(bytes(data.data(BRANCHES_MIME_TYPE).data()).decode())
        elements = [Element(**_checked_values(row, ELEMENT_FIELDS)) for row in content["elements"]]
        ids = {element.id for element in elements}
        overrides = {
            name: {
                i: _checked_values(values, OVERRIDABLE) for i, values in changed.items() if i in ids
            }
            for name, changed in content["overrides"].items()
        }
        # Applying the values to no resources at all creates the resources.
        resources = apply_resource_overrides({}, _checked_resources(content.get("resources", ())))
        resource_overrides = {
            name: _checked_resources(changed)
            for name, changed in content.get("resource_overrides", {}).items()
        }
        # These identify the shared elements that the branches refer to but do not contain.
        outside = {i: str(signature) for i, signature in content.get("outside", {}).items()}
    except InputError as error:
        raise InputError(editing_checks.DAMAGED_CLIPBOARD(), *error.problems) from None
    except (ValueError, TypeError, KeyError, AttributeError, OverflowError):
        raise InputError(editing_checks.DAMAGED_CLIPBOARD()) from None
    if not elements:
        raise InputError(editing_checks.DAMAGED_CLIPBOARD())
    # Check that the branches form a tree under a temporary root, whose id is longer than any.
    root = Element(id="#" * (max(map(len, ids)) + 1))
    ordered = sort_depth_first(
        [root, *(e if e.parent else replace(e, parent=root.id) for e in elements)]
    )
    by_id = {element.id: element for element in elements}
    in_order = tuple(by_id[element.id] for element in ordered[1:])
    return CopiedSubtrees(
        in_order, overrides, tuple(resources.values()), resource_overrides, outside
    )


def currency_of(data: QMimeData) -> str:
    """Return the currency in data that `from_mime` accepts, or empty if none is valid."""
    currency = from_json(bytes(data.data(BRANCHES_MIME_TYPE).data()).decode()).get("currency", "")
    return "" if CURRENCY.error_for(currency) else str(currency)


def _checked_resources(entries: Iterable[Any]) -> dict[ResourceKey, dict[str, Any]]:
    """Return checked values by resource key, from entries of kind, name and values.

    Raise `ValueError` if a name is empty or is not text, and `KeyError` for an unknown kind.
    """
    resources = {
        (kind, name): _checked_values(values, RESOURCE_FIELDS[kind])
        for kind, name, values in entries
    }
    if not all(isinstance(name, str) and name for _, name in resources):
        raise ValueError
    return resources


def _with_resource_values(row: dict[str, Any], resources: Resources) -> dict[str, Any]:
    """Return a row with its resources' values added, since a spreadsheet has only rows.

    A value that the row has already is kept.
    """
    for kind in RESOURCE_KINDS.values():
        if resource := resources.get((kind.kind, row.get(kind.name_field, ""))):
            row = resource.values | row
    return row


def _checked_values(values: dict[str, Any], allowed: Collection[str]) -> dict[str, Any]:
    """Return validated inputs by name. Raise `KeyError` for a name that is not allowed.

    An invalid value raises `InputError`.
    """
    checked = {}
    for name, value in values.items():
        if name not in allowed:
            raise KeyError(name)
        field = ELEMENT_FIELDS[name]
        # JSON turns the (name, factor) pairs of the operating conditions into lists.
        checked[name] = field.checked(
            tuple(map(tuple, value)) if field.kind == "factors" else value
        )
    return checked


def _tab_separated(rows: list[dict[str, Any]]) -> str:
    """Return the rows as tab-separated text, with a column for each input that any of them has."""
    used = {"id", "parent"}.union(*rows)
    fields = [field for name, field in ELEMENT_FIELDS.items() if name in used]
    text = io.StringIO()
    writer = csv.writer(text, delimiter="\t", lineterminator="\n")
    writer.writerow(field.name for field in fields)
    for row in rows:
        writer.writerow(_cell_text(f, row[f.name]) if f.name in row else "" for f in fields)
    return text.getvalue()


def _cell_text(field: Field, value: Any) -> str:
    """Write a value, guarding text so that a spreadsheet does not take it for a formula."""
    text = field.format(value)
    return escape_text(text, against_formulas=True) if field.kind in ("text", "factors") else text
