"""File work behind a progress dialog, with its refusal shown."""

import threading
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from PySide6.QtWidgets import QWidget

from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.errors import Cancelled
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.text import tr
from ismpn_desktop.storage.project_file import SUFFIX, Revision, read_revision
from ismpn_desktop.ui.widgets import messages
from ismpn_desktop.ui.widgets.waiting import wait_for

T = TypeVar("T")


def project_filter() -> str:
    return tr("ISMPN projects ({patterns})", patterns=f"*{SUFFIX}")


def attempt(
    window: QWidget, text: str, work: Callable[[threading.Event], T], advice: str = ""
) -> T | None:
    """The work's value; `None` if it was cancelled, or refused and the user has been told."""
    with messages.refusal_shown(window, advice):
        return wait_for(window, text, lambda _, stop: work(stop))
    return None


def build_columns(project: Project, stop: threading.Event) -> None:
    """Or the views would, in the window's thread, as they first show the project."""
    for name, field in FIELDS.items():
        if stop.is_set():
            raise Cancelled
        if field.computed_from:
            project.structure.column(name)


def read_file(window: QWidget, path: Path, to_show: bool = False) -> Revision | None:
    def work(stop: threading.Event) -> Revision:
        revision = read_revision(path)
        if to_show:
            build_columns(revision.project, stop)
        if stop.is_set():
            raise Cancelled
        return revision

    return attempt(window, tr("Opening {name}…", name=path.name), work)
