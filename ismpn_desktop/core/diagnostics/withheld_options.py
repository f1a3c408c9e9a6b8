"""Why an optimiser leaves an input alone: it is locked, or the model lacks its benefit."""

from ismpn_desktop.core.diagnostics.diagnostic import error, note, warning
from ismpn_desktop.core.translation import deferred as _

# Locks.

UNKNOWN_LOCKED_INPUT = error(
    "unknown_locked_input",
    _(
        "These locked inputs do not exist: {names}. Give column names with spaces between, as in "
        "“test_interval spares”, or “all”."
    ),
)
EVERY_OPTION_WITHHELD = error(
    "every_option_withheld", _("Nothing is left that this optimiser may change.")
)
INPUT_LOCKED = note(
    "input_locked", _("“{field}” is locked for {names}, so no change to it is advised.")
)
WITHHELD_STOCKS_NOT_SIZED = note(
    "withheld_stocks_not_sized",
    _(
        "The stocks that were left alone keep their spares at the sites and at the depot, in "
        "every kit. The kits' costs do not include them."
    ),
)
VARIANTS_NOT_TAKEN_WHOLE = note(
    "variants_not_taken_whole",
    _("These variants make such a change, so only their other changes were tried: {names}."),
)

# What is not advised. `why` is one of the missing inputs below.

TEST_BENEFIT_MISSING = warning(
    "test_benefit_missing",
    _("Testing {names} less often is not advised, because the model lacks the benefit. {why}"),
)
INSPECTION_BENEFIT_MISSING = warning(
    "inspection_benefit_missing",
    _("Inspecting {names} less is not advised, because the model lacks the benefit. {why}"),
)
PLANNED_REPLACEMENT_BENEFIT_MISSING = warning(
    "planned_replacement_benefit_missing",
    _(
        "Fewer planned replacements of {names} are not advised, because the model lacks their "
        "benefit. {why}"
    ),
)
SPARES_BENEFIT_MISSING = warning(
    "spares_benefit_missing",
    _("Fewer spares for {names} are not advised, because the model lacks their benefit. {why}"),
)
ELEMENT_BENEFIT_MISSING = warning(
    "element_benefit_missing",
    _(
        "Leaving out {names}, wholly or in part, is not advised, because the model lacks the "
        "benefit. {why}"
    ),
)

# The missing inputs.

NO_HIDDEN_FAILURES = note(
    "no_hidden_failures",
    _(
        "As entered, every failure shows at once, so a test has nothing to find. Set "
        "“Failures are hidden” (hidden)."
    ),
)
NO_DORMANCY = note(
    "no_dormancy",
    _(
        "As entered, the standby branch cannot fail while it waits, so the availability"
        " may be too high and a test has nothing to find. Give it an “Ageing while it "
        "waits” (dormancy) above 0."
    ),
)
COLD_UNITS_NEVER_FAIL = note(
    "cold_units_never_fail",
    _(
        "Cold units never fail while they wait, so a test finds nothing. Make them the branches "
        "of a standby assembly, and give each an “Ageing while it waits” (dormancy)."
    ),
)
NO_TEST_COVERAGE = note(
    "no_test_coverage",
    _("The test finds no failures. Give a “Test coverage” (test_coverage) above 0."),
)
THRESHOLD_AT_FAILURE = note(
    "threshold_at_failure",
    _(
        "Nothing is replaced before it has failed. Give a “Wear threshold” "
        "(inspection_threshold) below 1."
    ),
)
NO_WEAR = note(
    "no_wear",
    _(
        "Nothing in it wears, so a new one is no better than an old one. Give a “Law” (law) "
        "that wears, such as Weibull with a shape above 1."
    ),
)
PLANNED_AS_DEAR_AS_FAILURE = note(
    "planned_as_dear_as_failure",
    _(
        "Planned work is taken to be as long and as dear as a failure. Give a “Preventive time” "
        "(preventive_time) or a “Preventive cost” (preventive_cost)."
    ),
)
NO_CONSEQUENCE = note(
    "no_consequence",
    _(
        "The object works just as well when it has failed. Clear “Noncritical” (noncritical), or "
        "model what its failure leads to."
    ),
)
NO_DOWNTIME_COST = note(
    "no_downtime_cost",
    _(
        "Downtime costs nothing. Give its cost (downtime_cost) or a required availability in the "
        "settings."
    ),
)
NO_PURPOSE = note(
    "no_purpose",
    _(
        "The model has only its failures and its costs, and not what it does or protects against. "
        "Model the loss that it prevents, or decide this outside the optimiser."
    ),
)
