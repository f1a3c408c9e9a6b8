"""Tests of the exact lives of parallel, network and standby assemblies of independent parts."""

import itertools

import numpy as np
import pytest
from scipy import integrate, stats

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.block_diagrams.standby import unsolvable_standbys
from ismpn_desktop.model.element import Element
from tests.diagnostics import refused
from tests.objects import part, scenario

BRIDGE = "in > A; in > B; A > C; B > D; A <> E; B <> E; E > C; E > D; C > out; D > out"


def analysed(*elements) -> Analysis:
    return Analysis(scenario(*elements, method="exact"))


def top(connection, **values):
    return Element(id="S", connection=connection, **values)


def exponential_part(id, mean_life, parent="S", **values):
    return Element(id=id, parent=parent, law="exponential", mean_life=mean_life, **values)


def weibull_part(id, scale, shape, parent="S", **values):
    return Element(id=id, parent=parent, law="weibull", scale=scale, shape=shape, **values)


@pytest.mark.parametrize("needed", [1, 2, 3, 4, 5])
@pytest.mark.parametrize("t", [1e-6, 150.0, 9000.0])
def test_unlike_branches_match_enumeration_in_both_tails(needed, t):
    rows = (
        exponential_part("A", 100, quantity=3),
        exponential_part("B", 300),
        exponential_part("C", 700),
    )
    idle = exponential_part("N", 1, noncritical=True)
    law = analysed(top("parallel", needed=needed), *rows, idle).distributions.of_row(0)
    x = t / np.array([100, 100, 100, 300, 700])
    sums = np.zeros(2)
    for up in itertools.product([0, 1], repeat=5):
        sums[int(sum(up) >= needed)] += np.where(up, np.exp(-x), -np.expm1(-x)).prod()
    assert [law.cdf(t), law.survival(t)] == pytest.approx(sums, rel=1e-10, abs=0)
    slope = (law.log_survival(t * 0.9999) - law.log_survival(t * 1.0001)) / (2e-4 * t)
    assert law.hazard(t) == pytest.approx(slope, rel=1e-6, abs=0)


def test_the_bridge():
    lives = analysed(
        top("network", links=BRIDGE), *(exponential_part(i, 60) for i in "ABCDE")
    ).distributions
    t = np.array([1e-7, 30, 2000])
    for function, p in (
        (lives.of_row(0).cdf, -np.expm1(-t / 60)),
        (lives.of_row(0).survival, np.exp(-t / 60)),
    ):
        assert function(t) == pytest.approx(2 * p**2 + 2 * p**3 - 5 * p**4 + 2 * p**5, 1e-12, 0)
    assert lives.moments([0])[0][0] == pytest.approx(49, rel=1e-6)


def test_noncritical_children_are_left_out_of_a_series():
    inner = Element(id="N", parent="S", noncritical=True), weibull_part("n", 1, 2, "N")
    blank = Element(id="blank", parent="S", noncritical=True)
    lives = analysed(top("series"), weibull_part("A", 100, 2), *inner, blank).distributions
    assert lives.known(0)
    assert lives.of_row(0).survival(100) == pytest.approx(np.exp(-1))


@pytest.mark.parametrize(("shape", "dormancy"), [(1.5, 0.5), (0.5, 0), (0.5, 0.01), (4, 1)])
def test_a_warm_spare_matches_quadrature(shape, dormancy):
    rows = weibull_part("A", 1000, 1.5), weibull_part("B", 700, shape, dormancy=dormancy)
    law = analysed(top("standby", switch_failure=0.001), *rows).distributions.of_row(0)
    a, b = stats.weibull_min(1.5, scale=1000), stats.weibull_min(shape, scale=700)
    for t in (0.01, 1000, 9000):
        s = np.linspace(0, 1, 20001) ** 2 * (3 - 2 * np.linspace(0, 1, 20001)) * t
        ages = t - (1 - dormancy) * s
        down, up = (integrate.simpson(a.pdf(s) * g(ages), x=s) for g in (b.cdf, b.sf))
        assert law.cdf(t) == pytest.approx(0.001 * a.cdf(t) + 0.999 * down, rel=1e-5, abs=0)
        assert law.survival(t) == pytest.approx(a.sf(t) + 0.999 * up, rel=1e-4, abs=0)


