"""The cautions that go with results: what a reader must know before trusting the figures.

The roll-up is the article's DN approximation of an assembly's life. A `mark` is what the comparison
table shows in its State column.
"""

from ismpn_desktop.core.diagnostics.diagnostic import error, note, warning
from ismpn_desktop.core.translation import deferred as _

# Whether a result still holds.

STALE_RESULT = warning(
    "stale_result",
    _("These results are stale: the inputs, or the program's calculation, changed after the run."),
    mark=_("stale"),
)
STALE_ANSWER = warning(
    "stale_answer",
    _("This answer is stale: the inputs, or the program's calculation, have changed since."),
)
VARIANT_CANNOT_RUN = error("variant_cannot_run", _("It cannot run. {problem}"), mark=_("blocked"))

# The roll-up, which is the article's DN approximation.

ROLL_UP_OFF = warning(
    "roll_up_off",
    _(
        "The roll-up is over 5% off, so go by the exact figures. {indicator}: {rolled_up} by the "
        "roll-up, {exact} exactly."
    ),
    mark=_("rough roll-up"),
)
ROLL_UP_OFF_IN_VARIANTS = warning(
    "roll_up_off_in_variants", _("The roll-up is over 5% off in: {variants}.")
)
ROLL_UP_MEAN_LIFE_OFF = note(
    "roll_up_mean_life_off",
    _("It gives {element} a mean life of {rolled_up}, where the exact one is {exact}."),
)
DETAILS_REST_ON_ROLL_UP = warning(
    "details_rest_on_roll_up",
    _("These details rest on the roll-up, which is over 5% off. Run the exact method."),
)
ROLL_UP_NOT_CHECKED = warning(
    "roll_up_not_checked",
    _(
        "This roll-up was saved by an earlier version, which did not check it against the exact "
        "method. It may be far off: run it again."
    ),
    mark=_("run again"),
)
LIFE_BY_ROLL_UP = warning(
    "life_by_roll_up",
    _(
        "These figures rest on the DN approximation (the roll-up), which may be far off. They "
        "have not been checked against the exact method."
    ),
)
ROLL_UP_WITHIN_TOLERANCE = note(
    "roll_up_within_tolerance",
    _("The roll-up is within 5% of the exact method, and cannot tell smaller changes."),
)
COMBINED_EXACTLY = note(
    "combined_exactly",
    _(
        "The article's roll-up does not cover these, so their parts were combined exactly: "
        "{elements}."
    ),
)
COST_BY_ROLL_UP_OFF = warning(
    "cost_by_roll_up_off",
    _("Where a variant has both, go by the exact figure: the roll-up is off."),
)
LIFE_PARTLY_COMBINED_EXACTLY = note(
    "life_partly_combined_exactly", _("What the roll-up does not cover here is combined exactly.")
)
CUT_SETS_NOT_BY_ROLL_UP = note(
    "cut_sets_not_by_roll_up",
    _("Cut sets and importances rest on exact lives, not on the roll-up."),
)

# The precision of a simulation.

NO_FAILURE_SEEN = warning(
    "no_failure_seen",
    _(
        "No failure was seen: MTBF is a 95% lower bound, MTTR is unknown, and the cost and the "
        "availability leave failures out."
    ),
    mark=_("no failure"),
)
PRECISION_NOT_REACHED = warning(
    "precision_not_reached",
    _(
        "The precision of {precision}% was out of reach, so the run stopped short of it. The "
        "intervals shown hold."
    ),
    mark=_("imprecise"),
)
SINGLE_RUN = warning("single_run", _("A single run gives no intervals."), mark=_("single run"))
IMPORTANCE_SAMPLING_USED = note(
    "importance_sampling_used",
    _(
        "Stops are too rare to wait for, so they were estimated by importance sampling. The "
        "intervals allow for that."
    ),
)

# A horizon whose figures are far from those of the long run.

