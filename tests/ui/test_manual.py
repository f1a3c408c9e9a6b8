"""The manual's viewer: links, images and searching."""

import pytest
from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QImage

from ismpn_desktop.core import paths
from ismpn_desktop.ui.manual import ManualWindow, MarkdownBrowser


@pytest.fixture
def browser(qtbot, tmp_path):
    """A browser at the contents of a small manual, whose one page has a wide image."""
    (tmp_path / "inner").mkdir()
    picture = QImage(2000, 1000, QImage.Format.Format_RGB32)
    picture.fill(0xFF0000)
    picture.save(str(tmp_path / "wide.png"))
    filler = "Words.\n\n" * 100
    (tmp_path / "index.md").write_text("# Contents\n\n[Page](inner/page.md)", encoding="utf-8")
    (tmp_path / "inner" / "page.md").write_text(
        f"# Page ν\n\n![Wide](../wide.png)\n\n{filler}## Far, down\n\n{filler}", encoding="utf-8"
    )
    browser = MarkdownBrowser()
    qtbot.addWidget(browser)
    browser.resize(500, 400)
    browser.show()
    browser.setSource(QUrl.fromLocalFile(tmp_path / "index.md"))
    return browser


def test_a_link_opens_its_page_with_images_that_fit(browser):
    browser.anchorClicked.emit(QUrl("inner/page.md"))
    assert browser.toPlainText().startswith("Page ν")
    assert browser.document().idealWidth() <= browser.viewport().width()
    assert browser.viewport().grab().toImage().pixelColor(200, 150).name() == "#ff0000"
    browser.anchorClicked.emit(QUrl("../index.md"))
    assert browser.toPlainText().startswith("Contents")
    browser.backward()
    assert browser.toPlainText().startswith("Page ν")


def test_a_shrunk_image_keeps_its_thin_lines(browser, tmp_path):
    stripes = QImage(2000, 1000, QImage.Format.Format_Mono)
    stripes.setColorTable([0xFF000000, 0xFFFFFFFF])
    stripes.bits()[:] = b"\x55" * stripes.sizeInBytes()
    stripes.save(str(tmp_path / "stripes.png"))
    (tmp_path / "other.md").write_text("![Stripes](stripes.png)", encoding="utf-8")
    browser.anchorClicked.emit(QUrl("other.md"))
    assert 80 < browser.viewport().grab().toImage().pixelColor(200, 100).lightness() < 180


def test_no_paragraph_of_the_manual_goes_missing(browser):
    text, missing = browser.document(), []
    for page in sorted(paths.bundled("docs").rglob("*.md")):
        browser.setSource(QUrl.fromLocalFile(page))
        text.size()
        blocks = map(text.findBlockByNumber, range(text.blockCount()))
        if any(block.text() and not block.layout().lineCount() for block in blocks):
            missing.append(page.name)
    assert missing == []


def test_a_link_to_a_heading_scrolls_to_it(browser):
    browser.anchorClicked.emit(QUrl("inner/page.md#far-down"))
    assert browser.cursorForPosition(browser.rect().topLeft()).block().text() == "Far, down"


def test_a_search_goes_on_through_the_pages_and_round_again(qtbot):
    qtbot.addWidget(manual := ManualWindow())

    def find(text):
        manual.search.setText(text)
        qtbot.keyClick(manual.search, Qt.Key.Key_Return)
        return manual.browser.source().fileName(), manual.browser.textCursor().selectedText()

    first, second, third = (find("kijima") for _ in range(3))
    assert {first, second} == {("glossary.md", "Kijima"), ("systems.md", "Kijima")}
    assert third == first
    assert find("a dearer belt") == ("first-steps.md", "a dearer belt")  # Over a line's end.
    assert not manual.statusBar().currentMessage()
    assert find("zzz")[0] == "first-steps.md"
    assert "zzz" in manual.statusBar().currentMessage()
