import pytest
from PySide6.QtCore import Qt

from ismpn_desktop.ui.document import Document
from tests.objects import table_1


@pytest.fixture
def document(qapp):
    document = Document()
    document.open(table_1())
    return document


@pytest.fixture
def show(qtbot, document):
    def shown(make):
        page = make(document)
        qtbot.addWidget(page)
        page.resize(1100, 650)
        page.show()
        return page

    return shown


@pytest.fixture
def enter(qtbot):
    def typed(form, name, text):
        editor = form.rows[name].editor
        editor.selectAll()
        qtbot.keyClicks(editor, text)
        qtbot.keyClick(editor, Qt.Key.Key_Return)

    return typed


@pytest.fixture
def says(qtbot):
    def wait(view, words):
        def check():
            labels = (view.headline, view.sentences) if view.finding else (view.message,)
            assert any(words in label.text() for label in labels)

        qtbot.waitUntil(check)

    return wait
