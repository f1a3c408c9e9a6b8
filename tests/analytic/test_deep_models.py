"""Very deep or long models get an answer or a refusal, and never overflow a stack."""

import subprocess
import sys
import threading
from pathlib import Path

import pytest
from scipy import stats

from ismpn_desktop.analytic import bdd, large_stack
from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.distributions.curves import curve_of
from ismpn_desktop.analytic.fault_trees import formulas
from ismpn_desktop.core.errors import Cancelled
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.tree_index import MAX_DEPTH
from ismpn_desktop.summary.cut_sets import analyse_cut_sets
from tests.diagnostics import refused
from tests.objects import part, scenario


def unit(element_id, parent):
    return part(element_id, parent, law="exponential", mean_life=1.0, variation=None)


def nested(connection, levels, parent="", name="L"):
    """Return assemblies that each hold the next one and a part. The last holds two parts."""
    elements = []
    for level in range(levels):
        own, inner = f"{name}{level}", f"{name}{level + 1}"
        links = f"in > {inner} > out; in > {own}x > out" if connection == "network" else ""
        elements.append(Element(id=own, parent=parent, connection=connection, links=links))
        parent = own
    return [*elements, unit(inner, parent), *(unit(f"{e.id}x", e.id) for e in elements)]


def referenced_standbys(count):
    """Return a scenario of standbys in each of which a reference to the next one runs first."""
    elements = [Element(id="S"), Element(id="top", parent="S", same_as="L0")]
    for i in range(count):
        elements += [
            Element(id=f"L{i}", parent="S", connection="standby", noncritical=True),
            Element(id=f"r{i}", parent=f"L{i}", same_as=f"L{i + 1}")
            if i + 1 < count
            else unit("last", f"L{i}"),
            unit(f"x{i}", f"L{i}"),
        ]
    return scenario(*elements)


def ring(count):
    """Return a scenario that is down if any two neighbours in a ring of events are."""
    elements = [Element(id="S")]
    for i in range(count):
        elements += [
            Element(id=f"g{i}", parent="S", connection="parallel"),
            Element(id=f"x{i}", parent=f"g{i}", law="probability", probability=1e-6),
            Element(id=f"r{i}", parent=f"g{i}", same_as=f"x{(i + 1) % count}"),
        ]
    return scenario(*elements)


def weak_points(model):
    return analyse_cut_sets(model, None, {"basis": "mission", "at": 1.0, "most": 3}).points


@pytest.mark.parametrize("connection", ["parallel", "network"])
def test_identical_chains_of_the_greatest_depth_can_be_compared(connection):
    levels = MAX_DEPTH - 1
    chains = [element for name in "AB" for element in nested(connection, levels, "S", name)]
    life = Analysis(scenario(Element(id="S", connection="parallel"), *chains)).life_distribution()
    assert life.cdf(6.0) == pytest.approx(stats.expon.cdf(6.0) ** (2 * levels + 2), rel=1e-4)


@pytest.mark.parametrize("by_reference", [False, True])
def test_nested_standbys_have_an_erlang_life(by_reference, thorough):
    levels = MAX_DEPTH if thorough else 30 if by_reference else 60
    model = referenced_standbys(levels) if by_reference else scenario(*nested("standby", levels))
    life = Analysis(model).life_distribution()
    assert life.cdf(levels) == pytest.approx(stats.gamma.cdf(levels, levels + 1), rel=1e-4)
    assert curve_of(life).moments()[0] == pytest.approx(levels + 1, rel=1e-5)


def test_standbys_that_references_nest_past_the_limit_are_refused():
    with refused("standbys_nested_too_deep", limit=MAX_DEPTH):
        Analysis(referenced_standbys(MAX_DEPTH + 1)).life_distribution()


def test_a_long_chain_of_shared_events_is_solved_from_a_thread_with_a_small_stack():
    script = """
import threading
from tests.analytic.test_deep_models import ring, weak_points

def solve():
    points = weak_points(ring(2000))
    print(points.count, points.probability, threading.stack_size())

threading.stack_size(128 * 1024)
thread = threading.Thread(target=solve)
thread.start()
thread.join()
"""
    root = Path(__file__).parents[2]
    output = subprocess.check_output([sys.executable, "-c", script], cwd=root, text=True)
    assert list(map(float, output.split())) == pytest.approx([2000, 2e-9, 128 * 1024], rel=1e-5)


def test_the_limits_hold_on_the_large_stack(monkeypatch):
    monkeypatch.setattr(formulas, "_cache", {})
    monkeypatch.setattr(bdd, "_ATTEMPTS", ((0, 400),))
    with refused("decision_diagram_too_large"):
        weak_points(ring(300))
    monkeypatch.setattr(large_stack, "MAX_VARIABLES", 300)
    with refused("too_many_diagram_variables", limit=300):
        weak_points(ring(301))


def test_the_largest_stack_can_be_had_and_its_work_can_be_cancelled():
    cancel, stopped = threading.Event(), []

    def work(stop):
        cancel.set()
        stopped.append(stop.wait(120))
        bdd.check_cancelled(stop)

    with pytest.raises(Cancelled):
        large_stack.on_large_stack(large_stack.MAX_VARIABLES, work, cancel)
    assert stopped == [True]