def simulate_standby(lives, needed, dormancy, failed_starts):
    """Return a standby's life in each run (a row), from its branches' lives (the columns)."""
    ends = lives[:, :needed].copy()
    for j in range(needed, lives.shape[1]):
        ends.sort(1)
        ends[:, 0] += np.maximum(lives[:, j] - dormancy[j] * ends[:, 0], 0) * ~failed_starts[:, j]
    return ends.min(1)


@pytest.mark.parametrize(
    ("needed", "branches"),
    [
        (1, [(900, 2, 0), (500, 0.8, 0.3), (1500, 3, 0)]),
        (2, [(900, 2, 0), (500, 1, 0), (800, 2, 0.4), (800, 2, 0.4)]),
        (3, [(900, 2, 0)] * 5),
        (1, [(100, 300, 0), (300, 300, 0.5)]),
    ],
)
def test_a_standby_matches_a_direct_simulation(needed, branches):
    rows = [weibull_part(f"b{i}", s, b, dormancy=d) for i, (s, b, d) in enumerate(branches)]
    lives = analysed(top("standby", needed=needed, switch_failure=0.2), *rows).distributions
    rng, size = np.random.default_rng(1), (200_000, len(rows))
    scale, shape, dormancy = np.array(branches).T
    ends = simulate_standby(
        scale * rng.weibull(shape, size), needed, dormancy, rng.random(size) < 0.2
    )
    assert lives.known(0)
    assert lives.moments([0])[0] == pytest.approx((ends.mean(), ends.std() / ends.mean()), rel=6e-3)
    assert lives.of_row(0).cdf(np.median(ends)) == pytest.approx(0.5, abs=0.004)


def test_unlike_spares_for_several_running_branches_are_refused():
    rows = weibull_part("A", 9, 2, quantity=2), weibull_part("B", 5, 2), weibull_part("C", 7, 2)
    analysis = analysed(top("standby", needed=2, replace_time=1.0), *rows)
    assert unsolvable_standbys(analysis.arrays).tolist() == [True, False, False, False]
    assert not analysis.distributions.known(0)
    assert not analysis.roles.sampled[0]
    with refused("standby_without_exact_life"):
        analysis.distributions.of_row(0)


@pytest.mark.parametrize(
    "root", [top("parallel", needed=3), top("network", links="in > A"), top("network", links=">")]
)
def test_invalid_connections_have_no_distribution(root):
    assert not analysed(root, part("A", "S"), part("B", "S")).distributions.known(0)


def test_the_deepest_tree():
    rows = [top("parallel")]
    for i in range(199):
        rows += [exponential_part(f"p{i}", 100 + i, rows[-1].id)]
        kind = "parallel" if i % 2 else "series"
        rows += [Element(id=f"a{i}", parent=rows[-1].parent, connection=kind)]
    up = np.exp(-1)
    for i in reversed(range(199)):
        part_survival = np.exp(-50 / (100 + i))
        up = up * part_survival if i % 2 else up + part_survival - up * part_survival
    law = analysed(*rows, exponential_part("last", 50, rows[-1].id)).distributions.of_row(0)
    assert law.survival(50) == pytest.approx(up)
    assert {law: 1}[law]


def test_reliasofts_relay_line():
    links = ["in > R1; in > R2; R5 > out; R6 > out"]
    links += [f"R{i} > R{j}" for i in range(1, 6) for j in (i + 1, i + 2) if j < 7]
    rows = [
        top("series"),
        weibull_part("supply", 25000, 2, quantity=2),
        weibull_part("tx1", 20000, 3),
    ]
    rows += [
        exponential_part("tx2", 85000),
        exponential_part("rx1", 150000),
        weibull_part("rx2", 30000, 2),
    ]
    rows += [Element(id="N", parent="S", connection="network", links="; ".join(links))]
    for id in (f"R{i}" for i in range(1, 7)):
        rows += [
            Element(id=id, parent="N"),
            weibull_part(id + "s", 25000, 2, id),
            exponential_part(id + "r", 1e5, id),
        ]
    assert analysed(*rows).life_distribution().cdf(1000) == pytest.approx(0.023252, abs=1e-6)
