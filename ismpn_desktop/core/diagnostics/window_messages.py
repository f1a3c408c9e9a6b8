"""Errors and questions about starting the window, opening and saving files, and reports."""

from ismpn_desktop.core.diagnostics.diagnostic import error, note, warning
from ismpn_desktop.core.translation import deferred as _

# Starting the window.

NO_DISPLAY = error("no_display", _("There is no display to open the window on."))
DISPLAY_CANNOT_BE_OPENED = error(
    "display_cannot_be_opened", _("The display cannot be opened ({settings}).")
)
QT_CANNOT_BE_LOADED = error(
    "qt_cannot_be_loaded", _("Qt, which draws the window, cannot be loaded: {cause}")
)

# Unsaved work.

UNSAVED_CHANGES = warning("unsaved_changes", _("Save the changes to {name}?"))
WORK_TO_RECOVER = warning(
    "work_to_recover",
    _("ISMPN Desktop ended with unsaved work on {name}, as of {time}. Recover it?"),
)
AUTOSAVE_FAILED = warning(
    "autosave_failed", _("No recovery copy of your unsaved work can be kept, so save often.")
)
UNEXPECTED_ERROR = error(
    "unexpected_error",
    _(
        "An unexpected error stopped the last action. Your work is still open: save it now, best "
        "under a new name."
    ),
)

# Opening and saving files.

PROJECT_IN_USE = warning(
    "project_in_use", _("{name} is in use.\nUser: {user}\nComputer: {computer}\nSince: {time}")
)
LOCK_HOLDER_STILL_RUNS = error(
    "lock_holder_still_runs", _("It cannot be taken over: that program still runs.")
)
SAVE_OVER_EXAMPLE = error("save_over_example", _("{name} is one of the application's examples."))
CHANGED_ON_DISK = warning(
    "changed_on_disk",
    _(
        "{name} has changed on disk since you opened or saved it. Merge those changes with yours, "
        "or save your work as a copy?"
    ),
)
FILE_WOULD_BE_REPLACED = warning("file_would_be_replaced", _("{name} already exists. Replace it?"))

# Reports and the manual.

REPORT_LACKS_RESULTS = warning(
    "report_lacks_results",
    _("These variants have no up-to-date result: {names}. Run them for the report?"),
)
NOT_IN_MANUAL = note("not_in_manual", _("The manual does not have “{text}”."))
