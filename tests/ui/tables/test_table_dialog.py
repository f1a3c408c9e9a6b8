"""The loop of reading, asking and reading again, which the table dialogs share."""

import threading

import pytest

from ismpn_desktop.core.diagnostics.table_reading import AMBIGUOUS_DECIMAL_MARK
from ismpn_desktop.core.errors import Cancelled
from ismpn_desktop.exchange.reading.context import ImportChoices, Question
from ismpn_desktop.ui import tasks
from ismpn_desktop.ui.tables.table_dialog import TableDialog, TablePreview, as_work

QUESTION = Question(
    **vars(AMBIGUOUS_DECIMAL_MARK(text="1,000", point=1000, comma=1)),
    option="decimal",
    answers=(("point", "."), ("comma", ",")),
)


class DecimalDialog(TableDialog[TablePreview]):
    """Asks for the decimal mark. A reading with "point" lasts until `release` is set."""

    def __init__(self):
        super().__init__({}, TablePreview(), None)
        self.release, self.shown_marks = threading.Event(), []
        self.messages.setParent(self)

    def reader(self):
        choices, release = self.choices, self.release

        def read(step):
            if choices.decimal == "point":
                release.wait()
            return TablePreview(choices=choices, problems=() if choices.decimal else (QUESTION,))

        return read

    def show_preview(self, preview):
        super().show_preview(preview)
        self.shown_marks.append(preview.choices.decimal)


@pytest.fixture
def dialog(qtbot):
    """A dialog that has read its table once, and shows its question."""
    qtbot.addWidget(dialog := DecimalDialog())
    dialog.read()
    qtbot.waitUntil(lambda: dialog.preview.has_question)
    yield dialog
    dialog.release.set()


def answer(dialog, mark):
    chooser = dialog.messages.answers
    chooser.setCurrentIndex(chooser.findData(mark))
    chooser.activated.emit(chooser.currentIndex())


def finish_slow_reading(dialog, qapp):
    """Let the held reading return its preview, and deliver whatever it signals."""
    dialog.release.set()
    tasks.stop_all()
    qapp.processEvents()


def test_an_answer_starts_a_new_reading(dialog, qtbot):
    answer(dialog, "comma")
    qtbot.waitUntil(lambda: dialog.shown_marks == ["", "comma"])
    assert dialog.messages.question.isHidden()
    dialog.mapping.chosen.emit(ImportChoices())
    qtbot.waitUntil(lambda: dialog.shown_marks == ["", "comma", ""])
    assert not dialog.messages.question.isHidden()


def test_a_stale_reading_is_ignored(dialog, qtbot, qapp):
    answer(dialog, "point")
    answer(dialog, "comma")
    qtbot.waitUntil(lambda: not dialog.task.running)
    finish_slow_reading(dialog, qapp)
    assert dialog.shown_marks == ["", "comma"]
    assert dialog.preview.choices == dialog.choices


def test_a_reading_that_ends_after_the_dialog_has_closed_is_ignored(dialog, qapp):
    answer(dialog, "point")
    dialog.reject()
    finish_slow_reading(dialog, qapp)
    assert dialog.shown_marks == [""]


def test_a_reader_reports_progress_until_it_is_asked_to_stop():
    fractions, stop = [], threading.Event()
    work = as_work(lambda step: step(0.5))
    work(fractions.append, stop)
    stop.set()
    with pytest.raises(Cancelled):
        work(fractions.append, stop)
    assert fractions == [0.5]
