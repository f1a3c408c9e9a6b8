"""Diagnostics from reading a parts library, and from comparing a project with it."""

from ismpn_desktop.core.diagnostics.diagnostic import error, note, warning
from ismpn_desktop.core.translation import deferred as _

# The library's file.

LIBRARY_FILE_EXISTS = error("library_file_exists", _("{path} exists. Choose another name."))
LIBRARY_WITHOUT_KEY_COLUMN = error(
    "library_without_key_column", _("A library needs a column “part_number”, “type” or “prefix”.")
)
EMPTY_LIBRARY = warning("empty_library", _("The library has no figures yet."))

# Its entries.

LIBRARY_ENTRY_WITHOUT_KEY = error(
    "library_entry_without_key", _("It has no part number, type or letters to be found by.")
)
CONFLICTING_LIBRARY_ENTRIES = error(
    "conflicting_library_entries", _("“{text}” has other figures in row {row}.")
)
INCOMPLETE_LIBRARY_LAW = error(
    "incomplete_library_law",
    _("Its law is incomplete. Give “exponential” for a constant rate, or a ν."),
)
LIBRARY_SPREAD_WITHOUT_LIFE = warning(
    "library_spread_without_life", _("A ν or a shape is not used without a mean life or a scale.")
)
LIBRARY_ENTRY_WITHOUT_SOURCE = note(
    "library_entry_without_source", _("Some figures name no source.")
)

# The comparison with a project.

MATCHED_ONLY_BY_WORD = warning(
    "matched_only_by_word", _("Check those matched only by a word in the name: {ids}.")
)
REPLACEMENT_TIME_WITHHELD = note(
    "replacement_time_withheld",
    _(
        "No replacement time is given to parts of a reserve that is not repaired while it runs: "
        "{ids}."
    ),
)
