"""Tests that a structure exported as CSV or XLSX imports back unchanged, and holds no formulas."""

import csv
import zipfile

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from ismpn_desktop.core import translation as text
from ismpn_desktop.core.errors import Cancelled
from ismpn_desktop.exchange.reading.cells import cell_text, escape_text
from ismpn_desktop.exchange.structures.table_export import write_structure
from ismpn_desktop.exchange.structures.table_import import read_structure
from ismpn_desktop.formatting import numbers
from ismpn_desktop.model.element import ELEMENT_FIELDS, Element
from ismpn_desktop.model.structure import Structure
from tests.diagnostics import refused

AWKWARD = [
    *["=1+1", "'=1+1", "''", "+7", "-", "@a", " a ", "\ta", "a\r\nb\n", "\r", '"', '="x"', "a,b;c"],
    *["007", "1.10", "1,000", "1.0", "#N/A", "2026-02-01", "n/a", "Total", "id", "h", "```"],
    *["Вузол", "<b>x</b>", "<r>x</r>", "_x000D_", "a\0", "\ufeff", "http://a.b", "{=1}", "\x1a"],
]
ENCODABLE = st.characters(exclude_categories=["Cs"])
"""The default set, which Hypothesis takes seconds to find by encoding every character."""
TEXTS = st.one_of(
    st.sampled_from(AWKWARD), st.text(ENCODABLE, max_size=8), st.text("'=\" \n1.", max_size=5)
)


def values(field):
    """Return a Hypothesis strategy for the allowed values of a field."""
    match field.kind:
        case "text":
            return TEXTS
        case "choice":
            return st.sampled_from(list(field.choices))
        case "flag":
            return st.booleans()
        case "integer":
            return st.integers(int(field.low), int(field.high))
        case "factors":
            name = TEXTS.filter(lambda name: name and name == name.strip() and ";" not in name)
            return st.lists(st.tuples(name, st.floats(1e-6, 1e6)), max_size=2).map(tuple)
    return st.floats(field.low, field.high, exclude_min=field.above, exclude_max=field.below)


@st.composite
def structures(draw):
    """Draw a structure of up to five elements with arbitrary inputs."""
    ids = draw(st.lists(TEXTS.filter(str.strip), min_size=1, max_size=5, unique=True))
    optional = {
        name: values(f) for name, f in ELEMENT_FIELDS.items() if name not in ("id", "parent")
    }
    return Structure(
        Element(
            id=element_id,
            parent=draw(st.sampled_from(ids[:row] or [""])),
            **draw(st.fixed_dictionaries({}, optional=optional)),
        )
        for row, element_id in enumerate(ids)
    )


EVERY_AWKWARD = Structure(
    Element(id=text, parent=AWKWARD[0] if row else "", name=text, notes=text, cost=0.1 + 0.2)
    for row, text in enumerate(filter(str.strip, AWKWARD))
)


def round_trip(structure, path):
    """Export the structure to this path and return it as imported again."""
    write_structure(structure, path)
    return read_structure(path).structure


@given(TEXTS, st.booleans())
@settings(max_examples=100)
def test_escaped_text_reads_back(typed, against_formulas):
    assert cell_text(escape_text(typed, against_formulas)) == typed


@given(structures())
@example(EVERY_AWKWARD)
@example(Structure([Element(id="1.10")]))
@settings(max_examples=25)
def test_csv_is_lossless(tmp_path, structure):
    assert round_trip(structure, tmp_path / "a.csv").elements == structure.elements


@given(structures())
@example(EVERY_AWKWARD)
@settings(max_examples=12)
def test_xlsx_is_lossless(tmp_path, structure):
    assert round_trip(structure, tmp_path / "a.xlsx").elements == structure.elements


def test_the_language_and_the_locale_change_nothing(tmp_path, monkeypatch):
    structure = Structure([Element(id="a", cost=1.125, off=True, factors=(("heat", 1.125),))])
    write_structure(structure, tmp_path / "plain.csv")
    monkeypatch.setattr(numbers, "_decimal_point", ",")
    monkeypatch.setattr(text, "_look_up", lambda english: "ї" + english)
    assert round_trip(structure, tmp_path / "a.csv") == structure
    assert (tmp_path / "a.csv").read_bytes() == (tmp_path / "plain.csv").read_bytes()


def test_text_never_becomes_a_formula(tmp_path):
    write_structure(EVERY_AWKWARD, tmp_path / "a.csv")
    with (tmp_path / "a.csv").open(encoding="utf-8-sig", newline="") as file:
        cells = [cell for row in csv.reader(file) for cell in row]
    assert "'=1+1" in cells
    assert not any(cell.lstrip().startswith(tuple("=+-@")) for cell in cells)
    write_structure(EVERY_AWKWARD, tmp_path / "a.xlsx")
    with zipfile.ZipFile(tmp_path / "a.xlsx") as file:
        assert b"<f" not in file.read("xl/worksheets/sheet1.xml")


def test_the_template_has_every_field(tmp_path):
    write_structure(Structure(), tmp_path / "a.csv")
    assert (tmp_path / "a.csv").read_text("utf-8-sig").strip().split(",") == list(ELEMENT_FIELDS)


def test_a_failed_export_leaves_the_old_file(tmp_path):
    def cancel(_):
        raise Cancelled

    path = tmp_path / "a.xlsx"
    path.write_bytes(b"old")
    with refused("text_too_long_for_xlsx", id="a"):
        write_structure(Structure([Element(id="a", notes="x" * 40_000)]), path)
    with pytest.raises(Cancelled):
        write_structure(EVERY_AWKWARD, path, cancel)
    with refused("unknown_export_suffix"):
        write_structure(EVERY_AWKWARD, tmp_path / "a.ods")
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [b"old"]


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_no_formula_appears_where_the_list_separator_is_a_semicolon(tmp_path, suffix):
    texts = ["a;=1+1", 'a,;"=1', "a\n@b", "a; -1;+2", "a;'=1", "=a;''=1", "a;b's"]
    structure = Structure(
        [Element(id="r"), *(Element(id=str(n), parent="r", name=t) for n, t in enumerate(texts))]
    )
    path = tmp_path / f"parts{suffix}"
    write_structure(structure, path)
    assert [element.name for element in read_structure(path).structure][1:] == texts
    if suffix == ".csv":
        pieces = path.read_text("utf-8").replace("\n", ";").split(";")
        assert not any(piece.lstrip(' "').startswith(tuple("=+-@")) for piece in pieces)
