"""A window with every result page, for the tests of runs and results."""

from types import SimpleNamespace

import pytest
from PySide6.QtWidgets import QMainWindow, QTabWidget

from ismpn_desktop.editing.variant_edits import set_settings
from ismpn_desktop.simulation.running.compiling import load_kernels
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.results import run_controller
from ismpn_desktop.ui.results.pages import editing_pages, result_pages
from ismpn_desktop.ui.results.results_page import ResultsPage
from ismpn_desktop.ui.results.status_cache import StatusCache
from tests.objects import table_1


@pytest.fixture
def app(qtbot, monkeypatch):
    """Table 1 in a window of result pages, with functions that drive it.

    `errors` collects the messages that the run controller shows.
    """
    load_kernels()
    window, tabs, errors = QMainWindow(), QTabWidget(), []
    document = Document(window)
    document.open(set_settings(table_1(), None, {"runs": 200}))
    runs = run_controller.RunController(document, window)
    monkeypatch.setattr(run_controller, "show_error", lambda _, text: errors.append(text))
    status_cache = StatusCache(document, runs)
    pages = {title: make() for title, make in result_pages(status_cache)}
    pages |= dict(editing_pages(status_cache, lambda: None))
    pages["Results"] = ResultsPage(status_cache)
    for title, page in pages.items():
        tabs.addTab(page, title)
    window.setCentralWidget(tabs)
    window.statusBar().addWidget(runs.status_widget, 1)
    window.resize(950, 360)
    qtbot.addWidget(window, before_close_func=lambda _: runs.cancel())
    window.show()

    def until(condition):
        qtbot.waitUntil(lambda: bool(condition()))

    def page(title):
        tabs.setCurrentWidget(pages[title])
        return pages[title]

    def finish(start=None):
        if start:
            start()
        until(lambda: not runs.running)

    def edit_settings(variant=None, **settings):
        document.edit("settings", set_settings(document.project, variant, settings))

    return SimpleNamespace(
        window=window,
        document=document,
        runs=runs,
        errors=errors,
        until=until,
        page=page,
        finish=finish,
        set_settings=edit_settings,
    )
