"""Problems of the settings."""

from collections.abc import Iterator

from ismpn_desktop.model.errors import Problem
from ismpn_desktop.model.settings import SETTINGS, Settings
from ismpn_desktop.model.text import tr


def settings_problems(settings: Settings) -> Iterator[Problem]:
    for name, setting in SETTINGS.items():
        if fault := setting.fault(getattr(settings, name)):
            yield Problem(fault, field=name)
    if (settings.mission_probability is None) != (settings.mission_time is None):
        message = tr("The requirement on P needs both a probability and a running time.")
        yield Problem(message, field="mission_time", blocking=False)