HORIZON_SHORT_FOR_WEAR = warning(
    "horizon_short_for_wear",
    _(
        "Wearing parts start new, and the horizon is short beside their lives, above all for "
        "{names}. The object will do far worse later on. To simulate the long run, set the horizon "
        "to {horizon} or more."
    ),
    mark=_("short horizon"),
)
HORIZON_SHORT_FOR_EARLY_FAILURES = warning(
    "horizon_short_for_early_failures",
    _(
        "New parts that are prone to early failure dominate this horizon, above all {names}. The "
        "object will do far better later on. To simulate the long run, set the horizon to "
        "{horizon} or more."
    ),
    mark=_("short horizon"),
)
HORIZON_SHORT_FOR_TESTS_OR_REPAIRS = warning(
    "horizon_short_for_tests_or_repairs",
    _(
        "All parts start sound, and the horizon is short beside the test intervals or the repair "
        "times. To simulate the long run, set the horizon to {horizon} or more."
    ),
    mark=_("short horizon"),
)
FAILURE_INTENSITY_RISING = warning(
    "failure_intensity_rising",
    _(
        "Failures become more frequent as the new object ages: {share}% of them fall in the second "
        "half of the horizon. Set a longer horizon to see how it does later on."
    ),
    mark=_("short horizon"),
)
FAILURE_INTENSITY_FALLING = warning(
    "failure_intensity_falling",
    _(
        "Failures become less frequent as the new object ages: {share}% of them fall in the first "
        "half of the horizon. Set a longer horizon to see how it does later on."
    ),
    mark=_("short horizon"),
)
LONG_RUN_FIGURES = note(
    "long_run_figures",
    _("In the long run, MTBF is {mtbf} and the unavailability is {unavailability}."),
)
LONG_RUN_MTBF = note("long_run_mtbf", _("In the long run, MTBF is {mtbf}."))
FAR_FROM_LONG_RUN = warning(
    "far_from_long_run",
    _("These figures hold only for this horizon from new, and are far from those of the long run."),
)

# What the figures do not allow for.

MISSION_IGNORES_REPAIR = warning(
    "mission_ignores_repair",
    _(
        "The survival probability P ignores repair and maintenance. This object's redundancy is "
        "repaired while it runs, so its real chance of running without a stop may be far higher."
    ),
)
MISSION_IGNORES_PLANNED_WORK = warning(
    "mission_ignores_planned_work",
    _(
        "The survival probability P ignores repair and maintenance, so it gives no credit for this "
        "object's planned replacements."
    ),
)
LEAD_TIMES_RUN_ALL_YEAR = warning(
    "lead_times_run_all_year",
    _(
        "Lead times pass as if the object ran all year, not {hours} hours a year. Too many "
        "failures thus fall within each, which overstates the shortages of spares and the "
        "downtime."
    ),
)
TEST_INTERVALS_RUN_ALL_YEAR = warning(
    "test_intervals_run_all_year",
    _(
        "Test intervals pass as if the object ran all year, not {hours} hours a year. That "
        "overstates the wear and the failures between two tests, and understates the number and "
        "cost of the tests for each operating hour."
    ),
)
CALENDAR_HORIZON_RUNS_ALL_YEAR = warning(
    "calendar_horizon_runs_all_year",
    _(
        "A calendar horizon passes as if the object ran all year, not {hours} hours a year. That "
        "overstates its failures and their cost. Count the horizon in operating time instead."
    ),
)
ADDED_UNITS_CHECKED_FOR_NOTHING = warning(
    "added_units_checked_for_nothing",
    _(
        "There are more units than in the base design, but one test or inspection of them all "
        "costs the same as there: {names}. Raise that cost if each unit has to be checked."
    ),
)

# The comparison of variants.

VARIANTS_WITHOUT_RESULT = warning(
    "variants_without_result", _("Left out, with no up-to-date result: {names}.")
)
COMPARED_BY_EXACT_FIGURES = warning(
    "compared_by_exact_figures",
    _("The roll-up is over 5% off, so this rests on the exact figures for: {names}."),
)
COMPARED_BY_UNCHECKED_ROLL_UP = warning(
    "compared_by_unchecked_roll_up", _("This may be far off until these are run again: {names}.")
)
VARIANTS_WITH_WARNINGS = warning(
    "variants_with_warnings", _("There are warnings about the inputs of: {names}.")
)
LEAD_WITHIN_ROLL_UP_ERROR = warning(
    "lead_within_roll_up_error",
    _("The roll-up may be up to 5% off, which could undo this lead. Run both methods."),
)
COMPARED_ON_ASSUMED_VALUES = warning(
    "compared_on_assumed_values", _("It rests on values that nobody typed: {count}.")
)
YEARS_OF_CONTINUOUS_RUNNING = note(
    "years_of_continuous_running",
    _(
        "Days and years here are of running without a break, 8760 hours a year. The object runs "
        "{hours} hours a year."
    ),
)
DIFFERENT_DISCOUNTING = warning(
    "different_discounting",
    _("The variants differ in their years of operation or their discount rates."),
)
WAGES_LEFT_OUT = warning(
    "wages_left_out",
    _("The crews differ, but their wages do not. Give each crew the yearly cost of a member."),
)

