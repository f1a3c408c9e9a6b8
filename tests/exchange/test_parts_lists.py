"""Tests of importing parts lists as other programs and people write them, with hand-worked
figures.
"""

import random
from contextlib import suppress

import pytest

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.exchange.reading.context import ValueQuestion
from ismpn_desktop.exchange.structures.designators import parse_designators
from ismpn_desktop.exchange.structures.update import as_new_project, update_project
from ismpn_desktop.model.element import ELEMENT_FIELDS
from tests.diagnostics import assert_has, matching
from tests.exchange.tables import ids_and_parents, problems, read


def parts(text, **choices):
    """Import a parts list and return its elements that have no children."""
    structure = read(text, **choices).structure
    return [element for element in structure if not structure.children(element.id)]


def fit(text, **choices):
    """Return the failure rate of the whole list in FIT, as a value to compare approximately."""
    return pytest.approx(
        sum(e.quantity * 1e9 / e.mean_life for e in parts(text, **choices) if not e.off), abs=1e-5
    )


def warned(imported, code, **expected):
    """Return whether the import gave a warning with this code and these values."""
    return bool(matching(imported.notices, code, severity="warning", **expected))


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("C1, C2, C7,", 3),
        ("R1 R2 R3", 3),
        ("R1-R4; R9", 5),
        ("R1 - R4", 4),
        ("DD1...DD3, VT2", 4),
        ("C1-3,C8", 4),
        ("U1A", 1),
        ("A1-2", None),
        ("M3 X10", None),
        ("R4-R1", None),
        ("Pump, left", None),
    ],
)
def test_designators_are_counted(text, count):
    assert (parse_designators(text) or (None, None))[1] == count


@pytest.mark.parametrize("heading", ["Designator", "References", "Parts", "Поз. обозначение"])
def test_a_list_of_designators_is_a_quantity(heading):
    assert fit(f"{heading};FIT\nC1, C2, C3;10\nU1;5") == 35
    assert fit(f"MPN;{heading};FIT\nX7;C1-C3;10\nY;U1;5") == 35


def test_a_stated_quantity_beats_the_designators_and_an_own_id_is_no_list():
    text = "Ref;Qty;FIT\nC1, C2;5;1\nR1, R2;;10"
    assert fit(text) == 25
    assert warned(read(text), "quantity_differs_from_designators", rows=(2,))
    assert fit("id;parent;FIT\nA1-A4;;7") == 7


@pytest.mark.parametrize(
    ("heading", "absent", "present"),
    [
        ("DNP", "DNP", ""),
        ("Do not populate", "x", ""),
        ("DNP", "1", "0"),
        ("Fitted", "No", "Yes"),
        ("Populate", "0", ""),
        ("Fit", "no", "yes"),
        ("Value", "10k (DNP)", "10k"),
        ("Status", "Not fitted", "Active"),
        ("Примечание", "Не устанавливать", ""),
        ("Qty", "0", "1"),
        ("Qty", "DNP", "1"),
    ],
)
def test_parts_that_are_not_fitted_are_switched_off(heading, absent, present):
    imported = read(f"Ref;{heading};MTBF\nJ1;{absent};5\nU1;{present};7")
    assert [(e.off, e.quantity) for e in imported.structure][1:] == [(True, 1), (False, 1)]
    assert warned(imported, "not_fitted_switched_off", rows=(2,))


@pytest.mark.parametrize("text", ["A/R", "AS REQUIRED", "AS_REQUIRED", "as  needed"])
def test_a_quantity_of_as_required_counts_as_one_however_it_is_spaced(text):
    assert fit(f"Ref;Qty;FIT\nW1;{text};5\nU1;1;7") == 12


def test_an_unclear_fitted_mark_is_a_question_or_a_warning():
    text = "Ref;Fitted;FIT\nJ1;Option B;5\nU1;Yes;7"
    (question,) = problems(text)
    assert isinstance(question, ValueQuestion) and question.cell_texts == (("Option B", 1),)
    assert fit(text, values={"B": {"option b": "not_fitted"}}) == 7
    assert problems("Ref;Fitted\nJ1;x\nU1;")[0].cell_texts == (("", 1),)
    imported = read("Ref;Notes\nR1, R2;R2 DNP")
    assert not imported.structure.elements[0].off and warned(imported, "not_fitted_mentioned")
    assert not read("id,parent,notes\na,,DNP").structure["a"].off


