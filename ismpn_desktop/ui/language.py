"""The language of the window and of reports, and the way numbers are written."""

from functools import cache

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from ismpn_desktop.model.numbers import set_decimal_point
from ismpn_desktop.model.text import set_translator
from ismpn_desktop.paths import bundled

LOCALES = {"en": "en_GB", "uk": "uk_UA"}
"""Each language, with the locale that it takes when the system's is in another."""

CONTEXT = "ismpn"
"""The one Qt Linguist context that holds every text."""

_INSTALLED = "language"


def install_language(app: QCoreApplication, code: str) -> None:
    """`code` is a key of `LOCALES`, or empty for the system's language and numbers."""
    locale = QLocale.system()
    if not code:
        wanted = (name.split("-")[0] for name in locale.uiLanguages())
        code = next((language for language in wanted if language in LOCALES), "en")
    elif locale.language() != QLocale(code).language():
        locale = QLocale(LOCALES[code])
    QLocale.setDefault(locale)
    # These are the two marks that typed numbers may have.
    set_decimal_point("," if locale.decimalPoint() == "," else ".")

    for earlier in app.findChildren(QTranslator, _INSTALLED):
        app.removeTranslator(earlier)
        earlier.setParent(None)
    qt_own = QTranslator(app)
    qt_own.setObjectName(_INSTALLED)
    if qt_own.load(f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
        app.installTranslator(qt_own)

    ours = QTranslator()
    if ours.load(str(bundled("resources", "translations", f"ismpn_{code}.qm"))):
        set_translator(cache(lambda text: ours.translate(CONTEXT, text) or text))
    else:
        set_translator(str)
