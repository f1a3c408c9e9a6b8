"""Tests of updating a project from a revised parts list, and of importing one as a branch."""

from dataclasses import replace

import pytest

from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.exchange.structures.update import import_under, update_project
from ismpn_desktop.model.project import Project, Variant
from ismpn_desktop.model.structure import Structure
from tests.diagnostics import assert_has, codes, refused
from tests.exchange.tables import read
from tests.objects import table_1


def project_of(text, **overrides):
    """Return the table's project, with a variant that changes the cost of the given elements."""
    variants = (Variant("V", None, {i: {"cost": 9.0} for i in overrides.values()}),)
    return Project(structure=read(text).structure, variants=variants)


def test_a_revision_keeps_variants_origins_and_absent_columns():
    old = table_1()
    old = replace(old, structure=Structure(replace(e, origin=f"#{e.id}") for e in old.structure))
    old = set_values(old, None, {"111": {"variation": 0.3, "notes": "measured"}})
    outcome = update_project(old, read("id,parent,MTTF\n0,,\n1,0,\n11,1,\n111,11,500\nN,11,7"))
    new = outcome.project
    assert new.structure["111"] == replace(old.structure["111"], mean_life=500)
    assert new.structure["111"].origin == "#111"
    assert (new.structure["N"].law, new.structure["N"].origin[0]) == ("exponential", "#")
    assert new.settings == old.settings
    assert [v.overrides for v in new.variants] == [*(v.overrides for v in old.variants[:2]), {}]
    added, changed, removed, lost = outcome.changes
    assert_has(added, "import_adds_elements", count=1, ids=("N",))
    assert_has(changed, "import_changes_elements", count=1, ids=("111 (Mean life μ)",))
    assert assert_has(removed, "import_removes_elements", count=14).values["ids"][0] == "112"
    assert_has(lost, "import_drops_variant_changes", name="3", ids=("2",))


@pytest.mark.parametrize(
    "text",
    [
        "id,parent,name\na,,A\nb,,B",
        "id,parent\na,top\nb,top",
        "level,name\n1,A\n2,x\n2,x\n1,B",
        "level,mttf\n0,\n1,5\n1,6",
        "level,P/N\n0,S\n1,A\n2,R\n1,R",
    ],
)
def test_the_same_list_changes_nothing(text):
    old = project_of(text)
    old = set_values(old, None, {old.structure.tree.ids[0]: {"replace_time": 3.0}})
    outcome = update_project(old, read(text))
    assert outcome.project == old
    assert codes(outcome.changes) == ["import_changes_nothing"]


def test_an_inserted_row_does_not_shift_generated_ids():
    old = project_of("level,name\n0,All\n1,Pump\n2,Seal\n1,Fan\n2,Seal", seal="2.1")
    text = "level,name\n0,All\n1,Valve\n2,Seal\n1,Pump\n2,Seal\n1,Fan\n2,Blade\n2,Seal"
    new = update_project(old, read(text)).project
    assert all(new.structure[element.id] == element for element in old.structure)
    assert len(new.structure) == 8
    (dear,) = [element for element in new.scenario("V").structure if element.cost]
    assert (dear.name, new.structure[dear.parent].name) == ("Seal", "Fan")


def test_a_part_keeps_its_id_when_its_uses_change():
    once, twice = "id,parent\nS,\nA,S\nR,A", "id,parent\nS,\nA,S\nR,A\nR,S"
    new = update_project(project_of(once), read(twice)).project
    assert new.structure.tree.ids == ["S", "A", "R", "R@S"]
    new = update_project(project_of(twice), read(once)).project
    assert new.structure.tree.ids == ["S", "A", "R@A"]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("id,name\n1,Pump\n2,Fan", "id,name\n1,Valve\n2,Pump\n3,Fan"),
        ("level,name\n1,Seal\n1,Seal", "level,name\n1,Seal\n1,Seal\n1,Seal"),
    ],
)
def test_an_uncertain_match_under_a_variant_is_reported(old, new):
    changes = update_project(project_of(old, a="2"), read(new)).changes
    assert_has(changes[-1], "import_may_misplace_variant_changes", ids=("2",))


def test_a_failure_rate_brings_its_law():
    new = update_project(project_of("id,mttf\na,5"), read("id,FPMH\na,4")).project
    assert (new.structure["a"].law, new.structure["a"].mean_life) == ("exponential", 250_000)


def test_a_branch_gets_free_ids_and_new_origins():
    old = table_1()
    outcome = import_under(old, "2", read("id,parent\n1,\n1-2,1\n11,1\nX,"))
    added = [element for element in outcome.project.structure if element.id not in old.structure]
    assert [(e.id, e.parent) for e in added] == [
        ("1-3", "2"),
        ("1-2", "1-3"),
        ("11-2", "1-3"),
        ("X", "2"),
    ]
    assert len({element.origin for element in added} - {""}) == 4
    assert outcome.project.variants == old.variants
    assert_has(outcome.changes[1], "imported_ids_changed", ids=("1 → 1-3", "11 → 11-2"))


def test_a_branch_cannot_pass_the_depth_limit():
    chain = read("level,name\n" + "\n".join(f"{level},a" for level in range(200)))
    with refused("tree_too_deep", limit=200):
        import_under(table_1(), "111", chain)
