"""Tests of questions about a column's values, of repeated errors, and of saved mappings."""

import pickle

import pytest

from ismpn_desktop.cli.main import main
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.exchange.reading.context import ImportChoices, ReadingContext, ValueQuestion
from ismpn_desktop.exchange.reading.mappings import read_mapping
from ismpn_desktop.exchange.reading.source import Source
from ismpn_desktop.exchange.reading.value_words import interpret_column
from ismpn_desktop.exchange.structures.table_import import read_structure, structure_table
from ismpn_desktop.storage.project_file import read_project
from tests.diagnostics import assert_has, matching, refused
from tests.exchange.tables import problems, read

LAWS = "id,parent,law,mean_life\nr,,,\na,r,CFR,10\nb,r,cfr,20\nc,r,CFR,TBD\nd,r,Wear,30\n"


def test_unknown_words_are_one_question_that_counts_them():
    question = next(p for p in problems(LAWS) if isinstance(p, ValueQuestion))
    assert (question.column, question.cell_texts) == ("C", (("CFR", 2), ("cfr", 1), ("Wear", 1)))
    assert "weibull" in dict(question.meanings)


def test_answers_take_the_place_of_words_and_numbers():
    values = {"law": {"CFR": "exponential", "*": "lognormal"}, "D": {"tbd": "2 days"}}
    parts = read(LAWS, values=values).structure.elements[1:]
    assert [part.law for part in parts] == ["exponential"] * 3 + ["lognormal"]
    assert parts[2].mean_life == 48


def test_the_user_overrules_known_words_and_a_star_takes_only_the_rest():
    choices = ImportChoices().with_answer("value", "C:a=two").with_answer("value", "C:*=three")
    table = structure_table(Source("id,parent,kind\nr,,a\nx,r,b\ny,r,\n"), ReadingContext(choices))
    meanings = {"one": "", "two": "", "three": ""}
    by_row = interpret_column(
        table, table.columns[2], meanings, lambda text: "one" if text else None
    )
    assert by_row == ["two", "one", "three"]


def test_repeated_errors_are_counted():
    rows = "".join(f"p{n},r,about {n}\n" for n in range(3000))
    errors = problems("id,parent,mean_life\nr,,\n" + rows + "z,r,-1\n")
    assert len(errors) == 7
    assert_has(errors[5], "more_similar_errors", row=7, count=2995, rows=tuple(range(8, 3003)))
    assert errors[6].rows == (3003,)


def test_the_same_error_in_another_column_is_counted_apart():
    errors = problems("id,cost,replace_cost\n" + "".join(f"p{n},-1,-1\n" for n in range(7)))
    assert len(matching(errors, "value_below_minimum")) == 10
    assert len(matching(errors, "more_similar_errors", rows=(7, 8))) == 2


def test_a_refusal_with_a_question_about_values_can_be_pickled(tmp_path):
    (tmp_path / "t.csv").write_text(LAWS)
    with pytest.raises(InputError) as refusal:
        read_structure(tmp_path / "t.csv")
    assert pickle.loads(pickle.dumps(refusal.value)).problems == refusal.value.problems


def test_a_mapping_serves_an_export_with_its_columns_in_another_order(tmp_path, capsys):
    first, second, mapping = tmp_path / "1.csv", tmp_path / "2.csv", tmp_path / "map.json"
    first.write_text("id,parent,A,law,Old\nr,,,,\na,r,2,CFR,x\n")
    second.write_text("law,id,parent,A\n,r,,\nCFR,a,r,3\n")
    output = ["-o", str(tmp_path / "1.ismpn")]
    assert main(["import", str(first), *output]) == 2
    assert "--value D:CFR=" in capsys.readouterr().err
    answers = ["--value=D:CFR=exponential", "--column=C=mean_life:years", "--column=E=ignore"]
    assert main(["import", str(first), *output, *answers, f"--save-mapping={mapping}"]) == 0
    assert main(["import", str(second), "-o", f"{tmp_path}/2.ismpn", f"--mapping={mapping}"]) == 0
    part = read_project(tmp_path / "2.ismpn").structure["a"]
    assert (part.law, part.mean_life) == ("exponential", 3 * 8760)


@pytest.mark.parametrize("text", ["", "[]", '{"ismpn_mapping": 1, "values": {"A": 3}}', "[" * 9999])
def test_another_file_is_no_mapping(tmp_path, text):
    (tmp_path / "map.json").write_text(text)
    with refused("not_a_mapping_file"):
        read_mapping(tmp_path / "map.json")


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp949", ["냉각 펌프", "전동기", "베어링"]),
        ("cp949", ["펌프", "필터", "탱크"]),
        ("gbk", ["冷却泵", "电动机", "轴承"]),
        ("cp932", ["冷却ポンプ", "モーター", "軸受"]),
        ("koi8-u", ["Насос", "Двигун", "Підшипник"]),
        ("cp866", ["Насос", "Двигатель", "Подшипник"]),
    ],
)
def test_another_script_is_not_taken_for_a_windows_code_page(encoding, names):
    data = "\n".join(["name,mean_life", *(f"{name},5" for name in names)]).encode(encoding)
    question = problems(data)[0]
    assert names[0] in dict(question.answers)[encoding]
    assert [e.name for e in read(data, encoding=encoding).structure][1:] == names


def test_units_and_signs_in_cyrillic_text_raise_no_question():
    names = ["Двигун 5 кВт", "«Насос» №2", "10 мкФ", "4,7 кОм", "БЖ-24", "ВИМИКАЧ", "Об’єкт"]
    data = "\n".join(["name;mean_life", *(f"{name};5" for name in names)]).encode("cp1251")
    assert [e.name for e in read(data).structure][1:] == names
