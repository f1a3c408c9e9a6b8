"""What a file of format 1 means today. `migrations` has only given it today's tables."""

from collections.abc import Sequence

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.storage.format_1.freshness import with_fingerprints
from ismpn_desktop.storage.format_1.holders import readings, with_resources


def reinterpreted(project: Project, saved: Sequence[Element]) -> Project:
    """`saved` are the elements as the file has them, with the values of stocks and services."""
    found = readings(project, saved)
    return with_fingerprints(with_resources(project, found), found)
