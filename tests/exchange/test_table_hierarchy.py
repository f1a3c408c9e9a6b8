"""Tests of finding a parts list's tree from parent ids, levels or outline numbers."""

import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.diagnostics import assert_has, matching
from tests.exchange.tables import ids_and_parents, problems, read
from tests.objects import random_structure


@given(st.integers(0, 10**6))
def test_every_form_of_hierarchy_gives_the_tree(seed):
    tree = random_structure(seed, 25)
    numbers, expected = {"": ""}, {e.id: e.parent for e in tree}
    for e in tree:
        place = tree.children(e.parent).index(e) + 8 if e.parent else 1
        numbers[e.id] = f"{numbers[e.parent]}.{place}".lstrip(".")
    shuffled = random.Random(seed).sample(tree.elements, len(tree))
    for lines in (
        ["name,id,parent", *(f"{e.id},{e.id},{e.parent}" for e in shuffled)],
        ["name,WBS", *(f"{e.id},{numbers[e.id]}" for e in shuffled)],
        ["name,level", *(f"{e.id},{d + 1}" for e, d in zip(tree, tree.tree.depth, strict=True))],
    ):
        structure = read("\n".join(lines)).structure
        assert {e.name: structure[e.parent].name if e.parent else "" for e in structure} == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("id,parent\n007,\n1.10,007\n1.1,007", "007< 1.10<007 1.1<007"),
        ("id,parent\n0,\n1,", "0-2< 0<0-2 1<0-2"),
        ("id,parent\na,top\nb,top", "top< a<top b<top"),
        ("id,parent\n1,\n2,1.0", "1< 2<1"),
        ("id,name\n1.1,a\n1.2,b", "1< 1.1<1 1.2<1"),
        ("id,name\n0,all\n1.,a\n1.1.,b\n2.,c", "0< 1<0 1.1<1 2<0"),
        ("id,name\n1.0,a\n1.1,b\n2.0,c", "0< 1.0<0 1.1<1.0 2.0<0"),
        ("id;name\n1;a\n1,1;b", "1< 1.1<1"),
        ("id,name\nA,a\nA.x,b", "A< A.x<A"),
        ("No.,id,name\n1,A,a\n1.1,B,b", "A< B<A"),
        ("level,id\n1,A\n1.1,B", "A< B<A"),
        ("level,name\n.1,a\n..2,b\n.1,c", "0< 1<0 1.1<1 2<0"),
        ("No.,Part number,Parent\n1,A,\n2,B,A", "A< B<A"),
        ("name,parent\nDrive,\nShaft,Drive", "Drive< Shaft<Drive"),
        ("id,parent,P/N\na,,\nb,a,a", "a< b<a"),
        ("Item,Parent\nPump,\nSeal,Pump", "Pump< Seal<Pump"),
        ("level,Ref Des,Units\n0,,pcs\n1,C1,pcs", "0< C1<0"),
        ("id,name\n1,a\n1.1,b\n46054,c", "1< 1.1<1 1.2<1"),
        ("name,mttf\na,1\nb,2", "0< 1<0 2<0"),
    ],
)
def test_rows_get_the_expected_ids_and_parents(text, expected):
    assert " ".join(f"{i}<{parent}" for i, parent in ids_and_parents(read(text))) == expected


@pytest.mark.parametrize(
    "text",
    [
        "id,parent,mttf\nS,,\nA,S,\nB,S,\nR,A,5\nR,B,5",
        "part number,parent,mttf\nS,,\nA,S,\nB,S,\nR,A,5\nR,B,5",
        "level,P/N,mttf\n0,S,\n1,A,\n2,R,5\n1,B,\n2,R,5",
    ],
)
def test_a_part_in_several_assemblies(text):
    imported = read(text)
    assert ids_and_parents(imported) == [
        ("S", ""),
        ("A", "S"),
        ("R@A", "A"),
        ("B", "S"),
        ("R@B", "B"),
    ]
    assert imported.structure["R@A"].part_number == imported.structure["R@B"].part_number == "R"
    assert_has(imported.notices, "repeated_part_split", id="R@A")


def test_an_assembly_listed_with_its_parts_at_each_use():
    structure = read("id,parent\nS,\nA,S\nM,A\nR,M\nB,S\nM,B\nR,M").structure
    assert structure.tree.parent.tolist() == [-1, 0, 1, 2, 0, 4, 5]


@pytest.mark.parametrize(
    ("text", "rows", "code", "values"),
    [
        ("id,parent\nS,\nR,S\nR,S", [4], "duplicate_id_in_table", {"row": 3}),
        ("id,parent,mttf\nS,,\nA,S,\nR,S,5\nR,A,6", [5], "duplicate_id_in_table", {"id": "R"}),
        ("id,parent\nS,\nA,S\nM,S\nM,A\nR,M", [4], "ambiguous_parent_in_table", {"id": "M"}),
        ("id,parent\nS,\na,x\nb,y", [3, 4], "unknown_parent_in_table", {}),
        ("id,parent\nS,\na,b\nb,a\nc,b", [3, 4], "cycle_of_parents", {}),
        ("id,parent\na,a", [2], "cycle_of_parents", {}),
        ("level,name\n0,a\n2,b\n1,c", [3], "level_out_of_sequence", {}),
        ("level,name\n1,a\n0,b", [3], "level_out_of_sequence", {}),
        ("level,name\n0,a\n-1,b\n,c", [3, 4], "invalid_level", {}),
        ("id,name\n1,a\n1.2.3,b", [3], "unknown_parent_in_table", {"id": "1.2"}),
        ("id,name\n1,a\n1.1,b\n1.2,c\n1.1,d", [5], "duplicate_outline_number", {"id": "1.1"}),
        ("id,name\n1,a\n1.1,b\n05-Jul,c", [4], "number_became_date", {"text": "05-Jul"}),
        (
            "level,name\n" + "\n".join(f"{n},a" for n in range(202)),
            [203],
            "row_too_deep",
            {"limit": 200},
        ),
    ],
    ids=range(13),
)
def test_invalid_hierarchies_are_refused(text, rows, code, values):
    errors = list(problems(text))
    assert [error.rows for error in errors] == [(row,) for row in rows]
    assert matching(errors, code, **values) == errors


def test_outline_numbers_altered_by_a_spreadsheet_are_restored():
    spoilt = ["1", "01.Jan", "01.01.2001", "1-Feb", "2026-03-01", "04.янв", "1/5/2026"]
    spoilt += ["1.6", "1.7", "1.8", "1.9", "1.1", "1.10.1"]
    imported = read("\n".join(["No.;name", *spoilt]))
    expected = ["1", "1.1", "1.1.1", *(f"1.{n}" for n in range(2, 11)), "1.10.1"]
    assert imported.structure.tree.ids == expected
    assert_has(imported.notices, "outline_numbers_restored")
