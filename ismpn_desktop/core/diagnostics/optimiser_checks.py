"""The reasons for which an optimiser refuses to search, or its answer cannot be used."""

from ismpn_desktop.core.diagnostics.diagnostic import error, warning
from ismpn_desktop.core.translation import deferred as _

# Any optimiser.

DESIGNATION_LIST_EXPECTED = error(
    "designation_list_expected", _("{field} must be a list of at most {limit} designations.")
)
CHOSEN_ELEMENT_UNKNOWN_OR_OFF = error(
    "chosen_element_unknown_or_off", _("There is no element {id}, or it is switched off.")
)
OPTIMISER_NEEDS_EXACT_METHOD = error(
    "optimiser_needs_exact_method", _("This optimiser always compares by the exact method.")
)
OPTIMISER_RUNS_OUT_OF_RANGE = error(
    "optimiser_runs_out_of_range",
    _(
        "An optimiser takes 2 to {limit} runs for each candidate. Change the number of runs in "
        "the settings, or leave it empty."
    ),
)

# A saved answer.

OPTIMISER_ANSWER_DAMAGED = error(
    "optimiser_answer_damaged", _("The saved answer is damaged. Run the optimiser again.")
)
CANNOT_KEEP_STALE_ANSWER = error(
    "cannot_keep_stale_answer", _("The variant has changed since. Run the optimiser again.")
)
ANSWER_CHANGES_NOTHING = error(
    "answer_changes_nothing", _("There is nothing to keep: the variant is best as it is.")
)
ANSWER_NEEDS_NEW_SEARCH = warning(
    "answer_needs_new_search", _("Press Find to bring the answer up to date.")
)
ANSWER_FOR_OTHER_VARIANT = warning(
    "answer_for_other_variant", _("This answer is for “{name}”, not for the current variant.")
)

# The best plan.

PLAN_WITHOUT_OPTIONS = error(
    "plan_without_options",
    _(
        "There is nothing to choose from. A plan needs something that has a price: an element "
        "that wears, a redesign, a stock, a test, a crew, units that may be added, or a variant."
    ),
)

# Redesigns.

REDESIGN_WITHOUT_TIME_OR_COST = error(
    "redesign_without_time_or_cost", _("Element {id}: a redesign needs both its time and its cost.")
)
NO_QUICKER_REDESIGN = error(
    "no_quicker_redesign",
    _(
        "There is nothing to choose from. Give some elements a quicker replacement time if "
        "redesigned, and the cost of that redesign."
    ),
)
TOO_MANY_REDESIGNS = error(
    "too_many_redesigns", _("There are {count} possible redesigns, and the limit is {limit}.")
)

# Maintenance.

NO_ELEMENTS_TO_MAINTAIN = error(
    "no_elements_to_maintain", _("Choose the elements to maintain, or name a service.")
)
SERVICE_TO_OPTIMISE_UNKNOWN = error(
    "service_to_optimise_unknown", _("There is no service “{name}”. This variant has: {names}.")
)
FREE_INSPECTION = error(
    "free_inspection",
    _("Give the inspection a duration or a cost: a free one has no best interval."),
)

# Spares.

NO_STOCKS_TO_SIZE = error(
    "no_stocks_to_size",
    _("No element has a lead time, so spares never run out. Give some elements one."),
)
TOO_MANY_STOCKS_TO_SIZE = error(
    "too_many_stocks_to_size",
    _("There are {count} stocks with a lead time, and the limit is {limit}."),
)
TWO_SPARES_TARGETS = error(
    "two_spares_targets", _("Give one target: an availability or a number of backorders.")
)
AVAILABILITY_TARGET_FOR_NONCRITICAL_SPARES = error(
    "availability_target_for_noncritical_spares",
    _(
        "No wait for these spares stops the object, since their elements are noncritical. Give a "
        "number of backorders as the target instead."
    ),
)

# A sweep and a tornado.

NO_ELEMENTS_TO_SWEEP = error("no_elements_to_sweep", _("Choose the elements to sweep."))
SWEPT_INPUT_UNUSED = error(
    "swept_input_unused",
    _(
        "The life of element {id} does not follow from its “{field}”, so a sweep would change "
        "nothing. Choose a part, and an input that its law uses."
    ),
)
SWEEP_RANGE_INCOMPLETE = error(
    "sweep_range_incomplete", _("Give both ends of the range: the input is now empty or 0.")
)
SWEEP_RANGE_NOT_RISING = error("sweep_range_not_rising", _("The range must end above its start."))
LOGARITHMIC_SWEEP_FROM_ZERO = error(
    "logarithmic_sweep_from_zero", _("A logarithmic range cannot start at 0.")
)
NO_INPUT_AFFECTS_GOAL = error("no_input_affects_goal", _("No input bears on this goal."))

# The command line, which is not translated.

KEEP_WITHOUT_OUTPUT = error(
    "keep_without_output", "--keep needs -o PROJECT, which may be FILE itself."
)
