"""Tests of the PDF, HTML and XLSX files that a report is written as."""

import io
import itertools
import re
import threading
import zipfile
from base64 import b64decode
from dataclasses import replace
from html.parser import HTMLParser

import pytest
from pypdf import PdfReader
from PySide6.QtGui import QImage
from python_calamine import CalamineWorkbook

from ismpn_desktop import api
from ismpn_desktop.core.errors import Cancelled
from ismpn_desktop.editing.variant_edits import set_settings
from ismpn_desktop.exchange.report.content import ReportContent, report_content
from ismpn_desktop.exchange.report.pdf_layout import HEIGHT, WIDTH, PageFlow
from ismpn_desktop.exchange.report.pdf_tables import TableBlock
from ismpn_desktop.exchange.report.table_cells import numeric_columns
from ismpn_desktop.exchange.report.writing import illustrate, write_report
from ismpn_desktop.formatting.charts_and_tables import Chart, Section, Series, Table
from ismpn_desktop.ui.report_drawing import draw
from resources.examples.radar import radar
from tests.diagnostics import refused

AWKWARD = ["=1+1", "<b>x</b>", "<r>y</r>", "A&B", "{x}", "{{ 7*7 }}", "Ґратка їжака", "http://a"]
"""Texts that some format could mistake for markup, a formula, a template or a link."""
CHART = Chart("Графік <i>", "t", "y", (Series("s", [0, 1], [1, 2], "bars"),), ("<u>a", "b"))


@pytest.fixture
def write(qapp, tmp_path):
    """A function that writes sections as a report with the given suffix, and returns its path."""

    def written(suffix, *sections, **parts):
        path = tmp_path / f"звіт #1.{suffix}"
        write_report(illustrate("<b>name</b>", ReportContent(sections, **parts), draw), path)
        return path

    return written


def awkward():
    """Return a section that has each awkward text once as a sentence and once in a table."""
    table = Table("<b>caption</b>", ("=A1", "<i>"), [(text, 1.5) for text in AWKWARD])
    return Section("a/b: [c]*?", tuple(AWKWARD), (table,), (CHART,))


def pages_of(path):
    """Return the text of each page of a PDF file."""
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def test_pdf_keeps_text_as_text(write):
    text = " ".join(pages_of(write("pdf", awkward())))
    assert [text.count(word) for word in AWKWARD] == [2] * len(AWKWARD)
    for word in ("<b>name</b>", "<b>caption</b>", "Графік <i>", "<u>a"):
        # The reader guesses at the spaces in a chart from the font's spacing.
        assert word.replace(" ", "") in text.replace(" ", "")


