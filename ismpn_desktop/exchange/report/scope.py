"""What the user asks a report to hold."""

from dataclasses import dataclass

from ismpn_desktop.model.text import deferred as _

APPENDICES = {
    "inputs": _("Inputs: settings, structure and variants"),
    "method": _("Assumptions and method"),
    "variants": _("The other variants, and further plots"),
    "studies": _("Saved studies and optimisers"),
}


@dataclass(frozen=True)
class Scope:
    variant: str | None = None
    """The one to show in detail; `None` for the best."""
    without: frozenset[str] = frozenset()
    """Keys of the appendices to leave out."""
