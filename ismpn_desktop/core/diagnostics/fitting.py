"""Diagnostics from fitting life distributions to life data, and from applying the fits to parts."""

from ismpn_desktop.core.diagnostics.diagnostic import error, note, warning
from ismpn_desktop.core.translation import deferred as _

# The life data.

NO_LIFE_DATA = error(
    "no_life_data",
    _(
        "Paste or open failure records: ages with their status, dates of installation and "
        "removal, inspections, or the repairs of numbered units."
    ),
)
NO_LIFE_DATA_TO_REVIEW = error("no_life_data_to_review", _("Paste or open the lives first."))
SAVED_LIFE_DATA_DAMAGED = error(
    "saved_life_data_damaged",
    _("The lives saved in the project are damaged. Open or paste them anew."),
)
AGE_OUT_OF_RANGE = error("age_out_of_range", _("Lives {rows}: an age must be between 0 and 1e15."))
ENTRY_AFTER_END_OF_LIFE = error(
    "entry_after_end_of_life", _("Lives {rows}: the entry is after the end of the life.")
)
FAILURE_AGE_TOO_SMALL = error(
    "failure_age_too_small", _("Lives {rows}: a failure needs an age of at least 1e-9.")
)
NO_OBSERVED_TIME = error(
    "no_observed_time", _("Every life ends at its entry, so no running time was observed.")
)

# The options of a fit.

EXPONENTIAL_WITH_FIXED_VARIATION = error(
    "exponential_with_fixed_variation", _("The exponential law's variation is always 1.")
)
GROUP_COUNT_OUT_OF_RANGE = error(
    "group_count_out_of_range",
    _("“{field}” has {count} values in these records; separate fits need 1 to {limit}."),
)
FIXED_SHAPE_CONFLICT = error(
    "fixed_shape_conflict", _("A shape is held for the Weibull law alone, and instead of ν.")
)

# Why a distribution has no fit.

SPREAD_WITHOUT_FAILURES = error(
    "spread_without_failures",
    _(
        "{law}: no life ends in a failure, so its spread cannot be fitted. Hold ν or the shape "
        "fixed for a lower bound on the mean life."
    ),
)
MEAN_LIFE_UNBOUNDED = error(
    "mean_life_unbounded", _("{law}: these lives set no bound on the mean life.")
)
NO_MAXIMUM_IN_MEAN_LIFE = error(
    "no_maximum_in_mean_life", _("{law}: the likelihood has no maximum at any mean life.")
)
NO_MAXIMUM_IN_SPREAD = error(
    "no_maximum_in_spread",
    _(
        "{law}: the likelihood has no maximum within the range of ν that an element can have; it "
        "keeps rising towards one end. Hold ν fixed, or add more failures."
    ),
)

# How far a fit can be trusted.

MEAN_LIFE_EXTRAPOLATED = warning(
    "mean_life_extrapolated",
    _("That is far beyond the oldest life seen, so it rests on the law's tail."),
)
FEW_FAILURES_FOR_SPREAD = warning(
    "few_failures_for_spread",
    _("So few failures say little of ν or of the law. Try holding ν fixed."),
)
LIVES_SHORTEN_WITH_AGE = warning(
    "lives_shorten_with_age",
    _(
        "The lives between repairs shorten as the units age (p = {p}): they wear out as a whole. "
        "No life law describes that; use the power-law process."
    ),
)
LIVES_LENGTHEN_WITH_AGE = warning(
    "lives_lengthen_with_age",
    _(
        "The lives between repairs lengthen as the units age (p = {p}). No life law describes "
        "that; use the power-law process."
    ),
)
GROUPS_POOLED = warning(
    "groups_pooled",
    _(
        "“{field}” has {count} values in these records. This fit pools them; they can be fitted "
        "separately."
    ),
)
COINCIDENT_FAILURES_IGNORED = note(
    "coincident_failures_ignored",
    _("Failures at the age 0, or at that of another repair, end no life: {count}."),
)
TOO_FEW_FAILURES_FOR_TREND = note(
    "too_few_failures_for_trend", _("The failures are too few to test for a trend.")
)
SMALL_GROUPS_TAKEN_AS_EXPONENTIAL = note(
    "small_groups_taken_as_exponential",
    _("Those with fewer than {count} failures are given a constant failure rate."),
)

# Applying a fit.

FIT_NOT_READY = error("fit_not_ready", _("There is no fit of these lives yet."))
APPLIED_FIT_IS_BOUND = warning("applied_fit_is_bound", _("The mean life is a lower bound."))
SOME_FITS_NOT_APPLIED = warning(
    "some_fits_not_applied", _("Not applied, as the table explains: {names}.")
)
FIT_WITH_TREND = error(
    "fit_with_trend", _("The lives between repairs change with age, so no one law describes them.")
)
FIT_WITHOUT_USAGE_RATE = error(
    "fit_without_usage_rate",
    _("State the use per operating hour first: elements' lives are in hours."),
)
FIT_WITHOUT_UNIT = error(
    "fit_without_unit", _("State the unit of the lives first: elements' lives are in hours.")
)
FIT_WITHOUT_SELECTION = error(
    "fit_without_selection", _("Select the parts in the structure first.")
)
FIT_FOR_UNKNOWN_PARTS = error("fit_for_unknown_parts", _("The structure has no such parts: {ids}."))
FIT_FOR_REFERENCES = error(
    "fit_for_references", _("These rows only stand for other elements: {ids}.")
)
FIT_FOR_ASSEMBLIES = error(
    "fit_for_assemblies",
    _("An assembly's life follows from its parts. Select only parts, and not: {ids}."),
)

