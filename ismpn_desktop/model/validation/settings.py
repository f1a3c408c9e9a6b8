"""Validation of the settings."""

from collections.abc import Iterator

from ismpn_desktop.model.errors import Problem
from ismpn_desktop.model.settings import SETTINGS, Settings
from ismpn_desktop.model.text import tr


def settings_problems(settings: Settings) -> Iterator[Problem]:
    """Yield a problem for each invalid setting, and a warning if the mission requirement is
    incomplete.
    """
    for name, setting in SETTINGS.items():
        if error := setting.fault(getattr(settings, name)):
            yield Problem(error, field=name)
    if (settings.mission_probability is None) != (settings.mission_time is None):
        message = tr("The requirement on P needs both a probability and a running time.")
        yield Problem(message, field="mission_time", blocking=False)