@pytest.mark.parametrize("heading", ["Assembly", "Subsystem", "Вузол", "Parent assembly"])
def test_assemblies_named_only_in_a_column(heading):
    imported = read(f"{heading},Ref,FIT\nHoist,M1,4\nCart,M1,3\nHoist,B1,2")
    assert ids_and_parents(imported)[1:] == [
        *(("Hoist", "0"), ("M1@Hoist", "Hoist"), ("B1", "Hoist")),
        *(("Cart", "0"), ("M1@Cart", "Cart")),
    ]
    assert not any(element.part_number for element in imported.structure)


def test_nested_assembly_columns_with_merged_cells():
    structure = read("System,Module,Name\nA,X,a\n,,b\n,Y,c\nB,X,d").structure
    holders = {
        e.name: (e.parent, structure[e.parent].parent) for e in structure if e.name.islower()
    }
    assert holders == {"a": ("X@A", "A"), "b": ("X@A", "A"), "c": ("Y", "A"), "d": ("X@B", "B")}


def test_an_assembly_column_may_name_rows_and_makes_no_loop():
    assert ids_and_parents(read("Assembly,Code\n,A\nA,B\nB,C")) == [
        ("A", ""),
        ("B", "A"),
        ("C", "B"),
    ]
    assert len(read("Assembly,Code\nB,A\nA,B").structure) == 3
    assert [e.name for e in parts("Module,FIT\nRadio,5\nFan,2")] == ["Radio", "Fan"]


def test_a_revision_keeps_what_was_typed_on_an_assembly_without_a_row():
    text = "Assembly,Name,MTTR\nHoist,Motor,1\nCart,Wheel,2"
    project = set_values(as_new_project(read(text)).project, None, {"Hoist": {"replace_time": 9}})
    assert update_project(project, read(text)).project == project


def test_a_shape_without_a_law_is_weibull():
    elements = parts("Name,MTTF,Beta,CV\nBelt,4000,3,\nFuse,10,,\nSeal,5,2,0.5")
    assert [part.law for part in elements] == ["weibull", "exponential", "dn"]
    assert parts("Name,FIT,Weibull beta\nBelt,4000,3")[0].law == "weibull"
    (question,) = problems("Name,FIT,β\nValve,40,0.1")
    assert [answer for answer, _ in question.answers] == ["C=shape", "C=ignore"]
    assert parts("Name,FIT,Shape\nPlate,40,round")[0].law == "exponential"


def test_zeros_in_fields_that_are_not_used():
    text = "Level,Name,Law,MTBF,FIT,Shape,CV,Replace at age\n0,Top,,0,0,0,0,0\n1,A,exp,0,4,0.0,0,0"
    (part,) = parts(text)
    assert (part.mean_life, part.shape, part.replace_age) == (2.5e8, None, None)
    assert_has(
        problems("Name,Law,MTBF,Shape\nA,weibull,5,0")[0],
        "value_below_minimum",
        field="shape",
        limit=0.1,
    )
    assert_has(problems("Name,MTBF\nA,0")[0], "value_below_minimum", field="mean_life")
    assert fit("Name,FIT\nHole,0\nRelay,3") == 3


@pytest.mark.parametrize(
    "headings",
    [
        "Наименование элемента;Кол-во элементов;Интенсивность отказов элемента, 1/ч",
        "Найменування виробу;Кількість елементів, шт.;Інтенсивності відмов, 1/год",
        "Component description;Quantity per board;Predicted part failure rate (1/h)",
        "Part type;Number of parts;λp, per hour",
    ],
)
def test_longer_and_inflected_headings(headings):
    text = f"{headings}\nRelay;4;3e-9\nFan;1;5e-9"
    assert fit(text) == 17
    assert parts(text)[0].name == "Relay"


