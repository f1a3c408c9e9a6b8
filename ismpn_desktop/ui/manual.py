"""The Help menu's windows: the viewer for the manual's Markdown pages, and the About box."""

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

from ismpn_desktop.core import paths
from ismpn_desktop.core.diagnostics import window_messages
from ismpn_desktop.core.translation import tr
from ismpn_desktop.ui.widgets.actions import action, add_actions
from ismpn_desktop.ui.widgets.messages import APPLICATION
from ismpn_desktop.version import VERSION

_MARGIN = 20
"""The margin around a page's text, in pixels."""


def show_about(parent: QWidget) -> None:
    """Show the application's name, version and purpose in a message box."""
    text = tr(
        "Reliability, maintenance and cost of machines built from assemblies and parts.\n\n"
        "Built with Qt for Python (PySide6, under the LGPL), NumPy, SciPy and Numba."
    )
    QMessageBox.about(parent, APPLICATION, f"{APPLICATION} {VERSION}\n\n{text}")


class ManualWindow(QMainWindow):
    """The window that shows the manual, with history buttons and a search box.

    It has no parent, because a child would stay on top of the window whose use it describes.
    """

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
        for command, availability_changed in (
            (back, browser.backwardAvailable),
            (forward, browser.forwardAvailable),
        ):
            command.setEnabled(False)
            availability_changed.connect(command.setEnabled)
        self.search = QLineEdit(placeholderText=tr("Find in the manual"), clearButtonEnabled=True)
        self.search.returnPressed.connect(self._find)
        self.addAction(action(self, tr("Find in the manual"), self.search.setFocus, keys=keys.Find))
        self.addAction(action(self, tr("Close"), self.close, keys=keys.Cancel))
        bar = self.addToolBar(tr("Manual"))
        bar.setMovable(False)
        bar.toggleViewAction().setVisible(False)
        add_actions(
            bar, [back, forward, action(self, tr("Contents"), browser.home, "home-outline"), None]
        )
        bar.addWidget(self.search)
        self.open_page("index.md")
        browser.setFocus()

    def open_page(self, link: str) -> None:
        """Show a page, given its path under `docs`, which may end in a heading's `#anchor`."""
        contents = QUrl.fromLocalFile(paths.bundled("docs", "index.md"))
        self.browser.setSource(contents.resolved(QUrl(link)))

    def _find(self) -> None:
        """Select the next match of the search text, or say in the status bar that there is none.

        The search goes down this page, through the other pages in the order of the contents, and at
        last round to the top of this page.
        """
        text, browser = self.search.text(), self.browser
        self.statusBar().clearMessage()
        if not text or browser.find(text):
            return
        contents = paths.bundled("docs", "index.md")
        # The target of each Markdown link to a page, as in "[Title](page.md)".
        links = re.findall(r"\]\((.+?\.md)\)", contents.read_text("utf-8"))
        pages = [contents, *(contents.parent / name for name in links)]
        current_page = Path(browser.source().toLocalFile())
        next_index = pages.index(current_page) + 1 if current_page in pages else 0
        page_text = QTextDocument()
        for page in pages[next_index:] + pages[:next_index]:
            page_text.setMarkdown(page.read_text("utf-8"))
            if not page_text.find(text).isNull():
                browser.setSource(QUrl.fromLocalFile(page))
                browser.moveCursor(QTextCursor.MoveOperation.Start)
                browser.find(text)
                return
        self.statusBar().showMessage(window_messages.NOT_IN_MANUAL(text=text).message)


class MarkdownBrowser(QTextBrowser):
    """A text browser that adds what Qt's Markdown lacks: links to headings, and images that fit."""

    def __init__(self) -> None:
        super().__init__()
        self._page = QUrl()
        """The address of the page that is shown, against which links and images are resolved."""
        self.heading = QTextBlock()
        """The heading that the page was opened at, or else its first block."""
        self.setOpenLinks(False)
        self.anchorClicked.connect(self.follow)
        self.sourceChanged.connect(self._format_page)

    def follow(self, link: QUrl) -> None:
        """Open a page of the manual here, or a web address in the system's browser.

        Any other kind of link is ignored.
        """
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

    def _format_page(self, page: QUrl) -> None:
        """Style the tables and headings of a newly loaded page, and scroll to the link's anchor."""
        # While `sourceChanged` is being emitted, `source` still gives the previous page.
        self._page = page
        self.document().setDocumentMargin(_MARGIN)
        for frame in self.document().rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                table_format = frame.format()
                table_format.setCellPadding(4)
                table_format.setTopMargin(8)
                table_format.setBottomMargin(8)
                table_format.setBorderCollapse(True)
                table_format.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
                table_format.setBorderBrush(Qt.GlobalColor.gray)
                frame.setFormat(table_format)
        linked_heading = None
        for block in self._blocks():
            if (block_format := block.blockFormat()).headingLevel():
                block_format.setTopMargin(16)
                block_format.setBottomMargin(6)
                QTextCursor(block).setBlockFormat(block_format)
                # A heading's anchor is its text in lower case, without punctuation, and with
                # hyphens for spaces.
                anchor = re.sub(r"[^\w\- ]", "", block.text().lower()).replace(" ", "-")
                linked_heading = block if anchor == page.fragment() else linked_heading
        self._fit_images()
        self.heading = linked_heading or self.document().firstBlock()
        if linked_heading:
            self.document().size()  # Finishes the layout, which sets the scroll bar's range.
            top = self.document().documentLayout().blockBoundingRect(linked_heading).top()
            self.verticalScrollBar().setValue(round(top))

    def _fit_images(self) -> None:
        """Scale down every image that is wider than the page."""
        max_width = self.width() - 3 * _MARGIN
        for block in self._blocks():
            # In a block's text, the object replacement character stands for an image.
            for placeholder in re.finditer("\ufffc", block.text()):
                cursor = QTextCursor(block)
                cursor.setPosition(block.position() + placeholder.start())
                cursor.movePosition(
                    QTextCursor.MoveOperation.Right, QTextCursor.MoveMode.KeepAnchor
                )
                image_format = cursor.charFormat().toImageFormat()
                file = Path(self._page.resolved(QUrl(image_format.name())).toLocalFile())
                if not (picture := QImage(str(file))).isNull():
                    image_format.setWidth(width := max(min(picture.width(), max_width), 1))
                    image_format.setHeight(picture.height() * width / picture.width())
                    # Qt's own scaling drops pixels, and with them a screenshot's letters.
                    smooth = picture.scaledToWidth(
                        round(width * self.devicePixelRatio()),
                        Qt.TransformationMode.SmoothTransformation,
                    )
                    kind = QTextDocument.ResourceType.ImageResource
                    name = self.document().baseUrl().resolved(QUrl(image_format.name()))
                    self.document().addResource(kind, name, smooth)
                    cursor.setCharFormat(image_format)
        # An edit while Qt is still laying out a long page leaves later paragraphs with no height.
        self.document().markContentsDirty(0, self.document().characterCount())
