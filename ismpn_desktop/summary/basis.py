"""The sentence that states what simulated figures rest on: their horizon, and a start from new."""

from collections.abc import Collection, Mapping
from typing import Protocol

from ismpn_desktop.core.diagnostics.diagnostic import messages
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.formatting.display import time_text
from ismpn_desktop.model.project import Project
from ismpn_desktop.studies.limitations import all_cautions_in


class HasHorizon(Protocol):
    """Anything that records a horizon, such as the settings or an optimiser's outcome."""

    @property
    def horizon(self) -> float:
        """The length of one run, in hours."""

    @property
    def horizon_in(self) -> str:
        """How the horizon is counted: "operating" or "calendar"."""


def horizon_text(settings: HasHorizon) -> str:
    """Return the horizon and how it is counted, as in “87600 h of operation”."""
    time = time_text(settings.horizon, 6)
    if settings.horizon_in == "calendar":
        return tr("{time} of calendar time", time=time)
    return tr("{time} of operation", time=time)


def variants_basis(project: Project, names: Collection[str]) -> list[str]:
    """Return the warnings about what these variants' figures ignore, and then their horizons."""
    basis = basis_sentence({name: project.scenario(name).settings for name in names})
    return [*messages(all_cautions_in(project, names)), basis]


def basis_sentence(settings_by_variant: Mapping[str, HasHorizon]) -> str:
    """Return the sentence that gives the variants' horizon and says that all parts start new.

    The variants are named only if their horizons differ.
    """
    names_by_horizon: dict[str, list[str]] = {}
    for name, settings in settings_by_variant.items():
        names_by_horizon.setdefault(horizon_text(settings), []).append(tr("“{name}”", name=name))
    if len(names_by_horizon) == 1:
        (horizon,) = names_by_horizon
        return tr("The figures cover {horizon}, starting with all parts new.", horizon=horizon)
    horizons = (
        tr("{horizon} for {names}", horizon=horizon, names=join_names(names, 3))
        for horizon, names in names_by_horizon.items()
    )
    return tr(
        "All parts start new, and the variants differ in their horizons: {horizons}.",
        horizons="; ".join(horizons),
    )
