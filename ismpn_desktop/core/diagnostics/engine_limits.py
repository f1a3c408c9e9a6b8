"""Why a calculation is refused although the model is valid: the limits of the engines."""

from ismpn_desktop.core.diagnostics.diagnostic import error
from ismpn_desktop.core.translation import deferred as _

# A feature that an engine does not handle.

FEATURE_NEEDS_SIMULATION = error(
    "feature_needs_simulation", _("Only a simulation can allow for {feature}.")
)
FEATURE_NOT_SIMULATED = error(
    "feature_not_simulated", _("The simulation cannot allow for {feature}.")
)

# Reliability without repair, cut sets and importance.

LIFE_DEPENDS_ON_OTHERS = error(
    "life_depends_on_others",
    _(
        "Element {id} has no life of its own to start from: it depends on a shared element, a "
        "common cause, a fixed probability or a standby with unlike spares."
    ),
)
ELEMENT_OFF_OR_INCOMPLETE = error(
    "element_off_or_incomplete", _("Element {id} is switched off or incomplete.")
)
DECISION_DIAGRAM_TOO_LARGE = error(
    "decision_diagram_too_large",
    _(
        "Its logic is too entangled to solve exactly: the decision diagram passes the limit of "
        "{limit} million nodes. Simulate it instead."
    ),
)
STANDBY_WITHOUT_EXACT_LIFE = error(
    "standby_without_exact_life",
    _(
        "Element {id}: this standby has no exact life, because it has unlike spares for several "
        "running branches, or more than {limit} spares. Simulate it instead."
    ),
)
DEFECTIVE_DISTRIBUTION = error(
    "defective_distribution",
    _("It has no law of life: it may be down from the start, or may never fail."),
)
FAULT_TREE_TOO_LARGE = error(
    "fault_tree_too_large",
    _(
        "Its logic has more than the limit of {limit} elements to solve exactly. Simulate it "
        "instead."
    ),
)
NO_CUT_SETS_OF_DYNAMIC_MODULE = error(
    "no_cut_sets_of_dynamic_module",
    _(
        "Around the standby in {id} the order of failures matters, which cut sets cannot show. "
        "Simulate it instead."
    ),
)
DYNAMIC_MODULE_TOO_LARGE = error(
    "dynamic_module_too_large",
    _(
        "The standby in {ids} ties together too many failures whose order matters: over {limit}, "
        "or so many that the answer would be over {percent}% in doubt. Simulate it instead."
    ),
)
NO_STEADY_IMPORTANCE_WITH_TESTS = error(
    "no_steady_importance_with_tests",
    _(
        "Between tests the chances of hidden failures keep changing. Choose “Without repair”, "
        "with the test interval as the time."
    ),
)

# The steady state.

TOO_MANY_TESTS_IN_A_LIFE = error(
    "too_many_tests_in_a_life", _("So many tests in one life need a simulation.")
)
TESTS_WITHOUT_COMMON_PERIOD = error(
    "tests_without_common_period",
    _("Test intervals with no short common period need a simulation."),
)
TOO_MANY_DIFFERENT_TESTS = error(
    "too_many_different_tests", _("So many different tests need a simulation.")
)
STANDBY_NOT_INDEPENDENT = error(
    "standby_not_independent", _("Standby ties its branches together: run the simulation.")
)
MAY_WAIT_FOR_CREW = error(
    "may_wait_for_crew", _("It may wait for its crew, which needs a simulation.")
)
RENEWED_WITH_OTHERS = error(
    "renewed_with_others",
    _("It is renewed together with other elements, which needs a simulation."),
)
UNIT_WITHOUT_EXACT_LIFE = error(
    "unit_without_exact_life", _("It has no exact life, and needs a simulation.")
)
AGEING_STOPS_WITH_ASSEMBLY = error(
    "ageing_stops_with_assembly",
    _(
        "It stops ageing while an assembly above it is down, so parts are not independent. Run "
        "the simulation, or let them always age."
    ),
)
HIDDEN_FAILURES_NOT_UNDER_ONE_TEST = error(
    "hidden_failures_not_under_one_test",
    _("Hidden failures need a simulation unless each is found and replaced at one test."),
)
HIDDEN_FAILURES_WITH_RANDOM_REPAIR = error(
    "hidden_failures_with_random_repair",
    _("Hidden failures with a random replacement time need a simulation."),
)
FIXED_PROBABILITIES_NOT_REPAIRED = error(
    "fixed_probabilities_not_repaired", _("Fixed probabilities have no repairs: see Reliability.")
)

