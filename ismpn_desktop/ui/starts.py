"""The ways to begin, which the welcome page and the menus both offer."""

from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ismpn_desktop import paths
from ismpn_desktop.model.text import deferred as _


class Offer(NamedTuple):
    """A command, with a line about it."""

    title: str
    picture: str
    about: str


# fmt: off
NEW = Offer(_("New project"), "file-plus-outline",
            _("Build an object from its assemblies and parts."))
IMPORT = Offer(_("Import a parts list…"), "table-arrow-left",
               _("From a spreadsheet, a CSV file or a fault tree."))
OPEN = Offer(_("Open…"), "folder-open-outline", _("A project that you or a colleague saved."))
TABLE_1 = Offer(_("The article's Table 1"), "table-large",
                _("Eleven parts in four variants. Open it and press Run all."))
RADAR = Offer(_("Radar station"), "radar",
              _("An illustrative station with redundancy, maintenance and spares."))
STATION = Offer(_("Pumping station"), "pump",
                _("An illustrative plant with a standby diesel, a crew and a proof-tested trip."))
MANUAL = Offer(_("Manual"), "book-open-variant",
               _("A ten-minute tutorial, the model and its assumptions."))
# fmt: on

EXAMPLES = {"table-1.ismpn": TABLE_1, "radar.ismpn": RADAR, "station.ismpn": STATION}


def example_path(offer: Offer) -> Path:
    file = next(file for file, example in EXAMPLES.items() if example is offer)
    return paths.bundled("resources", "examples", file)


def example_at(path: Path) -> Offer | None:
    """The example whose bundled file this is, by whatever link."""
    for offer in EXAMPLES.values():
        with suppress(OSError, ValueError):
            if path.samefile(example_path(offer)):
                return offer
    return None
