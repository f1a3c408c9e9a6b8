"""Diagnostics from reading a table of life data: ages, dates, statuses and repair histories."""

from ismpn_desktop.core.diagnostics.diagnostic import error, note, warning
from ismpn_desktop.core.translation import deferred as _

# What the columns hold.

AMBIGUOUS_HEADLESS_ROW = error(
    "ambiguous_headless_row",
    _(
        "“{text}” could be one time, or a time and an event. Put the headings “time” or "
        "“time,event” in the first row."
    ),
)
HEADINGS_ASSUMED = warning(
    "headings_assumed", _("There are no headings: the columns are read as {names}.")
)
NO_TIME_COLUMN = error(
    "no_time_column",
    _(
        "No column is headed “time”, or is known to hold the lives or their end dates. The "
        "columns are: {columns}."
    ),
)
UNMAPPED_LIFE_DATA_COLUMN = error(
    "unmapped_life_data_column",
    _("Column {column} could change the answer. What does it hold? Its values are: {values}."),
)
POSSIBLE_GROUPS_POOLED = note(
    "possible_groups_pooled",
    _(
        "These columns may divide the lives into groups, which are pooled here: {columns}. To fit "
        "the groups apart, read one as the part number."
    ),
)
TIME_OUTSIDE_INTERVAL = error(
    "time_outside_interval",
    _(
        "Columns {lower} and {upper} look like the ends of intervals. What does column {time} "
        "hold? Its values are: {values}."
    ),
)
AMBIGUOUS_START_COLUMN = error(
    "ambiguous_start_column",
    _(
        "Column {column} may hold the age at which watching began, or the last inspection before "
        "a failure. It holds: {values}."
    ),
)
LIVES_OR_REPAIR_TIMES = error(
    "lives_or_repair_times",
    _(
        "Beside dates, column {column} may hold the lives, or the time of the repair. It holds: "
        "{values}."
    ),
)
AGES_PREFERRED_TO_DATES = warning(
    "ages_preferred_to_dates", _("The lives are taken from column {column}, not the dates.")
)
TWO_LISTS_OF_AGES = warning(
    "two_lists_of_ages",
    _(
        "Column {failed} is read as the ages of failures, and column {running} as those of other "
        "units, which still run."
    ),
)

# How each life ended.

ALL_LIVES_TAKEN_AS_FAILURES = warning(
    "all_lives_taken_as_failures", _("There is no column “event”: every life is a failure.")
)
STATUS_COLUMN_DETECTED = note(
    "status_column_detected", _("Column {column} is read as the status: {values}.")
)
POSSIBLE_STATUS_COLUMN = error(
    "possible_status_column", _("It may say which lives ended in a failure.")
)
CONTRADICTORY_STATUS = error("contradictory_status", _("It contradicts the row's event."))
AMBIGUOUS_STATUS_CODES = error(
    "ambiguous_status_codes",
    _("Column {column} may say which lives ended in a failure. It holds: {values}."),
)
EMPTY_STATUS_INFERRED = warning(
    "empty_status_inferred", _("Column {column}: an empty cell is read as “{meaning}”.")
)
MODES_MAY_NOT_BE_FAILURES = error("modes_may_not_be_failures", _("These may not be failures."))
STATUS_FROM_MODES = warning(
    "status_from_modes",
    _("Column {column} tells how each life ended. Failures: {failed}. No failure: {running}."),
)

# Ages and intervals.

MISSING_LIFE_DATA_VALUE = error("missing_life_data_value", _("The value is missing."))
CENSORING_SIGNS_READ = warning(
    "censoring_signs_read",
    _(
        "Column {column}: 100+ and >100 are read as still running, <100 as failed before 100, and "
        "100–200 as failed between them."
    ),
)
AGE_INTERVAL_REVERSED = error("age_interval_reversed", _("The interval ends before it begins."))
INTERVAL_WITHOUT_OTHER_END = error(
    "interval_without_other_end", _("A failure between two ages needs a column for the other age.")
)
CENSORED_AT_INTERVAL_START = warning(
    "censored_at_interval_start",
    _("A life without a failure is taken to end at the start of its interval."),
)
FAILURE_WITHOUT_UPPER_AGE = error(
    "failure_without_upper_age", _("A failure needs the age at which it was found.")
)
LIFE_ENDS_BEFORE_START = error("life_ends_before_start", _("The life ends before it begins."))
ENTRY_AGE_AFTER_END = error("entry_age_after_end", _("The entry age is after the end of the life."))
INCOMPATIBLE_AGE_UNITS = error(
    "incompatible_age_units", _("The ages mix units that cannot be converted: {units}.")
)
AGE_COLUMN_WITHOUT_UNIT = error(
    "age_column_without_unit", _("Column {column} needs a unit, as the other time has.")
)

# Dates.

