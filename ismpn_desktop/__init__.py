"""Reliability, maintenance and cost of machines built from assemblies and parts.

`doubt` is the uncertainty analysis. The names here are the whole public API. Every module inside
the package is private.
"""

from ismpn_desktop.api import (
    derive,
    doubt,
    fit,
    from_rows,
    load,
    optimise,
    records,
    reliability_at,
    save,
    simulate,
)
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.results import Estimate, Result
from ismpn_desktop.version import VERSION as __version__

__all__ = [
    "Estimate",
    "InputError",
    "Project",
    "Result",
    "__version__",
    "derive",
    "doubt",
    "fit",
    "from_rows",
    "load",
    "optimise",
    "records",
    "reliability_at",
    "save",
    "simulate",
]
