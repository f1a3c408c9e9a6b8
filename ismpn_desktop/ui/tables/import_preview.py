"""Work out what importing a parts list or fault tree would give, without changing the project.

There are two steps, and both run in the background: read the structure, and then place it in a
project.
"""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from ismpn_desktop.core.diagnostics import fault_tree_files
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.exchange.reading.context import ImportChoices, ProgressCallback, ReadingContext
from ismpn_desktop.exchange.reading.source import Source, load_source
from ismpn_desktop.exchange.structures.open_psa.tags import holds_fault_tree
from ismpn_desktop.exchange.structures.table_import import (
    ImportedStructure,
    build_structure,
    import_fault_tree,
    structure_table,
)
from ismpn_desktop.exchange.structures.update import (
    ImportOutcome,
    as_new_project,
    import_under,
    update_project,
)
from ismpn_desktop.model.project import Project
from ismpn_desktop.ui.tables.table_dialog import TablePreview

Target = Literal["new", "under", "update"]
"""Where an import goes: into a new project, under an element, or over the open structure."""


@dataclass
class ImportPreview(TablePreview):
    """What an import would give, as far as the reading got. With no `outcome`, it has problems."""

    source: Source | None = None
    """The loaded file or pasted text, kept so that the next reading need not load it again."""
    tabular: bool = True
    """False for a fault tree, which has no columns."""
    sheet: str = ""
    """The name of the sheet that was read."""
    imported: ImportedStructure | None = None
    """The structure as it was read, before it is placed in a project."""
    outcome: ImportOutcome | None = None
    """The project after the import, with notes on what changed."""


def read_import(
    origin: Path | Source, choices: ImportChoices, step: ProgressCallback
) -> ImportPreview:
    """Read a file or pasted text as a structure. Bad input goes into the preview's `problems`.

    `choices` are the user's answers on how to read it, and `step` is told the fraction done.
    """
    reading, preview = ReadingContext(choices, step), ImportPreview(choices=choices)
    try:
        source = origin if isinstance(origin, Source) else load_source(origin, reading)
        path = origin if isinstance(origin, Path) else None
        if holds_fault_tree(source, path):
            # The source is not kept, so the next reading starts from the path again. It needs that
            # to find any further definitions, which may lie in a file beside this one.
            preview.tabular = False
            preview.imported = import_fault_tree(source, reading, path)
            return preview
        preview.source = source
        table = structure_table(source, reading)
        preview.sheet, preview.columns = table.sheet.name, table.columns
        preview.imported = build_structure(table)
    except InputError as error:
        # A reading that succeeds has its notices in `imported` instead.
        preview.problems, preview.notices = error.problems, tuple(reading.notices)
    return preview


def place_import(
    preview: ImportPreview, target: Target, project: Project, parent: str
) -> ImportPreview:
    """Return the preview with the project that importing at `target` would give.

    `parent` is the id of the element for the target "under". A preview with no structure is
    returned as it is. If the structure cannot go there, the preview has problems and no outcome.
    """
    if not (imported := preview.imported):
        return preview
    try:
        if target == "new":
            # The new project is calculated by the exact method, and not by the DN approximation.
            outcome = as_new_project(imported, "exact")
        elif target == "under":
            outcome = import_under(project, parent, imported)
        else:
            outcome = update_project(project, imported)
    except InputError as error:
        return replace(preview, outcome=None, problems=error.problems, notices=())
    notices = outcome.changes + outcome.notices
    if target == "new" and not preview.tabular:
        # A fault tree has no replacement times, so the new project cannot be simulated yet.
        advice = fault_tree_files.FAULT_TREE_WITHOUT_REPAIR()
        notices = (*notices, advice)
    return replace(preview, outcome=outcome, problems=(), notices=notices)
