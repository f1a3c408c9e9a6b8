"""Tests that random sequences of edits can be undone and redone exactly."""

import random

import pytest
from PySide6.QtWidgets import QApplication

from ismpn_desktop.editing import variant_edits
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.ui.widgets import messages
from tests.objects import random_structure
from tests.ui.editor.driver import settle

COMMANDS = (
    *("add_inside", "add_after", "duplicate", "delete", "cut", "copy", "paste"),
    *("up", "down", "outdent", "indent", "switch_off", "revert", "by_hand"),
)


def random_edit(editor, rng, step):
    """Make one random edit in a random variant: a command, a cell edit or a change of variants."""
    document, ids = editor.document, editor.base.tree.ids
    document.show_variant(rng.choice(document.project.variant_names))
    document.select(rng.sample(ids[1:] or ids, min(len(ids[1:] or ids), rng.choice([1, 1, 3]))))
    project, kind = document.project, rng.random()
    if kind < 0.6 or not ids:
        getattr(editor.commands, rng.choice(COMMANDS)).trigger()
    elif kind < 0.85:
        name, value = rng.choice(
            [
                ("cost", rng.random()),
                ("replace_time", None),
                ("redundancy", "hot"),
                ("id", f"n{step}"),
            ]
        )
        editor.tree.setData(editor.tree.find(document.selection[0], name), value)
    elif kind < 0.95 or not project.variants:
        document.edit(
            "", variant_edits.add_variant(project, f"v{step}", document.variant), f"v{step}"
        )
    else:
        document.edit("", variant_edits.remove_variant(project, project.variants[0].name))


@pytest.mark.parametrize("seed", range(4))
def test_undoing_everything_restores_the_project_and_redoing_repeats_it(editor, monkeypatch, seed):
    rng, stack = random.Random(seed), editor.document.undo_stack
    monkeypatch.setattr(messages, "ask", lambda *_: rng.choice(["off", "delete"]))
    editor.open(Project(structure=random_structure(seed, 12)))
    history = {0: editor.document.project}
    for step in range(50):
        random_edit(editor, rng, step)
        project = history[stack.index()] = editor.document.project
        assert Structure(project.structure) == project.structure
        assert all(i in project.structure for v in project.variants for i in v.overrides)
        assert editor.selected_in_tree() == set(editor.document.selection)
        if step % 10 == 0:
            settle()
    assert stack.count() > 20
    while stack.canUndo():
        stack.undo()
        assert editor.document.project == history[stack.index()]
    assert not editor.document.modified
    while stack.canRedo():
        stack.redo()
        assert editor.document.project == history[stack.index()]
    QApplication.clipboard().clear()
