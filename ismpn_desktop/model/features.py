"""The features of a model: groups of inputs that an engine either handles or does not.

Every declared input belongs to exactly one feature. Each engine lists the features that it handles
(see `analytic.engines`), so a new feature cannot take a shortcut that would ignore it. An input
that asks anything new of an engine therefore needs a feature of its own.
"""

from enum import Enum

from ismpn_desktop.core.translation import deferred as _


class Feature(Enum):
    """Something that a model can use. Its value is an untranslated name for messages."""

    STRUCTURE = _("a tree of elements")
    LIFE_DISTRIBUTION = _("life distributions")
    REPLACEMENT = _("replacement after a failure")
    COSTS = _("costs")
    RUN_SETTINGS = _("run settings")
    MARKED_FAILING_SET = _("a failing set marked by hand")
    SITES = _("sites")
    NOT_SIMULATED = _("notes, requirements and the inputs of studies")

    FIXED_PROBABILITY = _("a fixed probability")
    CALENDAR_HORIZON = _("a horizon in calendar time")

    REDUNDANT_GROUP = _("a redundant group")
    ONLINE_REPAIR = _("on-line repair")
    REDUNDANT_ASSEMBLY = _("a parallel, standby or network connection")
    REPAIRED_BRANCH = _("repair of a branch while the others run")
    UNLIKE_SPARES = _("standby with unlike or very many spares")
    SHARED_ELEMENT = _("a shared element")
    NONCRITICAL_ELEMENT = _("a noncritical element")
    CAPACITY = _("a capacity")
    COMMON_CAUSE = _("a common cause")
    AGEING_DURING_STOPS = _("ageing during stops")

    REPAIR_DELAY = _("a delay before repair")
    RANDOM_REPAIR_TIME = _("a random replacement time")
    IMPERFECT_REPAIR = _("imperfect repair")
    CREW = _("a crew")
    LIMITED_SPARES = _("a limited stock of spares")

    HIDDEN_FAILURE = _("hidden failures")
    PROOF_TEST = _("a proof test")
    IMPERFECT_TEST = _("a test that takes time or misses failures")
    AGE_REPLACEMENT = _("replacement by age")
    SEPARATE_AGE_REPLACEMENT = _("replacement by age of an element that no failure replaces alone")
    SERVICE = _("a scheduled service")
    INSPECTION = _("inspection of wear")


_INPUT_NAMES = {
    Feature.STRUCTURE: "id parent quantity off",
    Feature.LIFE_DISTRIBUTION: "law mean_life variation shape scale factors",
    Feature.REPLACEMENT: "replace_time",
    Feature.COSTS: "cost replace_cost crew_cost downtime_cost hours_per_year discount_rate",
    Feature.RUN_SETTINGS: "horizon method precision runs seed",
    Feature.MARKED_FAILING_SET: "marked failing_by_hand",
    Feature.SITES: "site",
    Feature.NOT_SIMULATED: """
        name notes assumed
        mission_probability mission_time least_mtbf greatest_mttr greatest_cost_per_hour
        least_availability redesign_time redesign_cost most_units locked
        mean_life_range replace_time_range replace_cost_range cost_range lead_time_range
        shape_range variation_range range_correlation
    """,
    Feature.FIXED_PROBABILITY: "probability",
    Feature.CALENDAR_HORIZON: "horizon_in",
    Feature.REDUNDANT_GROUP: "redundancy units required",
    Feature.ONLINE_REPAIR: "online_repair",
    Feature.REDUNDANT_ASSEMBLY: "connection needed links switch_failure dormancy",
    Feature.SHARED_ELEMENT: "same_as",
    Feature.NONCRITICAL_ELEMENT: "noncritical",
    Feature.CAPACITY: "capacity",
    Feature.COMMON_CAUSE: "common_cause common_share",
    Feature.AGEING_DURING_STOPS: "ageing",
    Feature.REPAIR_DELAY: "delay",
    Feature.RANDOM_REPAIR_TIME: "replace_law replace_variation",
    Feature.IMPERFECT_REPAIR: "restoration",
    Feature.CREW: "crew crew_size",
    Feature.LIMITED_SPARES: """
        part_number spares lead_time local_share local_time depot_spares depot_time
    """,
    Feature.HIDDEN_FAILURE: "hidden",
    Feature.PROOF_TEST: "test_interval test_offset test_cost",
    Feature.IMPERFECT_TEST: "test_time test_coverage",
    Feature.AGE_REPLACEMENT: "replace_age preventive_time preventive_cost",
    Feature.SERVICE: "service service_interval service_time service_cost",
    Feature.INSPECTION: "inspection_interval inspection_threshold inspection_time inspection_cost",
}

INPUTS = {feature: tuple(_INPUT_NAMES.get(feature, "").split()) for feature in Feature}
"""The names of each feature's inputs, whether of an element, a resource or the settings.

A few features have none, because they arise from a combination of other features' inputs.
"""
