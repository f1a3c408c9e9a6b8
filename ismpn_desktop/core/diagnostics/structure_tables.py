"""Diagnostics from importing a parts list as a structure, and from exporting one."""

from ismpn_desktop.core.diagnostics.diagnostic import error, note, warning
from ismpn_desktop.core.translation import deferred as _

# What the columns hold.

COLUMN_WITHOUT_NUMBERS = warning(
    "column_without_numbers", _("Column {column} holds no numbers, and is ignored.")
)
RELEVANT_COLUMN_IGNORED = warning(
    "relevant_column_ignored", _("Column {column} may bear on the figures, but is ignored.")
)
UNMAPPED_PARTS_LIST_COLUMN = error(
    "unmapped_parts_list_column",
    _("Column {column} holds {values}, which may change the figures. Say what it is."),
)
COLUMN_DOES_NOT_FIT_FIELD = warning(
    "column_does_not_fit_field",
    _("Column {column} is ignored: what it holds does not fit “{field}”."),
)
HIDDEN_INHERITED_FROM_ASSEMBLY = warning(
    "hidden_inherited_from_assembly",
    _("Everything inside a hidden assembly is hidden, even where its row says no."),
)
VALUE_ANSWERS_UNUSED = warning(
    "value_answers_unused",
    _("Column {column} is taken as it stands: what you said of its values is not used."),
)

# The tree.

NO_IDENTIFYING_COLUMN = error(
    "no_identifying_column",
    _(
        "No column says which element a row is. The table needs a row of headings, with “id” and "
        "“parent”, or “level”, or outline numbers."
    ),
)
ROWS_TAKEN_AS_ONE_LEVEL = note(
    "rows_taken_as_one_level",
    _("No parents, levels or outline numbers: the rows are taken as one level."),
)
UNKNOWN_PARENT_IN_TABLE = error(
    "unknown_parent_in_table", _("The parent “{id}” is unknown: no row has that id.")
)
AMBIGUOUS_PARENT_IN_TABLE = error(
    "ambiguous_parent_in_table",
    _(
        "The id “{id}” is used more than once, and other rows name it as their parent. Give each "
        "its own id, or list its parts after each use."
    ),
)
INVALID_LEVEL = error("invalid_level", _("A level is a whole number from 0 up, not “{text}”."))
LEVEL_OUT_OF_SEQUENCE = error(
    "level_out_of_sequence",
    _(
        "Level {level} does not follow from the rows above. List each assembly before its parts, "
        "and skip no level."
    ),
)
ROW_TOO_DEEP = error("row_too_deep", _("It lies deeper than the limit of {limit} levels."))
ROW_ZERO_TAKEN_AS_ROOT = note(
    "row_zero_taken_as_root", _("The row numbered 0 is taken as the whole object.")
)
ROOT_ADDED = note(
    "root_added",
    _(
        "No row stands for the whole object, so the root {id} is added above the top rows. It has "
        "no replacement time."
    ),
)
ASSEMBLIES_ADDED = note(
    "assemblies_added",
    _("Assemblies that have no rows are added, with no replacement time: {names}."),
)
ASSEMBLY_TAKEN_FROM_ROW_ABOVE = warning(
    "assembly_taken_from_row_above",
    _("A row that names no assembly is put in that of the row above."),
)

# Ids and outline numbers.

MISSING_ID_IN_TABLE = error("missing_id_in_table", _("The id is missing."))
MISSING_OUTLINE_NUMBER = error("missing_outline_number", _("The outline number is missing."))
DUPLICATE_OUTLINE_NUMBER = error(
    "duplicate_outline_number",
    _(
        "The outline number {id} is used more than once, first in row {row}. A spreadsheet makes "
        "1.1 of 1.10 unless the column is formatted as text."
    ),
)
OUTLINE_NUMBERS_RESTORED = note(
    "outline_numbers_restored",
    _(
        "A spreadsheet made dates or decimals of outline numbers. They are restored from their "
        "order, as “{text}” to {number}."
    ),
)
NUMBER_BECAME_DATE = error(
    "number_became_date",
    _(
        "“{text}” looks like a number that a spreadsheet made a date. Format the column as text "
        "and type the number again."
    ),
)
DUPLICATE_ID_IN_TABLE = error(
    "duplicate_id_in_table",
    _(
        "Duplicate id: “{id}” is used more than once, first in row {row}. Only the same part in "
        "another assembly may repeat an id."
    ),
)
IDS_GENERATED = note(
    "ids_generated", _("Rows without an id are numbered by their place in the tree.")
)
REPEATED_PART_SPLIT = note(
    "repeated_part_split",
    _("A part listed more than once becomes one element for each use, such as {id}."),
)

# Quantities and prices.

