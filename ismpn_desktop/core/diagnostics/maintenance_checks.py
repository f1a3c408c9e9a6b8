"""Diagnostics of repair, preventive maintenance, spares, proof tests and the failing set.

Only a simulation reads these inputs. Most of the diagnostics are given `about` an element.
"""

from ismpn_desktop.core.diagnostics.diagnostic import error, note, warning
from ismpn_desktop.core.translation import deferred as _

# Parts that cannot be simulated.

FIXED_PROBABILITY_IN_SIMULATION = error(
    "fixed_probability_in_simulation",
    _(
        "A fixed probability has no time to failure, so it cannot be simulated. The object's "
        "reliability and cut sets need no simulation."
    ),
)

# Repair and crews.

ONLINE_REPAIR_WITHOUT_TIME = error(
    "online_repair_without_time", _("On-line repair needs the time to replace one unit.")
)
ONLINE_REPAIR_WITHOUT_GROUP = warning(
    "online_repair_without_group", _("On-line repair is ignored: it is not a redundant group.")
)
LOGNORMAL_TIME_WITHOUT_VARIATION = error(
    "lognormal_time_without_variation", _("A lognormal replacement time needs its variation.")
)
CREW_WITHOUT_SIZE = warning(
    "crew_without_size", _("Its crew has no size, so no job ever waits for it.")
)

# Preventive maintenance.

MAINTENANCE_INSIDE_GROUP = error(
    "maintenance_inside_group",
    _(
        "It is inside a redundant group, whose units are renewed whole. Set maintenance and "
        "on-line repair on the group instead, or turn the group into branches."
    ),
)
INSPECTION_WITHOUT_THRESHOLD = error(
    "inspection_without_threshold", _("An inspection needs a wear threshold.")
)
THRESHOLD_WITHOUT_INSPECTION = warning(
    "threshold_without_inspection",
    _("The wear threshold is ignored without an inspection interval."),
)
INSPECTION_SEES_NO_WEAR = error(
    "inspection_sees_no_wear",
    _("An inspection sees only the wear of DN parts outside groups, and it has none."),
)
SERVICE_WITHOUT_INTERVAL = error("service_without_interval", _("Its service has no interval."))
PREVENTIVE_REPLACEMENT_WITHOUT_TIME = error(
    "preventive_replacement_without_time",
    _("A preventive replacement needs a preventive time or a replacement time."),
)

# Prices and spares.

PRICE_BELOW_SUM_OF_PARTS = warning(
    "price_below_sum_of_parts",
    _(
        "Its price, {price}, stands for all that it holds, which adds up to {sum}. Clear it to "
        "use that sum."
    ),
)
STOCK_WITHOUT_LEAD_TIME = warning(
    "stock_without_lead_time", _("With no lead time, its spares never run out.")
)
STOCK_WITHOUT_SPARES_COUNT = warning(
    "stock_without_spares_count",
    _(
        "The stock “{name}” never runs out: its number of spares is empty, which means unlimited. "
        "Type 0 if none is kept."
    ),
)
INCOMPLETE_DEPOT = warning(
    "incomplete_depot",
    _("Its depot never runs out until it has both a number of spares and a turnaround."),
)
INCOMPLETE_SITE_REPAIR = warning(
    "incomplete_site_repair",
    _("Mending at the site needs both its share and its time. What is empty counts as 0."),
)
SPARES_NEVER_USED = warning(
    "spares_never_used", _("Its spares are never used, because it is never replaced on its own.")
)

# Resources of any kind.

CONFLICTING_RESOURCE_VALUE = error(
    "conflicting_resource_value",
    _(
        "Element {id} gives “{name}” another {field}: {own}, where it has {shared}. Type the "
        "right one."
    ),
)
UNUSED_RESOURCE = warning("unused_resource", _("{kind} “{name}”: no element uses it."))

# Proof tests. A failure that is never found is only a warning if the horizon is in calendar time.

