"""Read project files, and do other work on files, behind a progress dialog that shows any error.

A `Revision` is a project together with the bytes of the file that it was read from.
"""

import threading
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from PySide6.QtWidgets import QWidget

from ismpn_desktop.core.errors import Cancelled
from ismpn_desktop.core.translation import tr
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.project import Project
from ismpn_desktop.storage.project_file import SUFFIX, Revision, read_revision
from ismpn_desktop.ui.widgets import messages
from ismpn_desktop.ui.widgets.waiting import wait_for

T = TypeVar("T")


def project_filter() -> str:
    """Return the file dialogs' filter for project files."""
    return tr("ISMPN projects ({patterns})", patterns=f"*{SUFFIX}")


def try_work(
    window: QWidget, text: str, work: Callable[[threading.Event], T], advice: str = ""
) -> T | None:
    """Wait for the work behind a progress dialog that shows `text`, and return its value.

    Return `None` if it was cancelled, or if it raised an `InputError`, which is shown with
    `advice`.
    """
    with messages.showing_input_errors(window, advice):
        return wait_for(window, text, lambda _, stop: work(stop))
    return None


def build_columns(project: Project, stop: threading.Event) -> None:
    """Build the structure's cached columns of inputs in advance, in a background thread.

    The views would otherwise build them in the window's thread, as they first show the project.
    """
    for name, field in ELEMENT_FIELDS.items():
        if stop.is_set():
            raise Cancelled
        # Only the inputs that the figures are computed from. `column` caches what it builds.
        if field.computed_from:
            project.structure.column(name)


def read_file(window: QWidget, path: Path, to_show: bool = False) -> Revision | None:
    """Read a project file. Return `None` if that was cancelled, or failed and the user was told.

    `to_show` also prepares the project for the views.
    """

    def work(stop: threading.Event) -> Revision:
        revision = read_revision(path)
        if to_show:
            build_columns(revision.project, stop)
        if stop.is_set():
            raise Cancelled
        return revision

    return try_work(window, tr("Opening {name}…", name=path.name), work)
