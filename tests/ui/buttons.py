"""Find a button by its text, as a user does."""

from PySide6.QtWidgets import QPushButton


def button(page, text):
    """Return the one push button on the page that has this text."""
    (match,) = (
        candidate for candidate in page.findChildren(QPushButton) if candidate.text() == text
    )
    return match
