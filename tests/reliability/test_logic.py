"""The exact logic against plain enumeration of every state."""

import itertools
import math
import random
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.links import End, arcs, parse_links, reached
from ismpn_desktop.reliability import bdd
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.reliability.bdd import NotExact
from ismpn_desktop.reliability.logic.formulas import forget
from ismpn_desktop.reliability.logic.weak_points import weak_points_at
from tests.objects import scenario

AT, MEAN, SHARE = 100.0, 400.0, 0.2


def random_logic(rng):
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
                others = [each for each in ids if each != id]
                links += [f"{rng.choice(['in', *others])} > {id} > {rng.choice(['out', *others])}"]
            elements[i] = replace(element, links="; ".join(links))
    return elements


class Enumeration:
    """An event is an element with the copy and unit of each element on the way to it."""

    def __init__(self, elements):
        self.by_id, self.chance = {e.id: e for e in elements}, {}
        self.formula = self.copies(elements[0], {})

    def path(self, element):
        return [*(self.path(self.by_id[element.parent]) if element.parent else ()), element.id]

    def copies(self, e, place):
        each = self.each(e, place)
        return lambda down: any(f(down) for f in each)

    def each(self, e, place):
        return [self.whole(e, place | {(e.id, "copy"): i}) for i in range(e.quantity)]

    def whole(self, e, place):
        if e.same_as:
            path = self.path(target := self.by_id[e.same_as])
            return self.whole(target, {key: i for key, i in place.items() if key[0] in path})
        units = [self.unit(e, place | {(e.id, "unit"): i}) for i in range(e.units or 1)]
        return lambda down: sum(not f(down) for f in units) < (e.required or 1)

    def unit(self, e, place):
        inside = [child for child in self.by_id.values() if child.parent == e.id]
        if not inside:
            event = (e.id, *sorted((key, i) for key, i in place.items() if i))
            if e.common_cause:
                self.chance["c",] = -math.expm1(-AT / MEAN * SHARE)
                self.chance[event] = -math.expm1(-AT / MEAN * (1 - SHARE))
            else:
                self.chance[event] = e.probability or -math.expm1(-((AT / e.scale) ** 2))
            return lambda down: event in down or bool(e.common_cause and ("c",) in down)
        inside = [child for child in inside if not child.noncritical]
        if e.connection == "network":
            blocks, ways = {c.id: self.copies(c, place) for c in inside}, arcs(parse_links(e.links))

            def cut(down):
                dead = {id for id, f in blocks.items() if f(down)}
                return End.OUT not in reached([w for w in ways if dead.isdisjoint(w)], End.IN)

            return cut
        branches = [f for child in inside for f in self.each(child, place)]
        needed = e.needed if e.connection == "parallel" else len(branches)
        return lambda down: sum(not f(down) for f in branches) < needed


def cases(seed):
    rng = random.Random(seed)
    while True:
        elements = random_logic(rng)
        analysis = Analysis(scenario(*elements, method="exact"))
        try:
            law = analysis.law()
        except ValueError:
            continue
        if len((plain := Enumeration(elements)).chance) in range(3, 10):
            return analysis, law, plain


@pytest.mark.parametrize("seed", range(20))
def test_probability_cut_sets_and_importance_match_enumeration(seed):
    analysis, law, plain = cases(seed)
    events = list(plain.chance)
    states = [
        frozenset(itertools.compress(events, flags))
        for flags in itertools.product([0, 1], repeat=len(events))
    ]
    failed = {state for state in states if plain.formula(state)}
    minimal = [s for s in failed if not any(s - {event} in failed for event in s)]

    def chance(among, given=None):
        q = plain.chance | (given or {})
        return sum(math.prod(q[e] if e in s else 1 - q[e] for e in events) for s in among)

    whole, found = chance(failed), weak_points_at(analysis.makeup, None, AT, 1000)
    assert (law.cdf(AT), found.probability) == pytest.approx((whole, whole))
    slope = (law.cdf(AT + 1e-3) - law.cdf(AT - 1e-3)) / 2e-3
    assert law.density(AT) == pytest.approx(slope, abs=1e-10)
    assert found.count == len(minimal)
    listed = Counter()
    for each in found.cut_sets:
        listed[tuple(sorted(event.name for event in each.events))] += each.alike
    assert listed == Counter(tuple(sorted(event[0] for event in s)) for s in minimal)
    first = weak_points_at(analysis.makeup, None, AT, 3).cut_sets
    assert [s.probability for s in first] == pytest.approx(
        [s.probability for s in found.cut_sets[:3]]
    )
    assert len(found.importance) == len({event[0] for event in events})
    for each in found.importance if whole else ():
        event = next(event for event in events if event[0] == each.event.name)
        with_it, without = chance(failed, {event: 1}), chance(failed, {event: 0})
        own = [s for s in failed if any(event in cut and cut <= s for cut in minimal)]
        assert each.birnbaum == pytest.approx(with_it - without)
        assert each.criticality == pytest.approx(1 - without / whole)
        assert each.fussell_vesely == pytest.approx(chance(own) / whole)
        assert each.achievement == pytest.approx(with_it / whole)
        assert each.reduction == (pytest.approx(whole / without) if without else None)
        assert each.single_point == ({event} in minimal)


