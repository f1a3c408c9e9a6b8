"""Open-PSA allows few characters in a name, so the rest travels in attributes of our own."""

import re
from urllib.parse import quote, unquote

ID, NAME, NOTES = "ismpn-id", "ismpn-name", "ismpn-notes"
HOURS = "ismpn-hours"
"""The one mission time at which a probability holds."""
ROLE = "ismpn-role"
REFERENCE, EXPOSED = "reference", "exposed"
"""Roles of a gate: a row that stands for another, and a part with its common cause."""

LONGEST = 500
"""Of a name with those of its containers, since others are made from it."""

_LETTERS = "A-Za-z_А-яЁёЄєІіЇїҐґ"
_NOT_XML = "\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff"
_FRAGILE = re.compile(f"[%{_NOT_XML}]|^ | $|(?<= ) ")
_UNPRINTABLE = re.compile(f"[{_NOT_XML}]")


def reference_id(target: str, parent: str) -> str:
    return f"{target[:LONGEST]}@{parent[:LONGEST]}"


def identifier(text: str) -> str:
    """Letters, digits, underscores and single hyphens."""
    name = re.sub(f"[^{_LETTERS}0-9-]|-$|(?<=-)-", "_", text[:100])
    return name if re.match(f"[{_LETTERS}]", name) else f"e{name}"


def label(text: str) -> str:
    return " ".join(_UNPRINTABLE.sub(" ", text).split())


def packed(text: str) -> str:
    """With what XML would refuse or tidy away written as in a web address."""
    return _FRAGILE.sub(lambda found: quote(found[0], errors="replace"), text)


def unpacked(text: str) -> str:
    return unquote(text)
