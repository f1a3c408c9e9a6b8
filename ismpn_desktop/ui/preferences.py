"""The user's preferences for the application as a whole, which are kept between starts."""

from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING

from PySide6.QtCore import QSettings

from ismpn_desktop.core import paths
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.model.fields import declare, declared_fields

if TYPE_CHECKING:
    from ismpn_desktop.simulation.running.workers import Workers

APPEARANCE, COMPUTING = _("Appearance"), _("Computing")


# fmt: off
@dataclass(frozen=True, kw_only=True)
class Preferences:
    """The choices in the Preferences dialog. They are not part of any project."""
    language: str = declare(
        _("Language"), "choice", "", section=APPEARANCE,
        choices={"": _("As the system"), "en": "English", "uk": "Українська"},
        help=_("The language of the window and of reports, from the next start."))
    theme: str = declare(
        _("Theme"), "choice", "", section=APPEARANCE,
        choices={"": _("As the system"), "light": _("Light"), "dark": _("Dark")},
        help=_("The colours of the window."))
    threads: int | None = declare(
        _("Threads"), "integer", section=COMPUTING, low=1, high=256,
        help=_("How many threads simulate on this computer. Empty: one for each core."))
    scheduler: str = declare(
        _("Dask scheduler"), "text", "", section=COMPUTING,
        help=_("The address of a Dask scheduler, as tcp://host:8786, to simulate on its "
               "workers. Empty: simulate on this computer."))
# fmt: on


PREFERENCES = declared_fields(Preferences)
"""The declared fields of `Preferences`, by name."""


def store() -> QSettings:
    """Return the settings file, which also holds the window's layout and the recent files."""
    return QSettings(str(paths.user_data() / "preferences.ini"), QSettings.Format.IniFormat)


def load() -> Preferences:
    """Return the saved preferences. A value that cannot be read takes its default."""
    stored, values = store(), {}
    for name, field in PREFERENCES.items():
        text = str(stored.value(f"preferences/{name}", ""))
        try:
            # A choice is stored as its key, which needs only checking. The rest is parsed as typed.
            values[name] = field.checked(text) if field.kind == "choice" else field.parse(text)
        except InputError:
            continue
    return Preferences(**values)


def save(preferences: Preferences) -> None:
    """Write the preferences to the settings file."""
    stored = store()
    for name, value in asdict(preferences).items():
        stored.setValue(f"preferences/{name}", "" if value is None else str(value))


def workers() -> "Workers":
    """Return the workers that the user chose to simulate on: local threads or a Dask cluster."""
    # Imported here, so that the window opens without loading the simulator.
    from ismpn_desktop.simulation.running.cluster import choose_workers

    preferences = load()
    return choose_workers(preferences.threads, preferences.scheduler.strip() or None)
