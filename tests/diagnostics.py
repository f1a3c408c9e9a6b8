"""Assertions on diagnostics by code and values, so that rewording a message breaks no test."""

import importlib
import pkgutil
import re
from contextlib import contextmanager
from string import Formatter

import pytest

from ismpn_desktop.core import diagnostics as package
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, DiagnosticKind
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr

DECLARED = [
    (name, kind)
    for module in pkgutil.iter_modules(package.__path__, package.__name__ + ".")
    for name, kind in vars(importlib.import_module(module.name)).items()
    if isinstance(kind, DiagnosticKind)
]
"""Every kind of diagnostic, after the name of its constant."""

KINDS = {kind.code: kind for _, kind in DECLARED}

_PLACES = ("severity", "element", "elements", "field", "resource", "rows")


def codes(diagnostics):
    """Return the codes of some diagnostics, or of those in an `InputError`, in order."""
    return [diagnostic.code for diagnostic in _listed(diagnostics)]


def matching(diagnostics, code, /, **expected):
    """Return the diagnostics that have this code and the expected values.

    A keyword is one of the placeholders in the kind's text, or else one of `_PLACES`. An unknown
    code or keyword is an error, so that `not matching(...)` cannot pass by a misspelling.
    """
    names = placeholders(code)
    assert expected.keys() <= {*names, *_PLACES}, f"{code} has only {names}"

    def actual(diagnostic, name):
        return diagnostic.values[name] if name in names else getattr(diagnostic, name)

    return [
        diagnostic
        for diagnostic in _listed(diagnostics)
        if diagnostic.code == code
        and all(actual(diagnostic, name) == value for name, value in expected.items())
    ]


def assert_has(diagnostics, code, /, **expected):
    """Assert that there is a `matching` diagnostic, and return the first."""
    diagnostics = _listed(diagnostics)
    matches = matching(diagnostics, code, **expected)
    actual = [(d.code, d.values, d.elements, d.field, d.rows) for d in diagnostics]
    assert matches, f"No {code} with {expected} among {actual}"
    return matches[0]


@contextmanager
def refused(code, /, **expected):
    """Assert that the block raises an `InputError` with a `matching` diagnostic."""
    with pytest.raises(InputError) as raised:
        yield raised
    assert_has(raised.value, code, **expected)


def shows(text, code, /, **expected):
    """Return whether a window's, a report's or a terminal's text holds a diagnostic of this code.

    A keyword gives the text that a placeholder must have. The others may have any.
    """
    assert expected.keys() <= placeholders(code), f"{code} has only {placeholders(code)}"
    pattern = ""
    for literal, name, _, _ in Formatter().parse(tr(KINDS[code].text)):
        pattern += re.escape(re.sub(r"\s+", " ", literal))
        if name is not None:
            pattern += re.escape(str(expected[name])) if name in expected else ".*?"
    return bool(re.search(pattern.replace("\\ ", r"\s+"), text, re.DOTALL))


def placeholders(code):
    """Return the names of the placeholders in the text of a kind of diagnostic."""
    return {name for _, name, _, _ in Formatter().parse(KINDS[code].text) if name}


def _listed(diagnostics):
    if isinstance(diagnostics, InputError):
        return list(diagnostics.problems)
    return [diagnostics] if isinstance(diagnostics, Diagnostic) else list(diagnostics)
