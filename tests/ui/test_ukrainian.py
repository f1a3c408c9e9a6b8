"""The real window, reports and files in Ukrainian, with the catalogue that is shipped."""

import re
from dataclasses import replace

import pytest
from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QListWidget, QTabWidget

from ismpn_desktop import api
from ismpn_desktop.core.translation import tr
from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.editing.variant_edits import add_variant
from ismpn_desktop.exchange.report.content import report_content, variants_to_simulate
from ismpn_desktop.exchange.structures.table_export import write_structure
from ismpn_desktop.model.element import ELEMENT_FIELDS, Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.ui.language import install_language
from ismpn_desktop.ui.optimisers.page import OptimiserPage
from ismpn_desktop.ui.preferences_dialog import PreferencesDialog
from ismpn_desktop.ui.studies.life_data_editor import LifeDataEditor
from ismpn_desktop.ui.tables.import_dialog import ImportDialog
from ismpn_desktop.ui.widgets import messages
from ismpn_desktop.ui.window import MainWindow
from ismpn_desktop.version import VERSION
from tests.ui.editor.driver import Driver, settle, type_into
from tests.ui.idle import wait_until_idle
from tests.ui.wording import section_texts, texts_in

COMPILING_MS = 300_000
NOT_ENGLISH = re.compile(
    r"ISMPN Desktop|\b(Dask|English|DN|AIC|ΔAIC|FIT|ln|PNG|SVG|CSV|UTF|Windows|Ins|Del|Esc)\b"
    r"|(Ctrl|Alt|Shift)(\+\S+)?|tcp://\S+"
    r"|\b(time|event|entry|RAW|RRW|PFDavg|Open-PSA|XML|KOI8|DOS)\b|in > .* > out"
)
"""Latin text that may stay: names, keys, the headings of life data, and the ends of links."""


def english(texts):
    """Return those texts that still hold English words."""
    return sorted(text for text in texts if re.search("[A-Za-z]{2}", NOT_ENGLISH.sub("", text)))


@pytest.fixture(autouse=True)
def ukrainian(qapp):
    install_language(qapp, "uk")
    yield
    switch_to_english(qapp)


def switch_to_english(app):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(QLocale, "system", QLocale.c)
        install_language(app, "")


@pytest.fixture
def window(qtbot, ukrainian, monkeypatch):
    """The main window in Ukrainian."""
    monkeypatch.setattr(messages, "ask", lambda *_: "discard")
    window = MainWindow()
    window.show()
    window.activateWindow()
    yield window
    window.close()
    window.deleteLater()


def station():
    """Return a project with Ukrainian names that gives every page something to show."""
    wearing = {"variation": 0.35, "replace_time": 4.5, "cost": 120.5}
    elements = [
        Element(id="0", name="Станція", factors=(("спека", 1.25),)),
        Element(id="1", parent="0", name="Привід", replace_time=2.5),
        Element(id="11", parent="1", name="Вал", mean_life=9000, **wearing),
        Element(id="12", parent="1", name="Муфта", mean_life=7000, quantity=2, **wearing),
        Element(
            id="2", parent="0", name="Помпа", mean_life=3000, preventive_time=0.5, spares=1,
            lead_time=300, redesign_time=1.5, redesign_cost=50, **wearing,
        ),
        Element(
            id="3", parent="0", name="Живлення", mean_life=5000, redundancy="hot", units=2,
            **wearing,
        ),
    ]  # fmt: skip
    settings = Settings(horizon=20_000, downtime_cost=20.5, runs=20, least_mtbf=500)
    project = Project(structure=Structure(elements), settings=settings)
    return add_variant(project, "Профілактика", overrides={"2": {"replace_age": 1500.0}})


def wait(qtbot, window):
    wait_until_idle(qtbot, window, timeout=COMPILING_MS)


def views(window):
    """Show each page, tab and topic in turn, and yield the widget that is on show."""
    for page in (window.workbench, window.results, window.studies, window.optimisers):
        window.show_page(page)
        for tabs in [page] if isinstance(page, QTabWidget) else page.findChildren(QTabWidget):
            for tab in range(tabs.count()):
                tabs.setCurrentIndex(tab)
                shown = tabs.currentWidget()
                yield shown
                for topics in shown.findChildren(QListWidget):
                    for row in range(1, topics.count()):
                        topics.setCurrentRow(row)
                        yield shown