# Why the fit of a failure mode or part number cannot be applied to its parts.

NO_APPLICABLE_FIT = error("no_applicable_fit", _("No fit can be applied."))
GROUP_WITHOUT_FIT = error("group_without_fit", _("There is no fit."))
GROUP_WITHOUT_PART = error("group_without_part", _("No part has this number, name or designation."))
GROUPS_SHARE_PART = error("groups_share_part", _("Another fit matches the same part."))
GROUP_WITH_ONLY_BOUND = error("group_with_only_bound", _("Nothing failed: there is only a bound."))
GROUP_WITH_TREND = error("group_with_trend", _("Its lives change with age."))
GROUP_IN_STANDBY = error(
    "group_in_standby", _("It waits in standby, so the records do not tell how long it ran.")
)
GROUP_OF_SEVERAL_COPIES = error(
    "group_of_several_copies",
    _("The fit is of {count} copies together; only an exponential law can be shared out."),
)
GROUP_WITHOUT_LOGGED_UNIT = error(
    "group_without_logged_unit", _("It depends on which element one logged unit is.")
)
GROUP_OUTSIDE_LOGGED_UNIT = error(
    "group_outside_logged_unit", _("None of its parts lies inside the logged unit.")
)

# Which element one unit of the records is.

LOGGED_UNIT_NEEDED = error(
    "logged_unit_needed",
    _(
        "Which element is one unit of the records, such as one serial number? The records count "
        "the failures of all the copies of a part in a unit, so the mean life of one copy depends "
        "on the answer."
    ),
)
LOGGED_UNIT_CHOICE = note("logged_unit_choice", "  {answer} = {description}")
MORE_LOGGED_UNIT_CHOICES = note(
    "more_logged_unit_choices", _("Any other assembly that holds the parts can be named too.")
)
UNKNOWN_LOGGED_UNIT = error(
    "unknown_logged_unit",
    _("The logged unit must be whole-object, each-part or an element's designation, not “{id}”."),
)
LOGGED_UNIT_FOR_SINGLE_LIVES = error(
    "logged_unit_for_single_lives",
    _("Each of these records is the life of one part, so there is no logged unit to name."),
)
LOGGED_UNIT_TAKEN = note("logged_unit_taken", _("One logged unit is taken to be {unit}."))
LOGGED_UNIT_IMMATERIAL = note(
    "logged_unit_immaterial",
    _("One logged unit is taken to hold one running copy of the part, whichever element it is."),
)
LIVES_OF_SINGLE_PARTS = note(
    "lives_of_single_parts", _("Each life in the records is taken to be that of one part.")
)
FIT_NOT_SCALED = note("fit_not_scaled", _("No factor is applied to the fitted mean life."))
FIT_SCALED_BY_COPIES = note(
    "fit_scaled_by_copies",
    _(
        "The fitted mean life is multiplied by {factor} for {ids}, because that many copies run "
        "in one unit."
    ),
)
PARTS_OUTSIDE_LOGGED_UNIT = note(
    "parts_outside_logged_unit",
    _("These parts lie outside the logged unit, and get the same life as those inside it: {ids}."),
)

# The flags of `ismpn fit`, which are only in English.

INVALID_DATE_FLAG = error(
    "invalid_date_flag", "--{flag}: write a date as 2024-12-31, or {keywords}."
)
APPLY_AND_OUTPUT_UNPAIRED = error(
    "apply_and_output_unpaired", "--apply FILE and -o PROJECT go together."
)
FLAGS_WITHOUT_APPLY = error(
    "flags_without_apply", "--to, --variant, --logged-unit and --despite-trend need --apply FILE."
)
APPLY_WITHOUT_PARTS = error(
    "apply_without_parts", "--apply: name the parts with --to ID, or match them with --by."
)
UNIT_FLAG_CONTRADICTS_TABLE = error(
    "unit_flag_contradicts_table", "--unit: the table names its unit, and the lives are in {unit}."
)
USAGE_RATE_WITHOUT_USAGE_UNIT = error(
    "usage_rate_without_usage_unit",
    "--use is for lives in km, miles or cycles: state which with --unit.",
)
UNKNOWN_MODE_OR_PART = error(
    "unknown_mode_or_part", "The records have no mode or part number “{name}”."
)
FIT_FLAGS_SUGGESTED = note("fit_flags_suggested", "To settle it, use {flags}.")
