"""The public functions. `ismpn_desktop` itself exports them."""

import os
import warnings
from collections.abc import Callable, Iterable
from pathlib import Path

from ismpn_desktop.model.errors import naming
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.settings import THREADS, run_overrides
from ismpn_desktop.model.text import tr


def load(
    path: str | os.PathLike[str], *, on_notice: Callable[[str], None] | None = None
) -> Project:
    """Read a project file or a structure table.

    What reading a table ignored or assumed goes to `on_notice`, or else to `warnings`.
    """
    from ismpn_desktop.storage.loaded import load_remembering
    from ismpn_desktop.storage.project_file import is_project_file

    if is_project_file(Path(path)):
        return load_remembering(Path(path))
    from ismpn_desktop.exchange.structures.table_import import read_structure

    imported = read_structure(Path(path))
    for notice in imported.notices:
        if on_notice:
            on_notice(notice)
        else:
            warnings.warn(f"{path}: {notice}", stacklevel=2)
    return Project(structure=imported.structure)


def simulate(
    project: Project,
    variant: str | None = None,
    *,
    method: str | None = None,
    horizon: float | None = None,
    runs: int | None = None,
    precision: float | None = None,
    seed: int | None = None,
    downtime_cost: float | None = None,
    threads: int | None = None,
) -> list[Result]:
    """Simulate the base and every variant, or only the one named.

    A setting that is given replaces the saved one for this call. `precision` is in per cent.
    """
    from ismpn_desktop.simulation.running import runner
    from ismpn_desktop.simulation.running.workers import local_threads

    given = {
        "method": method,
        "horizon": horizon,
        "runs": runs,
        "precision": precision,
        "seed": seed,
        "downtime_cost": downtime_cost,
    }
    settings = run_overrides(given)
    workers = local_threads(THREADS.checked(threads))
    results = []
    for name in project.variant_names if variant is None else [variant]:
        scenario = project.scenario(name).overridden(**settings)
        with naming(tr("Variant “{name}”", name=name)):
            results.append(runner.simulate(scenario, workers))
    return results


def save(project: Project, path: str | os.PathLike[str], *, results: Iterable[Result] = ()) -> None:
    """Write a project file, whole or not at all, with any new results in it.

    If the project was loaded from `path`, what somebody else has saved there since is kept in a
    copy, which a warning names.
    """
    from ismpn_desktop.storage.loaded import save_loaded

    for copy in save_loaded(project.with_results(results), project, Path(path)):
        said = tr(
            "{path} was saved by somebody else after it was loaded. Their work is now in {copy}.",
            path=path,
            copy=copy,
        )
        warnings.warn(said, stacklevel=2)