def test_the_rate_of_all_copies_is_not_that_of_one():
    assert fit("Name,Qty,Total FIT\nRelay,4,12\nFan,1,5") == 17
    assert fit("Name,Qty,FIT,Total FIT\nRelay,4,3,12\nFan,1,5,5") == 17


@pytest.mark.parametrize(
    ("heading", "field"),
    [
        ("Qty on rev B", "quantity"),
        ("Field MTBF 2024", "mean_life"),
        ("MTTR at sea", "replace_time"),
    ],
)
def test_a_column_that_may_matter_is_a_question(heading, field):
    text = f"Name,Price,{heading}\nRelay,1,4\nFan,1,2"
    (question,) = problems(text)
    assert_has(question, "unmapped_parts_list_column", column="C", values=("4", "2"))
    assert getattr(parts(text, columns={"C": field})[0], field) == 4
    assert len(parts(text, columns={"C": "ignore"})) == 2
    assert warned(read(f"id,parent,{heading}\na,,4"), "relevant_column_ignored", column="C")


@pytest.mark.parametrize(
    "remarks",
    [
        "\n# Remarks\n# Checked by design, purchasing, quality, service",
        "\nNotes:\n1. Rates are at 40 °C\nChecked by,QA",
        "\nTotal,,17\nIssued:,March",
    ],
)
def test_remarks_below_the_table(remarks):
    text = f"Name,Qty,FIT\nRelay,4,3\nFan,1,5\n{remarks}"
    assert fit(text) == 17
    assert_has(read(text).notices, "titles_and_totals_left_out")


def test_parts_below_an_empty_row_are_no_remarks():
    assert len(parts("Name,Qty,FIT\nRelay,4,3\n\nFan,1,")) == 2
    assert len(parts("id,parent,mean_life\nr,,\na,r,3\n\nb,r,")) == 2


@pytest.mark.parametrize("blank", ["", "n/a", "-"])
def test_a_failure_rate_is_exponential_however_the_law_is_left_blank(blank):
    assert [part.law for part in parts(f"Ref;Law;FIT\nA;{blank};5\nB;dn;7")] == [
        "exponential",
        "dn",
    ]


@pytest.mark.parametrize("quantities", [("4", ""), ("", "4"), ("n/a", "4")])
def test_a_quantity_counts_on_whichever_of_a_parts_modes_it_is_written(quantities):
    text = "Ref;Qty;Failure mode;Mode ratio;FIT\nA;{};open;0.5;10\nA;{};short;0.5;10\nB;1;open;1;3"
    assert fit(text.format(*quantities)) == 43


def test_the_failure_modes_of_a_part_are_one_part():
    head = "Component,Failure mode,FIT,MTTR"
    rates_by_mode = f"{head}\nRelay,Open,3,1\n,Welded,1,5\nFan,Stall,5,1"
    assert fit(rates_by_mode) == 9
    assert [(e.name, e.replace_time) for e in parts(rates_by_mode)] == [("Relay", 2), ("Fan", 1)]
    assert fit(f"{head},Mode ratio\nRelay,Open,4,1,75%\nRelay,Welded,4,5,25%") == 4
    numbered = f"ID,{head}\nFM-1,Relay,Open,4,1\nFM-2,Relay,Welded,4,1"
    assert warned(read(numbered), "failure_modes_read_as_parts")
    repeated = f"{head}\nRelay,Open,4,1\nRelay,Welded,4,1"
    assert problems(repeated)[0].option == "rates"
    assert fit(repeated, options={"rates": "part"}) == 4
    assert fit(repeated, options={"rates": "mode"}) == 8


def test_a_total_shows_that_the_figures_may_be_those_of_whole_rows():
    rows = "Qty,Name,Cost,FIT\n4,Relay,$8,12\n1,Fan,$5,5\n"
    for total, answer, right in [
        ("$37,17", "D=total_rate:fit", 17),
        ("$13,53", "C=total_cost", 53),
    ]:
        (question,) = problems(f"{rows},Total,{total}")
        assert question.answers[0][0] == answer
        assert fit(f"{rows},Total,{total}", columns=dict([answer.split("=")])) == right
    assert [part.cost for part in parts(rows, columns={"C": "total_cost"})] == [2, 5]
    assert parts(f"{rows},Total,$13,53", columns={"C": "cost"})[0].cost == 8
    assert fit("Name,Qty,FIT\nRelay,4,12\nFan,1,5\nTotal,5,17") == 53


