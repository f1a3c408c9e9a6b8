"""Tests of importing and exporting connections, references and named resources in tables."""

import pytest

from ismpn_desktop.exchange.structures.table_export import write_structure
from ismpn_desktop.exchange.structures.table_import import read_structure
from ismpn_desktop.exchange.structures.update import as_new_project, import_under, update_project
from ismpn_desktop.model.resources import Crew
from ismpn_desktop.model.structure import Structure
from tests.diagnostics import assert_has, matching
from tests.exchange.tables import problems, read

PLANT = """\
id,parent,connection,links,same_as,law,mean_life,shape,scale,crew,crew_size,part_number,spares
S,,network,in > A; in > B; A > out; B > out,,,,,,Fitters,,,
A,S,,,,,,,,,,,
P,A,,,,weibull,,2,900,,,PUMP,
M,A,,,,exponential,50,,,Fitters,2,,
B,S,,,,,,,,,,,
Q,B,,,,weibull,,2,900,,,PUMP,3
R,B,,,M,,,,,,,,
"""
PLAIN = ["id,parent,law,shape,mean_life,replace_time,spares", "S,,,,,1,", "A,S,weibull,2,9,1,1"]


def plant():
    return as_new_project(read(PLANT)).project


def test_nothing_is_assumed_of_a_reference_a_scale_or_a_probability():
    structure = plant().structure
    assert (structure["R"].mean_life, structure["R"].variation) == (None, None)
    assert (structure["P"].mean_life, structure["P"].variation) == (None, None)
    assert not any(element.replace_time for element in structure)
    assert not matching(read(PLANT).notices, "rows_without_mean_life")
    event = read("id,parent,probability\nT,,\nE,T,0").structure["E"]
    assert (event.law, event.probability, event.variation) == ("probability", 0, None)


@pytest.mark.parametrize("heading", ["Scale (years)", "η, years", "Characteristic life [years]"])
def test_a_scale_is_not_a_mean_life(heading):
    (part,) = read(f"Name;{heading};Shape\nBrake;2;1.5").structure
    assert (part.law, part.scale, part.mean_life) == ("weibull", 17520, None)


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_resources_go_out_and_come_back(tmp_path, suffix):
    structure, path = plant().structure, tmp_path / f"plant{suffix}"
    assert structure.effective_value(structure["P"], "spares") == 3
    assert write_structure(structure, path) == []
    assert read_structure(path).structure == structure
    idle = Structure(structure, [*structure.resources.values(), Crew("Divers", crew_size=1)])
    assert_has(write_structure(idle, path), "unused_resources_not_exported", names=("Crew Divers",))


@pytest.mark.parametrize(
    ("heading", "top", "part"),
    [
        ("connection", "", "bolted"),
        ("Connection", "USB", "parallel"),
        ("connection", "", "parallel"),
        ("capacity", "", "2.2 Ah"),
        ("Capacity (Ah)", "", "2.2"),
        ("site", "Leeds", "Leeds"),
        ("site", "1", "1"),
        ("Site", "1", "2"),
        ("delay", "", "15 ns"),
        ("Delay (ns)", "", "15"),
        ("hidden", "0", "1"),
        ("scale", "", "1:20"),
        ("Scale", "NTS", "1"),
        ("links", "", "http://a.b"),
        ("Same as", "", "S"),
        ("Needed", "", "4"),
        ("Probability", "", "High"),
        ("probability", "", "0.1"),
        ("Ageing", "", "slow"),
        ("Restoration", "", "repaint"),
        ("Test interval", "", "monthly"),
        ("Test interval", "", "720"),
        ("Restoration", "", "0.5"),
        ("Capacity", "40", "20"),
        ("Common cause", "", "dust"),
    ],
)
def test_a_column_that_means_something_else_is_ignored(heading, top, part):
    lines = [f"{line},{cell}" for line, cell in zip(PLAIN, (heading, top, part), strict=True)]
    imported = read("\n".join(lines))
    assert imported.structure == read("\n".join(PLAIN)).structure
    notices = imported.notices
    assert matching(notices, "column_does_not_fit_field", column="H") or matching(
        notices, "column_without_numbers", column="H"
    )


def test_a_typing_mistake_in_a_system_column_is_reported():
    (question,) = problems("id,parent,connection\nS,,paralel\nA,S,")
    assert question.cell_texts == (("paralel", 1),)
    errors = problems("id,parent,connection,dormancy\nS,,standby,\nA,S,,1.5")
    assert_has(errors[0], "value_above_maximum", limit=1)
    imported = read("id,parent,connection,site\nS,,standby,Leeds\nA,S,,Leeds")
    assert imported.structure["S"].connection == "standby"


def test_a_branch_keeps_its_links_and_references_under_new_ids():
    outcome = import_under(plant(), "A", read(PLANT.replace("PUMP,3", "PUMP,5")))
    structure = outcome.project.structure
    assert structure["S-2"].links == "in > A-2; in > B-2; A-2 > out; B-2 > out"
    assert (structure["R"].same_as, structure["R-2"].same_as) == ("M", "M-2")
    assert structure.effective_value(structure["Q-2"], "spares") == 3
    assert_has(outcome.changes, "imported_resource_values_ignored", names=("Stock PUMP",))


def test_links_follow_a_part_that_is_listed_twice():
    rows = "id,parent,connection,links\nS,,,\n" + "".join(
        f"{n},S,network,in > V > out\nV,{n},,\n" for n in "AB"
    )
    assert read(rows).structure["B"].links == "in > V@B; V@B > out"


def test_a_revision_changes_a_resource_only_where_it_has_the_column():
    project = plant()
    same = update_project(project, read(PLANT))
    assert same.project == project and same.changes[0].code == "import_changes_nothing"
    rows = [f"{e.id},{e.parent},{'7' if e.id == 'P' else ''}" for e in project.structure]
    outcome = update_project(project, read("\n".join(["id,parent,spares", *rows])))
    new = outcome.project.structure
    assert new.elements == project.structure.elements
    assert (
        new.effective_value(new["Q"], "spares"),
        new.effective_value(new["S"], "crew_size"),
    ) == (7, 2)
    changed = ("P (Spares in stock)", "Q (Spares in stock)")
    assert_has(outcome.changes[0], "import_changes_elements", count=2, ids=changed)


def test_a_revision_names_what_refers_to_removed_rows():
    outcome = update_project(plant(), read("id,parent\nS,\nB,S\nR,B"))
    assert_has(outcome.changes, "import_breaks_references", ids=("S", "R"))


def test_a_row_cannot_opt_out_of_a_hidden_assembly():
    imported = read("id,parent,hidden,test_interval\nS,,1,100\nA,S,0,\nB,S,,")
    assert_has(imported.notices, "hidden_inherited_from_assembly", rows=(3,))
