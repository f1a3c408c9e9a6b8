"""Tests of selecting, colouring and editing in the block diagram and the fault tree."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent, QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from ismpn_desktop import simulate
from ismpn_desktop.editing.variant_edits import set_settings
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.links import Link, Terminal, parse_links
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.ui.diagram.folding import PAGE_SIZE
from ismpn_desktop.ui.diagram.painting import toggle_rect
from ismpn_desktop.ui.diagram.rendering import block_figure, fault_figure
from ismpn_desktop.ui.diagram.symbols import wire_path
from ismpn_desktop.ui.widgets import pictures
from tests.diagnostics import shows
from tests.objects import part, table_1
from tests.ui.diagram.mouse import LEFT, click, drag, on_screen, press, shape_of, title_point
from tests.ui.editor.driver import CTRL, Key, Role, settle

REPAIRED, SHIFT = "Repaired while it runs", Qt.KeyboardModifier.ShiftModifier


def series(*names, **values):
    """Return a project of these parts in series, each with the given inputs."""
    parts = (part(name, "0", replace_time=1.0, **values) for name in names)
    return Project(structure=Structure([Element(id="0"), *parts]))


def show_diagram(editor, name, project=None):
    """Switch to a diagram's tab, after opening any project given, and return its page and view."""
    if project:
        editor.open(project)
    editor.workbench.views.setCurrentWidget(page := getattr(editor.workbench.views, name))
    settle()
    return page, page.view


def press_keys(view, *pressed, modifier=Qt.KeyboardModifier.NoModifier):
    view.setFocus()
    for key in pressed:
        QTest.keyClick(view, key, modifier)
        settle()


def menu_at(view, at=None):
    """Open and return the context menu: by mouse at a point, or else by keyboard."""
    reason = QContextMenuEvent.Reason.Mouse if at else QContextMenuEvent.Reason.Keyboard
    at = at or QPoint()
    event = QContextMenuEvent(reason, at, view.viewport().mapToGlobal(at))
    QApplication.sendEvent(view.viewport() if at else view, event)
    return QApplication.activePopupWidget()


def choose(menu, *texts):
    """Trigger a menu entry, given its text after those of any submenus that lead to it."""
    inner, chosen = menu, []  # PySide6 6.9 disowns a submenu along with its action's object.
    for text in texts:
        chosen.append(next(entry for entry in inner.actions() if entry.text() == text))
        inner = chosen[-1].menu()
    chosen[-1].trigger()
    menu.close()
    settle()


@pytest.mark.parametrize("name", ["blocks", "faults"])
def test_clicks_select_and_fold_and_the_selection_unfolds(editor, name):
    _, view = show_diagram(editor, name)
    click(view, "12")
    click(view, "3", CTRL)
    assert editor.selected_in_tree() == {"12", "3"}
    click(view, on_screen(view, *toggle_rect(shape_of(view, "2")).center().toTuple()))
    assert not shape_of(view, "21")
    editor.select("212")
    assert shape_of(view, "212")
    QTest.mouseDClick(view.viewport(), LEFT, pos=title_point(view, "21"))
    assert not shape_of(view, "212")


@pytest.mark.parametrize("name", ["blocks", "faults"])
def test_the_keyboard_walks_selects_and_turns_pages(editor, name):
    _, view = show_diagram(editor, name, series(*(f"p{n}" for n in range(3000))))
    assert len(view.sheet.shapes) < 3 * PAGE_SIZE
    editor.select("p0")
    press_keys(view, Key.Key_Right)
    press_keys(view, Key.Key_Right, modifier=SHIFT)
    assert editor.document.selection == ("p2", "p1")
    press_keys(view, Key.Key_PageDown)
    assert shape_of(view, f"p{PAGE_SIZE + 2}")
    click(view, on_screen(view, *next(s for s in view.sheet.shapes if s.step < 0).middle))
    assert shape_of(view, "p0")
    editor.select("p2999")
    press_keys(view, Key.Key_Backspace, Key.Key_Return)
    assert shape_of(view, "0").is_open is False


def test_highlighted_elements_are_revealed_and_marked_everywhere(editor):
    for name in ("blocks", "faults"):
        _, view = show_diagram(editor, name)
        view.collapse_branches()
        editor.view.collapse_branches()
        editor.document.highlight(["111", "223"])
        settle()
        highlighted = [
            s.title
            for s in view.sheet.shapes
            if s.selectable and view.drawing.sheet_style.highlights(s)
        ]
        assert highlighted == ["111", "223"]
        assert editor.view.isExpanded(editor.tree.find("22"))
        assert editor.cell("223", "name", Role.BackgroundRole)
        press_keys(view, Key.Key_Escape)
        assert not editor.cell("223", "name", Role.BackgroundRole)


