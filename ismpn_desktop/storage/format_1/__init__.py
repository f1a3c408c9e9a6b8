"""Converting the meaning of a format 1 file, after `migrations` has given it the current tables.

- `shared_values`: moving the values of stocks and services from elements to resources.
- `fingerprints`: deciding which saved results are still current.
"""

from collections.abc import Sequence

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.storage.format_1.fingerprints import renew_fingerprints
from ismpn_desktop.storage.format_1.shared_values import move_to_resources, shared_values_by_variant


def convert_project(project: Project, saved: Sequence[Element]) -> Project:
    """Return a project that was read from a format 1 file, converted to mean what it meant then.

    `saved` are the elements as the file has them, still holding the values of stocks and services.
    """
    values_by_variant = shared_values_by_variant(project, saved)
    return renew_fingerprints(move_to_resources(project, values_by_variant), values_by_variant)
