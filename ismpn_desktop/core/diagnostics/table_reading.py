"""Diagnostics from reading any table: its file, its columns and its cells, and from writing one."""

from ismpn_desktop.core.diagnostics.diagnostic import error, note, warning
from ismpn_desktop.core.translation import deferred as _

# The file.

TABLE_FILE_TOO_LARGE = error("table_file_too_large", _("A table's file can be at most {limit} MB."))
UNREADABLE_TABLE_FILE = error("unreadable_table_file", _("The file cannot be read. {cause}"))
UNKNOWN_SHEET = error("unknown_sheet", _("There is no sheet “{name}”. The workbook has: {names}."))
SEVERAL_SHEETS = error("several_sheets", _("Several sheets could hold the table: {names}."))
OTHER_SHEETS_IGNORED = note("other_sheets_ignored", _("Only the sheet “{name}” is read."))
ROWS_NOT_MAPPINGS = error(
    "rows_not_mappings", _("Give one or more rows, each a mapping from a heading to a value.")
)
WORKBOOK_HAS_PASSWORD = error(
    "workbook_has_password", _("The workbook has a password. Save a copy without one.")
)
WORKBOOK_TOO_LARGE = error(
    "workbook_too_large",
    _(
        "The workbook is too large: its sheets may span {limit} cells, empty ones included. Copy "
        "the table alone into a new workbook."
    ),
)
WORKBOOK_DAMAGED = error(
    "workbook_damaged",
    _(
        "The workbook is damaged, or has cells very far from the rest. Copy the table alone into "
        "a new workbook, or save it as CSV."
    ),
)
EMPTY_CLIPBOARD = error(
    "empty_clipboard", _("Copy the cells of a parts list, with its headings, and try again.")
)

# The encoding of a text file.

WRONG_ENCODING = error(
    "wrong_encoding",
    _("Line {line} is not valid {encoding}: the file is damaged, or in another encoding."),
)
UNKNOWN_ENCODING = error("unknown_encoding", _("The encoding “{name}” is unknown."))
NOT_A_TABLE = error(
    "not_a_table", _("This is not a table: CSV, TSV, XLSX, XLS and ODS files can be read.")
)
ENCODING_DETECTED = note("encoding_detected", _("The text is read as {name}."))
AMBIGUOUS_ENCODING = error(
    "ambiguous_encoding", _("The encoding is unclear: is it “{first}” or “{second}”?")
)

# The rows.

TOO_MANY_LINES = error("too_many_lines", _("A table can have at most {limit} lines."))
TOO_MANY_ROWS = error(
    "too_many_rows", _("A table can have at most {limit} rows besides its headings.")
)
UNCLOSED_QUOTATION_MARK = error(
    "unclosed_quotation_mark", _("Row {row}: a quotation mark is not closed.")
)
EMPTY_TABLE = error("empty_table", _("The table is empty."))
TOO_MANY_CELLS = error(
    "too_many_cells", _("A table can have at most {columns} columns and {cells} cells.")
)
TITLES_AND_TOTALS_LEFT_OUT = note(
    "titles_and_totals_left_out", _("Titles, totals and remarks are left out.")
)
ROWS_WITH_FEWER_CELLS = warning(
    "rows_with_fewer_cells",
    _("Some rows have fewer cells than the others: check that none is left out."),
)
ROW_WITH_EXTRA_CELLS = error(
    "row_with_extra_cells",
    _(
        "Row {row} has more cells than there are headings. A value with the delimiter in it, such "
        "as 0,5, needs quotation marks."
    ),
)
TABLE_WITHOUT_ROWS = error(
    "table_without_rows", _("The table is empty: there are no rows below its headings.")
)
ROWS_TAKEN_AS_REMARKS = warning(
    "rows_taken_as_remarks",
    _("Rows below an empty one, without the table's numbers, are taken as remarks."),
)
MORE_SIMILAR_ERRORS = error(
    "more_similar_errors", _("More faults like that of row {row}: {count}. See rows: {rows}.")
)

# The columns.

