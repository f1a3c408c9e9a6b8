"""Fixtures for showing a study's page on Table 1, typing into it and reading its answer."""

import pytest
from PySide6.QtCore import Qt

from ismpn_desktop.ui.document import Document
from tests.diagnostics import shows
from tests.objects import table_1


@pytest.fixture
def document(qapp):
    document = Document()
    document.open(table_1())
    return document


@pytest.fixture
def show(qtbot, document):
    """A function that builds a page for the document, shows it and returns it."""

    def shown(make):
        page = make(document)
        qtbot.addWidget(page)
        page.resize(1100, 650)
        page.show()
        return page

    return shown


@pytest.fixture
def enter(qtbot):
    """A function that types text into a form's field and presses Return."""

    def typed(form, name, text):
        editor = form.rows[name].editor
        editor.selectAll()
        qtbot.keyClicks(editor, text)
        qtbot.keyClick(editor, Qt.Key.Key_Return)

    return typed


@pytest.fixture
def wait_for_text(qtbot):
    """A function that waits until an answer, or the message in its place, holds some words."""

    return lambda view, words: _wait_for_label(qtbot, view, lambda text: words in text)


@pytest.fixture
def wait_for_diagnostic(qtbot):
    """A function that waits until an answer, or the message in its place, shows a diagnostic."""
    return lambda view, code: _wait_for_label(qtbot, view, lambda text: shows(text, code))


def _wait_for_label(qtbot, view, accepts):
    def check():
        labels = (view.headline, view.sentences) if view.section else (view.message,)
        assert any(accepts(label.text()) for label in labels)

    qtbot.waitUntil(check)
