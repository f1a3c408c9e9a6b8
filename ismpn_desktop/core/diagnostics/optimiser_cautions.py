"""What a reader should know before taking an optimiser's advice.

Most of these follow the sentences of the answer, and refer back to them.
"""

from ismpn_desktop.core.diagnostics.diagnostic import error, note, warning
from ismpn_desktop.core.translation import deferred as _

# What the runs could not confirm.

GAIN_NOT_SIGNIFICANT = warning("gain_not_significant", _("That difference is not significant."))
LEAD_NOT_SIGNIFICANT = warning(
    "lead_not_significant", _("The difference from the next best is not significant: {name}.")
)
AVAILABILITY_MISSED_ON_CONFIRMATION = warning(
    "availability_missed_on_confirmation",
    _("On fresh random numbers it misses {least}%. Ask for a finer precision."),
)
AVAILABILITY_TOO_CLOSE_TO_CONFIRM = warning(
    "availability_too_close_to_confirm",
    _("On fresh random numbers it is too close to {least}% to be sure of meeting it."),
)

# The best plan.

PLAN_WITH_FREE_DOWNTIME = warning(
    "plan_with_free_downtime",
    _(
        "Downtime costs nothing here, so the plan gives up availability wherever that saves money "
        "and no requirement forbids it. Give the cost of downtime in the settings."
    ),
)
VARIANTS_WITH_OTHER_COST_SETTINGS = warning(
    "variants_with_other_cost_settings",
    _(
        "Some variants have another horizon, downtime cost or discount. All were judged by this "
        "one's."
    ),
)
PLAN_SEARCH_CUT_SHORT = warning(
    "plan_search_cut_short",
    _("In some branch the search was cut short, so a better plan may exist."),
)
STEP_GAINS_NOT_SIGNIFICANT = warning(
    "step_gains_not_significant",
    _("No net gain is proven for the steps with these numbers: {names}."),
)

# Options that could not be tried, and the reasons that only an optimiser has.

OPTIONS_NOT_TRIED = warning("options_not_tried", _("Could not be tried: {names}. {reason}"))
TOO_MANY_ADDED_UNITS = note(
    "too_many_added_units",
    _("One plan adds at most {limit} units to an element."),
)
REDESIGN_NOT_QUICKER = note(
    "redesign_not_quicker", _("The redesign is no quicker than the present replacement.")
)
UNITS_OF_WHOLE_OBJECT = error(
    "units_of_whole_object",
    _("The whole object cannot be duplicated. Put its parts in an assembly, and allow that more."),
)
UNITS_ADDED_TWICE = error(
    "units_added_twice", _("A change from a variant makes the element a redundant group already.")
)
COLD_UNITS_WITH_HIDDEN_FAILURES = error(
    "cold_units_with_hidden_failures",
    _("Its failures are hidden, so nothing would call on a waiting unit. Choose hot added units."),
)

# Added units that have no common cause.

ADDED_UNITS_INDEPENDENT = warning(
    "added_units_independent",
    _(
        "No common cause is entered for {names}, so the added units are taken to fail "
        "independently. The plan's figures are probably too good."
    ),
)
REQUIREMENT_MISSED_WITH_COMMON_CAUSE = warning(
    "requirement_missed_with_common_cause",
    _(
        "The plan is shown to meet this requirement only if less than about {share}% of"
        " the units' failures have a common cause (β): {requirement}. Enter β before "
        "you act on it."
    ),
)
UNITS_UNPAID_WITH_COMMON_CAUSE = warning(
    "units_unpaid_with_common_cause",
    _("If about {share}% or more of their failures have a common cause (β), they no longer pay."),
)
FIGURES_WITH_COMMON_CAUSE = note(
    "figures_with_common_cause",
    _(
        "With β = {share}%, the plan's availability would be {availability}% and its life-cycle "
        "cost {cost}."
    ),
)
ADVICE_HOLDS_WITH_COMMON_CAUSE = note(
    "advice_holds_with_common_cause",
    _(
        "The added units would still be worth having if {share}% of their failures had "
        "a common cause (β), though the saving would be smaller."
    ),
)
COMMON_CAUSE_NOT_CHECKED = warning(
    "common_cause_not_checked", _("The effect of a common cause could not be checked. {reason}")
)
COLD_GROUP_ESCAPES_COMMON_CAUSE = error(
    "cold_group_escapes_common_cause",
    _(
        "In the model, no common cause strikes the waiting units of a cold group. Make them the "
        "branches of a standby assembly."
    ),
)