TEST_AS_LONG_AS_INTERVAL = error(
    "test_as_long_as_interval", _("Its test lasts as long as its interval, or longer.")
)
TEST_FINDS_NOTHING = warning(
    "test_finds_nothing",
    _(
        "Its test has nothing to find in the model, because no failure that it covers "
        "is marked as hidden."
    ),
)
HIDDEN_FAILURE_NEVER_FOUND = error(
    "hidden_failure_never_found",
    _("Nothing ever finds its hidden failure. Give it, or an assembly above it, a test interval."),
)
MISSED_FAILURES_NEVER_FOUND = error(
    "missed_failures_never_found",
    _("Nothing ever finds the failures that its tests miss. Replace it by age or in a service."),
)

# Failures that nothing repairs.

NOTHING_CAN_REPLACE = error(
    "nothing_can_replace",
    _("Nothing can replace it. Give it, or an assembly above it, a replacement time."),
)
NOTHING_IN_BRANCH_CAN_REPLACE = error(
    "nothing_in_branch_can_replace",
    _(
        "Nothing within its branch can replace it, while other branches of {assembly} are "
        "repaired. Give it, or an assembly in its branch, a replacement time."
    ),
)
REFERENCE_TARGET_NEVER_REPLACED = error(
    "reference_target_never_replaced",
    _(
        "It stands for {id}, which nothing would replace when it stops this branch. Give that a "
        "replacement time."
    ),
)
FAILED_START_WITHOUT_REPLACEMENT_TIME = error(
    "failed_start_without_replacement_time",
    _("It can fail to start, so it needs a replacement time of its own."),
)
FAILED_START_OF_REFERENCE = error(
    "failed_start_of_reference",
    _("A reference cannot fail to start. Put it inside an assembly with a replacement time."),
)
FAILED_START_WITH_ONLINE_REPAIR = error(
    "failed_start_with_online_repair",
    _(
        "It can fail to start, but its replacement time is that of one unit. Put it inside an "
        "assembly with the time to mend a failed start."
    ),
)
UNITS_NOT_REPAIRED = warning(
    "units_not_repaired",
    _(
        "Nobody repairs its units while it runs: it runs until it fails, and is then replaced "
        "whole. If failed units are replaced meanwhile, choose On-line repair."
    ),
)
BRANCHES_NOT_REPAIRED = warning(
    "branches_not_repaired",
    _(
        "Nobody repairs its branches while it runs: it runs until it fails, and is then replaced "
        "whole. If they are repaired meanwhile, give them replacement times."
    ),
)
NONCRITICAL_NEVER_REPLACED = warning(
    "noncritical_never_replaced",
    _("Nothing replaces it: it stays failed until an assembly around it is replaced."),
)
REPLACEMENT_TIME_NEVER_USED = warning(
    "replacement_time_never_used",
    _(
        "Its replacement time is never used: its branches are repaired instead, or hold only "
        "references."
    ),
)

# A failing set that is marked by hand.

FAILING_SET_INCOMPLETE = error(
    "failing_set_incomplete", _("The failing set is incomplete: nothing on {path} is marked.")
)
FAILING_SET_REDUNDANT = error(
    "failing_set_redundant",
    _("The failing set is redundant: on {path}, both it and {other} are marked."),
)
MARKED_INSIDE_GROUP = error(
    "marked_inside_group",
    _("It is inside a redundant group, which fails as a whole. Mark the group instead."),
)
MARKED_BUT_REPAIRED_INSIDE = error(
    "marked_but_repaired_inside",
    _("It does not fail as a whole: what is inside it is repaired while it runs."),
)

# Reasons why an input has no effect, for `model_checks.INPUT_IGNORED`.

TIME_IS_NOT_LOGNORMAL = note(
    "time_is_not_lognormal", _("only a lognormal replacement time has one.")
)
IS_INSIDE_A_GROUP = note(
    "is_inside_a_group", _("it is inside a redundant group, whose units are replaced whole.")
)
HAS_NO_REPLACEMENT_TIME = note(
    "has_no_replacement_time", _("it has no replacement time of its own.")
)
HAS_NO_CREW = note("has_no_crew", _("it has no crew of its own."))
HAS_UNLIMITED_SPARES = note(
    "has_unlimited_spares",
    _("its number of spares is empty, which means unlimited. Type 0 if none is kept."),
)
HAS_NO_TEST_INTERVAL = note("has_no_test_interval", _("it has no test interval."))