def fixed(id, parent, probability, **values):
    return Element(id=id, parent=parent, law="probability", probability=probability, **values)


def test_the_likeliest_of_billions_of_cut_sets():
    elements = [Element(id="S", connection="parallel")]
    for i in range(12):
        elements += [Element(id=f"t{i}", parent="S")]
        elements += [fixed(f"p{i}.{j}", f"t{i}", 1e-3 / (1 + j * (i + 1))) for j in range(10)]
    found = weak_points_at(Analysis(scenario(*elements)).makeup, None, 1.0, 2)
    assert found.count == 10**12
    assert [each.probability * 1e36 for each in found.cut_sets] == pytest.approx([1, 0.5])


def test_a_chain_of_references_deeper_than_the_stack():
    elements = [Element(id="S"), fixed("g0", "S", 1e-9, noncritical=True)]
    for i in range(1, 1500):
        elements += [Element(id=f"g{i}", parent="S", noncritical=i < 1499)]
        elements += [Element(id=f"r{i}", parent=f"g{i}", same_as=f"g{i - 1}")]
    assert Analysis(scenario(*elements)).law().cdf(0) == pytest.approx(1e-9, rel=1e-12, abs=0)


def test_past_the_limit_it_refuses_and_offers_a_simulation(monkeypatch):
    monkeypatch.setattr(bdd, "_TURNS", [(0, 8), (1, 8), (2, 8)])
    elements = [Element(id="S", connection="parallel", needed=4)]
    elements += [fixed(f"p{i}", "S", 0.1) for i in range(8)]
    elements += [Element(id="again", parent="S", same_as="p0")]
    with pytest.raises(NotExact, match="Simulate"):
        Analysis(scenario(*elements)).law()
    forget()


def test_a_shared_supply_keeps_both_tails_and_has_a_mean_life():
    rows = [Element(id="S", connection="parallel"), Element(id="T", parent="S", quantity=2)]
    rows += [Element(id="P", parent="T", law="exponential", mean_life=100.0)]
    rows += [Element(id="needs", parent="T", same_as="U")]
    rows += [Element(id="U", parent="S", law="exponential", mean_life=1e3, noncritical=True)]
    lives = Analysis(scenario(*rows)).full_lives
    assert lives.law(None).cdf(1e-12) == pytest.approx(1e-15, rel=1e-9, abs=0)
    assert lives.law(None).survival(1e4) == pytest.approx(2 * np.exp(-110), rel=1e-9, abs=0)
    assert lives.moments([0])[0][0] == pytest.approx(2 / 0.011 - 1 / 0.021, rel=1e-6)


@pytest.mark.parametrize("way", [1, 2])
def test_every_order_of_variables_gives_the_same(monkeypatch, way):
    makeups = [cases(seed)[0].makeup for seed in range(8)]
    usual = [weak_points_at(makeup, None, AT, 1) for makeup in makeups]
    monkeypatch.setattr(bdd, "_TURNS", [(way, 1000)])
    forget()
    for makeup, first in zip(makeups, usual, strict=True):
        other = weak_points_at(makeup, None, AT, 1)
        assert (other.probability, other.count) == pytest.approx((first.probability, first.count))
