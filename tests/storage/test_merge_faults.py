"""A merge never gives a project that cannot run without saying so."""

import json
import random

import pytest

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.cli.main import main
from ismpn_desktop.core.errors import InputError, SavedAside
from ismpn_desktop.editing.element_edits import move, remove, rename
from ismpn_desktop.editing.variant_edits import add_variant, rename_variant
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.simulation.planning.plan import make_plan
from ismpn_desktop.storage.concurrent_saves import write_merging
from ismpn_desktop.storage.project_file import read_project, write_project
from ismpn_desktop.storage.sharing.merge import merge
from tests.diagnostics import shows
from tests.storage.edits import add, children, put

LIFE = {"law": "exponential", "mean_life": 1000.0, "replace_time": 2.0}
BASE = Project(
    structure=Structure(
        [
            Element(id="S"),
            Element(id="G", parent="S", connection="parallel"),
            *(Element(id=name, parent="G", **LIFE) for name in "ABC"),
            Element(id="H", parent="S"),
            *(Element(id=name, parent="H", **LIFE) for name in "DE"),
            Element(id="P", parent="S", **LIFE),
        ]
    )
)
NEEDS_THREE, HAS_TWO = put(BASE, "G", needed=3), remove(BASE, ["C"])
"""Two valid copies, which cannot run once they are merged."""


def blocked(project):
    """Return the names of the variants that cannot run."""
    return {
        name
        for name in project.variant_names
        if any(problem.blocking for problem in Analysis(project.scenario(name)).problems)
    }


def places(merged):
    return [(fault.problem.element, fault.variants) for fault in merged.faults]


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        (NEEDS_THREE, HAS_TWO),
        (put(BASE, "H", connection="network", links="in > D > E > out"), move(BASE, ["P"], "H")),
        (add(BASE, "R", "G", same_as="H"), add(BASE, "Q", "H", same_as="G")),
    ],
)
def test_valid_changes_that_do_not_fit_together_are_reported(ours, theirs):
    assert blocked(ours) == blocked(theirs) == set()
    for sides in ((ours, theirs), (theirs, ours)):
        merged = merge(BASE, *sides)
        assert not merged.conflicts
        assert {fault.variants for fault in merged.faults} == {("Base",)}


def test_a_fault_names_only_the_variants_that_have_it():
    ours = add_variant(add_variant(BASE, "V", None, {"G": {"needed": 3}}), "W", "V")
    assert places(merge(BASE, ours, add_variant(HAS_TWO, "X"))) == [("G", ("V", "W"))]


def test_a_fault_can_depend_on_the_side_chosen():
    ours, theirs = add(BASE, "R", "G", same_as="P"), remove(BASE, ["P"])
    assert places(merge(BASE, ours, theirs, prefer="ours")) == []
    assert places(merge(BASE, ours, theirs, prefer="theirs")) == [("R", ("Base",))]


def test_an_error_that_one_side_had_is_not_blamed_on_the_merge():
    base = add_variant(BASE, "V")
    unfinished = put(put(base, "A", mean_life=None), "D", "V", mean_life=None)
    renamed = rename_variant(rename(rename(base, "A", "A2"), "D", "D2"), "V", "V2")
    other = add_variant(renamed, "New", "V2")
    for sides in ((unfinished, other), (other, unfinished)):
        merged = merge(base, *sides)
        assert blocked(merged.project) == {"Base", "V2", "New"}
        assert merged.faults == ()


def test_an_old_error_does_not_hide_a_new_one():
    assert places(merge(BASE, put(NEEDS_THREE, "D", mean_life=None), HAS_TWO)) == [("G", ("Base",))]


def test_the_command_writes_a_faulty_merge_only_when_told_to(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for name, project in {"base": BASE, "ours": NEEDS_THREE, "theirs": HAS_TWO}.items():
        write_project(project, f"{name}.ismpn")
    command = ["merge", "base.ismpn", "ours.ismpn", "theirs.ismpn", "-o", "ours.ismpn"]
    assert main([*command, "--prefer", "theirs"]) == 1
    printed = capsys.readouterr()
    assert shows(printed.err, "merge_creates_errors")
    assert main([*command, "--json"]) == 1
    answer = json.loads(capsys.readouterr().out)
    (conflict,) = answer["conflicts"]
    expected = {"kind": "fault", "element": "G", "variants": ["Base"], "choice": None}
    assert conflict.items() >= expected.items()
    assert shows(printed.out, conflict["code"])
    assert (answer["written"], read_project("ours.ismpn")) == (False, NEEDS_THREE)
    assert main([*command, "--keep-faults"]) == 0
    assert shows(capsys.readouterr().err, "merged_with_errors")
    assert read_project("ours.ismpn") == remove(NEEDS_THREE, ["C"])


def test_a_command_saves_aside_rather_than_break_the_file(tmp_path):
    write_project(BASE, path := tmp_path / "p.ismpn")
    seen = path.read_bytes()
    write_project(HAS_TWO, path)
    with pytest.raises(SavedAside):
        write_merging(NEEDS_THREE, path, seen, continues=True)
    assert (read_project(path), read_project(tmp_path / "p.ours.ismpn")) == (HAS_TWO, NEEDS_THREE)


def random_edit(project, rng):
    """Return the project after one edit of its logic, which may be refused or leave it invalid."""
    ids = [element.id for element in project.structure]
    assembly = rng.choice([i for i in ids if children(project, i)])
    element, branches = rng.choice(ids[1:]), children(project, assembly)
    variant, new_id = rng.choice(project.variant_names), rng.choice("WXYZ")
    links = f"in > {' > '.join(branches)} > out"
    edits = [
        lambda: add(project, new_id, assembly, **LIFE),
        lambda: add(project, new_id, assembly, same_as=element),
        lambda: remove(project, [element]),
        lambda: move(project, [element], assembly),
        lambda: rename(project, element, new_id),
        lambda: put(project, element, variant, off=True),
        lambda: put(project, element, variant, quantity=2),
        lambda: put(project, assembly, variant, connection="network", links=links),
        lambda: put(project, assembly, variant, connection="parallel", needed=len(branches)),
        lambda: put(project, assembly, variant, connection="standby"),
        lambda: add_variant(project, new_id, variant),
    ]
    return rng.choice(edits)()


def validly_edited(project, rng, steps):
    """Return the project after random edits, each of which leaves every variant able to run."""
    for _ in range(steps):
        try:
            edited = random_edit(project, rng)
        except InputError:
            continue
        project = project if blocked(edited) or len(edited.structure) < 2 else edited
    return project


def test_random_valid_edits_merge_into_a_project_that_runs_or_into_conflicts(thorough):
    outcomes = set()
    for seed in range(600 if thorough else 40):
        rng, choices = random.Random(seed), {}
        base = validly_edited(BASE, rng, 2)
        sides = validly_edited(base, rng, 4), validly_edited(base, rng, 4)
        while (merged := merge(base, *sides, choices)).unresolved:
            choices |= {c.key: rng.choice(["ours", "theirs"]) for c in merged.unresolved}
        reported = {name for fault in merged.faults for name in fault.variants}
        assert reported == blocked(merged.project), seed
        for name in set(merged.project.variant_names) - reported:
            make_plan(Analysis(merged.project.scenario(name)))
        outcomes.add((bool(merged.conflicts), bool(merged.faults)))
    assert len(outcomes) == 4