def test_an_assembly_is_one_however_it_is_spelt():
    assert ids_and_parents(read("Assembly,Code\nHoist,A\nHOIST.,B")) == [
        ("Hoist", ""),
        ("A", "Hoist"),
        ("B", "Hoist"),
    ]


def test_bulk_materials_are_one_item():
    wire, glue, bolt = parts("Name,Qty,Price\nWire,2.5,4\nGlue,A/R,3\nBolt,2,1")
    assert [(p.quantity, p.cost) for p in (wire, glue, bolt)] == [(1, 10), (1, 3), (2, 1)]
    assert type(bolt.quantity) is int


def test_a_column_of_mixed_currencies_is_a_question():
    text = "Name,Price Each,Price Unit\nValve,5,USD\nPlug,4,GBP"
    (question,) = problems(text)
    assert [answer for answer, _ in question.answers] == ["B=ignore", "C=ignore"]
    assert parts(text, columns={"C": "ignore"})[1].cost == 4


def test_a_list_without_headings_keeps_its_first_row():
    elements = parts("Relay,4\nFan,1", columns={"A": "name", "B": "quantity"})
    assert [(part.name, part.quantity) for part in elements] == [("Relay", 4), ("Fan", 1)]


def test_any_mixture_of_columns_is_read_or_refused():
    headings = [
        "id",
        "parent",
        "Ref",
        "Refs",
        "Name",
        "Level",
        "Qty",
        "FIT",
        "MTBF",
        "Beta",
        "Scale",
        "law",
        "Assembly",
        "System",
        "DNP",
        "Fitted",
        "MPN",
        "Failure_mode",
        "Mode_ratio",
        "Total_FIT",
        "Cost",
        "Total_price",
        "MTTR",
        "connection",
        "hidden",
        "same_as",
        "links",
        "Type",
    ]
    cells = ["", "", "", "0", "1", "1", "2", "0.5", "A", "B", "R1-R3", "DNP", "parallel", "Total"]
    pick, accepted = random.Random(1), 0
    for _ in range(80):
        head = ["Name", *pick.sample(headings, pick.randint(1, 4))]
        kinds = [pick.sample(cells, 2) for _ in head]
        rows = [head, *([pick.choice(kind) for kind in kinds] for _ in range(pick.randint(1, 4)))]
        with suppress(InputError):
            structure = read("\n".join(map(";".join, rows))).structure
            accepted += 1
            for element in structure:
                assert not any(
                    f.error_for(getattr(element, name)) for name, f in ELEMENT_FIELDS.items()
                ), rows
    assert accepted > 10


@pytest.mark.parametrize(
    ("heading", "first", "second"),
    [
        ("Assembly", "yes", "no"),
        ("Installed", "Bay A", "Roof"),
        ("Installed", "1", "4"),
        ("Pin count", "8", "14"),
        ("Sheet num", "1", "2"),
    ],
)
def test_a_column_that_only_looks_as_if_it_mattered_changes_nothing(heading, first, second):
    imported = read(f"Name;FIT;{heading}\nRelay;5;{first}\nFan;7;{second}")
    assert imported.structure == read("Name;FIT\nRelay;5\nFan;7").structure


def test_an_answer_about_names_is_not_passed_over():
    assert warned(
        read("Name;FIT\nRelay;5", values={"Name": {"Relay": "skip"}}), "value_answers_unused"
    )


def test_a_total_with_a_parent_is_pointed_out():
    assert warned(read("id,parent,mean_life\n0,,\na,0,5\nTotal,0,5"), "totals_read_as_parts")


@pytest.mark.parametrize("level", ["-1", "-1.0"])
def test_a_negative_level_is_refused_however_it_is_written(level):
    assert_has(problems(f"Level;Name;MTBF\n0;Pump;\n{level};Seal;5"), "invalid_level")
