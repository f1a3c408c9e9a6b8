"""Tests that a fit to whole units' records is shared out among the copies of a part that run."""

import numpy as np
import pytest

from ismpn_desktop.life_data.records import FailureRecords
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.studies.apply_fits import match_parts
from ismpn_desktop.studies.life_data_fits import fit_records
from ismpn_desktop.studies.life_data_inputs import FIT
from tests.objects import part


def match(holder, *pumps):
    """Match a failure mode that occurs every 200 h to pumps with these inputs, inside `holder`."""
    lives, modes = np.array([100.0, 200.0, 300.0]), np.array(["Pump"] * 3, object)
    records = FailureRecords(time=lives, event=lives > 0, entry=0 * lives, mode=modes)
    values = FIT.defaults | {"by": "mode", "law": "exponential"}
    parts = (part(f"p{i}", "0", **{"name": "Pump"} | inputs) for i, inputs in enumerate(pumps))
    structure = Structure([Element(id="0", **holder), *parts])
    return match_parts(structure, fit_records(records, values, laws=("exponential",)), values)[0]


@pytest.mark.parametrize(
    ("holder", "pumps", "running"),
    [
        ({"connection": "parallel"}, [{}, {}], 2),
        ({"connection": "standby"}, [{}, {}], 1),
        ({"connection": "standby"}, [{}, {"dormancy": 0.25}], 1.25),
        ({"connection": "standby", "needed": 2}, [{"off": True}, {"quantity": 3}], 2),
    ],
)
def test_only_the_copies_that_run_count(holder, pumps, running):
    assert match(holder, *pumps).fit.law.mean_life == pytest.approx(200 * running)


def test_a_part_that_only_stands_by_gets_no_fit():
    part_match = match({"connection": "standby"}, {"name": "Turbine"}, {})
    assert part_match.fit is None
    assert part_match.obstacle.code == "group_in_standby"
