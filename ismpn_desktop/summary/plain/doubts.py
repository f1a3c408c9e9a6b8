"""The answer of the uncertainty analysis, as a JSON value."""

from dataclasses import asdict
from typing import Any

from ismpn_desktop.studies.doubt.answer import Doubts


def plain_doubts(answer: Doubts) -> dict[str, Any]:
    """Return the answer of the uncertainty analysis as a JSON object, without its internal
    fields.
    """
    entry = asdict(answer)
    for name in ("fingerprint", "inputs", "changed"):
        del entry[name]
    return entry
