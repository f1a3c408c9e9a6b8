import pytest
from PySide6.QtCore import QUrl
from PySide6.QtGui import QImage

from ismpn_desktop.ui.manual import MarkdownBrowser


@pytest.fixture
def browser(qtbot, tmp_path):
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


def test_a_link_to_a_heading_scrolls_to_it(browser):
    browser.anchorClicked.emit(QUrl("inner/page.md#far-down"))
    assert browser.cursorForPosition(browser.rect().topLeft()).block().text() == "Far, down"
