"""Finding a button as a user does."""

from PySide6.QtWidgets import QPushButton


def button(page, text):
    (found,) = (each for each in page.findChildren(QPushButton) if each.text() == text)
    return found
