"""Every input belongs to a feature, and no engine is given a feature that it does not list."""

from dataclasses import replace

import pytest

from ismpn_desktop.analytic import engines
from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.bdd import NotExact
from ismpn_desktop.analytic.engines import Engine, choose_engine
from ismpn_desktop.model.element import ELEMENT_FIELDS, Element
from ismpn_desktop.model.features import INPUTS, Feature
from ismpn_desktop.model.resources import RESOURCE_FIELDS
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.simulation.planning import plan
from tests.diagnostics import refused
from tests.objects import part, scenario

DECLARED = {
    **ELEMENT_FIELDS,
    **SETTINGS,
    **{n: f for k in RESOURCE_FIELDS.values() for n, f in k.items()},
}
ENGINES = {name: value for name, value in vars(engines).items() if isinstance(value, Engine)}


def pair(top=None, first=None, **settings):
    """Return the analysis of an assembly of two parts, with more inputs on it or on the first."""
    return Analysis(
        scenario(
            Element(id="S", **top or {}),
            part("a", "S", **{"replace_time": 1.0, **(first or {})}),
            part("b", "S", replace_time=1.0),
            **settings,
        )
    )


def unlike_spares():
    spares = (part(f"p{i}", "S", mean_life=1000.0 + i) for i in range(4))
    top = Element(id="S", connection="standby", needed=2, replace_time=1.0)
    return Analysis(scenario(top, *spares))


def shared_part():
    reference = Element(id="r", parent="S", same_as="a")
    return Analysis(scenario(Element(id="S"), part("a", "S", replace_time=1.0), reference))


GROUP = {"redundancy": "hot", "units": 2}
EXAMPLES = {
    Feature.SITES: pair(first={"site": True}),
    Feature.MARKED_FAILING_SET: pair(failing_by_hand=True),
    Feature.COSTS: pair(downtime_cost=5.0),
    Feature.NOT_SIMULATED: pair(first={"most_units": 2}),
    Feature.FIXED_PROBABILITY: pair(first={"law": "probability", "probability": 0.1}),
    Feature.CALENDAR_HORIZON: pair(horizon_in="calendar"),
    Feature.REDUNDANT_GROUP: pair(first=GROUP),
    Feature.ONLINE_REPAIR: pair(first={**GROUP, "online_repair": True}),
    Feature.REDUNDANT_ASSEMBLY: pair({"connection": "parallel"}),
    Feature.REPAIRED_BRANCH: pair({"connection": "parallel"}),
    Feature.UNLIKE_SPARES: unlike_spares(),
    Feature.SHARED_ELEMENT: shared_part(),
    Feature.NONCRITICAL_ELEMENT: pair(first={"noncritical": True}),
    Feature.CAPACITY: pair({"capacity": 1.0}),
    Feature.COMMON_CAUSE: pair(first={"common_cause": "Flood", "common_share": 0.1}),
    Feature.AGEING_DURING_STOPS: pair({"ageing": "always"}),
    Feature.REPAIR_DELAY: pair(first={"delay": 1.0}),
    Feature.RANDOM_REPAIR_TIME: pair(first={"replace_law": "exponential"}),
    Feature.IMPERFECT_REPAIR: pair(first={"restoration": 0.5}),
    Feature.CREW: pair({"crew_size": 1}),
    Feature.LIMITED_SPARES: pair(first={"part_number": "X", "spares": 0}),
    Feature.HIDDEN_FAILURE: pair({"hidden": True}),
    Feature.PROOF_TEST: pair({"test_interval": 9.0}),
    Feature.IMPERFECT_TEST: pair({"test_interval": 9.0, "test_coverage": 0.9}),
    Feature.AGE_REPLACEMENT: pair(first={"replace_age": 9.0}),
    Feature.SEPARATE_AGE_REPLACEMENT: pair({"replace_age": 9.0, "preventive_time": 1.0}),
    Feature.SERVICE: pair(first={"service": "Overhaul", "service_interval": 9.0}),
    Feature.INSPECTION: pair(first={"inspection_interval": 9.0, "inspection_threshold": 0.5}),
    Feature.RUN_SETTINGS: pair(seed=2),
}
ALWAYS_USED = {Feature.STRUCTURE, Feature.LIFE_DISTRIBUTION, Feature.REPLACEMENT}


def test_every_input_belongs_to_exactly_one_feature():
    assert sorted(name for names in INPUTS.values() for name in names) == sorted(DECLARED)


def test_no_input_that_figures_depend_on_is_said_not_to_be_simulated():
    unused = {name for name, field in DECLARED.items() if not field.computed_from}
    assert set(INPUTS[Feature.NOT_SIMULATED]) == unused


@pytest.mark.parametrize("feature", Feature, ids=lambda feature: feature.name)
def test_a_feature_is_found_where_it_is_used_and_not_otherwise(feature):
    assert pair().features.uses(feature) == (feature in ALWAYS_USED)
    assert feature in ALWAYS_USED or EXAMPLES[feature].features.uses(feature)


@pytest.mark.parametrize("name", ENGINES)
def test_an_engine_is_ruled_out_by_any_feature_that_it_does_not_list(name):
    """This is how every engine treats a feature that has only just been declared."""
    assert ENGINES[name].supports(pair().features)
    for feature, example in EXAMPLES.items():
        engine = replace(
            ENGINES[name],
            handles=ENGINES[name].handles - {feature},
            allows_elsewhere=ENGINES[name].allows_elsewhere - {feature},
        )
        assert not engine.supports(example.features), feature
        assert not engine.supported_rows(example.features).any(), feature


@pytest.mark.parametrize("name", ["ASSEMBLY_DISTRIBUTION", "GROUP_DISTRIBUTION"])
def test_every_feature_is_in_a_list_of_the_engines_that_choose_the_failing_set(name):
    """A feature in neither list would switch off the article's DN approximation everywhere."""
    assert {*ENGINES[name].handles, *ENGINES[name].allows_elsewhere} == set(Feature)


def test_a_shortcut_serves_the_rows_that_lack_a_feature_which_it_allows_elsewhere():
    delayed = EXAMPLES[Feature.REPAIR_DELAY].features
    assert engines.SIMPLE_REPLACEMENT.supported_rows(delayed).tolist() == [True, False, True]


def test_the_quickest_kernel_that_handles_the_features_is_chosen():
    kernels = engines.QUEUE_FREE_KERNEL, engines.EVENT_KERNEL
    assert choose_engine(EXAMPLES[Feature.AGE_REPLACEMENT].features, *kernels) is kernels[0]
    assert choose_engine(EXAMPLES[Feature.CREW].features, *kernels) is kernels[1]


def test_a_refusal_names_the_feature_and_the_first_element_that_uses_it():
    feature = Feature.REPAIR_DELAY
    with refused("feature_needs_simulation", feature=feature, element="a") as raised:
        engines.QUEUE_FREE_KERNEL.require(EXAMPLES[feature].features)
    assert raised.type is NotExact
    (refusal,) = raised.value.problems
    assert refusal.values["feature"] is feature
    assert refusal.labels == ("a",)
    assert feature.value in refusal.message


def test_no_plan_is_made_with_a_feature_that_the_event_kernel_does_not_list(monkeypatch):
    feature, kernel = Feature.IMPERFECT_REPAIR, engines.EVENT_KERNEL
    assert plan.make_plan(EXAMPLES[feature])
    monkeypatch.setattr(plan, "EVENT_KERNEL", replace(kernel, handles=kernel.handles - {feature}))
    with refused("feature_not_simulated", feature=feature, element="a"):
        plan.make_plan(EXAMPLES[feature])
