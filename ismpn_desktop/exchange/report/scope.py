"""The user's choice of what a report holds."""

from dataclasses import dataclass

from ismpn_desktop.core.translation import deferred as _

APPENDICES = {
    "inputs": _("Inputs: settings, structure and variants"),
    "method": _("Assumptions and method"),
    "variants": _("The other variants, and further plots"),
    "studies": _("Saved studies and optimisers"),
}
"""The key and the untranslated title of each appendix, in the order in which they are printed."""


@dataclass(frozen=True)
class ReportScope:
    """Which variant a report shows in detail, and which appendices it leaves out."""

    variant: str | None = None
    """The name of the variant to show in detail. `None` chooses the best."""
    without: frozenset[str] = frozenset()
    """The keys of the appendices to leave out."""
