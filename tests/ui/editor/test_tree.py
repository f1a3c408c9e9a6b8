"""Tests of the structure tree: its cells, editing in place, filtering, dragging and view state."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QAbstractItemModelTester, QTest

from ismpn_desktop.editing import element_edits
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.tree_index import MAX_DEPTH
from ismpn_desktop.ui.editor import tree_cells
from ismpn_desktop.ui.widgets import messages
from tests.diagnostics import shows
from tests.objects import large_project, part, table_1
from tests.ui.editor.driver import CTRL, Key, Role, settle, type_into

MOVE = Qt.DropAction.MoveAction


@pytest.mark.qt_log_level_fail("WARNING")
@pytest.mark.qt_log_ignore("This plugin does not support")
def test_the_model_satisfies_qt_through_edits_filters_and_reopening(editor):
    editor.open(Project(structure=Structure([Element(id="0"), part("a", "0"), part("b", "0")])))
    tester = QAbstractItemModelTester(
        editor.tree, QAbstractItemModelTester.FailureReportingMode.Warning
    )
    editor.select("a")
    for command in ("add_inside", "outdent", "delete"):
        editor.do(command)
    editor.tree.set_filter("b")
    assert editor.tree.rowCount(editor.tree.find("0")) == 1
    editor.undo()
    editor.open(Project())
    assert tester.model().rowCount() == 0


def test_assemblies_show_computed_figures_differently_from_typed_ones(editor):
    assert [editor.cell("1", name) for name in ("mean_life", "variation", "cost")] == [
        "4472",
        "1",
        "5",
    ]
    assert editor.cell("1", "cost", Role.FontRole).italic()
    assert editor.cell("13", "cost", Role.FontRole) is None
    assert not editor.tree.find("1", "mean_life").flags() & Qt.ItemFlag.ItemIsEditable


def test_a_long_number_is_rounded_in_its_cell_and_kept_whole(editor):
    editor.type_in_cell("13", "cost", "0.0000123456789")
    assert (editor.cell("13", "cost"), editor.base["13"].cost) == ("1.23e-5", 1.23456789e-5)


def test_exact_moments_arrive_from_the_background_and_leave_typing_alone(editor, qtbot):
    editor.open(replace(table_1(), settings=replace(table_1().settings, method="exact")))
    editor.click("13", "replace_time")
    cell = editor.start_typing("7")
    qtbot.waitUntil(lambda: editor.cell("11", "mean_life") == "5431")
    assert cell.text() == "7"


def test_roles_follow_an_edit_in_place(editor):
    editor.type_in_cell("11", "replace_time", "0,5")
    editor.type_in_cell("1", "replace_time", "0.8")
    roles = [editor.cell(i, "role") for i in ("1", "11", "111", "12", "13")]
    assert roles == ["replaced", "→ itself", None, "→ 1", "→ 1"]
    assert "E₀: 9" in editor.pane.counts.text()


def test_unreadable_text_keeps_the_cell_open_with_the_reason(editor):
    editor.type_in_cell("13", "mean_life", "-5")
    assert editor.view.indexWidget(editor.view.currentIndex()).text() == "-5"
    assert shows(editor.pane.banner.text(), "value_below_minimum")
    assert editor.workbench.show_unreadable()
    assert editor.document.project == table_1()


def test_an_edit_in_place_reaches_the_selected_rows_that_it_applies_to(editor):
    editor.click("11", "mean_life")
    editor.click("13", "mean_life", CTRL)
    editor.click("3", "mean_life", CTRL)
    QTest.keyClick(editor.start_typing("500"), Key.Key_Return)
    settle()
    assert [editor.base[i].mean_life for i in ("11", "13", "3", "111")] == [None, 500, 500, 10000]
    assert editor.document.undo_stack.count() == 1


def test_typing_in_a_cell_goes_to_it_alone_when_the_selection_moves(editor):
    editor.click("13", "cost")
    editor.start_typing("9")
    editor.select("3", "13")
    assert (editor.base["13"].cost, editor.base["3"].cost) == (9, 1)
    assert editor.selected_in_tree() == {"3", "13"}


def test_typing_in_a_cell_goes_to_the_variant_that_was_shown(editor):
    editor.click("13", "cost")
    editor.start_typing("9")
    editor.show_variant("2")
    editor.workbench.commit()
    assert editor.base["13"].cost == 9
    assert editor.document.project.variants == table_1().variants


def test_tab_walks_along_the_editable_cells(editor):
    editor.click("11", "quantity")
    QTest.keyClick(editor.start_typing("2"), Key.Key_Tab)
    settle()
    assert editor.base["11"].quantity == 2
    assert editor.view.currentIndex() == editor.tree.find("11", "replace_time")


def test_own_and_inherited_overrides_look_different(editor):
    editor.show_variant("2")
    own_font, inherited_font, base_font = (
        editor.cell(i, "replace_time", Role.FontRole) for i in ("1", "11", "2")
    )
    assert (own_font.bold(), inherited_font.bold(), base_font) == (True, False, None)
    assert "Inherited from variant “1”" in editor.cell("11", "replace_time", Role.ToolTipRole)


def test_expansion_scroll_and_selection_survive_edits_undo_and_variants(editor):
    editor.open(
        replace(large_project(60, 3), variants=(replace(table_1().variants[0], overrides={}),))
    )
    editor.select("U30.1")
    editor.select("U45.1", "U46")
    editor.view.verticalScrollBar().setValue(9)

    def state():
        opened = [
            i for i in ("C0", "C1", "U30", "U31") if editor.view.isExpanded(editor.tree.find(i))
        ]
        return (
            opened,
            editor.tree.id_at(editor.view.indexAt(QPoint(1, 1))),
            editor.selected_in_tree(),
        )

    before = state()
    assert before[0] == ["C0", "U30"]
    editor.tree.setData(editor.tree.find("U2", "cost"), 5.0)
    assert state() == before
    editor.document.edit("", element_edits.remove(editor.document.project, ["U0", "U30"]))
    assert state()[1:] == before[1:]
    editor.undo()
    assert state() == before
    editor.show_variant("1")
    assert state() == before


def test_a_renamed_element_stays_selected_and_open_through_undo(editor):
    editor.type_in_cell("11", "id", "A")
    assert editor.document.selection == ("A",)
    assert editor.view.isExpanded(editor.tree.find("A"))
    editor.undo()
    assert editor.document.selection == ("11",)
    assert editor.view.isExpanded(editor.tree.find("11"))


def test_a_value_edit_computes_only_the_visible_cells(editor, monkeypatch):
    editor.open(large_project(100, 20))
    editor.view.expand_branch()
    asked, cell_data = set(), tree_cells.cell_data
    monkeypatch.setattr(
        tree_cells, "cell_data", lambda *args: asked.add(args[1]) or cell_data(*args)
    )
    editor.type_in_cell("U0.3", "mean_life", "5")
    assert 0 < len(asked) < 50


def test_the_filter_shows_paths_to_matches_and_gives_back_the_open_branches(editor):
    editor.view.collapse(editor.tree.find("2"))
    type_into(editor.pane.filter, "PART 22")
    assert [i for i in editor.base.tree.ids if editor.tree.find(i).isValid()] == [
        *("0", "2", "22", "221", "222", "223")
    ]
    assert editor.view.isExpanded(editor.tree.find("2"))
    assert editor.document.selection == ("221",)
    editor.select("13")
    assert editor.pane.filter.text() == ""
    assert not editor.view.isExpanded(editor.tree.find("2"))
    assert editor.selected_in_tree() == {"13"}


def test_dragging_re_parents_but_never_into_itself(editor):
    tree = editor.tree
    data = tree.mimeData([tree.find("11"), tree.find("3")])
    assert not tree.canDropMimeData(data, MOVE, -1, -1, tree.find("111"))
    assert tree.dropMimeData(data, MOVE, 1, 0, tree.find("2"))
    assert editor.children("2") == ["21", "11", "3", "22"]
    assert editor.selected_in_tree() == {"11", "3"}


def test_keys_move_elements(editor):
    editor.select("12")
    for command, parent, children in (
        ("up", "1", ["12", "11", "13"]),
        ("down", "1", ["11", "12", "13"]),
        ("indent", "11", ["111", "112", "12"]),
        ("outdent", "1", ["11", "12", "13"]),
    ):
        editor.do(command)
        assert editor.children(parent) == children


@pytest.mark.parametrize("answer", ["off", "delete", None])
def test_deleting_in_a_variant_offers_to_switch_off(editor, monkeypatch, answer):
    monkeypatch.setattr(messages, "ask", lambda *_: answer)
    editor.show_variant("1")
    editor.select("12")
    editor.do("delete")
    assert ("12" in editor.base) == (answer != "delete")
    assert ("12" in editor.document.project.variant("1").overrides) == (answer == "off")
    assert editor.document.selection == (("13",) if answer == "delete" else ("12",))


def test_marking_by_hand_starts_from_the_automatic_set_and_is_checked(editor, qtbot):
    editor.show_variant("3")
    editor.do("by_hand")
    assert [e.id for e in editor.document.scenario.structure if e.marked] == [
        "11",
        "12",
        "13",
        "2",
        "3",
    ]
    editor.tree.setData(
        editor.tree.find("3", "role"), Qt.CheckState.Unchecked.value, Role.CheckStateRole
    )
    editor.workbench.tabs.setCurrentWidget(editor.workbench.problems)
    listed = editor.workbench.problems.list
    # Until the edit is checked, the list may hold the variant's earlier warning.
    qtbot.waitUntil(
        lambda: listed.count() == 1 and shows(listed.item(0).text(), "failing_set_incomplete")
    )
    editor.do("by_hand")
    assert editor.document.project == table_1()


def test_the_deepest_tree_can_be_shown_but_not_deepened(editor):
    chain = [Element(id=f"d{n}", parent=f"d{n - 1}" if n else "") for n in range(MAX_DEPTH)]
    editor.open(Project(structure=Structure([*chain, part("leaf", chain[-1].id)])))
    editor.select("leaf")
    leaf = editor.tree.find("leaf")
    assert editor.view.visualRect(leaf).width() >= editor.view.sizeHintForIndex(leaf).width() > 0
    views = editor.workbench.views
    for page in (views.hierarchy, views.blocks, views.faults, views.tree):
        views.setCurrentWidget(page)
    assert len(views.hierarchy.view.nodes) == MAX_DEPTH + 1
    assert views.blocks.view.sheet.find(MAX_DEPTH)
    assert views.faults.view.sheet.find(MAX_DEPTH)
    editor.do("add_inside")
    assert shows(editor.pane.banner.text(), "tree_too_deep")
    assert not editor.document.modified