# Options without a price, which a plan counted as free or did not try.

VARIANT_CHANGES_COUNTED_FREE = warning(
    "variant_changes_counted_free",
    _(
        "These changes from the variants have no price or wage, so they count as free, "
        "which overstates the saving: {names}."
    ),
)
REDESIGNS_COUNTED_FREE = warning(
    "redesigns_counted_free", _("These redesigns have a cost of 0, so they count as free: {names}.")
)
UNPRICED_UNITS_NOT_ADDED = note(
    "unpriced_units_not_added", _("No units were added where the element has no price: {names}.")
)
UNPRICED_STOCKS_NOT_SEARCHED = note(
    "unpriced_stocks_not_searched",
    _("Stocks were not searched, because their spares have no price: {names}."),
)
UNLIMITED_STOCKS_NOT_SEARCHED = note(
    "unlimited_stocks_not_searched",
    _(
        "Stocks left unlimited, at no price: {names}. Type how many spares there are now, even 0, "
        "to have them sized."
    ),
)
UNPRICED_CREWS_NOT_SEARCHED = note(
    "unpriced_crews_not_searched",
    _("The best size of these crews was not sought, because they have no yearly cost: {names}."),
)
FREE_TESTS_NOT_SEARCHED = note(
    "free_tests_not_searched",
    _("Tests were not searched, because they take no time and no money: {names}."),
)
FREE_INSPECTIONS_NOT_SEARCHED = note(
    "free_inspections_not_searched",
    _("Inspections were not searched, because they take no time and no money: {names}."),
)
FREE_SERVICES_NOT_SEARCHED = note(
    "free_services_not_searched",
    _("Services were not searched, because they take no time and no money: {names}."),
)
FREE_AGE_REPLACEMENTS_NOT_SEARCHED = note(
    "free_age_replacements_not_searched",
    _("No age was sought where a replacement takes no time and no money: {names}."),
)
UNLIMITED_RESOURCES_NOT_BOUGHT = note(
    "unlimited_resources_not_bought",
    _("Unlimited spares and crews cannot be bought, so they were not taken from: {names}."),
)

# Redesigns.

REDESIGN_WITH_FREE_DOWNTIME = warning(
    "redesign_with_free_downtime",
    _(
        "Downtime costs nothing here, so a quicker replacement saves no money by itself. Give the "
        "cost of downtime in the settings."
    ),
)
REDESIGN_SEARCH_EXHAUSTIVE = note(
    "redesign_search_exhaustive",
    _("The search was exhaustive: every set within the budget was tried."),
)
REDESIGN_SEARCH_NOT_EXHAUSTIVE = warning(
    "redesign_search_not_exhaustive",
    _("The search was not exhaustive: it added and exchanged changes while that helped."),
)
SLOWER_REDESIGNS_LEFT_OUT = note(
    "slower_redesigns_left_out",
    _("Redesigns left out as no quicker than the present time: {count}."),
)

# Maintenance.

