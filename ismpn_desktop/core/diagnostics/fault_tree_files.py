"""Diagnostics from importing and exporting fault trees in the Open-PSA Model Exchange Format."""

from ismpn_desktop.core.diagnostics.diagnostic import error, note, warning
from ismpn_desktop.core.translation import deferred as _

# The XML.

TAGS_NESTED_TOO_DEEP = error("tags_nested_too_deep", _("Tags can be nested at most {limit} deep."))
DOCTYPE_WITH_ENTITIES = error(
    "doctype_with_entities",
    _("The DOCTYPE declares entities or other rules, and these are not expanded."),
)
TOO_MANY_TAGS = error("too_many_tags", _("A fault tree's file can have at most {limit} tags."))
MALFORMED_XML = error("malformed_xml", _("The XML is not well formed: {cause}."))
NOT_OPEN_PSA = error(
    "not_open_psa", _("This is not an Open-PSA file: its first tag is not opsa-mef.")
)

# Definitions and their names.

DEFINITION_NAME_TOO_LONG = error(
    "definition_name_too_long",
    _("A name, with those around it, can have at most {limit} characters."),
)
DEFINITION_WITHOUT_NAME = error("definition_without_name", _("A definition has no name."))
DUPLICATE_DEFINITION = error("duplicate_definition", _("A name is defined more than once."))
TAG_SKIPPED = warning(
    "tag_skipped", _("<{tag}> is not read. The figures are those of the fault tree alone.")
)
UNSUPPORTED_TAG = error(
    "unsupported_tag", _("<{tag}> cannot be read, and could change the answer.")
)
WRONG_ARGUMENT_COUNT = error(
    "wrong_argument_count", _("<{tag}> has the wrong number of tags inside it.")
)
UNDEFINED_NAMES = error(
    "undefined_names", _("Names are used that are not defined, or not as that kind of thing.")
)
CIRCULAR_DEFINITION = error("circular_definition", _("A definition depends on itself."))

# Gates and the top event.

NON_COHERENT_GATE = error(
    "non_coherent_gate",
    _(
        "<{tag}> cannot be read: in a structure, no failure makes the object work. Use and, or "
        "and atleast."
    ),
)
INVALID_ATLEAST_MINIMUM = error(
    "invalid_atleast_minimum",
    _("The min of <atleast> must be from 1 to the number of its arguments."),
)
HOUSE_EVENTS_TRUE = note("house_events_true", _("House events are true."))
HOUSE_EVENTS_FALSE = note("house_events_false", _("House events are false."))
NO_GATES = error("no_gates", _("The file defines no gate, so it holds no fault tree."))
UNKNOWN_TOP_GATE = error("unknown_top_gate", _("There is no gate “{name}”."))
SEVERAL_TOP_GATES = error("several_top_gates", _("Several gates are used by no other."))
CONSTANT_TOP_EVENT = warning(
    "constant_top_event", _("House events and constants alone settle the top event.")
)
EVENTS_WITHOUT_EFFECT = note(
    "events_without_effect",
    _("House events and constants leave these without effect, so they are left out."),
)
EVENTS_OUTSIDE_TOP_EVENT = note(
    "events_outside_top_event",
    _("Gates and events that the top event does not depend on are left out."),
)
SHARED_EVENTS_UNDER_ROOT = note(
    "shared_events_under_root",
    _(
        "These stand under the root as noncritical, and count through the rows that refer to "
        "them: {ids}."
    ),
)

# Expressions and their units.

PARAMETERS_NESTED_TOO_DEEP = error(
    "parameters_nested_too_deep", _("Parameters can be nested at most {limit} deep.")
)
EXPRESSION_NOT_A_NUMBER = error(
    "expression_not_a_number", _("A value is not a number such as 1.5e-3.")
)
EXPRESSION_WITHOUT_VALUE = error(
    "expression_without_value", _("<{tag}> has no value for the numbers in it.")
)
DEVIATE_TAKEN_AT_MEAN = warning(
    "deviate_taken_at_mean", _("<{tag}> is taken at its mean. Its spread is not kept.")
)
MISSION_TIME_NOT_IN_HOURS = error(
    "mission_time_not_in_hours", _("The mission time must be in hours.")
)
PARAMETER_UNIT_CONFLICT = error(
    "parameter_unit_conflict", _("A parameter is used with a unit that is not its own.")
)
PARAMETER_NOT_IN_HOURS = error(
    "parameter_not_in_hours",
    _(
        "Parameters have the unit {unit}, while the mission time and numbers without a unit are "
        "in hours. SCRAM takes such numbers as they stand."
    ),
)
PARAMETER_UNIT_IGNORED = warning("parameter_unit_ignored", _("The unit {unit} is ignored."))
PARAMETER_UNIT_CONVERTED = note(
    "parameter_unit_converted", _("The unit {unit} is converted to hours.")
)