VAGUE_QUANTITY_TAKEN_AS_ONE = warning(
    "vague_quantity_taken_as_one", _("A quantity of “{text}” is read as 1.")
)
TOTAL_DIVIDED_BY_QUANTITY = warning(
    "total_divided_by_quantity", _("Column {column} is divided by the quantity, for one part.")
)
FRACTIONAL_QUANTITY = warning(
    "fractional_quantity",
    _("A fractional quantity is one item, with its price and failure rate multiplied."),
)
TOTALS_OR_UNIT_FIGURES = error(
    "totals_or_unit_figures",
    _(
        "Column {column} adds up to the table's total without the quantities. Whose are its "
        "figures?"
    ),
)
QUANTITY_FROM_DESIGNATORS = warning(
    "quantity_from_designators", _("The quantity is the number of designators in the row.")
)
QUANTITY_DIFFERS_FROM_DESIGNATORS = warning(
    "quantity_differs_from_designators",
    _("The quantity differs from the number of designators, and is kept."),
)
UNCLEAR_DESIGNATOR_LIST = warning(
    "unclear_designator_list", _("What may be a list of designators is counted as one part.")
)
NOT_FITTED_MENTIONED = warning(
    "not_fitted_mentioned",
    _("Some rows mention parts that are not fitted, but are read as fitted."),
)
NOT_FITTED_SWITCHED_OFF = warning(
    "not_fitted_switched_off", _("Parts that are not fitted come in switched off.")
)
EMPTY_QUANTITY_TAKEN_AS_ONE = note("empty_quantity_taken_as_one", _("An empty quantity is 1."))
TOTALS_READ_AS_PARTS = warning(
    "totals_read_as_parts",
    _("Rows that look like totals are read as parts. Remove them if they are totals."),
)
UNITS_COLUMN_WITHOUT_REDUNDANCY = warning(
    "units_column_without_redundancy",
    _("Units count only in a redundant group; they are not a quantity."),
)

# The failure modes of an FMEA sheet.

FAILURE_MODES_MERGED = warning(
    "failure_modes_merged", _("The rows of one part's failure modes become one part.")
)
FAILURE_MODES_READ_AS_PARTS = warning(
    "failure_modes_read_as_parts",
    _(
        "Rows with one name and different modes are read as separate parts. If column {column} "
        "numbers the modes, ignore it."
    ),
)
RATE_OF_PART_OR_MODE = error(
    "rate_of_part_or_mode", _("The modes of a part all show one failure rate. Whose is it?")
)

# Failure rates and life distributions.

RATE_CONTRADICTS_MEAN_LIFE = error(
    "rate_contradicts_mean_life",
    _("The failure rate gives a mean life of {rate} h, but the row says {mean} h."),
)
RATE_AND_LIFE_COLUMNS_DISAGREE = error(
    "rate_and_life_columns_disagree", _("The failure rates and the mean lives disagree.")
)
RATE_TAKEN_PER_HOUR = warning(
    "rate_taken_per_hour", _("Column {column} names no unit, and is read as per hour.")
)
RATE_WITHOUT_UNIT = error(
    "rate_without_unit", _("Column {column}: the unit of the failure rates is not clear.")
)
RATE_TAKEN_AS_EXPONENTIAL = note(
    "rate_taken_as_exponential", _("A failure rate without a law is taken as exponential.")
)
MTBF_TAKEN_AS_EXPONENTIAL = warning(
    "mtbf_taken_as_exponential",
    _("An MTBF or MTTF with no law and no ν is taken as a constant failure rate."),
)
WEIBULL_ASSUMED = warning(
    "weibull_assumed", _("A part with a shape or a scale and no law is taken as Weibull.")
)
FIXED_PROBABILITY_ASSUMED = warning(
    "fixed_probability_assumed",
    _("A part with only a probability has failed with it, whatever the time."),
)
DN_ASSUMED = warning("dn_assumed", _("Parts without a law get the DN law."))
ROWS_WITHOUT_MEAN_LIFE = note(
    "rows_without_mean_life", _("Parts without a mean life need one before a run.")
)
ASSEMBLY_ROW_WITH_MEAN_LIFE = warning(
    "assembly_row_with_mean_life",
    _("An assembly's life follows from its parts, so its own mean life is not used."),
)

# Zeros.

ZERO_READ_AS_EMPTY = note("zero_read_as_empty", _("Column {column}: 0 is read as empty."))
ZERO_RATE_NEVER_FAILS = warning(
    "zero_rate_never_fails", _("A part with a failure rate of 0 is taken never to fail.")
)
ZERO_REPLACEMENT_TIME = warning(
    "zero_replacement_time",
    _("A replacement time of 0 is instant. Leave it empty if it is not replaceable."),
)

# Columns that the table lacks.

NO_QUANTITY_COLUMN = note("no_quantity_column", _("There is no column of quantities: each is 1."))
NO_REPLACEMENT_COST_COLUMN = note(
    "no_replacement_cost_column", _("There is no column of replacement costs: each is 0.")
)
NO_PRICE_COLUMN = note("no_price_column", _("There is no column of prices: each is 0."))
NO_MEAN_LIFE_COLUMN = note(
    "no_mean_life_column", _("There is no column of mean lives or failure rates.")
)
NO_REPLACEMENT_TIME_COLUMN = note(
    "no_replacement_time_column", _("There is no column of replacement times.")
)
NO_VARIATION_COLUMN = warning(
    "no_variation_column", _("There is no column of variations: DN parts get ν = 1.")
)

# Exporting.

UNKNOWN_EXPORT_SUFFIX = error(
    "unknown_export_suffix", _("{path}: the name must end in .csv, .xlsx or .xml.")
)
MISSION_TIME_FOR_TABLE = error(
    "mission_time_for_table", _("Only a fault tree, whose name ends in .xml, has a mission time.")
)
UNUSED_RESOURCES_NOT_EXPORTED = note(
    "unused_resources_not_exported", _("No element names these, so the table lacks them: {names}.")
)
