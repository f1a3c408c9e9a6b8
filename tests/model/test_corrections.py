"""A result from before a correction is stale if, and only if, its kind of model was affected."""

import pytest

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import scenario_fingerprint
from tests.objects import scenario

AGED, STOCKED = {"replace_age": 500.0}, {"spares": 1, "lead_time": 100.0}
TESTED = {"hidden": True, "test_interval": 100.0, "test_time": 1.0}
INSPECTED = {"inspection_interval": 100.0, "inspection_threshold": 0.7}


@pytest.mark.parametrize(
    ("changes", "is_stale"),
    [
        ({}, False),
        ({"A": AGED}, False),
        ({"A": AGED | STOCKED}, True),
        ({"A": AGED, "B": STOCKED}, False),
        ({"A": AGED | STOCKED | {"off": True}}, False),
        ({"A": {"service": "Yearly", "service_interval": 8760.0} | STOCKED}, True),
        ({"S": {"crew": "Fitters", "crew_size": 1}}, False),
        ({"S": {"crew": "Fitters", "crew_size": 1}, "A": AGED}, True),
        ({"A": INSPECTED}, False),
        ({"A": INSPECTED | {"quantity": 2}}, True),
        ({"A": INSPECTED, "B": INSPECTED}, True),
        ({"A": {"hidden": True}}, False),
        ({"S": TESTED}, False),
        ({"S": TESTED | {"connection": "parallel"}}, True),
        ({"S": {"connection": "parallel"}, "A": TESTED}, False),
        ({"S": {"replace_time": 5.0}}, False),
        ({"S": {"replace_time": 5.0}, "A": {"hidden": True}}, True),
        ({"S": {"replace_time": 5.0}, "A": {"common_cause": "Flood"}}, True),
    ],
)
def test_which_released_results_become_stale(changes, is_stale):
    parts = [
        Element(id=i, parent="S", mean_life=1e3, variation=0.5, replace_time=1.0) for i in "AB"
    ]
    case = scenario(Element(id="S"), *parts).overridden(changes)
    as_released = scenario_fingerprint(case.structure.fingerprint, case.settings)
    assert (case.fingerprint != as_released) == is_stale