# Basic events and common causes.

EVENT_WITHOUT_PROBABILITY = warning(
    "event_without_probability", _("Basic events have no probability. Type one for each.")
)
EVENT_VALUE_OUT_OF_RANGE = error(
    "event_value_out_of_range", _("{field} must be from {low} to {high}.")
)
IMPORT_NEEDS_MISSION_TIME = error(
    "import_needs_mission_time",
    _(
        "Some probabilities change with time in a way that no law here does, such as a shifted "
        "Weibull law, a repair or a test. At what mission time shall they be taken?"
    ),
)
PROBABILITY_FIXED_AT_TIME = warning(
    "probability_fixed_at_time",
    _("Taken as a fixed probability at {hours} h, and right at that time only."),
)
LAW_AT_CONSTANT_TIME = note(
    "law_at_constant_time",
    _("A law that does not follow the mission time gives a fixed probability."),
)
BETA_FACTOR_APPLIED_TO_RATE = warning(
    "beta_factor_applied_to_rate",
    _(
        "β is taken as a share of the failure rate. SCRAM takes it as a share of the probability, "
        "which is the same only while that is small. For its figure, state the mission time "
        "(--mission-time)."
    ),
)
BETA_FACTOR_GROUP_EXPANDED = note(
    "beta_factor_group_expanded",
    _("Each member of a β-factor group becomes its own failure or the common one."),
)
UNSUPPORTED_COMMON_CAUSE_MODEL = error(
    "unsupported_common_cause_model",
    _("The common-cause model “{model}” cannot be read. Only beta-factor can."),
)
INVALID_BETA_FACTOR = error("invalid_beta_factor", _("β must be a number from 0 to 1."))

# The user's answers, and what to do next.

MISSION_TIME_UNUSED = note(
    "mission_time_unused", _("No law needed the mission time, so the tree holds at any.")
)
TABLE_ANSWERS_UNUSED = note(
    "table_answers_unused", _("Answers about a table do not apply to a fault tree.")
)
FAULT_TREE_WITHOUT_REPAIR = note(
    "fault_tree_without_repair",
    _(
        "A fault tree has no replacement times, so it cannot be simulated as it stands. See "
        "Reliability and Cut sets, under the tree."
    ),
)

# Exporting.

EXPORTED_TREE_TOO_LARGE = error(
    "exported_tree_too_large",
    _(
        "With every copy spelled out, the fault tree would have more than the limit of {limit} "
        "gates and events."
    ),
)
EXPORTED_STANDBY_NOT_INDEPENDENT = error(
    "exported_standby_not_independent",
    _(
        "Element {id}: a fault tree can hold a standby only as one event of its own, and this one "
        "shares an element or a common cause with the rest."
    ),
)
EXPORT_NEEDS_MISSION_TIME = error(
    "export_needs_mission_time",
    _(
        "Open-PSA has no DN or lognormal law and no standby, so these can be written only as "
        "their probabilities at one mission time: {ids}."
    ),
)
SWITCHED_OFF_NOT_EXPORTED = note(
    "switched_off_not_exported", _("Switched off, and left out: {ids}.")
)
NONCRITICAL_NOT_EXPORTED = note(
    "noncritical_not_exported", _("These cannot stop the object, and are left out: {ids}.")
)
COPIES_EXPORTED_AS_GATES = note(
    "copies_exported_as_gates",
    _("Quantities, groups and networks are spelled out as gates: {ids}."),
)
CONDITIONS_EXPORTED_IN_LAWS = note(
    "conditions_exported_in_laws", _("Operating conditions are included in the laws: {ids}.")
)
COMMON_CAUSES_EXPORTED_AS_EVENTS = note(
    "common_causes_exported_as_events",
    _("Each common cause is one event, which these share: {ids}."),
)
SHARED_ELEMENTS_ALWAYS_AGE = note(
    "shared_elements_always_age",
    _("In a fault tree, shared elements age whatever else has failed: {ids}."),
)
INPUTS_NOT_EXPORTED = note(
    "inputs_not_exported",
    _("A fault tree describes the first failure, without repair, and has no place for: {fields}."),
)
