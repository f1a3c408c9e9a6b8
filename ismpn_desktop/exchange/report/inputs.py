"""The report's appendix on the inputs: the settings, structure, resources and variants.

Inputs are never rounded. With `as_numbers` they are numbers for a spreadsheet, and otherwise they
are text as it would be typed.

The base design is the project's own structure and settings. A variant is built on the base or on
another variant, and overrides some of its inputs. A resource is a named stock, crew or service that
elements share. A `Field` declares one input, and its `section` is the group of inputs that it
belongs to.
"""

from collections.abc import Sequence
from typing import Any

from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.formatting.charts_and_tables import Section, Table
from ismpn_desktop.model.element import ELEMENT_FIELDS, GENERAL, LIFE, REPLACEMENT, Element
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resources import RESOURCE_FIELDS, RESOURCE_KINDS, blank_resource
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.model.structure import Structure

_INDENT, _MAX_INDENTS = "\N{NO-BREAK SPACE}" * 2, 8


def input_sections(project: Project, most_rows: int, as_numbers: bool) -> list[Section]:
    """Build the sections on the inputs. The main table lists up to `most_rows` elements."""
    sections = [
        _settings_section(project, as_numbers),
        _structure_section(project.structure, most_rows, as_numbers),
    ]
    if project.structure.resources:
        sections.append(_resources_section(project.structure, as_numbers))
    if project.variants:
        sections.append(_variants_section(project, as_numbers))
    return sections


def _cell(field: Field, value: Any, as_numbers: bool) -> str | float | None:
    """Return an input's value as a number if it is numeric and `as_numbers`, or else as text."""
    return value if as_numbers and field.kind in ("number", "integer") else field.format(value)


def _settings_section(project: Project, as_numbers: bool) -> Section:
    """Build the section that lists the base design's settings, except those that are empty."""
    rows = [
        (tr(field.section), field.title, _cell(field, value, as_numbers))
        for name, field in SETTINGS.items()
        if (value := getattr(project.settings, name)) is not None
    ]
    headings = (tr("Group"), tr("Setting"), tr("Value"))
    title = tr("Settings of “{name}”", name=project.base_name)
    return Section(tr("Settings"), tables=(Table(title, headings, rows),))


def _structure_section(structure: Structure, most_rows: int, as_numbers: bool) -> Section:
    """Build the section on the elements: a table of the main inputs, and one for each other group.

    An input gets a column only if some element sets it, but the quantity and the distribution
    always do. If there are more than `most_rows` elements, the main table lists only those nearest
    the top.
    """
    tree, elements = structure.tree, structure.elements
    sentences = [
        tr(
            "Elements: {count}. Assemblies among them: {assemblies}. Levels: {levels}.",
            count=len(elements),
            assemblies=len({element.parent for element in elements} - {""}),
            levels=len(tree.levels),
        )
    ]
    # The positions of the shallowest elements, put back into the order of the tree.
    rows = sorted(tree.depth.argsort(kind="stable")[:most_rows].tolist())
    if len(rows) < len(elements):
        sentences.append(
            tr(
                "Only the upper levels are listed here. Elements listed: {listed}. Export the "
                "structure to see them all.",
                listed=len(rows),
            )
        )
    used = [
        field
        for field in ELEMENT_FIELDS.values()
        if any(getattr(element, field.name) != field.default for element in elements)
        or field.name in ("quantity", "law")
    ]
    # "assumed" only records which of an element's values nobody has typed.
    used = [field for field in used if field.name != "assumed"]
    # The named factors of operating conditions are left for a table of their own.
    main_fields = [
        f for f in used if f.section in (GENERAL, LIFE, REPLACEMENT, "") and f.kind != "factors"
    ]
    cells = []
    for row in rows:
        # A part has nothing under it, so its subtree is just its own row.
        element, is_part = elements[row], tree.subtree_end[row] == row + 1
        indent = "" if as_numbers else _INDENT * min(tree.depth[row], _MAX_INDENTS)
        # The first field is the id, which is added below. Only a part shows its distribution.
        rest = (
            _cell(f, getattr(element, f.name), as_numbers) if is_part or f.name != "law" else None
            for f in main_fields[1:]
        )
        cells.append((indent + element.id, *rest))
    tables = [Table(tr("Elements"), tuple(field.title for field in main_fields), cells)]
    other_fields = [field for field in used if field not in main_fields]
    for section in dict.fromkeys(field.section for field in other_fields):
        fields = [field for field in other_fields if field.section == section]
        title = tr(section if len(fields) > 1 else fields[0].label)
        tables.append(_table_where_given(title, fields, elements, as_numbers))
    return Section(tr("Structure"), tuple(sentences), tuple(tables))


