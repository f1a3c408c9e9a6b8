"""What the figures were worked out from: settings, structure and variants."""

from collections.abc import Sequence
from typing import Any

from ismpn_desktop.model.element import FIELDS, GENERAL, LIFE, REPLACEMENT, Element
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.figures import Finding, Table
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resources import KINDS, RESOURCE_FIELDS, blank
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import listed, tr

_INDENT, _MOST_INDENTS = "\N{NO-BREAK SPACE}" * 2, 8


def input_findings(project: Project, most_rows: int, as_numbers: bool) -> list[Finding]:
    """Inputs are never rounded: they are numbers for a spreadsheet, or else text as typed."""
    findings = [
        _settings(project, as_numbers),
        _structure(project.structure, most_rows, as_numbers),
    ]
    if project.structure.resources:
        findings.append(_resources(project.structure, as_numbers))
    if project.variants:
        findings.append(_variants(project, as_numbers))
    return findings


def _cell(field: Field, value: Any, as_numbers: bool) -> str | float | None:
    return value if as_numbers and field.kind in ("number", "integer") else field.format(value)


def _settings(project: Project, as_numbers: bool) -> Finding:
    rows = [
        (tr(field.section), field.title, _cell(field, value, as_numbers))
        for name, field in SETTINGS.items()
        if (value := getattr(project.settings, name)) is not None
    ]
    headings = (tr("Group"), tr("Setting"), tr("Value"))
    title = tr("Settings of “{name}”", name=project.base_name)
    return Finding(tr("Settings"), tables=(Table(title, headings, rows),))


def _structure(structure: Structure, most_rows: int, as_numbers: bool) -> Finding:
    outline, elements = structure.outline, structure.elements
    sentences = [
        tr(
            "Elements: {count}. Assemblies among them: {assemblies}. Levels: {levels}.",
            count=len(elements),
            assemblies=len({element.parent for element in elements} - {""}),
            levels=len(outline.levels),
        )
    ]
    rows = sorted(outline.depth.argsort(kind="stable")[:most_rows].tolist())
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
        for field in FIELDS.values()
        if any(getattr(element, field.name) != field.default for element in elements)
        or field.name in ("quantity", "law")
    ]
    used = [field for field in used if field.name != "assumed"]
    main = [
        f for f in used if f.section in (GENERAL, LIFE, REPLACEMENT, "") and f.kind != "factors"
    ]
    cells = []
    for row in rows:
        element, is_part = elements[row], outline.end[row] == row + 1
        indent = "" if as_numbers else _INDENT * min(outline.depth[row], _MOST_INDENTS)
        rest = (
            _cell(f, getattr(element, f.name), as_numbers) if is_part or f.name != "law" else None
            for f in main[1:]
        )
        cells.append((indent + element.id, *rest))
    tables = [Table(tr("Elements"), tuple(field.title for field in main), cells)]
    others = [field for field in used if field not in main]
    for section in dict.fromkeys(field.section for field in others):
        fields = [field for field in others if field.section == section]
        title = tr(section if len(fields) > 1 else fields[0].label)
        tables.append(_where_given(title, fields, elements, as_numbers))
    return Finding(tr("Structure"), tuple(sentences), tuple(tables))


def _where_given(
    title: str, fields: list[Field], elements: Sequence[Element], as_numbers: bool
) -> Table:
    rows = [
        (element.label, *(_cell(f, getattr(element, f.name), as_numbers) for f in fields))
        for element in elements
        if any(getattr(element, field.name) != field.default for field in fields)
    ]
    return Table(title, (tr("Element"), *(field.title for field in fields)), rows)


def _resources(structure: Structure, as_numbers: bool) -> Finding:
    tables = []
    for kind in KINDS.values():
        if not (found := [r for r in structure.resources.values() if r.kind == kind.kind]):
            continue
        users: dict[str, list[str]] = {}
        for element in structure:
            users.setdefault(getattr(element, kind.pointer), []).append(element.label)
        fields = [
            f for n, f in RESOURCE_FIELDS[kind.kind].items() if any(n in r.values for r in found)
        ]
        rows = [
            (
                resource.name,
                *(_cell(f, getattr(resource, f.name), as_numbers) for f in fields),
                listed(users.get(resource.name, [])),
            )
            for resource in found
        ]
        headings = (tr("Name"), *(field.title for field in fields), tr("Used by"))
        tables.append(Table(tr(kind.title), headings, rows))
    return Finding(tr("Resources"), tables=tuple(tables))


def _variants(project: Project, as_numbers: bool) -> Finding:
    rows: list[tuple[str | float | None, ...]] = []
    for variant in project.variants:
        before = project.scenario(variant.parent)
        changes = [
            (tr("Settings"), SETTINGS[name], getattr(before.settings, name), value)
            for name, value in variant.settings.items()
        ] + [
            (before.structure[i].label, FIELDS[name], getattr(before.structure[i], name), value)
            for i, values in variant.overrides.items()
            for name, value in values.items()
        ]
        for key, given in variant.resources.items():
            was = before.structure.resources.get(key) or blank(key)
            changes += [
                (was.label, FIELDS[n], getattr(was, n), value) for n, value in given.items()
            ]
        for place, field, *values in changes:
            cells = ("—" if v in (None, "", ()) else _cell(field, v, as_numbers) for v in values)
            rows.append((variant.name, before.name, place, field.title, *cells))
        if not changes:
            rows.append((variant.name, before.name, None, tr("No changes"), None, None))
    headings = (tr("Variant"), tr("Built on"), tr("Element"), tr("Input"), tr("Was"), tr("Becomes"))
    sentence = tr("A variant has the inputs of the one that it is built on, with these changes.")
    return Finding(tr("Variants"), (sentence,), (Table(tr("Changes"), headings, rows),))