COLUMNS_IGNORED = note("columns_ignored", _("Ignored columns: {names}."))
UNKNOWN_COLUMN_UNIT = error(
    "unknown_column_unit", _("Column {column}: the unit “{unit}” is unknown, or has two meanings.")
)
SEVERAL_COLUMNS_FOR_FIELD = error(
    "several_columns_for_field", _("Several columns give “{field}”: {columns}.")
)
COLUMN_FIELD_GUESSED = warning("column_field_guessed", _("Column {column} is read as “{field}”."))
POSSIBLE_QUANTITIES_IGNORED = warning(
    "possible_quantities_ignored",
    _("Column {column} holds whole numbers. If they are quantities, say so: it is ignored."),
)

# The cells.

DECIMAL_MARK_INFERRED = warning(
    "decimal_mark_inferred",
    _("“{text}” is read as {value}, and the like of it too, going by the rest of the table."),
)
AMBIGUOUS_DECIMAL_MARK = error(
    "ambiguous_decimal_mark",
    _("“{text}” is ambiguous: {point} with a decimal point, {comma} with a decimal comma."),
)
FORMULA_ERROR_IN_CELL = error(
    "formula_error_in_cell", _("The cell holds the error {text} of a formula.")
)
UNCOMPUTED_FORMULA = error(
    "uncomputed_formula",
    _(
        "The formula {text} has no computed value in the file. Open it in a spreadsheet, "
        "recalculate it (Ctrl+Shift+F9 in LibreOffice) and save it."
    ),
)
CELL_UNIT_CONFLICT = error("cell_unit_conflict", _("“{text}” is not in the unit of its column."))
DATE_INSTEAD_OF_NUMBER = error(
    "date_instead_of_number", _("The cell holds the date {text} instead of a number.")
)
COLUMN_UNIT_CONVERTED = note(
    "column_unit_converted", _("Column {column} is converted from: {units}.")
)
WORD_READ_AS_EMPTY = note("word_read_as_empty", _("Column {column}: “{text}” is read as empty."))
CLOCK_TIME_READ_AS_DURATION = note(
    "clock_time_read_as_duration", _("Column {column}: 1:30 is read as an hour and a half.")
)
MIXED_CURRENCIES_IN_COLUMN = error(
    "mixed_currencies_in_column", _("Column {column} mixes currencies: {signs}.")
)
SEVERAL_CURRENCIES_IN_TABLE = warning(
    "several_currencies_in_table",
    _("The prices are marked in several currencies: {signs}. Nothing is converted."),
)
UNRECOGNISED_VALUES = error("unrecognised_values", _("Say what these values mean: {values}."))
CELL_NOT_YES_OR_NO = error("cell_not_yes_or_no", _("“{text}” is neither 1 (yes) nor 0 (no)."))

# The user's answers, and saved mappings.

UNKNOWN_COLUMN = error("unknown_column", _("The table has no column “{name}”."))
UNKNOWN_COLUMN_FIELD = error("unknown_column_field", _("“{name}” is not one of: {names}."))
MAPPED_COLUMN_MISSING = warning(
    "mapped_column_missing", _("The mapping names a column “{name}” that the table lacks.")
)
ANSWERED_VALUE_MISSING = warning(
    "answered_value_missing",
    _("Column {column} has no value “{text}”, so the answer about it is not used."),
)
UNUSED_TABLE_OPTION = note("unused_table_option", _("This table has no use for {flag}."))
NOT_A_MAPPING_FILE = error(
    "not_a_mapping_file", _("This is not a saved mapping of a table's columns.")
)
MALFORMED_COLUMN_FLAG = error(
    "malformed_column_flag", _("Write --column as COLUMN=FIELD, not “{text}”.")
)
MALFORMED_VALUE_FLAG = error(
    "malformed_value_flag", _("Write --value as COLUMN:TEXT=MEANING, not “{text}”.")
)

# Writing a table.

UNKNOWN_TABLE_SUFFIX = error(
    "unknown_table_suffix", _("{path}: the name must end in .csv or .xlsx.")
)
TOO_MANY_ROWS_FOR_XLSX = error(
    "too_many_rows_for_xlsx", _("An XLSX sheet holds {limit} rows. Use CSV.")
)
TEXT_TOO_LONG_FOR_XLSX = error(
    "text_too_long_for_xlsx",
    _("Element {id}: an XLSX cell holds at most {limit} characters. Use CSV."),
)
