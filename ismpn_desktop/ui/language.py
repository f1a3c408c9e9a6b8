"""Set the language of the window and of reports, and the decimal mark of numbers."""

from functools import cache

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from ismpn_desktop.core.paths import bundled
from ismpn_desktop.core.translation import set_translator
from ismpn_desktop.formatting.numbers import set_decimal_point

LOCALES = {"en": "en_GB", "uk": "uk_UA"}
"""Each language's code, with the locale to use when the system is set to another language."""

CONTEXT = "ismpn"
"""The one Qt Linguist context that holds every text."""

_INSTALLED = "language"
"""The object name of the translator for Qt's own texts, by which it is found and replaced."""


def install_language(app: QCoreApplication, code: str) -> None:
    """Translate the application's and Qt's texts, and set the locale for numbers.

    `code` is a key of `LOCALES`, or is empty to follow the system's language and numbers.
    """
    locale = QLocale.system()
    if not code:
        preferred = (name.split("-")[0] for name in locale.uiLanguages())
        code = next((language for language in preferred if language in LOCALES), "en")
    elif locale.language() != QLocale(code).language():
        locale = QLocale(LOCALES[code])
    QLocale.setDefault(locale)
    # These are the two marks that typed numbers may have.
    set_decimal_point("," if locale.decimalPoint() == "," else ".")

    for old_translator in app.findChildren(QTranslator, _INSTALLED):
        app.removeTranslator(old_translator)
        old_translator.setParent(None)
    qt_translator = QTranslator(app)
    qt_translator.setObjectName(_INSTALLED)
    if qt_translator.load(
        f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    ):
        app.installTranslator(qt_translator)

    app_translator = QTranslator()
    if app_translator.load(str(bundled("resources", "translations", f"ismpn_{code}.qm"))):
        set_translator(cache(lambda text: app_translator.translate(CONTEXT, text) or text))
    else:
        # With no translation file, every text stays as it is written, in English.
        set_translator(str)