def _table_where_given(
    title: str, fields: list[Field], elements: Sequence[Element], as_numbers: bool
) -> Table:
    """Build a table of these inputs for only the elements that have any of them set."""
    rows = [
        (element.label, *(_cell(f, getattr(element, f.name), as_numbers) for f in fields))
        for element in elements
        if any(getattr(element, field.name) != field.default for field in fields)
    ]
    return Table(title, (tr("Element"), *(field.title for field in fields)), rows)


def _resources_section(structure: Structure, as_numbers: bool) -> Section:
    """Build the section with a table for each kind of resource, and the elements that use each."""
    tables = []
    for kind in RESOURCE_KINDS.values():
        if not (resources := [r for r in structure.resources.values() if r.kind == kind.kind]):
            continue
        # An element names the resource of this kind that it uses in its input `name_field`.
        labels_by_resource: dict[str, list[str]] = {}
        for element in structure:
            labels_by_resource.setdefault(getattr(element, kind.name_field), []).append(
                element.label
            )
        # An input gets a column only if some resource sets it. `values` has no empty inputs.
        fields = [
            f
            for n, f in RESOURCE_FIELDS[kind.kind].items()
            if any(n in r.values for r in resources)
        ]
        rows = [
            (
                resource.name,
                *(_cell(f, getattr(resource, f.name), as_numbers) for f in fields),
                join_names(labels_by_resource.get(resource.name, [])),
            )
            for resource in resources
        ]
        headings = (tr("Name"), *(field.title for field in fields), tr("Used by"))
        tables.append(Table(tr(kind.title), headings, rows))
    return Section(tr("Resources"), tables=tuple(tables))


def _variants_section(project: Project, as_numbers: bool) -> Section:
    """Build the section that lists each variant's changes, with the values before and after."""
    rows: list[tuple[str | float | None, ...]] = []
    for variant in project.variants:
        parent = project.scenario(variant.parent)
        changes = [
            (tr("Settings"), SETTINGS[name], getattr(parent.settings, name), value)
            for name, value in variant.settings.items()
        ] + [
            (
                parent.structure[element_id].label,
                ELEMENT_FIELDS[name],
                getattr(parent.structure[element_id], name),
                value,
            )
            for element_id, values in variant.overrides.items()
            for name, value in values.items()
        ]
        for key, given in variant.resources.items():
            # A resource that the variant itself introduces had no values before.
            old_resource = parent.structure.resources.get(key) or blank_resource(key)
            changes += [
                (old_resource.label, ELEMENT_FIELDS[n], getattr(old_resource, n), value)
                for n, value in given.items()
            ]
        for place, field, *values in changes:
            cells = ("—" if v in (None, "", ()) else _cell(field, v, as_numbers) for v in values)
            rows.append((variant.name, parent.name, place, field.title, *cells))
        if not changes:
            rows.append((variant.name, parent.name, None, tr("No changes"), None, None))
    headings = (tr("Variant"), tr("Built on"), tr("Element"), tr("Input"), tr("Was"), tr("Becomes"))
    sentence = tr("A variant has the inputs of the one that it is built on, with these changes.")
    return Section(tr("Variants"), (sentence,), (Table(tr("Changes"), headings, rows),))