# The renewal equations.

TOO_MANY_REPLACED_UNITS = error(
    "too_many_replaced_units", _("There are too many replaced elements for it. Run the simulation.")
)
NO_FAILURE_EXPECTED = error(
    "no_failure_expected", _("Practically no failure is expected within the horizon.")
)
RENEWAL_GRID_TOO_FINE = error(
    "renewal_grid_too_fine",
    _("It cannot reach 0.5% here: some lives are too short or too regular for the horizon."),
)

# Simulation.

OBJECT_NEVER_WORKS_AGAIN = error(
    "object_never_works_again",
    _(
        "The object stopped and never worked again, so its operating hours cannot reach the "
        "horizon. Count the horizon in calendar hours, and see the timeline."
    ),
)
OBJECT_NEVER_OPERATES = error(
    "object_never_operates",
    _(
        "The object does not work at any time within the horizon, so there are no figures per "
        "operating hour. Check the first test and the test duration, and see the timeline."
    ),
)
SIMULATED_TIME_STANDS_STILL = error(
    "simulated_time_stands_still",
    _(
        "The simulated time stands still at {time}, while events go on. Most of them belong to "
        "element {id}. Check it for a life or an interval that is next to nothing."
    ),
)
RUN_DOES_NOT_END = error(
    "run_does_not_end",
    _(
        "One run was given up after {millions} million events, far more than the inputs"
        " suggest. In {calendar} the object had worked for {operating}. The busiest "
        "element, with any service or common cause that it shares, is {id}. Look for "
        "work that keeps the object down for good, or for imperfect repair that makes "
        "failures ever more frequent, and see the timeline."
    ),
)
TOO_MANY_SPARES = error("too_many_spares", _("The stocks hold more than {limit} spares."))
ONE_RUN_TOO_LONG = error(
    "one_run_too_long",
    _(
        "One run alone would take days: a mean life or an interval is far shorter than the "
        "horizon. Check their units, or shorten the horizon."
    ),
)
SIMULATION_TOO_LONG = error(
    "simulation_too_long",
    _("This would take about {duration}. Fewer runs or a shorter horizon are quicker."),
)
LONG_RUN_NOT_ALLOWED = error("long_run_not_allowed", _("Add --allow-long to run it anyway."))

# A Dask cluster.

INVALID_SCHEDULER_ADDRESS = error(
    "invalid_scheduler_address", _("“{address}” is no scheduler's address. Write tcp://host:8786.")
)
DASK_NOT_INSTALLED = error(
    "dask_not_installed",
    _("A scheduler needs Dask. Install it with: pip install “ismpn-desktop[dask]”"),
)
SCHEDULER_WITHOUT_WORKERS = error(
    "scheduler_without_workers", _("The scheduler {address} has no workers.")
)
SCHEDULER_CONNECTION_LOST = error(
    "scheduler_connection_lost", _("The connection to the scheduler {address} was lost.")
)
SCHEDULER_UNREACHABLE = error(
    "scheduler_unreachable",
    _(
        "Cannot reach the scheduler {address}. Check that it runs, or leave the address out to "
        "use this computer."
    ),
)
NOT_INSTALLED_ON_WORKER = error(
    "not_installed_on_worker", _("ISMPN Desktop is not installed at {name}.")
)
OTHER_VERSION_ON_WORKER = error("other_version_on_worker", _("{name} has ISMPN Desktop {version}."))
CLUSTER_NEEDS_ONE_VERSION = error(
    "cluster_needs_one_version", _("The scheduler and every worker need version {version}.")
)
WORKER_FAILED = error("worker_failed", _("A worker failed: {cause}"))
ALL_WORKERS_LOST = error("all_workers_lost", _("The scheduler {address} has lost all its workers."))

# Reports.

NOTHING_TO_REPORT = error(
    "nothing_to_report", _("There is nothing to report yet. Add elements, or open a study.")
)
UNKNOWN_REPORT_FORMAT = error(
    "unknown_report_format", _("{path}: the name must end in .pdf, .html or .xlsx.")
)
