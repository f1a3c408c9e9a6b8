"""Diagnostics of a model's tree, life distributions, redundancy and logic.

Those that begin with “It” or “Its” are given `about` an element.
"""

from ismpn_desktop.core.diagnostics.diagnostic import error, note, warning
from ismpn_desktop.core.translation import deferred as _

# Names that the project does not have.

UNKNOWN_ELEMENT = error("unknown_element", _("There is no element {id}."))
UNKNOWN_VARIANT = error(
    "unknown_variant", _("There is no variant “{name}”. The project has: {names}.")
)

# The shape and size of the tree.

ELEMENT_WITHOUT_DESIGNATION = error(
    "element_without_designation", _("An element has no designation.")
)
REPEATED_DESIGNATION = error(
    "repeated_designation", _("The designation {id} is used more than once.")
)
SEVERAL_ROOTS = error("several_roots", _("Only one element can have no parent: {ids}."))
UNKNOWN_PARENT = error("unknown_parent", _("Element {id}: its parent {parent} is unknown."))
CYCLE_OF_PARENTS = error(
    "cycle_of_parents", _("These elements form a cycle, each inside the next: {ids}.")
)
TREE_TOO_DEEP = error(
    "tree_too_deep", _("Element {id} lies deeper than the limit of {limit} levels.")
)
TOO_MANY_ELEMENTS = error("too_many_elements", _("A project holds at most {limit} elements."))
TOO_MANY_COPIES = error(
    "too_many_copies",
    _(
        "With quantities and units counted, the object has more than the limit of {limit} "
        "elements. This one has the most copies."
    ),
)
EMPTY_STRUCTURE = error(
    "empty_structure", _("The structure is empty. Add an element or import a parts list.")
)
ALL_PARTS_SWITCHED_OFF = error("all_parts_switched_off", _("Every part is switched off."))

# Life distributions.

PART_WITHOUT_MEAN_LIFE = error("part_without_mean_life", _("It has no mean life."))
PART_WITHOUT_PROBABILITY = error("part_without_probability", _("It has no probability."))
PART_WITHOUT_VARIATION = error("part_without_variation", _("Its law needs a variation ν."))
CONDITIONS_TOO_EXTREME = error(
    "conditions_too_extreme",
    _("Its operating conditions take the mean life outside 1e-15 to 1e21 hours."),
)
ASSEMBLY_MEAN_LIFE_IGNORED = warning(
    "assembly_mean_life_ignored",
    _("Its mean life is ignored: an assembly's life follows from its parts."),
)
SHAPE_IGNORED = warning("shape_ignored", _("Its shape is ignored: only the Weibull law has one."))
STARTING_VALUES_IN_USE = warning(
    "starting_values_in_use",
    _("The figures rest on starting values that nobody typed. Values: {count}; elements: {ids}."),
)

# Redundant groups.

GROUP_WITHOUT_UNITS = error(
    "group_without_units", _("A redundant group needs its number of units.")
)
TOO_FEW_UNITS = error("too_few_units", _("It requires more units than it has."))
COLD_GROUP_REQUIRES_SEVERAL = error(
    "cold_group_requires_several",
    _("In a cold group one unit works at a time, so only 1 can be required."),
)
UNITS_WITHOUT_REDUNDANCY = warning(
    "units_without_redundancy",
    _("Its number of units is ignored until the redundancy is hot or cold."),
)

# Common causes.

COMMON_CAUSE_ON_ASSEMBLY = error(
    "common_cause_on_assembly",
    _("A common cause strikes parts. Name it on the parts inside this assembly."),
)
COMMON_CAUSE_ON_FIXED_PROBABILITY = error(
    "common_cause_on_fixed_probability",
    _("A common cause needs parts with a mean life, not a fixed probability."),
)
COMMON_CAUSE_WITHOUT_SHARE = error(
    "common_cause_without_share", _("Its common cause has no share β.")
)
COMMON_CAUSE_OF_ONE_PART = warning(
    "common_cause_of_one_part", _("No other part has its common cause. Check the name's spelling.")
)

# Connections, networks and capacities. A child on no path is only a warning if it has links.

