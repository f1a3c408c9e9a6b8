"""Conversion between a project and the rows of the file's tables.

Nothing that is read is trusted.

A variant overrides inputs of the base design. A resource is a stock, service, crew or common cause,
and its key is its kind and its name. A cell is one value as SQLite holds it. An element's named
factors, such as its operating conditions, are stored as JSON.
"""

from collections.abc import Iterator, Mapping, Sequence
from operator import attrgetter
from typing import Any

from sqlalchemy import Connection, Table

from ismpn_desktop.core.diagnostics import project_files
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.element import ELEMENT_FIELDS, Element
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.project import Project, Variant
from ismpn_desktop.model.resources import (
    RESOURCE_FIELDS,
    ResourceOverrides,
    apply_resource_overrides,
)
from ismpn_desktop.model.settings import SETTINGS, Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.storage import format_1, schema
from ismpn_desktop.storage.database import (
    batches,
    columns_in_use,
    data_columns,
    read_batches,
    read_rows,
    write_columns,
    write_rows,
)
from ismpn_desktop.storage.project_checks import check_column, check_project, check_resource
from ismpn_desktop.storage.result_json import result_from_json, result_to_json
from ismpn_desktop.storage.strict_json import from_json, to_json

_ELEMENT_COLUMNS = ELEMENT_FIELDS | {"origin": Field("origin", "origin", "text", default="")}
"""The declaration of each column of the elements' table: the inputs, and the hidden `origin`."""
_NO_FACTORS = to_json(())


def store(connection: Connection, project: Project) -> None:
    """Check a project and write it to the empty tables of a database."""
    check_project(project)
    settings = [getattr(project.settings, name) for name in SETTINGS]
    variants = project.variants
    tables: dict[Table, Sequence[Sequence[Any]]] = {
        schema.PROJECT: [
            (project.base_name, project.description, project.currency, project.baseline, *settings)
        ],
        schema.VARIANTS: [
            (
                variant.name,
                variant.parent,
                to_json(dict(variant.settings)),
                variant.origin,
                to_json([(*key, dict(values)) for key, values in variant.resources.items()]),
            )
            for variant in variants
        ],
        schema.RESOURCES: [
            (*key, to_json(resource.values))
            for key, resource in project.structure.resources.items()
        ],
        schema.OVERRIDES: [
            (variant.name, element_id, to_json(dict(values)))
            for variant in variants
            for element_id, values in variant.overrides.items()
        ],
        schema.STUDIES: [(name, to_json(dict(inputs))) for name, inputs in project.studies.items()],
        schema.RESULTS: [(result_to_json(result),) for result in project.results],
    }
    for table, rows in tables.items():
        write_rows(connection, table, rows)
    for elements in batches(project.structure.elements):
        write_columns(connection, schema.ELEMENTS, _element_columns(elements))


def load(connection: Connection, version: int) -> Project:
    """Read and check the project in a database.

    The tables must already be in the current format. `version` is the format that the file was
    saved in. For format 1, the values of stocks and services are then moved from elements to
    resources.
    """
    project_rows = read_rows(connection, schema.PROJECT)
    _expect(len(project_rows) == 1, schema.PROJECT)
    base_name, description, currency, baseline, *settings = project_rows[0]
    _expect(
        _are_texts(base_name, description, "" if baseline is None else baseline), schema.PROJECT
    )
    studies = _text_rows(connection, schema.STUDIES)
    _expect(len({name for name, _ in studies}) == len(studies), schema.STUDIES)
    resources = [
        [kind, name, from_json(text)]
        for kind, name, text in _text_rows(connection, schema.RESOURCES)
    ]
    # `Structure` moves a resource's values off the elements, and format 1 needs them as saved.
    elements = list(_read_elements(connection))
    project = Project(
        # Applying the inputs to no resources at all creates the resources.
        structure=Structure(
            elements, apply_resource_overrides({}, _resource_inputs(resources)).values()
        ),
        settings=Settings(
            **{
                setting_name: _from_cell(field, cell)
                for (setting_name, field), cell in zip(SETTINGS.items(), settings, strict=True)
            }
        ),
        base_name=base_name,
        variants=_read_variants(connection),
        baseline=baseline,
        description=description,
        currency=currency,
        studies={name: from_json(inputs) for name, inputs in studies},
        results=tuple(result_from_json(text) for (text,) in read_rows(connection, schema.RESULTS)),
    )
    check_project(project)
    return format_1.convert_project(project, elements) if version == 1 else project


