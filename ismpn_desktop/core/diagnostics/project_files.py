"""Diagnostics of reading, writing and merging project files, and of writing any other file."""

from ismpn_desktop.core.diagnostics.diagnostic import error, note, warning
from ismpn_desktop.core.translation import deferred as _

# Any file that cannot be read or written. The value of `cause` is the code of a reason below.

CANNOT_WRITE = error("cannot_write", _("Cannot write {path}. {cause}"))
CANNOT_READ = error("cannot_read", _("Cannot read {path}. {cause}"))
CANNOT_WRITE_STANDARD_OUTPUT = error(
    "cannot_write_standard_output", _("Cannot write to standard output. {cause}")
)
DISK_FULL = error("disk_full", _("The disk is full."))
NO_SUCH_FILE = error("no_such_file", _("The file or its folder does not exist."))
PATH_IS_A_FOLDER = error("path_is_a_folder", _("It is a folder."))
FILE_PROTECTED = error(
    "file_protected",
    _("The file or its folder is read-only or protected, or another program holds the file open."),
)

SYSTEM_ERROR = error("system_error", "{text}.")
"""Any other reason, in the operating system's own words, which need no translation."""

# The output of a command.

OUTPUT_EXISTS = error("output_exists", _("{path} exists. Add “--overwrite” to replace it."))
OUTPUT_HOLDS_MORE_THAN_STRUCTURE = error(
    "output_holds_more_than_structure",
    _(
        "{path} exists and holds more than a structure. Add “--update {path}” to keep its "
        "variants and settings, or “--overwrite” to replace it."
    ),
)
OUTPUT_REPLACES_INPUT = error(
    "output_replaces_input", _("{path}: the output would replace its own input.")
)

# Saving a project.

NOT_A_PROJECT_NAME = error("not_a_project_name", _("{path}: a project's name must end in .ismpn."))
CANNOT_SAVE_PROJECT = error("cannot_save_project", _("Cannot save {path}."))
BROKEN_CHARACTER = error(
    "broken_character", _("Cannot save {path}. The text “{text}” ends in a broken character.")
)
PROJECT_FILE_TOO_LARGE = error(
    "project_file_too_large", _("{path}: a project file holds at most {size} MB.")
)
JOURNAL_BESIDE_PROJECT = error(
    "journal_beside_project",
    _(
        "Cannot write {path}. Another program is editing it, or has left {journal} beside it. "
        "Close that program, or save under another name."
    ),
)

# Opening a project.

EMPTY_PROJECT_FILE = error("empty_project_file", _("{path} is empty."))
NOT_A_PROJECT_FILE = error("not_a_project_file", _("{path} is not an ISMPN project file."))
NEWER_PROJECT_FORMAT = error(
    "newer_project_format",
    _(
        "{path} was saved by a newer ISMPN Desktop (format {version}; this one reads up to "
        "{known}). Update the application to open it."
    ),
)
DAMAGED_PROJECT_FILE = error("damaged_project_file", _("{path} is damaged and cannot be opened."))

# What is damaged in the database.

PROJECT_FILE_CUT_SHORT = error("project_file_cut_short", _("It is cut short."))
CHECKSUM_MISMATCH = error("checksum_mismatch", _("Its content does not match its checksum."))
SQLITE_ERROR = error("sqlite_error", _("SQLite reports: {cause}."))
DATABASE_COLUMNS_MISSING = error(
    "database_columns_missing", _("These columns are missing: {names}.")
)
TOO_MANY_DATABASE_ROWS = error(
    "too_many_database_rows", _("The table {name} can hold at most {limit} rows.")
)
UNEXPECTED_DATABASE_CONTENT = error(
    "unexpected_database_content", _("It holds “{name}”, which is no part of a project file.")
)
FAULTY_DATABASE_ROW = error(
    "faulty_database_row", _("The table {name} has a missing or faulty row.")
)
INVALID_JSON_VALUE = error("invalid_json_value", _("A value is not valid JSON ({cause})."))
VALUES_NESTED_TOO_DEEP = error(
    "values_nested_too_deep", _("Values are nested deeper than {limit} levels.")
)
MALFORMED_RESULT = error("malformed_result", _("A saved result is malformed at {name}."))

# What is invalid in the project itself.

TOO_MANY_VARIANTS = error("too_many_variants", _("A project holds at most {limit} variants."))
REPEATED_VARIANT_NAME = error("repeated_variant_name", _("The name is used more than once."))
UNKNOWN_PARENT_VARIANT = error(
    "unknown_parent_variant", _("It is built on “{name}”, which is not an earlier variant.")
)
UNKNOWN_BASELINE = error("unknown_baseline", _("The baseline “{name}” is not a variant."))
OVERRIDE_OF_UNKNOWN_ELEMENT = error(
    "override_of_unknown_element", _("It overrides the unknown element {id}.")
)
INPUT_NOT_SETTABLE = error(
    "input_not_settable", _("“{name}” is not an input that can be set here.")
)
UNKNOWN_RESOURCE_KIND = error("unknown_resource_kind", _("“{name}” is not a kind of resource."))
STUDY_INPUTS_WITHOUT_NAMES = error(
    "study_inputs_without_names", _("The inputs of the study “{name}” have no names.")
)
INCONSISTENT_RESULT = error("inconsistent_result", _("The saved result of “{name}” is malformed."))

# A file that somebody else has saved meanwhile.

SAVED_ASIDE = error(
    "saved_aside",
    _(
        "{path} was saved by somebody else meanwhile, and is left as they saved it. This "
        "command's work is in {copy}."
    ),
)
COMMAND_TO_MERGE = note("command_to_merge", _("To combine the two: {command}"))
MERGED_ON_SAVING = warning(
    "merged_on_saving",
    _(
        "{path} was saved by somebody else meanwhile. It now holds both their changes and this "
        "command's, which were worked out without theirs."
    ),
)
FILE_KEEPS_CHANGING = error(
    "file_keeps_changing", _("Cannot write {path}. Another program keeps changing it.")
)

# Merging two copies of a project.

UNRESOLVED_CONFLICTS = error(
    "unresolved_conflicts",
    _(
        "Conflicts: {count}. Nothing was written. Add --prefer ours or --prefer theirs, or choose "
        "one by one in the window."
    ),
)
MERGE_CREATES_ERRORS = error(
    "merge_creates_errors",
    _(
        "The two sets of changes do not fit together: the merged project has errors that neither "
        "copy had. Nothing was written. Decide any conflicts the other way, or change one copy and "
        "merge again. To write the project and correct it afterwards, add --keep-faults."
    ),
)
MERGED_WITH_ERRORS = warning(
    "merged_with_errors",
    _("The merged project has errors that neither copy had. Correct them before you run it."),
)
MERGE_RENAMED_ELEMENT = note(
    "merge_renamed_element",
    _("Two different elements had the designation {old}. Both are kept: {element} is now {new}."),
)
MERGE_RENAMED_VARIANT = note(
    "merge_renamed_variant",
    _("Two different variants were named “{old}”. Both are kept: one is now “{new}”."),
)
MERGE_JOINED_ROOTS = note(
    "merge_joined_roots", _("The copies have different top elements: {id} now lies in {root}.")
)