# Reliability without repair, cut sets and importance.

SEQUENCE_INTEGRAL_EXTRAPOLATED = warning(
    "sequence_integral_extrapolated",
    _(
        "The order of failures around a standby matters, and its integral does not reach so far "
        "out: at this time, the lesser of P and 1 − P is only an extrapolation."
    ),
)
SEQUENCE_INTEGRAL_ERROR = note(
    "sequence_integral_error",
    _(
        "The order of failures around a standby matters, so its life is a numerical integral. At "
        "this time, the lesser of P and 1 − P is good to {share}% of itself."
    ),
)
SHARED_ELEMENTS_KEEP_AGEING = warning(
    "shared_elements_keep_ageing",
    _(
        "These shared elements are taken to go on ageing while the assembly that holds them is "
        "down: {ids}. A simulation stops them, unless they always age."
    ),
)
HIDDEN_FAILURE_SWITCHES_AT_ONCE = warning(
    "hidden_failure_switches_at_once",
    _(
        "These standbys are taken to switch at once, even on a failure that is hidden while they "
        "wait: {ids}."
    ),
)
NO_FINITE_MEAN_LIFE = note(
    "no_finite_mean_life", _("It may never fail, so it has no finite mean life.")
)
STANDBY_IS_ONE_EVENT = note(
    "standby_is_one_event", _("A standby counts as one event, since its branches fail in turn.")
)
FUSSELL_VESELY_LEFT_OUT = note(
    "fussell_vesely_left_out",
    _(
        "Fussell–Vesely importance is left out where it is too much work. Criticality is a lower "
        "bound of it, and is close to it when failures are rare."
    ),
)
FAILURE_NEARLY_CERTAIN = warning(
    "failure_nearly_certain",
    _("So likely a failure hides what matters most: choose a shorter time."),
)
NO_CUT_SETS = note("no_cut_sets", _("No cut sets or importances. {reason}"))
NOTHING_TO_SIMULATE = note(
    "nothing_to_simulate",
    _(
        "With fixed probabilities, or with no replacement times, there is no operation to "
        "simulate. The figures are worked out exactly and without repair, so they have no noise."
    ),
)

# The uncertainty of the inputs, in a report.

INPUTS_TAKEN_AS_EXACT = note(
    "inputs_taken_as_exact",
    _("The inputs are taken as exact. The answer is no surer than they are."),
)
INTERVALS_SHOW_ONLY_NOISE = note(
    "intervals_show_only_noise",
    _("The intervals show the simulation's noise alone, and take the inputs as exact."),
)
UNCERTAINTY_ANALYSIS_STALE = warning(
    "uncertainty_analysis_stale", _("The saved study “{title}” no longer holds: run it again.")
)
UNCERTAINTY_RANGES_UNUSED = warning(
    "uncertainty_ranges_unused",
    _("Some have ranges, which only the study “{title}” allows for. Run it."),
)
UNCERTAINTY_NOT_ANALYSED = note(
    "uncertainty_not_analysed", _("Mean lives are rarely known so well: see the study “{title}”.")
)

# What stands for the cautions that do not fit in a view.

ELEMENTS_WITH_WARNING = note(
    "elements_with_warning", _("Elements with a warning, under Problems: {count}.")
)
MORE_INPUT_WARNINGS = note(
    "more_input_warnings", _("More warnings, listed under Problems: {count}.")
)
MORE_IMPORT_WARNINGS = note(
    "more_import_warnings", _("More cautions from reading the table: {count}.")
)
MORE_CAUTIONS_IN_COMPARISON = note(
    "more_cautions_in_comparison", _("The comparison has further cautions, about: {names}.")
)
MORE_CAUTIONS_IN_RESULTS = note("more_cautions_in_results", _("More under All results: {count}."))
