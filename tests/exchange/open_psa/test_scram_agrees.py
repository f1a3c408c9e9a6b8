"""Check import and export against SCRAM, an independent Open-PSA solver that prints six digits."""

import random
import shutil
import subprocess
from dataclasses import replace
from itertools import combinations
from xml.etree import ElementTree

import pytest

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.exchange.structures.table_export import write_structure
from ismpn_desktop.exchange.structures.table_import import read_structure
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.structure import Structure
from tests.exchange.open_psa.trees import TIME, ccf_group, event, gate, house, model, read, tag
from tests.logic import random_logic
from tests.objects import part, scenario

pytestmark = pytest.mark.skipif(not shutil.which("scram"), reason="SCRAM is not installed")
HOURS = 150


def scram_probability(*arguments):
    """Return SCRAM's probability of the top event, as a value to compare approximately."""
    flags = f"--bdd --probability true --limit-order 1 --mission-time {HOURS}".split()
    done = subprocess.run(["scram", *flags, *arguments], capture_output=True, check=False)
    assert done.returncode == 0, done.stderr.decode()
    results = ElementTree.fromstring(done.stdout).findall(".//sum-of-products")
    (probability,) = (float(result.get("probability")) for result in results)
    return pytest.approx(probability, rel=1e-5, abs=0)


def exact_probability(structure):
    """Return the structure's probability of failure by the Exact method."""
    made = replace(scenario(method="exact"), structure=structure)
    return float(Analysis(made).life_distribution().cdf(HOURS))


def random_structure(seed):
    """Build a structure with every law, copies, groups, common causes and unused elements."""
    rng, elements = random.Random(seed), []
    logic = random_logic(seed)
    for element in logic:
        values = {"name": rng.choice(["", "Насос <1>", " a\nb"])}
        inner = logic.subtree(element.id)
        if element.connection == "standby":
            alone = (
                not any(e.same_as for e in inner)
                and len(logic.children(element.id)) == len(inner) - 1
            )
            values |= {"needed": 1} if alone else {"connection": "parallel"}
        waits = element.parent and logic[element.parent].connection == "standby"
        if element.mean_life:
            law = rng.choice(
                ["exponential", "weibull", "dn", "lognormal", "probability"][: 5 - bool(waits)]
            )
            values |= {"law": law, "mean_life": rng.uniform(300, 3000), "probability": 0.05}
            if law != "probability" and not waits:
                cause = {"common_cause": rng.choice("XY"), "common_share": 0.1}
                values |= rng.choice([{}, cause, cause, {"redundancy": "cold", "units": 2}])
        if element.id not in ("0", "supply") and not waits and "units" not in values:
            hot = {"redundancy": "hot", "units": 3, "required": 2}
            options = [{"quantity": 2}, {"factors": (("heat", 1.5),)}, hot, {}, {}, {}]
            values |= rng.choice(options) if not element.same_as else {}
        elements.append(replace(element, **values))
    return Structure([*elements, part("off", "0", off=True), part("lamp", "0", noncritical=True)])


def check_written(structure, path):
    """Check that SCRAM agrees on the exported file, and that importing it changes no figure."""
    write_structure(structure, path, mission_time=HOURS)
    expected = scram_probability(path)
    assert exact_probability(structure) == expected
    assert exact_probability(read_structure(path).structure) == expected


@pytest.mark.parametrize("seed", range(3, 11))
def test_scram_agrees_on_exported_structures(seed, tmp_path):
    check_written(random_structure(seed), tmp_path / "t.xml")


def test_odd_ids_and_a_standby_with_a_common_cause_of_its_own(tmp_path):
    ids = ["1.2", "1_2", "a b", "-", "a--b", "Їжак №1", "<&\"'>", "\x01😀"]
    pumps = {"law": "exponential", "common_cause": "Dust", "common_share": 0.1}
    elements = [
        Element(id="0"),
        *(part(text, "0", name=text, notes=text, law="weibull") for text in ids),
        Element(id="S", parent="0", connection="standby", switch_failure=0.05),
        *(part("run", "S", **pumps), part("wait", "S", dormancy=0.5, **pumps)),
    ]
    check_written(Structure(elements), tmp_path / "t.xml")


def two_of(inner):
    return tag("atleast", *inner, min=2)


def any_pair_of(inner):
    return tag("or", *(tag("and", *pair) for pair in combinations(inner, 2)))


def random_tree(seed, vote=two_of):
    """Return the definitions of a random fault tree. `vote` writes a two-out-of-n gate."""
    rng = random.Random(seed)
    laws = [
        0.07,
        tag("exponential", 1e-3, TIME),
        tag("Weibull", 400, 1.7, 0, TIME),
        tag("Weibull", 400, 1.7, 60, TIME),
        tag("GLM", 0.02, 1e-3, 0.01, TIME),
        tag("periodic-test", 2e-3, 50, rng.choice([0, 20, 200]), TIME),
        tag("histogram", 0, tag("bin", 0.2, 3), tag("bin", 0.8, 1)),
        tag("lognormal-deviate", -6, 0.5),
    ]
    definitions = [event(f"E{n}", law) for n, law in enumerate(laws)]
    definitions += [ccf_group(rng.choice(laws[:3]), 0.2), house("H", rng.choice(["true", "false"]))]
    names = [*(f"E{n}" for n in range(len(laws))), "P1", "P2", "H"]
    for number in range(8):
        inner = rng.sample(names, 3) + ([f"G{number - 1}"] if number else [])
        kind = rng.choice(["and", "or", "atleast"])
        definitions.append(
            gate(f"G{number}", vote(inner) if kind == "atleast" else tag(kind, *inner))
        )
        names += [f"G{number - 1}"] if number else []
    return definitions


@pytest.mark.parametrize("seed", range(10))
def test_scram_agrees_on_imported_trees(seed, tmp_path):
    structure = read(tmp_path, *random_tree(seed), mission_time=str(HOURS)).structure
    # SCRAM 0.16.2 gets the atleast gates of the first tree wrong: 0.2499, and 0.2161 spelled out.
    (tmp_path / "t.xml").write_text(model(*random_tree(seed, any_pair_of)))
    assert exact_probability(structure) == scram_probability("--ccf", "true", tmp_path / "t.xml")
