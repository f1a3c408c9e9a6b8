"""Tests of the encodings, delimiters, titles and totals with which one table can be saved."""

import pytest

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.exchange.reading import delimited
from ismpn_desktop.exchange.reading.context import ImportChoices
from ismpn_desktop.exchange.structures.table_import import read_structure
from tests.diagnostics import assert_has, refused
from tests.exchange.tables import ids_and_parents, problems, read
from tests.objects import table_1

ARTICLE = table_1().scenario("3").structure
ROWS = [["id", "parent", "name", "mean_life"], ["a", "", "Привід", ""], ["b", "a", "Вал", "5"]]


def figures(structure):
    """Return the elements' main inputs and their parents' rows, for comparing structures."""
    names = ("law", "mean_life", "variation", "replace_time", "replace_cost", "cost", "quantity")
    values = [[getattr(element, name) for name in names] for element in structure]
    return values, structure.tree.parent.tolist()


def article_rows(part, assembly):
    """Yield each row and element of the article's example, with `part` or `assembly` as it is
    one.
    """
    for row, element in enumerate(ARTICLE):
        yield row, element, (part if element.mean_life else assembly)


def test_ukrainian_excel():
    lines = [
        "Перелік елементів;;;;;;;;",
        ";;;;;;;;",
        "Позначення;Входить до;Найменування;Закон;Середнє напрацювання, год;"
        "Коефіцієнт варіації;Вартість;Час заміни, год;Вартість заміни",
    ]
    for _, e, life in article_rows("DN;10\xa0000;1,0;1", ";;;"):
        lines.append(f"{e.id};{e.parent};Вузол;{life};{e.replace_time};1".replace(".", ","))
    imported = read("\r\n".join([*lines, ";;;;;;;;"]).encode("cp1251"))
    assert figures(imported.structure) == figures(ARTICLE)
    assert imported.structure["11"].name == "Вузол"
    assert_has(imported.notices, "encoding_detected", name="cp1251")


def test_levels_in_minutes_as_utf_16():
    lines = ["Level\tDescription\tQty\tMTTF (h)\tCV\tUnit Cost\tMTTR (min)\tReplace Cost"]
    for row, e, life in article_rows("10000\t1\t1", "\t\t"):
        lines.append(f"{ARTICLE.tree.depth[row]}\t{e.name}\t1\t{life}\t{e.replace_time * 60:g}\t1")
    assert figures(read("\n".join(lines).encode("utf-16")).structure) == figures(ARTICLE)


def test_outline_without_a_root():
    lines = ["Item No.,Mean life,Variation,Cost,Replace time,Replace cost,Supplier"]
    for _, e, life in list(article_rows("1.00E+04,1,1", ",,"))[1:]:
        lines.append(f'{".".join(e.id)},{life},{e.replace_time},1,"Acme, Ltd"')
    imported = read("\n".join(lines).encode("utf-8-sig"))
    values, parents = figures(imported.structure)
    assert (values[1:], parents) == (figures(ARTICLE)[0][1:], figures(ARTICLE)[1])
    assert imported.structure["0"].replace_time is None
    assert_has(imported.notices, "root_added", id="0")
    assert_has(imported.notices, "columns_ignored", names=("G “Supplier”",))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1251"])
@pytest.mark.parametrize(("delimiter", "end"), [(",", "\n"), (";", "\r\n"), ("\t", "\r")])
def test_encodings_delimiters_and_line_ends(encoding, delimiter, end):
    structure = read(end.join(map(delimiter.join, ROWS)).encode(encoding)).structure
    assert [(e.name, e.mean_life) for e in structure] == [("Привід", None), ("Вал", 5)]


def test_western_code_page():
    assert read("id,name\na,Größe café".encode("cp1252")).structure["a"].name == "Größe café"


def test_an_unclear_code_page_is_a_question():
    data = "id,name\na,Ø 20".encode("cp1252")
    (question,) = problems(data)
    assert [answer for answer, _ in question.answers] == ["cp1251", "cp1252"]
    assert read(data, encoding="cp1252").structure["a"].name == "Ø 20"
    assert read(data, encoding="cp1251").structure["a"].name == "Ш 20"
    assert_has(problems(data, encoding="klingon")[0], "unknown_encoding", name="klingon")


def test_damaged_utf_8_is_not_taken_for_a_code_page():
    assert_has(problems("id,name\na,Привід\n".encode() + b"b,\xff")[0], "wrong_encoding", line=3)


