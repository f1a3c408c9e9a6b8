"""Converting the meaning of a format 1 file, after `migrations` has given it the current tables.

- `shared_values`: moving the values of stocks and services from elements to resources.
- `fingerprints`: deciding which saved results are still current.
"""

from collections.abc import Sequence

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.storage.format_1.freshness import with_fingerprints
from ismpn_desktop.storage.format_1.holders import readings, with_resources


def reinterpreted(project: Project, saved: Sequence[Element]) -> Project:
    """Return a project that was read from a format 1 file, converted to mean what it meant then.

    `saved` are the elements as the file has them, still holding the values of stocks and services.
    """
    values_by_variant = readings(project, saved)
    return with_fingerprints(with_resources(project, values_by_variant), values_by_variant)