NOT_A_DATE = error("not_a_date", _("“{text}” is not a date, such as 2024-12-31."))
NUMBERS_READ_AS_DATES = warning(
    "numbers_read_as_dates", _("Column {column}: numbers are read as a spreadsheet's dates.")
)
DAY_FIRST_ASSUMED = warning(
    "day_first_assumed", _("Dates such as {text} are read with the day first.")
)
AMBIGUOUS_DATE_ORDER = error(
    "ambiguous_date_order", _("Does the day or the month come first in dates such as {text}?")
)
AGES_BESIDE_DATES = error(
    "ages_beside_dates", _("Column {column} holds ages, which cannot be used with dates.")
)
LIVES_IN_CALENDAR_HOURS = warning(
    "lives_in_calendar_hours",
    _("The lives are calendar hours between dates, whether or not the units ran all the time."),
)
END_DATES_TAKEN_AS_FAILURES = warning(
    "end_dates_taken_as_failures",
    _("There is no status: every life with an end date is a failure."),
)
NO_INSTALLATION_DATE = error(
    "no_installation_date",
    _(
        "No column says when the units were installed. Name one, give the date on which all were "
        "new, or count from each unit's first record."
    ),
)
OBSERVATION_END_USED = warning(
    "observation_end_used", _("Units still in service are counted up to {date}.")
)
RECORDS_AFTER_OBSERVATION_END = error(
    "records_after_observation_end", _("The records go on past that date, to {date}.")
)
NO_OBSERVATION_END = error(
    "no_observation_end",
    _(
        "Up to which date are the units still in service known to have run? Give the date of the "
        "export, or take the latest in the table, {date}."
    ),
)

# Counts of units.

ROWS_SKIPPED = warning("rows_skipped", _("Some rows are left out, as you asked."))
TOO_MANY_LIVES = error("too_many_lives", _("At most {limit} lives can be read."))
NO_UNITS_COUNTED = error("no_units_counted", _("No row stands for any unit."))
EMPTY_COUNT_TAKEN_AS_ONE = warning("empty_count_taken_as_one", _("An empty count is read as 1."))
FEWER_INSPECTED_THAN_FAILED = error(
    "fewer_inspected_than_failed", _("It is less than the number failed.")
)
UNITS_INSPECTED_ONCE = warning(
    "units_inspected_once", _("Each unit is taken as inspected once, and its failure as earlier.")
)
COUNTED_FAILURES_TAKEN_AS_EXACT = warning(
    "counted_failures_taken_as_exact",
    _(
        "The failures counted are taken to be at the very ages of column {column}. If they were "
        "found at inspections, read it as “{field}” (readout)."
    ),
)
QUANTITY_BESIDE_FAILURE_COUNT = error(
    "quantity_beside_failure_count",
    _("Column {column} stands beside a count of failures. It holds: {values}."),
)
NO_SURVIVOR_COUNT = warning(
    "no_survivor_count", _("No column counts the units still running: there are none.")
)

# Failures at the age 0.

FAILURES_AT_AGE_ZERO = error(
    "failures_at_age_zero", _("No law gives a failure at the age 0. See rows: {rows}.")
)
ZERO_AGE_FAILURES_LEFT_OUT = warning(
    "zero_age_failures_left_out", _("Failures at the age 0 are left out.")
)
ZERO_AGE_FAILURES_LEFT_CENSORED = warning(
    "zero_age_failures_left_censored",
    _("Failures at the age 0 are taken as before the least other age."),
)

# Repair histories.

REPEATED_SERIAL_NUMBERS = error(
    "repeated_serial_numbers", _("Column {column} repeats. Are its rows repairs of one unit?")
)
AMBIGUOUS_HISTORY_TIMES = error(
    "ambiguous_history_times",
    _("Column {column} repeats, as in repair histories: {values}. What does column {time} hold?"),
)
REPEATS_READ_AS_SEPARATE_LIVES = warning(
    "repeats_read_as_separate_lives",
    _(
        "Column {column} repeats, but the times under it go up and down, so each row is read as a "
        "life of its own."
    ),
)
REPEATS_READ_AS_HISTORIES = warning(
    "repeats_read_as_histories",
    _(
        "Column {column} repeats, so the rows are read as repair histories, and column {time} as "
        "each unit's running age."
    ),
)
INEXACT_FAILURE_IN_HISTORY = error(
    "inexact_failure_in_history", _("A repair history needs the exact age of each failure.")
)
CENSORED_ROW_INSIDE_HISTORY = warning(
    "censored_row_inside_history",
    _(
        "A row without a failure inside a history renews nothing. If it is a planned replacement, "
        "give its status the meaning “planned”."
    ),
)
HISTORY_ENDS_WITH_FAILURE = warning(
    "history_ends_with_failure",
    _("Some histories end with a failure: any running time after it is not counted."),
)
GAP_IN_HISTORY = error(
    "gap_in_history", _("A history cannot have a break in which the unit was not watched.")
)
