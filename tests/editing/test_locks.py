"""Tests that locks follow their inputs through edits and tables."""

from ismpn_desktop.editing import copy_paste, new_elements, ungrouping, wrapping
from ismpn_desktop.editing.lock_edits import set_lock
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.locks import LOCKABLE, locked_names
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from tests.exchange.tables import read
from tests.objects import part


def project_with(**values):
    return Project(
        structure=Structure([Element(id="0"), part("p", "0", replace_time=1.0, **values)])
    )


def locks(project, element_id):
    return set(locked_names(project.structure[element_id].locked))


def test_one_input_can_be_unlocked_from_all_and_locked_again():
    project = set_lock(project_with(locked="all"), None, ["p"], "cost", False)
    assert locks(project, "p") == set(LOCKABLE) - {"cost"}
    assert set_lock(project, None, ["p"], "cost", True).structure["p"].locked == "all"


def test_unlocking_a_shared_input_lifts_the_lock_of_each_copy():
    project, (copy,) = copy_paste.duplicate(
        project_with(part_number="P", locked="spares cost"), ["p"]
    )
    assert locks(project, copy) == {"spares", "cost"}
    project = set_lock(project, None, ["p"], "spares", False)
    assert locks(project, "p") == locks(project, copy) == {"cost"}


def test_ungrouping_hands_the_locks_to_the_units():
    group = project_with(redundancy="hot", units=2, locked="mean_life replace_age units")
    project = ungrouping.ungroup(group, "p")
    assert "replace_age" in locks(project, "p")
    units = [locks(project, unit.id) for unit in project.structure.children("p")]
    assert units == [{"mean_life", "off", "quantity"}] * 2


def test_a_new_child_or_assembly_takes_the_locks_of_the_inputs_that_it_takes():
    project = project_with(locked="mean_life quantity replace_time")
    assert locks(*new_elements.add_inside(project, "p")) == {"mean_life"}
    assert locks(*wrapping.enclose(project, "p")) == {"quantity"}


def test_a_table_gives_locks_but_a_foreign_column_of_yes_and_no_does_not():
    table = "id,parent,mean_life,replace_time,{}\n0,,,,\np,0,100,1,{}\n"
    assert read(table.format("locked", "spares")).structure["p"].locked == "spares"
    assert read(table.format("locked", "sparse")).structure["p"].locked == "sparse"
    assert read(table.format("Locked", "yes")).structure["p"].locked == ""
