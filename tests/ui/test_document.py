"""The document's undo stack, and how results and highlights follow edits."""

from ismpn_desktop import simulate
from ismpn_desktop.editing import element_edits
from ismpn_desktop.editing.variant_edits import remove_variant, rename_variant
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.ui.document import Document
from tests.objects import table_1


def table_1_document():
    document = Document()
    document.open(table_1())
    return document


def test_a_result_follows_its_variant_through_the_undo_of_a_rename(qapp):
    document = table_1_document()
    document.edit("Rename", rename_variant(document.project, "3", "Best"))
    document.add_results(simulate(document.project, "Best", runs=2))
    document.undo_stack.undo()
    assert [result.name for result in document.project.results] == ["3"]
    document.undo_stack.redo()
    assert [result.name for result in document.project.results] == ["Best"]


def test_undoing_a_deletion_brings_the_variants_result_back(qapp):
    document = table_1_document()
    document.add_results(results := simulate(document.project, runs=2))
    document.edit("Delete", remove_variant(document.project, "2"))
    assert document.project.result("2", "article") is None
    document.undo_stack.undo()
    assert document.project.result("2", "article") == results[2]


def test_the_highlight_is_cleared_when_the_inputs_change(qtbot):
    project = Project(structure=Structure([Element(id="0"), Element(id="a", parent="0")]))
    document = Document()
    document.open(project)
    with qtbot.waitSignal(document.highlighted_changed):
        document.highlight(["a", "gone", "a"])
    assert document.highlighted == ("a",)
    with qtbot.waitSignal(document.highlighted_changed):
        document.edit("Rename", element_edits.rename(project, "a", "b"))
    assert document.highlighted == ()