def test_an_empty_window_shows_no_english(window, qtbot):
    for _ in views(window):
        settle()
    wait(qtbot, window)
    seen = texts_in(window) | texts_in(PreferencesDialog(window))
    assert {"&Файл", "Налаштування", "Селективне складання"} <= seen
    assert english(seen) == []


def test_no_page_of_a_project_or_its_report_shows_english(window, qtbot, thorough):
    steady = {"law": "exponential", "variation": None}  # Or the plan would try ages for each.
    quicker = set_values(station(), None, dict.fromkeys(("11", "12"), steady))
    window.document.open(station() if thorough else quicker)
    window.document.select(["2"])
    window.runs.run_both_methods()
    window.runs.run_all()
    wait(qtbot, window)
    seen = set()
    for shown in views(window):
        for editor in shown.findChildren(LifeDataEditor):
            editor.setPlainText("900\n1300\n1750\n2400\n3100")
            qtbot.waitUntil(lambda: bool(window.document.project.studies))
        for page in shown.findChildren(OptimiserPage):
            wait(qtbot, window)
            page.find_button.click()
        wait(qtbot, window)
        seen |= texts_in(shown)
    seen |= texts_in(window)
    for section in report_content(window.document.project, for_sheet=True).all_sections:
        seen.update(section_texts(section))
    assert {
        "Відновлення Тв, год",
        "Потік відмов",
        "Каплан — Меєр",
        "Склад комплекту",
        "Припущення",
    } <= seen
    assert english(seen) == []
    numbers = {
        text.replace(VERSION, "").replace(tr(ELEMENT_FIELDS["id"].help), "") for text in seen
    }
    assert [text for text in numbers if re.search(r"\d\.\d", text)] == []


def test_the_import_dialog_shows_no_english(qtbot, tmp_path):
    path = tmp_path / "перелік"
    path.write_text("Позначення;Назва;Напрацювання на відмову;Колір\n1;Вал;10,5;сірий", "utf-8")
    qtbot.addWidget(dialog := ImportDialog(path, station(), "1", None))
    dialog.show()
    wait(qtbot, dialog)
    seen = texts_in(dialog)
    assert any("Пропущені стовпці" in text for text in seen)
    assert english(seen) == []


@pytest.mark.parametrize(("typed", "value"), [("0,25", 0.25), ("0.25", 0.25), ("1,500", 1.5)])
def test_numbers_have_a_decimal_comma_and_are_read_back(window, typed, value):
    editor = Driver(window.document, window.workbench)
    editor.open(station())
    editor.select("2")
    field = editor.form.rows["replace_time"].editor
    assert field.text() == "4,5"
    type_into(field, typed)
    assert editor.base["2"].replace_time == value
    assert str(value).replace(".", ",") in texts_in(editor.view)


def test_the_example_of_factors_is_read_as_it_is_written():
    example = re.search("«(.*)»", tr(ELEMENT_FIELDS["factors"].help))[1]
    assert dict(ELEMENT_FIELDS["factors"].parse(example)) == {"спека": 1.5, "пил": 1.2}


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_an_exported_table_is_read_back_in_english(qapp, tmp_path, suffix):
    structure, path = station().structure, tmp_path / f"станція{suffix}"
    write_structure(structure, path)
    switch_to_english(qapp)
    assert list(api.load(path, on_notice=print).structure) == list(structure)


def test_a_saved_project_is_read_back_in_english(qapp, tmp_path):
    project, path = station(), tmp_path / "станція.ismpn"
    api.save(project, path, results=api.simulate(project))
    fingerprint = project.scenario("Профілактика").fingerprint
    switch_to_english(qapp)
    read = api.load(path)
    assert read.variant_names == ("Базовий", "Профілактика")
    assert replace(read, results=()) == project
    assert read.scenario("Профілактика").fingerprint == fingerprint
    assert variants_to_simulate(read) == []


def test_a_table_headed_as_the_forms_are_is_read(tmp_path):
    values = {"mean_life": 900.5, "replace_time": 1.5, "replace_cost": 2.5, "cost": 30.5}
    rows = [
        [ELEMENT_FIELDS[name].title for name in ("id", *values)],
        ["1", *map(str, values.values())],
    ]
    path = tmp_path / "перелік.csv"
    path.write_text("\n".join(";".join(row) for row in rows), encoding="utf-8")
    element = api.load(path, on_notice=print).structure["1"]
    assert {name: getattr(element, name) for name in values} == values