PLANNED_WORK_ORDERS_SPARES = warning(
    "planned_work_orders_spares",
    _(
        "No spare is held, and planned work orders one while the element still runs. Much of the "
        "saving may come from that alone, so compare it with holding a spare."
    ),
)
PLANNED_WORK_TAKEN_AS_CORRECTIVE = note(
    "planned_work_taken_as_corrective",
    _(
        "A planned replacement was taken to be as long and as dear as one after a failure. If it "
        "is not, give a preventive time or cost."
    ),
)
BEST_INTERVAL_IS_SHORTEST = warning(
    "best_interval_is_shortest",
    _("It is the shortest interval tried: check that the work has its real cost."),
)
FEW_INTERVALS_IN_HORIZON = warning(
    "few_intervals_in_horizon",
    _(
        "The horizon holds only a few such intervals, so this one is tuned to its end, where a "
        "worn element costs nothing. For an object that runs on, lengthen it."
    ),
)
MAINTAINED_ELEMENTS_UNPRICED = warning(
    "maintained_elements_unpriced",
    _(
        "These elements have no price, so replacing them often looks free. Give their price or a "
        "preventive cost."
    ),
)
AGE_REPLACEMENT_LEFT_OUT = note(
    "age_replacement_left_out",
    _("Replacement by age was left out: an element has no preventive or replacement time."),
)
SERVICE_LEFT_OUT = note("service_left_out", _("A service was left out: it has no duration."))
INSPECTION_LEFT_OUT = note(
    "inspection_left_out",
    _(
        "Inspection was left out: each element needs DN parts outside groups, and a preventive or "
        "replacement time."
    ),
)
FREE_INSPECTION_LEFT_OUT = note(
    "free_inspection_left_out", _("To compare inspection too, give it a duration or a cost.")
)

# Spares.

AVAILABILITY_TARGET_ASSUMED = note(
    "availability_target_assumed",
    _("No target was given, so it allows a tenth more downtime than unlimited spares do."),
)
BACKORDER_TARGET_ASSUMED = note(
    "backorder_target_assumed",
    _(
        "No target was given, and no wait stops the object. So it allows a tenth of the "
        "backorders that there would be with no spares."
    ),
)
SPARES_COUNTED_NOT_PRICED = note(
    "spares_counted_not_priced", _("No spare has a price, so each counts as 1.")
)
KIT_SEARCH_EXHAUSTIVE = note(
    "kit_search_exhaustive", _("The search was exhaustive: every cheaper kit falls short.")
)
KIT_SEARCH_NOT_EXHAUSTIVE = warning(
    "kit_search_not_exhaustive", _("The search was not exhaustive: a cheaper kit may exist.")
)
CHEAPER_KITS_TOO_CLOSE_TO_TELL = warning(
    "cheaper_kits_too_close_to_tell",
    _("Cheaper kits that are too close to the target to tell in these runs: {count}."),
)
KIT_HELD_AT_EVERY_SITE = note(
    "kit_held_at_every_site", _("Each site holds these spares, and the cost is that of all sites.")
)

# A sweep and a tornado.

BEST_VALUE_AT_END_OF_SWEEP = warning(
    "best_value_at_end_of_sweep",
    _("That is an end of the range tried, so it need not be an optimum."),
)
SEARCH_BY_UNCHECKED_ROLL_UP = warning(
    "search_by_unchecked_roll_up",
    _(
        "Where the article's method rolls assemblies up, these figures may be far off: unlike a "
        "run, a search is not checked against the exact method."
    ),
)
REPLACEMENT_TIME_SHIFTS_ROLL_UP_ERROR = warning(
    "replacement_time_shifts_roll_up_error",
    _(
        "By the article's method, a replacement time that changes the failing set also shifts the "
        "roll-up's error. The exact method is free of that."
    ),
)
INPUTS_SCREENED_OUT = note(
    "inputs_screened_out", _("Left out for their smaller effect in a quick trial: {count}.")
)
INPUTS_WITH_INVALID_STEP = note(
    "inputs_with_invalid_step",
    _("Left out, since the step would give a value that the model refuses: {count}."),
)
MINOR_INPUTS_NOT_TRIED = note(
    "minor_inputs_not_tried",
    _("Not tried, since a rough estimate gives them less effect: {count}."),
)
