"""Convert ids, names and notes to and from the forms that Open-PSA allows.

The format allows few characters in a name. The export therefore saves the exact text in attributes
that begin with `ismpn-`, and the import restores it from them.
"""

import re
from urllib.parse import quote, unquote

ID_ATTRIBUTE, NAME_ATTRIBUTE, NOTES_ATTRIBUTE = "ismpn-id", "ismpn-name", "ismpn-notes"
"""The attributes that hold an element's exact id, name and notes."""
HOURS_ATTRIBUTE = "ismpn-hours"
"""The attribute that holds the only mission time at which a probability is right."""
ROLE_ATTRIBUTE = "ismpn-role"
"""The attribute that says what an exported gate stands for."""
REFERENCE_ROLE, COMMON_CAUSE_ROLE = "reference", "exposed"
"""The roles of a gate: an element that refers to another, and a part with a common cause."""

MAX_NAME_LENGTH = 500
"""The limit on a name together with its containers' names, since other ids are built from it."""

_LETTERS = "A-Za-z_А-яЁёЄєІіЇїҐґ"
"""The characters that may begin a name: Latin and Cyrillic letters, and the underscore."""
_NOT_XML = "\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff"
"""Control characters, surrogates and non-characters, which are kept out of the XML."""
_FRAGILE = re.compile(f"[%{_NOT_XML}]|^ | $|(?<= ) ")
"""Matches what XML would refuse or normalise in an attribute, and the escape character itself."""
_UNPRINTABLE = re.compile(f"[{_NOT_XML}]")


def reference_id(target: str, parent: str) -> str:
    """Return the id for an element under `parent` that refers to `target`."""
    return f"{target[:MAX_NAME_LENGTH]}@{parent[:MAX_NAME_LENGTH]}"


def identifier(text: str) -> str:
    """Return a valid Open-PSA name like the first 100 characters of the text.

    A name has only letters, digits, underscores and single inner hyphens, so anything else becomes
    an underscore. An “e” is put before a name that would be empty or start with a digit or hyphen.
    """
    name = re.sub(f"[^{_LETTERS}0-9-]|-$|(?<=-)-", "_", text[:100])
    return name if re.match(f"[{_LETTERS}]", name) else f"e{name}"


def label(text: str) -> str:
    """Return the text as a label: one line of printable characters, with single spaces."""
    return " ".join(_UNPRINTABLE.sub(" ", text).split())


def escape_attribute(text: str) -> str:
    """Percent-encode the characters that XML would refuse or normalise in an attribute's value."""
    return _FRAGILE.sub(lambda match: quote(match[0], errors="replace"), text)


def unescape_attribute(text: str) -> str:
    """Return the text that `escape_attribute` encoded."""
    return unquote(text)
