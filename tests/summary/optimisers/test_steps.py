"""Tests of the words that describe a step of a plan."""

import pytest

from ismpn_desktop.studies.optimisers.answer import Candidate, Change
from ismpn_desktop.summary.optimisers.steps import describe_step
from resources.examples.radar import radar


@pytest.mark.parametrize(
    ("overrides", "words"),
    [
        ({"3.3": {"spares": 1}}, "PS-28: keep 1 in stock, not 2"),
        ({"1.3": {"spares": 2}}, "Rotary joint (1.3): keep 2 in stock, not 1"),
        (
            {"5.1": {"redundancy": "cold", "units": 2}},
            "Coolant pump (5.1): cold redundancy; 2 units",
        ),
    ],
)
def test_a_step_names_its_element_or_what_that_shares(overrides, words):
    assert describe_step(Candidate("variant", 0.0, Change(overrides)), radar().structure) == words
