"""The ways to start work that the welcome page and the menus offer, and the bundled examples."""

from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ismpn_desktop.core import paths
from ismpn_desktop.core.translation import deferred as _


class StartCommand(NamedTuple):
    """A command's untranslated title, the name of its icon, and a line that describes it."""

    title: str
    icon_name: str
    description: str


NEW = StartCommand(
    _("New project"), "file-plus-outline", _("Build an object from its assemblies and parts.")
)
IMPORT = StartCommand(
    _("Import a parts list…"),
    "table-arrow-left",
    _("From a spreadsheet, a CSV file or a fault tree."),
)
OPEN = StartCommand(
    _("Open…"), "folder-open-outline", _("A project that you or a colleague saved.")
)
TABLE_1 = StartCommand(
    _("The article's Table 1"),
    "table-large",
    _("Eleven parts in four variants. Open it and press Run all."),
)
RADAR = StartCommand(
    _("Radar station"),
    "radar",
    _("An illustrative station with redundancy, maintenance and spares."),
)
STATION = StartCommand(
    _("Pumping station"),
    "pump",
    _("An illustrative plant with a standby diesel, a crew and a proof-tested trip."),
)
MANUAL = StartCommand(
    _("Manual"), "book-open-variant", _("A ten-minute tutorial, the model and its assumptions.")
)

EXAMPLES = {"table-1.ismpn": TABLE_1, "radar.ismpn": RADAR, "station.ismpn": STATION}
"""The command that opens each bundled example, by the example's file name."""


def example_path(command: StartCommand) -> Path:
    """Return the path of the bundled file that an example's command opens."""
    file = next(file for file, example in EXAMPLES.items() if example is command)
    return paths.bundled("resources", "examples", file)


def example_at(path: Path) -> StartCommand | None:
    """Return the example whose bundled file is at `path`, even through a link, or else `None`."""
    for command in EXAMPLES.values():
        with suppress(OSError, ValueError):
            if path.samefile(example_path(command)):
                return command
    return None