def test_html_keeps_text_as_text_and_needs_no_other_file(write):
    tags, texts, parser = [], [], HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tags.append((tag, dict(attributes)))
    parser.handle_data = texts.append
    parser.feed(write("html", awkward()).read_text(encoding="utf-8"))
    assert [texts.count(word) for word in AWKWARD] == [2] * len(AWKWARD)
    assert not {tag for tag, _ in tags} & {"b", "i", "r", "u", "script", "link"}
    assert all(given["href"].startswith("#") for _, given in tags if "href" in given)
    (source,) = [given["src"] for _, given in tags if "src" in given]
    picture = QImage.fromData(b64decode(source.removeprefix("data:image/png;base64,")))
    assert picture.pixelColor(picture.width() * 3 // 4, picture.height() // 2).name() == "#0072b2"


def test_xlsx_has_numbers_text_and_pictures_but_no_formula(write):
    long = Table("a/b: [c]*?", ("n", "x"), [(f"r{i}", i / 3) for i in range(100)])
    content = write("xlsx", awkward(), Section("History", (), (long,))).read_bytes()
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    assert book.sheet_names == ["a b c", "History 2", "a b c 2"]
    rows = [row[:2] for row in book.get_sheet_by_index(0).to_python()]
    assert all([word, 1.5] in rows and [word, ""] in rows for word in AWKWARD)
    assert book.get_sheet_by_index(2).to_python()[-2][:2] == ["r98", pytest.approx(98 / 3)]
    with zipfile.ZipFile(io.BytesIO(content)) as files:
        assert "xl/media/image1.png" in files.namelist()
        assert not re.search(b"<f>|<hyperlink", files.read("xl/worksheets/sheet1.xml"))


def test_pdf_numbers_its_pages_and_repeats_headings(write):
    table = Table("Parts", ("Which", "Life"), [(f"row{i}x", i) for i in range(150)])
    pages = pages_of(write("pdf", Section("First", (), (table,)), Section("Last", ("The end.",))))
    assert len(pages) > 2
    for number, text in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in text
        assert "Which Life" in text or "row" not in text
    assert re.findall(r"row(\d+)x", " ".join(pages)) == [str(i) for i in range(150)]
    assert f"2. Last {len(pages)}" in pages[0]


@pytest.mark.parametrize("suffix", ["pdf", "html", "xlsx"])
def test_page_one_keeps_text_as_text(write, suffix):
    answer = [replace(awkward(), charts=()), Section("<i>List", tuple(AWKWARD))]
    path = write(suffix, Section("Main", ("m",)), answer=answer)
    if suffix == "pdf":
        text = pages_of(path)[0]
    elif suffix == "html":
        texts, parser = [], HTMLParser()
        parser.handle_data = texts.append
        parser.feed(path.read_text(encoding="utf-8"))
        text = " ".join(texts)
    else:
        rows = CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python()
        text = " ".join(row[0] for row in rows)
    assert [text.count(word) for word in AWKWARD] == [3] * len(AWKWARD)
    assert "<i>List" in text


def test_the_contents_give_the_pages_of_the_main_part_and_the_appendices(write):
    first, main, last = (Section(name, (f"{name} words",)) for name in ("First", "Main", "Last"))
    pages = pages_of(write("pdf", main, answer=[first], appendices=[last]))
    assert "1. Main 2 Appendices 3" in pages[0]
    assert "Main words" in pages[1]
    assert pages[2].startswith("Appendices A1. Last 3 A1. Last Last words")


def test_the_radar_has_its_answer_on_page_one_and_a_main_part_of_six_pages_at_most(write):
    """It takes five in DejaVu Sans, the widest of the report's typefaces."""
    project = set_settings(radar(), None, {"runs": 100})
    content = report_content(project.with_results(api.simulate(project)), False)
    pages = pages_of(write("pdf", *content.main, answer=content.answer))
    assert len(pages) <= 6
    for words in ("“Inspections too” is best", "Weakest spots", "What to do", "Cautions"):
        assert words in pages[0]
    assert "Block diagram: Inspections too" in " ".join(pages[1:])


class Recorded(PageFlow):
    """Pages that record the page, position and extent of each text instead of drawing it."""

    def __init__(self):
        super().__init__()
        self.boxes = []

    def text(self, text, style, left, top):
        self.boxes.append((len(self.commands), top, left, left + style.width(text), text))


@pytest.mark.parametrize(("columns", "words"), [(1, 1), (3, 4000), (14, 3), (40, 1)])
def test_no_table_is_clipped_or_overprinted(qapp, columns, words):
    rows = [
        ["W" * 300, *(" ".join(f"<{r}.{c}.{w}>" for w in range(words)) for c in range(columns))]
        for r in range(2)
    ]
    pages = Recorded()
    TableBlock(Table("T", tuple(f"Heading {c}" for c in range(columns + 1)), rows)).place(pages)
    boxes = sorted(pages.boxes)
    assert all(0 <= left <= right <= WIDTH and top < HEIGHT for _, top, left, right, _ in boxes)
    assert all(a[:2] != b[:2] or a[3] <= b[2] for a, b in itertools.pairwise(boxes))
    printed = re.findall(r"<[\d.]+>", " ".join(box[4] for box in boxes))
    assert len(printed) == len(set(printed)) == 2 * columns * words


def test_figures_are_set_to_the_right_and_designations_are_not():
    row = ("1", "1503 ± 2", "(1,2 ± 0,1)e-7", "+5.4%", "—", 3.5, "1.2.4", "DN", None)
    assert numeric_columns(Table("", ("",) * 9, [row])) == [False, *[True] * 5, *[False] * 3]


@pytest.mark.parametrize("suffix", ["pdf", "html", "xlsx"])
def test_cancelling_or_failing_leaves_the_old_file(qapp, tmp_path, suffix):
    report, cancel = illustrate("n", ReportContent([Section("T", ("s",))]), draw), threading.Event()
    path = tmp_path / f"old.{suffix}"
    path.write_bytes(b"old")
    cancel.set()
    with pytest.raises(Cancelled):
        write_report(report, path, cancel=cancel)
    with refused("cannot_write", cause="no_such_file"):
        write_report(report, tmp_path / "gone" / path.name)
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [b"old"]
