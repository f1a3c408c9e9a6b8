"""The study of doubt."""

from dataclasses import asdict
from typing import Any

from ismpn_desktop.studies.doubt.answer import Doubts


def plain_doubts(found: Doubts) -> dict[str, Any]:
    plain = asdict(found)
    for name in ("fingerprint", "inputs", "changed"):
        del plain[name]
    return plain
