"""Short names for the Qt types that every item model uses."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, Qt

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
NO_INDEX = QModelIndex()
"""The invalid index, which Qt uses as the parent of the top-level items."""