TOO_FEW_BRANCHES = error(
    "too_few_branches", _("It needs more branches than it has: {needed} needed, {count} there.")
)
ALL_BRANCHES_NEEDED = warning(
    "all_branches_needed",
    _("It needs all its branches, so it has no reserve and works as a series does."),
)
LINK_TO_NON_CHILD = error("link_to_non_child", _("Its links name what is not its child: {ids}."))
LINK_THROUGH_NONCRITICAL = error(
    "link_through_noncritical", _("Its links pass through noncritical children: {ids}.")
)
LINK_FROM_IN_TO_OUT = error(
    "link_from_in_to_out", _("A link leads straight from in to out, so it could never fail.")
)
NETWORK_WITHOUT_PATH = error("network_without_path", _("No path of links leads from in to out."))
CHILDREN_ON_NO_PATH = error(
    "children_on_no_path",
    _(
        "These children lie on no path from in to out: {ids}. Link them, or mark them as "
        "noncritical."
    ),
)
CAPACITY_WITHOUT_DEMAND = warning(
    "capacity_without_demand",
    _("Capacities are ignored until the whole object has one, which is the demand."),
)

# References, which are rows that stand for other elements.

ASSEMBLY_AS_REFERENCE = error(
    "assembly_as_reference",
    _("An assembly cannot stand for another element. Put the reference in a row of its own."),
)
REFERENCE_TO_UNKNOWN_ELEMENT = error(
    "reference_to_unknown_element", _("It stands for {id}, and there is no such element.")
)
REFERENCE_TO_SEVERAL_COPIES = error(
    "reference_to_several_copies", _("It stands for {id}, of which there are several copies.")
)
CIRCULAR_REFERENCE = error(
    "circular_reference", _("It is in a loop of references: what it stands for depends on it.")
)
SHARED_SPARE_NOT_USED_UP = warning(
    "shared_spare_not_used_up",
    _(
        "This reference makes {id} a spare that is never used up: it can serve here and elsewhere "
        "at the same time. If it can really serve in only one place, the figures are too good. In "
        "that case, put the running branches and their common spare in one standby assembly."
    ),
)
REFERENCE_TO_WAITING_SPARE = warning(
    "reference_to_waiting_spare",
    _(
        "It stands for {id}, which waits as a spare. Being needed here does not start {id} or "
        "make it age, so the figures may be too good. If {id} runs all the time, move it out of "
        "the waiting branch."
    ),
)

# Settings.

INCOMPLETE_MISSION_REQUIREMENT = warning(
    "incomplete_mission_requirement",
    _("The requirement on P needs both a probability and a running time."),
)

# An input that has no effect. The value of `why` is the code of one of the reasons after it.

INPUT_IGNORED = warning("input_ignored", _("“{field}” is ignored: {why}"))
LAW_IS_NOT_WEIBULL = note("law_is_not_weibull", _("only the Weibull law has one."))
SCALE_IS_USED_INSTEAD = note("scale_is_used_instead", _("the scale η is used instead."))
LAW_IS_NOT_FIXED_PROBABILITY = note(
    "law_is_not_fixed_probability", _("its law is not a fixed probability.")
)
LAW_IS_FIXED_PROBABILITY = note("law_is_fixed_probability", _("its law is a fixed probability."))
LAW_IS_EXPONENTIAL = note("law_is_exponential", _("the exponential law's is always 1."))
IS_AN_ASSEMBLY = note("is_an_assembly", _("an assembly's life follows from its parts."))
HAS_NO_CHILDREN = note(
    "has_no_children", _("it has no children to connect. For identical units, use Redundancy.")
)
IS_NOT_PARALLEL_OR_STANDBY = note(
    "is_not_parallel_or_standby", _("it is not a parallel or standby assembly.")
)
IS_NOT_A_NETWORK = note("is_not_a_network", _("it is not a network."))
IS_NOT_A_STANDBY_ASSEMBLY = note("is_not_a_standby_assembly", _("it is not a standby assembly."))
IS_NOT_A_STANDBY_BRANCH = note(
    "is_not_a_standby_branch", _("it is not a branch of a standby assembly.")
)
IS_THE_WHOLE_OBJECT = note("is_the_whole_object", _("it is the whole object."))
IS_A_REFERENCE = note("is_a_reference", _("it stands for another element."))
