"""The Ukrainian catalogue is complete and consistent.

When these tests fail, follow resources/translations/README.md.
"""

import re
import shutil

import pytest

from ismpn_desktop.exchange.reading.headings import Vocabulary
from ismpn_desktop.model.element import ELEMENT_FIELDS
from resources.translations import update


@pytest.fixture(scope="module")
def texts():
    return update.literals()


@pytest.fixture(scope="module")
def catalogue():
    return update.read_catalogue()


def test_every_text_has_a_finished_translation(texts, catalogue):
    assert [text for text in texts if not catalogue.get(text, "").strip()] == []


def test_no_entry_is_obsolete(texts, catalogue):
    assert [text for text in catalogue if text not in texts] == []


def test_translations_keep_their_placeholders(catalogue):
    assert update.placeholder_mismatches(catalogue) == []


def test_translations_keep_patterns_flags_and_shortcuts(catalogue):
    fixed_parts = re.compile(r"\*\.\w+|--[a-z-]+|Ctrl\+\w+|&|…$").findall
    assert [
        text
        for text, translation in catalogue.items()
        if translation and fixed_parts(translation) != fixed_parts(text)
    ] == []


def test_no_word_mixes_alphabets(catalogue):
    mixed = re.compile("[a-z][а-яіїєґ]|[а-яіїєґ][a-z]", re.IGNORECASE)
    assert list(filter(mixed.search, catalogue.values())) == []


def test_menus_have_letters_of_their_own(catalogue):
    letters = re.findall(r"&(\w)", " ".join(catalogue.values()).lower())
    assert len(letters) == len(set(letters)) >= 7


def test_a_table_headed_with_the_ukrainian_labels_reads_in_any_language(catalogue):
    vocabulary = Vocabulary(ELEMENT_FIELDS.values(), 2)
    for name, field in ELEMENT_FIELDS.items():
        meaning = vocabulary.meaning(catalogue[field.label])
        assert meaning, f"Add “{catalogue[field.label]}” to the headings of {name}."
        assert meaning.field.name == name


def test_inputs_keep_distinct_labels(catalogue):
    assert len({catalogue[field.label] for field in ELEMENT_FIELDS.values()}) == len(ELEMENT_FIELDS)


def test_the_compiled_catalogue_is_up_to_date(tmp_path):
    copy = shutil.copyfile(update.CATALOGUE, tmp_path / update.CATALOGUE.name)
    update.compile_catalogue(copy)
    fresh, shipped = (path.with_suffix(".qm").read_bytes() for path in (copy, update.CATALOGUE))
    assert fresh == shipped