def _element_columns(elements: Sequence[Element]) -> dict[str, Sequence[Any]]:
    """Return the checked cells of each column of the elements' table, for these elements."""
    columns: dict[str, Sequence[Any]] = {}
    for name, field in _ELEMENT_COLUMNS.items():
        values = columns[name] = list(map(attrgetter(name), elements))
        check_column(field, values, columns["id"])
        if field.kind == "factors":
            columns[name] = [to_json(value) if value else _NO_FACTORS for value in values]
    return columns


def _read_elements(connection: Connection) -> Iterator[Element]:
    """Yield the checked elements. Columns that hold only their defaults are not read."""
    defaults = {
        name: _NO_FACTORS if field.kind == "factors" else field.default
        for name, field in _ELEMENT_COLUMNS.items()
        if name != "id"
    }
    names = ["id", *columns_in_use(connection, schema.ELEMENTS, defaults)]
    for rows in read_batches(connection, schema.ELEMENTS, names):
        columns = dict(zip(names, zip(*rows, strict=True), strict=True))
        for name, cells in columns.items():
            field = _ELEMENT_COLUMNS[name]
            if field.kind not in ("text", "number"):
                # Each distinct cell is converted only once.
                converted = {cell: _from_cell(field, cell) for cell in set(cells)}
                columns[name] = tuple(map(converted.__getitem__, cells))
            check_column(field, columns[name], columns["id"])
        for row in zip(*columns.values(), strict=True):
            yield Element(**dict(zip(names, row, strict=True)))


def _read_variants(connection: Connection) -> tuple[Variant, ...]:
    """Return the variants in order, each with its overrides of elements, settings and resources."""
    rows = _text_rows(connection, schema.VARIANTS)
    overrides: dict[str, dict[str, Any]] = {name: {} for name, *_ in rows}
    for name, element_id, text in _text_rows(connection, schema.OVERRIDES):
        _expect(name in overrides and element_id not in overrides[name], schema.OVERRIDES)
        overrides[name][element_id] = _parse_inputs(text, ELEMENT_FIELDS, schema.OVERRIDES)
    return tuple(
        Variant(
            name,
            parent,
            overrides[name],
            _parse_inputs(text, SETTINGS, schema.VARIANTS),
            origin,
            _resource_inputs(from_json(resources)),
        )
        for name, parent, text, origin, resources in rows
    )


def _resource_inputs(entries: Any) -> ResourceOverrides:
    """Return the checked inputs of resources, from a JSON list of [kind, name, inputs] entries."""
    _expect(isinstance(entries, list), schema.RESOURCES)
    inputs = {}
    for entry in entries:
        match entry:
            case [str(kind), str(name), dict(values)] if kind in RESOURCE_FIELDS:
                check_resource((kind, name), values)
                fields = RESOURCE_FIELDS[kind]
                # `checked` also makes an integer input's value an `int`.
                inputs[kind, name] = {
                    field_name: fields[field_name].checked(value)
                    for field_name, value in values.items()
                }
    # An entry that is malformed, of an unknown kind or repeated leaves the count short.
    _expect(len(inputs) == len(entries), schema.RESOURCES)
    return inputs


def _parse_inputs(text: str, fields: Mapping[str, Field], table: Table) -> dict[str, Any]:
    """Parse a JSON object of inputs by name. Unknown names are kept, for the checks to report."""
    values = from_json(text)
    _expect(isinstance(values, dict), table)
    return {
        name: _from_json_value(fields[name], value) if name in fields else value
        for name, value in values.items()
    }


def _from_cell(field: Field, cell: Any) -> Any:
    """Convert an SQLite cell to the value of an input, without checking it."""
    if field.kind == "flag" and cell in (0, 1):
        return bool(cell)
    return _from_json_value(field, from_json(cell) if field.kind == "factors" else cell)


def _from_json_value(field: Field, value: Any) -> Any:
    """Convert a JSON value to an input's type.

    What cannot be converted is left for the checks to report.
    """
    if field.kind == "integer" and isinstance(value, float) and value.is_integer():
        return int(value)
    if field.kind == "factors" and isinstance(value, list):
        return tuple(tuple(pair) if isinstance(pair, list) else pair for pair in value)
    return value


def _text_rows(connection: Connection, table: Table) -> Sequence[Sequence[Any]]:
    """Return a table's rows, after checking that each cell is text or a permitted NULL."""
    rows = read_rows(connection, table)
    for index, name in enumerate(data_columns(table)):
        allowed = {str, type(None)} if table.c[name].nullable else {str}
        _expect({type(row[index]) for row in rows} <= allowed, table)
    return rows


def _are_texts(*values: object) -> bool:
    return all(isinstance(value, str) for value in values)


def _expect(condition: bool, table: Table) -> None:
    """Raise `InputError` about a damaged row of the table unless the condition holds."""
    if not condition:
        raise InputError(project_files.FAULTY_DATABASE_ROW(name=table.name))
