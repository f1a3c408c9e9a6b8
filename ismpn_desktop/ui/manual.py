"""Help: the manual's viewer, and what the application is."""

import re
from pathlib import Path

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import (
    QDesktopServices,
    QImage,
    QKeySequence,
    QResizeEvent,
    QTextBlock,
    QTextCursor,
    QTextDocument,
    QTextFrameFormat,
    QTextTable,
)
from PySide6.QtWidgets import QLineEdit, QMainWindow, QMessageBox, QTextBrowser, QWidget

from ismpn_desktop import paths
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.widgets.actions import action, fill
from ismpn_desktop.ui.widgets.messages import APPLICATION
from ismpn_desktop.version import VERSION

_MARGIN = 20


def show_about(parent: QWidget) -> None:
    text = tr(
        "Reliability, maintenance and cost of machines built from assemblies and parts.\n\n"
        "Built with Qt for Python (PySide6, under the LGPL), NumPy, SciPy and Numba."
    )
    QMessageBox.about(parent, APPLICATION, f"{APPLICATION} {VERSION}\n\n{text}")


class ManualWindow(QMainWindow):
    """It has no parent: a child would stay over the window whose use it describes."""

    def __init__(self) -> None:
        super().__init__()
        self.setAttribute(Qt.WidgetAttribute.WA_QuitOnClose, False)
        self.setWindowTitle(tr("Manual"))
        self.resize(900, 660)
        self.browser = browser = MarkdownBrowser()
        self.setCentralWidget(browser)
        keys = QKeySequence.StandardKey
        back = action(self, tr("Back"), browser.backward, "arrow-left", keys.Back)
        forward = action(self, tr("Forward"), browser.forward, "arrow-right", keys.Forward)
        for step, possible in (
            (back, browser.backwardAvailable),
            (forward, browser.forwardAvailable),
        ):
            step.setEnabled(False)
            possible.connect(step.setEnabled)
        self.search = QLineEdit(placeholderText=tr("Find in the manual"), clearButtonEnabled=True)
        self.search.returnPressed.connect(self._find)
        self.addAction(action(self, tr("Find in the manual"), self.search.setFocus, keys=keys.Find))
        self.addAction(action(self, tr("Close"), self.close, keys=keys.Cancel))
        bar = self.addToolBar(tr("Manual"))
        bar.setMovable(False)
        bar.toggleViewAction().setVisible(False)
        fill(bar, [back, forward, action(self, tr("Contents"), browser.home, "home-outline"), None])
        bar.addWidget(self.search)
        self.open_page("index.md")
        browser.setFocus()

    def open_page(self, link: str) -> None:
        """A page's path under `docs`, which may end in a heading's `#anchor`."""
        contents = QUrl.fromLocalFile(paths.bundled("docs", "index.md"))
        self.browser.setSource(contents.resolved(QUrl(link)))

    def _find(self) -> None:
        """Further down this page, or else on the next that has it, in the contents' order."""
        text, browser = self.search.text(), self.browser
        self.statusBar().clearMessage()
        if not text or browser.find(text):
            return
        contents = paths.bundled("docs", "index.md")
        names = re.findall(r"\]\((.+?\.md)\)", contents.read_text("utf-8"))
        pages = [contents, *(contents.parent / name for name in names)]
        here = Path(browser.source().toLocalFile())
        after = pages.index(here) + 1 if here in pages else 0
        words = QTextDocument()
        for page in pages[after:] + pages[:after]:
            words.setMarkdown(page.read_text("utf-8"))
            if not words.find(text).isNull():
                browser.setSource(QUrl.fromLocalFile(page))
                browser.moveCursor(QTextCursor.MoveOperation.Start)
                browser.find(text)
                return
        self.statusBar().showMessage(tr("The manual does not have “{text}”.", text=text))


class MarkdownBrowser(QTextBrowser):
    """Adds what Qt's Markdown lacks: links to headings, and images no wider than the page."""

    def __init__(self) -> None:
        super().__init__()
        self._page = QUrl()
        self.heading = QTextBlock()
        """The one that the page was opened at."""
        self.setOpenLinks(False)
        self.anchorClicked.connect(self.follow)
        self.sourceChanged.connect(self._dress)

    def follow(self, link: QUrl) -> None:
        target = self._page.resolved(link)
        if target.isLocalFile() and target.path().endswith(".md"):
            self.setSource(target)
        elif target.scheme() in ("http", "https"):
            QDesktopServices.openUrl(target)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_images()

    def _blocks(self) -> list[QTextBlock]:
        return [self.document().findBlockByNumber(n) for n in range(self.document().blockCount())]

    def _dress(self, page: QUrl) -> None:
        # While this is signalled, `source` still gives the page before.
        self._page = page
        self.document().setDocumentMargin(_MARGIN)
        for frame in self.document().rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                look = frame.format()
                look.setCellPadding(4)
                look.setTopMargin(8)
                look.setBottomMargin(8)
                look.setBorderCollapse(True)
                look.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
                look.setBorderBrush(Qt.GlobalColor.gray)
                frame.setFormat(look)
        wanted = None
        for block in self._blocks():
            if (spacing := block.blockFormat()).headingLevel():
                spacing.setTopMargin(16)
                spacing.setBottomMargin(6)
                QTextCursor(block).setBlockFormat(spacing)
                anchor = re.sub(r"[^\w\- ]", "", block.text().lower()).replace(" ", "-")
                wanted = block if anchor == page.fragment() else wanted
        self._fit_images()
        self.heading = wanted or self.document().firstBlock()
        if wanted:
            self.document().size()  # Finishes the layout, which sets the scroll bar's range.
            top = self.document().documentLayout().blockBoundingRect(wanted).top()
            self.verticalScrollBar().setValue(round(top))

    def _fit_images(self) -> None:
        room = self.width() - 3 * _MARGIN
        for block in self._blocks():
            for place in re.finditer("\ufffc", block.text()):
                cursor = QTextCursor(block)
                cursor.setPosition(block.position() + place.start())
                cursor.movePosition(
                    QTextCursor.MoveOperation.Right, QTextCursor.MoveMode.KeepAnchor
                )
                image = cursor.charFormat().toImageFormat()
                file = Path(self._page.resolved(QUrl(image.name())).toLocalFile())
                if not (picture := QImage(str(file))).isNull():
                    image.setWidth(width := max(min(picture.width(), room), 1))
                    image.setHeight(picture.height() * width / picture.width())
                    # Qt's own scaling drops pixels, and with them a screenshot's letters.
                    smooth = picture.scaledToWidth(
                        round(width * self.devicePixelRatio()),
                        Qt.TransformationMode.SmoothTransformation,
                    )
                    kind = QTextDocument.ResourceType.ImageResource
                    name = self.document().baseUrl().resolved(QUrl(image.name()))
                    self.document().addResource(kind, name, smooth)
                    cursor.setCharFormat(image)
        # An edit while Qt is still laying out a long page leaves later paragraphs with no height.
        self.document().markContentsDirty(0, self.document().characterCount())
