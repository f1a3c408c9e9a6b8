"""Tests of the hierarchy diagram: its layout, symbols, clicks, pages and export."""

from collections import Counter

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QGraphicsEllipseItem, QGraphicsPolygonItem

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.ui.diagram.folding import PAGE_SIZE
from ismpn_desktop.ui.diagram.hierarchy.drawing import lay_out, node_rect, toggle_rect
from ismpn_desktop.ui.widgets import pictures
from tests.objects import part, random_structure
from tests.ui.editor.driver import settle


@pytest.fixture
def editor(editor):
    """Return the editor's driver, with the Hierarchy tab on show."""
    editor.workbench.views.setCurrentWidget(editor.workbench.views.hierarchy)
    settle()
    return editor


def click(view, frame):
    at = view.mapFromScene(frame.center())
    QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=at)


def drawn(editor):
    """Return the diagram's nodes by element id, leaving out the pagers."""
    ids = editor.base.tree.ids
    return {
        ids[node.row]: node
        for node in editor.workbench.views.hierarchy.view.nodes
        if not node.skipped
    }


@pytest.mark.parametrize("seed", range(5))
def test_nothing_overlaps_and_parents_stand_over_their_children(seed):
    tree = random_structure(seed, 40).tree
    nodes = lay_out(tree, dict.fromkeys(tree.ids, 0))
    assert [node.row for node in nodes] == list(range(40))
    for index, node in enumerate(nodes):
        assert all(
            abs(node.x - other.x) >= 1 for other in nodes[:index] if other.depth == node.depth
        )
        if child_xs := [other.x for other in nodes if other.parent_index == index]:
            assert min(child_xs) <= node.x <= max(child_xs)


def test_parts_are_circles_and_each_failing_element_has_an_arrow(editor):
    for variant, failing in (("0", 11), ("3", 5)):
        editor.show_variant(variant)
        kinds = Counter(
            type(item)
            for item in editor.workbench.views.hierarchy.view.scene().items()
            if item.toolTip() or isinstance(item, QGraphicsPolygonItem)
        )
        assert (kinds[QGraphicsEllipseItem], kinds[QGraphicsPolygonItem]) == (11, failing)


def test_clicks_select_and_fold_and_the_selection_unfolds(editor):
    view = editor.workbench.views.hierarchy.view
    click(view, node_rect(drawn(editor)["12"]))
    assert editor.selected_in_tree() == {"12"}
    click(view, toggle_rect(drawn(editor)["2"]))
    editor.enter("cost", "3")
    assert "21" not in drawn(editor)
    editor.select("212")
    assert "212" in drawn(editor)


def test_thousands_of_children_are_shown_a_page_at_a_time(editor):
    editor.open(
        Project(structure=Structure([Element(id="0"), *(part(f"p{n}", "0") for n in range(3000))]))
    )
    editor.workbench.views.setCurrentWidget(editor.workbench.views.hierarchy)
    view = editor.workbench.views.hierarchy.view
    assert view.nodes[-1].skipped == 3000 - PAGE_SIZE
    view.centerOn(node_rect(view.nodes[-1]).center())
    click(view, node_rect(view.nodes[-1]))
    assert list(drawn(editor))[1] == f"p{PAGE_SIZE}"
    editor.select("p2999")
    assert "p2999" in drawn(editor)
    assert len(view.nodes) <= PAGE_SIZE + 3


def test_it_zooms_and_saves(editor, monkeypatch, tmp_path):
    page = editor.workbench.views.hierarchy
    before = page.view.transform().m11()
    QTest.keyClicks(page.view, "+")
    assert page.view.transform().m11() == pytest.approx(before * 1.25)
    monkeypatch.setattr(pictures, "choose_save", lambda *_: tmp_path / "d.svg")
    page.save.trigger()
    assert "Part 223" in (tmp_path / "d.svg").read_text(encoding="utf-8")