def test_a_run_colours_the_blocks_until_an_input_changes(editor, monkeypatch, tmp_path):
    page, view = show_diagram(editor, "blocks", set_settings(table_1(), None, {"runs": 20}))
    assert not page.legend.isVisible()
    editor.document.add_results(simulate(editor.document.project, "0"))
    settle()
    assert page.legend.isVisible()
    assert view.drawing.sheet_style.share(shape_of(view, "2")) == pytest.approx(5 / 11, abs=0.02)
    monkeypatch.setattr(pictures, "choose_save", lambda *_: tmp_path / "d.svg")
    page.save.trigger()
    saved = (tmp_path / "d.svg").read_text(encoding="utf-8")
    assert "Share of the downtime" in saved
    assert "223" in saved
    editor.select("3")
    editor.enter("mean_life", "5")
    assert not page.legend.isVisible()


def test_each_change_of_logic_is_one_step_to_undo(editor):
    page, view = show_diagram(editor, "blocks", series(*"abcd"))
    logic, start = editor.workbench.views.logic, editor.document.project
    first, last = shape_of(view, "a"), shape_of(view, "b")
    corners = (first.x - 4, first.y - 4), (last.x + last.width + 4, last.y + last.height + 4)
    drag(view, *(on_screen(view, *corner) for corner in corners), SHIFT)
    press(page, logic.standby, "Cancel")
    assert editor.document.project is start
    press(page, logic.standby, REPAIRED)
    assembly = editor.base[editor.document.selection[0]]
    assert (assembly.connection, editor.children(assembly.id)) == ("standby", ["a", "b"])
    assert editor.field("name").hasFocus()
    press(page, logic.parallel)
    press(page, logic.add_branch)
    assert (editor.base[assembly.id].connection, len(editor.children(assembly.id))) == (
        "parallel",
        3,
    )
    click(view, "a")
    click(view, "d", CTRL)
    press(page, logic.parallel)
    assert shows(page.banner.text(), "selection_not_siblings")
    press(page, logic.share, "OK")
    assert editor.base["d"].noncritical
    assert [e.same_as for e in editor.base.children(editor.base["a"].parent)] == ["d", ""]
    click(view, "c")
    press(page, logic.parallel, "Runs until it fails")
    assert editor.base["c"].replace_time is None
    for _ in range(5):
        editor.undo()
    assert editor.document.project == start


def test_the_trees_menu_turns_a_group_into_branches(editor, monkeypatch):
    editor.open(series("g", redundancy="cold", units=3))
    editor.select("g")
    monkeypatch.setattr("ismpn_desktop.ui.widgets.messages.ask", lambda *_: True)
    editor.view.customContextMenuRequested.emit(QPoint())
    choose(QApplication.activePopupWidget(), "Turn the group into branches")
    assert (editor.base["g"].connection, len(editor.children("g"))) == ("standby", 3)


def test_a_bridge_is_drawn_with_the_mouse(editor):
    page, view = show_diagram(editor, "blocks", series(*"abcde"))
    click(view, "0")
    press(page, editor.workbench.views.logic.network, REPAIRED)

    def port(place):
        view.refresher.flush()
        return on_screen(
            view,
            *next(s for s in view.sheet.shapes if s.kind == "port" and s.place == place).middle,
        )

    def wire(*ends):
        drawn_wire = next(wire for wire in view.sheet.wires if wire.link == Link(*ends))
        return on_screen(view, *wire_path(drawn_wire).pointAtPercent(0.5).toTuple())

    click(view, wire("a", "b"))
    press_keys(view, Key.Key_Delete, Key.Key_Delete)
    choose(menu_at(view, wire("d", "e")), "Remove the link")
    for start, end in ((Terminal.IN, "b"), ("a", "c"), ("a", "d"), ("b", "e"), ("c", "a")):
        drag(view, port(start), title_point(view, end))
    drag(view, port("d"), port(Terminal.OUT))
    choose(menu_at(view, wire("b", "c")), "Change it to b ↔ c")
    editor.select("c")
    choose(menu_at(view), "Add a link", "c → e")
    expected = "in > a > d > out; in > b > e > out; c <> a; b <> c; c > d; c > e"
    assert set(parse_links(editor.base["0"].links)) == set(parse_links(expected))


@pytest.mark.parametrize("draw", [block_figure, fault_figure])
def test_report_figures_are_drawn_without_a_window(qapp, draw):
    figure = draw(table_1().scenario())
    image = QImage.fromData(figure.png()).scaledToWidth(200)
    colours = {image.pixel(x, y) for x in range(image.width()) for y in range(image.height())}
    assert figure.size.width() == 800
    assert len(colours) > 5