@pytest.mark.parametrize(
    "text",
    [
        "sep=:\nid:parent:MTTF\na::\nb:a:5",
        " ID , Parent , MEAN LIFE \n\n a , , \n,,\n b , a , 5 \n",
        "Parts of the drive\nName:,Drive\n\nid,parent,mean_life\na\nb,a,5\n\nPrinted on Monday",
        "id,parent,mean_life\na,-,n/a\nid,parent,mean_life\nb,a,5\nTotal,,5",
        "id,parent,mean_life\n,,min\na,,\nb,a,300",
        "```csv\nid,parent,mean_life\na,,\nb,a,5\n```\n",
        'id,parent,mean_life,notes\n="a",,,"6" wide\nb,a,5,2" bolt',
        ";;id;parent;mean_life;\n;;b;a;5;\n;;a;;;",
    ],
)
def test_untidy_layouts(text):
    imported = read(text)
    assert ids_and_parents(imported) == [("a", ""), ("b", "a")]
    assert imported.structure["b"].mean_life == 5


def test_rows_are_numbered_as_a_spreadsheet_shows_them():
    (fault,) = problems('sep=,\nTitle\n\nid,parent,notes,cost\na,,"two\nlines",1\nb,a,,x')
    assert fault.message.startswith("Row 5, column D “cost”")


@pytest.mark.parametrize(
    ("content", "code", "values"),
    [
        ("", "empty_table", {}),
        ("id,parent\n", "table_without_rows", {}),
        ("apples,pears\n1,2", "no_identifying_column", {}),
        ('id,parent,name\na,,"Drive\nb,a,Shaft\nc,a,"Seal"', "unclosed_quotation_mark", {"row": 2}),
        ("id,parent,variation\na,,\nb,a,0,5", "row_with_extra_cells", {"row": 3}),
        ("id,parent" + ",x" * 2000 + "\na", "too_many_cells", {"columns": 1000}),
        (b"\x89PNG\0\0\0\xff\xfe\xfa", "not_a_table", {}),
    ],
    ids=range(7),
)
def test_refusals(content, code, values):
    assert_has(problems(content)[0], code, **values)


def test_messages_name_the_file_and_the_flag(tmp_path):
    path = tmp_path / "parts.csv"
    with refused("unreadable_table_file", cause="no_such_file") as error:
        read_structure(path)
    assert str(error.value).startswith(f"{path}: ")
    path.write_text("id;mean_life\na;1,000", encoding="utf-8")
    with pytest.raises(InputError, match=r"parts\.csv: Row 2.*--decimal point \| --decimal comma"):
        read_structure(path)
    assert read_structure(path, ImportChoices(decimal="point")).structure["a"].mean_life == 1000


def test_a_table_in_the_formats_own_columns_gets_no_notices():
    assert read("id,parent,mean_life,variation,replace_time\na,,,,1\nb,a,100,1,").notices == ()
    notices = read("id,parent,MTTF,variation,replace_time\na,,100,1,1").notices
    assert_has(notices, "no_quantity_column")


@pytest.mark.parametrize("total", ["System total", "Total failure rate:", "Итого по блоку"])
def test_a_total_is_not_one_more_part(total):
    imported = read(f"Name,FIT\nRelay,100\nFan,100\n{total},200")
    assert [element.name for element in imported.structure][1:] == ["Relay", "Fan"]


def test_what_may_be_a_total_is_kept_and_reported():
    imported = read("Name,FIT\nRelay,100\nSubtotal,100\nTotal pressure sensor,5")
    assert len(imported.structure) == 4
    notice = assert_has(imported.notices, "totals_read_as_parts", rows=(3, 4))
    assert notice.message.endswith("See rows: 3, 4.")


def test_a_row_that_lost_a_cell_is_reported():
    imported = read("id,parent,name,mttf,mttr\na,,Unit,,1\nb,a,100,1\nc,a,Fan,100,1")
    assert_has(imported.notices, "rows_with_fewer_cells", rows=(3,))


def test_a_failure_rate_does_not_discard_a_variation():
    imported = read("id,FIT,CV\na,100,0.5\nb,100,1\nc,100,")
    assert [imported.structure[i].law for i in "abc"] == ["dn", "exponential", "exponential"]


def test_too_many_rows_are_refused_before_they_are_split(monkeypatch):
    monkeypatch.setattr(delimited, "MAX_ELEMENTS", 3)
    text = 'id,parent,notes\n\nr,,"two\nlines"\n,,\na,r,\nb,r,\n'
    assert len(read(text).structure) == 3
    assert len(read("id,parent\r\nr,\r\n,\r\na,r\r\nb,r\r\n").structure) == 3
    monkeypatch.setattr(delimited, "_records", None)
    assert_has(problems(text + "c,r,")[0], "too_many_rows", limit=3)
    assert_has(problems("id,parent\nr,\na,r\nb,r\nc,r")[0], "too_many_rows", limit=3)
