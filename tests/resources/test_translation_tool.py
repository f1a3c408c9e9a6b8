"""The script that extracts texts to translate and updates the catalogue."""

import pytest

from resources.translations import update

SOURCE = """
from ismpn_desktop.model.text import deferred as _, tr
TITLE = _("Mean life μ")
def say(name, many):
    print("not shown", tr(TITLE), tr("Rows" if many else "Row"))
    return tr("“{name}” <b>&</b> " "more", name=name), deferred("Rows")
"""


@pytest.fixture
def source(tmp_path):
    """Return a folder with one source file that has texts to translate."""
    (tmp_path / "words.py").write_text(SOURCE, encoding="utf-8")
    return tmp_path


def test_finds_each_marked_literal_once(source):
    assert list(update.literals(source)) == ["Mean life μ", "Rows", "Row", "“{name}” <b>&</b> more"]


def test_refuses_text_that_is_put_together(source):
    (source / "bad.py").write_text('\ntr(f"Rows: {count}")', encoding="utf-8")
    with pytest.raises(ValueError, match=r"bad\.py:2"):
        update.literals(source)


def test_keeps_translations_and_drops_dead_ones(tmp_path):
    path = tmp_path / "ismpn_uk.ts"
    update.write_catalogue({"Rows": [], "Gone": []}, path)
    empty = '<translation type="unfinished"></translation>'
    text = path.read_text(encoding="utf-8").replace(empty, "<translation>Рядки</translation>")
    path.write_text(text, encoding="utf-8")
    update.write_catalogue({"New <b>": ["a.py"], "Rows": ["b.py"]}, path)
    assert update.read_catalogue(path) == {"New <b>": "", "Rows": "Рядки"}


def test_names_translations_that_would_fail_when_shown():
    catalogue = {"{a} of {b}": "{b}: {a}", "{a}!": "{а}!", "{b}?": "{b?", "{c}": ""}
    assert update.placeholder_mismatches(catalogue) == ["{a}!", "{b}?"]


def test_all_the_source_can_be_extracted():
    assert "model/settings.py" in update.literals()["Horizon"]
