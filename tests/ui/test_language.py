"""Choosing the language and the decimal mark from the system and the preferences."""

import pytest
from PySide6.QtCore import QCoreApplication, QLocale

from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.numbers import format_number
from ismpn_desktop.ui import language
from resources.translations import update

CATALOGUE = """<TS version="2.1" language="uk_UA"><context><name>ismpn</name><message>
<source>Life μ: {value}</source><translation>Ресурс μ: {value}</translation>
</message></context></TS>"""


@pytest.fixture(scope="module")
def compiled(tmp_path_factory):
    """A folder with a compiled Ukrainian catalogue of one text."""
    path = tmp_path_factory.mktemp("translations") / "ismpn_uk.ts"
    path.write_text(CATALOGUE, encoding="utf-8")
    update.write_catalogue({"Life μ: {value}": []}, path)
    update.compile_catalogue(path)
    return path.parent


@pytest.fixture
def install(qapp, compiled, monkeypatch):
    """A function that installs a language as if the system had the given locale."""

    def on_system(system, code):
        monkeypatch.setattr(QLocale, "system", lambda: QLocale(system))
        language.install_language(qapp, code)

    monkeypatch.setattr(language, "bundled", lambda *parts: compiled / parts[-1])
    yield on_system
    on_system("C", "")


@pytest.mark.parametrize(
    ("system", "code", "expected"),
    [
        ("uk_UA", "", "Ресурс μ: 0,5"),
        ("en_US", "", "Life μ: 0.5"),
        ("de_DE", "", "Life μ: 0,5"),
        ("ar_EG", "", "Life μ: 0.5"),
        ("en_US", "uk", "Ресурс μ: 0,5"),
        ("uk_UA", "en", "Life μ: 0.5"),
    ],
)
def test_follows_the_system_unless_told(install, system, code, expected):
    install(system, code)
    assert tr("Life μ: {value}", value=format_number(0.5)) == expected


def test_translates_qt_own_buttons_until_english_is_chosen(install):
    install("en_GB", "uk")
    assert QCoreApplication.translate("QPlatformTheme", "Cancel") == "Скасувати"
    assert QLocale().toString(0.5) == "0,5"
    assert tr("Not in the catalogue") == "Not in the catalogue"
    install("en_GB", "en")
    assert QCoreApplication.translate("QPlatformTheme", "Cancel") == "Cancel"
