"""Tests of static fault trees, mostly against an enumeration of every state."""

import itertools
import math
import random
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from ismpn_desktop.analytic import bdd
from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.bdd import NotExact
from ismpn_desktop.analytic.distributions.families import Distribution
from ismpn_desktop.analytic.fault_trees.formulas import clear_cache
from ismpn_desktop.analytic.weak_points import weak_points_at
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.links import Terminal, directed_arcs, parse_links, reachable_from
from tests.diagnostics import refused
from tests.objects import scenario

AT, MEAN, SHARE = 100.0, 400.0, 0.2
"""The mission time, and the mean life and common-cause share of the exponential parts."""


def random_logic(rng):
    """Return the elements of a small random structure, which may be invalid."""
    size = rng.randint(4, 13)
    parents = [None] + [rng.randrange(max(0, i // 2 - 2), i // 2 + 1) for i in range(1, size)]
    elements = []
    for i, parent in enumerate(parents):
        values = {"quantity": rng.choice([1] * 7 + [2]), "noncritical": i and rng.random() < 0.1}
        if rng.random() < 0.08:
            values |= {"redundancy": "hot", "units": 3, "required": rng.choice([1, 2])}
        if i in parents:
            values["connection"] = rng.choice(["series", "parallel", "parallel", "network"])
            values["needed"] = rng.choice([1, 1, 2])
        elif (kind := rng.random()) < 0.35:
            values = {"same_as": f"e{rng.randrange(1, size)}"}
        elif kind < 0.55:
            values |= {"law": "exponential", "mean_life": MEAN}
            values |= {"common_cause": "c", "common_share": SHARE}
        elif kind < 0.8:
            values |= {"law": "weibull", "scale": rng.uniform(100, 900), "shape": 2.0}
        else:
            values |= {"law": "probability", "probability": rng.random()}
        values["noncritical"] = bool(values.get("noncritical"))
        elements.append(Element(id=f"e{i}", parent=f"e{parent}" if i else "", **values))
    for i, element in enumerate(elements):
        ids = [e.id for e in elements if e.parent == element.id and not e.noncritical]
        if element.connection == "network" and ids:
            links = [f"in > {rng.choice(ids)}", f"{rng.choice(ids)} > out"]
            for id in ids:
                others = [other for other in ids if other != id]
                links += [f"{rng.choice(['in', *others])} > {id} > {rng.choice(['out', *others])}"]
            elements[i] = replace(element, links="; ".join(links))
    return elements


class Enumeration:
    """A structure's failure logic as a function of the set of events that have occurred.

    An event is a part, with the copy and unit of each element on the way down to it.
    """

    def __init__(self, elements):
        self.by_id, self.probability = {e.id: e for e in elements}, {}
        self.formula = self.copies(elements[0], {})

    def path(self, element):
        return [*(self.path(self.by_id[element.parent]) if element.parent else ()), element.id]

    def copies(self, e, place):
        """Return the failure function of all the copies of an element in series."""
        functions = self.each_copy(e, place)
        return lambda down: any(f(down) for f in functions)

    def each_copy(self, e, place):
        """Return the failure function of each copy of an element."""
        return [self.one_copy(e, place | {(e.id, "copy"): i}) for i in range(e.quantity)]

    def one_copy(self, e, place):
        """Return the failure function of one copy of an element, with its redundancy."""
        if e.same_as:
            path = self.path(target := self.by_id[e.same_as])
            return self.one_copy(target, {key: i for key, i in place.items() if key[0] in path})
        units = [self.unit(e, place | {(e.id, "unit"): i}) for i in range(e.units or 1)]
        return lambda down: sum(not f(down) for f in units) < (e.required or 1)

    def unit(self, e, place):
        """Return the failure function of one unit of an element, and record its events."""
        inside = [child for child in self.by_id.values() if child.parent == e.id]
        if not inside:
            event = (e.id, *sorted((key, i) for key, i in place.items() if i))
            if e.common_cause:
                self.probability["c",] = -math.expm1(-AT / MEAN * SHARE)
                self.probability[event] = -math.expm1(-AT / MEAN * (1 - SHARE))
            else:
                self.probability[event] = e.probability or -math.expm1(-((AT / e.scale) ** 2))
            return lambda down: event in down or bool(e.common_cause and ("c",) in down)
        inside = [child for child in inside if not child.noncritical]
        if e.connection == "network":
            blocks, network_arcs = (
                {c.id: self.copies(c, place) for c in inside},
                directed_arcs(parse_links(e.links)),
            )

            def cut(down):
                dead = {id for id, f in blocks.items() if f(down)}
                return Terminal.OUT not in reachable_from(
                    [arc for arc in network_arcs if dead.isdisjoint(arc)], Terminal.IN
                )

            return cut
        branches = [f for child in inside for f in self.each_copy(child, place)]
        needed = e.needed if e.connection == "parallel" else len(branches)
        return lambda down: sum(not f(down) for f in branches) < needed


def random_case(seed) -> tuple[Analysis, Distribution, Enumeration]:
    """Return the analysis, life and enumeration of a valid random structure of 3 to 9 events."""
    rng = random.Random(seed)
    while True:
        elements = random_logic(rng)
        analysis = Analysis(scenario(*elements, method="exact"))
        try:
            law = analysis.life_distribution()
        except ValueError:
            continue
        if len((enumeration := Enumeration(elements)).probability) in range(3, 10):
            return analysis, law, enumeration


@pytest.mark.parametrize("seed", range(20))
def test_probability_cut_sets_and_importance_match_enumeration(seed):
    analysis, law, enumeration = random_case(seed)
    events = list(enumeration.probability)
    states = [
        frozenset(itertools.compress(events, flags))
        for flags in itertools.product([0, 1], repeat=len(events))
    ]
    failed = {state for state in states if enumeration.formula(state)}
    minimal = [s for s in failed if not any(s - {event} in failed for event in s)]

    def chance(among, given=None):
        q = enumeration.probability | (given or {})
        return sum(math.prod(q[e] if e in s else 1 - q[e] for e in events) for s in among)

    top, weak_points = chance(failed), weak_points_at(analysis.arrays, None, AT, 1000)
    assert (law.cdf(AT), weak_points.probability) == pytest.approx((top, top))
    slope = (law.cdf(AT + 1e-3) - law.cdf(AT - 1e-3)) / 2e-3
    assert law.density(AT) == pytest.approx(slope, abs=1e-10)
    assert weak_points.count == len(minimal)
    listed = Counter()
    for entry in weak_points.cut_sets:
        listed[tuple(sorted(event.name for event in entry.events))] += entry.alike
    assert listed == Counter(tuple(sorted(event[0] for event in s)) for s in minimal)
    first = weak_points_at(analysis.arrays, None, AT, 3).cut_sets
    assert [s.probability for s in first] == pytest.approx(
        [s.probability for s in weak_points.cut_sets[:3]]
    )
    assert len(weak_points.importance) == len({event[0] for event in events})
    for entry in weak_points.importance if top else ():
        event = next(event for event in events if event[0] == entry.event.name)
        with_it, without = chance(failed, {event: 1}), chance(failed, {event: 0})
        explained = [s for s in failed if any(event in cut and cut <= s for cut in minimal)]
        assert entry.birnbaum == pytest.approx(with_it - without)
        assert entry.criticality == pytest.approx(1 - without / top)
        assert entry.fussell_vesely == pytest.approx(chance(explained) / top)
        assert entry.achievement == pytest.approx(with_it / top)
        assert entry.reduction == (pytest.approx(top / without) if without else None)
        assert entry.single_point == ({event} in minimal)


def fixed(id, parent, probability, **values):
    return Element(id=id, parent=parent, law="probability", probability=probability, **values)


def test_the_likeliest_of_billions_of_cut_sets():
    elements = [Element(id="S", connection="parallel")]
    for i in range(12):
        elements += [Element(id=f"t{i}", parent="S")]
        elements += [fixed(f"p{i}.{j}", f"t{i}", 1e-3 / (1 + j * (i + 1))) for j in range(10)]
    weak_points = weak_points_at(Analysis(scenario(*elements)).arrays, None, 1.0, 2)
    assert weak_points.count == 10**12
    assert [cut_set.probability * 1e36 for cut_set in weak_points.cut_sets] == pytest.approx(
        [1, 0.5]
    )


def test_a_chain_of_references_deeper_than_the_stack():
    elements = [Element(id="S"), fixed("g0", "S", 1e-9, noncritical=True)]
    for i in range(1, 1500):
        elements += [Element(id=f"g{i}", parent="S", noncritical=i < 1499)]
        elements += [Element(id=f"r{i}", parent=f"g{i}", same_as=f"g{i - 1}")]
    assert Analysis(scenario(*elements)).life_distribution().cdf(0) == pytest.approx(
        1e-9, rel=1e-12, abs=0
    )


def test_past_the_limit_it_refuses_and_offers_a_simulation(monkeypatch):
    monkeypatch.setattr(bdd, "_ATTEMPTS", [(0, 8), (1, 8), (2, 8)])
    elements = [Element(id="S", connection="parallel", needed=4)]
    elements += [fixed(f"p{i}", "S", 0.1) for i in range(8)]
    elements += [Element(id="again", parent="S", same_as="p0")]
    with refused("decision_diagram_too_large") as raised:
        Analysis(scenario(*elements)).life_distribution()
    assert raised.type is NotExact
    clear_cache()


def test_a_shared_supply_keeps_both_tails_and_has_a_mean_life():
    rows = [Element(id="S", connection="parallel"), Element(id="T", parent="S", quantity=2)]
    rows += [Element(id="P", parent="T", law="exponential", mean_life=100.0)]
    rows += [Element(id="needs", parent="T", same_as="U")]
    rows += [Element(id="U", parent="S", law="exponential", mean_life=1e3, noncritical=True)]
    lives = Analysis(scenario(*rows)).system_distributions
    assert lives.of_row(None).cdf(1e-12) == pytest.approx(1e-15, rel=1e-9, abs=0)
    assert lives.of_row(None).survival(1e4) == pytest.approx(2 * np.exp(-110), rel=1e-9, abs=0)
    assert lives.moments([0])[0][0] == pytest.approx(2 / 0.011 - 1 / 0.021, rel=1e-6)


@pytest.mark.parametrize("heuristic", [1, 2])
def test_every_order_of_variables_gives_the_same(monkeypatch, heuristic):
    structures = [random_case(seed)[0].arrays for seed in range(8)]
    usual = [weak_points_at(arrays, None, AT, 1) for arrays in structures]
    monkeypatch.setattr(bdd, "_ATTEMPTS", [(heuristic, 1000)])
    clear_cache()
    for arrays, first in zip(structures, usual, strict=True):
        other = weak_points_at(arrays, None, AT, 1)
        assert (other.probability, other.count) == pytest.approx((first.probability, first.count))
