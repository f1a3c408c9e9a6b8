"""Export a structure as a table that imports back unchanged, or as an Open-PSA fault tree.

An empty structure gives a template: a table with only the headings.

A resource is a stock, service, crew or common cause that elements share by giving its name. Its key
is (kind, name), its `values` are its inputs that are not empty, and its kind's `name_field` is the
input in which an element names it. A table has no rows for resources, so one that no element names
is lost.
"""

from collections.abc import Iterator
from pathlib import Path

from ismpn_desktop.core.diagnostics import structure_tables
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, listing
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.context import ProgressCallback, ReadingContext
from ismpn_desktop.exchange.structures.open_psa.tags import XML_SUFFIX
from ismpn_desktop.exchange.structures.open_psa.writer import write_fault_tree
from ismpn_desktop.exchange.structures.vocabulary import SYSTEM_FIELDS
from ismpn_desktop.exchange.table_writing import Row, write_table
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.resources import RESOURCE_KINDS, ResourceKey
from ismpn_desktop.model.structure import Structure

_MAX_ROWS_WITH_ALL_COLUMNS = 10_000
"""A table with more rows leaves out its unused columns of connections, crews, tests and sites."""


def write_structure(
    structure: Structure,
    path: str | Path,
    progress: ProgressCallback | None = None,
    mission_time: float | None = None,
) -> list[Diagnostic]:
    """Write the structure as CSV, XLSX or Open-PSA XML, according to the path's suffix.

    Return notices of whatever the file cannot hold. `mission_time`, in hours, applies only to a
    fault tree.
    """
    context = ReadingContext(progress=progress) if progress else ReadingContext()
    if (suffix := Path(path).suffix.lower()) == XML_SUFFIX:
        return write_fault_tree(structure, path, context, mission_time)
    if suffix not in (".csv", ".xlsx"):
        raise InputError(structure_tables.UNKNOWN_EXPORT_SUFFIX(path=path))
    if mission_time:
        raise InputError(structure_tables.MISSION_TIME_FOR_TABLE())
    unwritten = set(structure.resources)
    rows = list(_element_rows(structure, unwritten, context))
    fields = ELEMENT_FIELDS
    if len(rows) > _MAX_ROWS_WITH_ALL_COLUMNS:
        # The column `assumed` is always kept, because the importer recognises an export by it.
        used = {"assumed"}.union(*rows)
        fields = {
            name: field
            for name, field in ELEMENT_FIELDS.items()
            if name in used or name not in SYSTEM_FIELDS
        }
    write_table(fields, rows, tr("Structure"), path, context)
    lost = [resource for key, resource in structure.resources.items() if key in unwritten]
    names = [f"{tr(resource.title)} {resource.name}" for resource in lost if resource.values]
    notice = structure_tables.UNUSED_RESOURCES_NOT_EXPORTED(names=listing(names))
    return [notice] if names else []


def _element_rows(
    structure: Structure, unwritten: set[ResourceKey], context: ReadingContext
) -> Iterator[Row]:
    """Yield each element's row, leaving out most values that are at their defaults.

    The quantity is always written, and so is a part's law (its type of distribution). A resource's
    values go on the first row that names it, and its key is then removed from `unwritten`.
    """
    defaults = [(name, field.default) for name, field in ELEMENT_FIELDS.items()]
    assemblies = {element.parent for element in structure}
    for element in context.with_progress(structure.elements, 0.0, 0.3):
        row = {"id": element.id, "quantity": element.quantity}
        no_parameters = (element.shape, element.scale, element.probability) == (None, None, None)
        # An element that only stands for another (`same_as`) needs no law, unless it has a
        # parameter from which an import would infer one.
        if element.id not in assemblies and not (element.same_as and no_parameters):
            row["law"] = element.law
        row |= {
            field_name: value
            for field_name, default in defaults
            if (value := getattr(element, field_name)) != default
        }
        for kind in RESOURCE_KINDS.values() if unwritten else ():
            if (key := (kind.kind, getattr(element, kind.name_field))) in unwritten:
                unwritten.remove(key)
                row = structure.resources[key].values | row
        yield row
