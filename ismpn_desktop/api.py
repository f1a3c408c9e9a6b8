"""The public functions. `ismpn_desktop` itself exports them.

Every start imports this module, so each function imports what it needs only when it is called.
"""

import json
import os
import warnings
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from ismpn_desktop.model.display import in_hours
from ismpn_desktop.model.errors import InputError, naming
from ismpn_desktop.model.given import element_values, known, settings_values
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.settings import SETTINGS, THREADS, run_overrides
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.model.variants import add_variant, set_settings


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
    from ismpn_desktop.exchange.structures.update import as_new_project

    imported = read_structure(Path(path))
    _tell(imported.notices, on_notice, f"{path}: ")
    return as_new_project(imported).project


def from_rows(
    rows: Iterable[Mapping[str, Any]],
    *,
    settings: Mapping[str, Any] | None = None,
    on_notice: Callable[[str], None] | None = None,
) -> Project:
    """Build a project from the rows of a structure table, or from a pandas frame of them."""
    from ismpn_desktop.exchange.reading.choices import Reading
    from ismpn_desktop.exchange.reading.records import source_of
    from ismpn_desktop.exchange.structures.table_import import build_structure, structure_table
    from ismpn_desktop.exchange.structures.update import as_new_project

    imported = build_structure(structure_table(source_of(rows), Reading()))
    project = set_settings(as_new_project(imported).project, None, settings_values(settings))
    _tell(imported.notices, on_notice)
    return project


def derive(
    project: Project,
    name: str,
    changes: Mapping[str, Mapping[str, Any]] | None = None,
    *,
    parent: str | None = None,
    settings: Mapping[str, Any] | None = None,
) -> Project:
    """The project with one more variant, built on the base or on `parent`.

    `changes` maps an element's id to its new values, by column name. `None` empties a field.
    A value that would have no effect is a warning.
    """
    from ismpn_desktop.reliability.analysis import Analysis
    from ismpn_desktop.storage.loaded import pass_on_source

    with in_hours(project.currency):
        values, own = element_values(project.structure, changes or {}), settings_values(settings)
    derived = add_variant(project, name, parent, values, own)
    before = set(Analysis(project.scenario(parent)).problems)
    problems = Analysis(derived.scenario(derived.variant_names[-1])).problems
    _tell([problem.message for problem in problems if problem not in before], None, f"{name}: ")
    pass_on_source(project, derived)
    return derived


def simulate(
    project: Project,
    variant: str | None = None,
    *,
    method: str | None = None,
    horizon: float | None = None,
    horizon_in: str | None = None,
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
        "horizon_in": horizon_in,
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


def records(
    items: Iterable[Result | Mapping[str, Any]], project: Project | None = None
) -> list[dict[str, Any]]:
    """Results, or any list in an answer, as flat rows with keys such as `mtbf.value`.

    Given the project that they came from, results also tell which requirements are met.
    """
    from ismpn_desktop.summary.plain.flat import flattened
    from ismpn_desktop.summary.plain.results import plain_result

    rows = [plain_result(x, _source(x, project)) if isinstance(x, Result) else x for x in items]
    if not all(isinstance(row, Mapping) for row in rows):
        raise InputError(tr("Give a list of results, or one of the lists in an answer."))
    return flattened(_plain({"rows": rows})["rows"])


def reliability_at(
    project: Project,
    at: float,
    variant: str | None = None,
    *,
    element: str | None = None,
    method: str | None = None,
    gamma: float = 90.0,
    age: float | None = None,
    cut_sets: int | None = None,
) -> dict[str, Any]:
    """The life without repair up to `at` hours, as `ismpn reliability --json` prints it."""
    from ismpn_desktop.summary.cut_sets import CUT_SETS
    from ismpn_desktop.summary.plain.reliability import plain_reliability
    from ismpn_desktop.summary.reliability import RELIABILITY

    values = RELIABILITY.accepted({"gamma": gamma, "age": age})
    values["at"] = replace(RELIABILITY["at"], default=0.0).checked(at)
    method = None if method is None else SETTINGS["method"].checked(method)
    most = None if cut_sets is None else CUT_SETS["most"].checked(cut_sets)
    return _plain(plain_reliability(project.scenario(variant), element, method, values, most))


def fit(
    data: str | os.PathLike[str] | Iterable[Mapping[str, Any]],
    *,
    law: str | None = None,
    variation: float | None = None,
    shape: float | None = None,
    by: str | None = None,
    on_notice: Callable[[str], None] | None = None,
) -> dict[str, Any]:
    """Failure laws from a table of lives or its rows, as `ismpn fit --json` prints them."""
    from ismpn_desktop.exchange.lives.field_data import build_lives, lives_table, read_lives
    from ismpn_desktop.exchange.reading.choices import Reading
    from ismpn_desktop.exchange.reading.records import source_of
    from ismpn_desktop.studies.field_data import FIT
    from ismpn_desktop.studies.fitted import fit_records
    from ismpn_desktop.summary.plain.fits import fit_notices, plain_fits

    given = {"law": law, "variation": variation, "shape": shape, "by": by}
    values = FIT.defaults | FIT.accepted({k: v for k, v in given.items() if v is not None})
    if isinstance(data, str | os.PathLike):
        table = read_lives(Path(data))
    else:
        table = build_lives(lives_table(source_of(data), Reading()))
    values["unit"] = table.unit
    groups = fit_records(table.records, values, laws=(law,) if law and law != "best" else ())
    if groups[0].name is None:
        groups[0].chosen(values["law"])
    refusals, cautions = fit_notices(table.records, groups)
    _tell([*table.notices, *refusals, *cautions], on_notice)
    return _plain(plain_fits(groups, values, ()))


def optimise(
    project: Project,
    optimiser: str,
    variant: str | None = None,
    *,
    settings: Mapping[str, Any] | None = None,
    threads: int | None = None,
    **inputs: Any,
) -> dict[str, Any]:
    """An optimiser's answer, as `ismpn optimise --json` prints it.

    `inputs` are its flags, with underscores. One that is not given is as saved in the project.
    """
    from ismpn_desktop.simulation.running.workers import local_threads
    from ismpn_desktop.studies.job import Job
    from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
    from ismpn_desktop.summary.plain.optimisers import plain_answer

    chosen, wanted = known(OPTIMISERS, optimiser), run_overrides(settings_values(settings))
    values, job = chosen.inputs.given(project, inputs), Job(local_threads(THREADS.checked(threads)))
    answer = chosen.run(project.scenario(variant), values, job, wanted, project)
    return _plain(plain_answer(answer) | {"currency": project.currency})


def doubt(
    project: Project, variant: str | None = None, *, threads: int | None = None, **inputs: Any
) -> dict[str, Any]:
    """The study of doubt, as `ismpn doubt --json` prints it.

    It covers all variants, or the one named and the baseline. `inputs` are its flags.
    """
    from ismpn_desktop.simulation.running.workers import local_threads
    from ismpn_desktop.studies.doubt.inputs import DOUBT
    from ismpn_desktop.studies.doubt.study import study_doubt
    from ismpn_desktop.studies.job import Job
    from ismpn_desktop.summary.plain.doubts import plain_doubts

    for name in inputs:
        known({key: None for key in DOUBT.defaults if key != "scope"}, name)
    values = DOUBT.given(project, inputs | {"scope": "all" if variant is None else "one"})
    job = Job(local_threads(THREADS.checked(threads)))
    found = study_doubt(project, values, job, variant)
    return _plain(plain_doubts(found) | {"currency": project.currency})


def save(project: Project, path: str | os.PathLike[str], *, results: Iterable[Result] = ()) -> None:
    """Write a project file, whole or not at all, with any new results in it.

    If the project was loaded from `path`, what somebody else has saved there since is kept in a
    copy, which a warning names.
    """
    from ismpn_desktop.storage.loaded import save_loaded

    results = list(results)
    if strays := [result.name for result in results if result.name not in project.variant_names]:
        said = tr(
            "The project lacks these variants, so their results are not saved: {names}.",
            names=listed(strays),
        )
        warnings.warn(said, stacklevel=2)
    for copy in save_loaded(project.with_results(results), project, Path(path)):
        said = tr(
            "{path} was saved by somebody else after it was loaded. Their work is now in {copy}.",
            path=path,
            copy=copy,
        )
        warnings.warn(said, stacklevel=2)


def _tell(notices: Iterable[str], on_notice: Callable[[str], None] | None, place: str = "") -> None:
    for notice in notices:
        if on_notice:
            on_notice(notice)
        else:
            warnings.warn(place + notice, stacklevel=3)


def _source(result: Result, project: Project | None) -> Scenario | None:
    """What was run, if the project still has it, under the project's present requirements."""
    if project is None or result.name not in project.variant_names:
        return None
    run = {name: getattr(result.settings, name) for name, s in SETTINGS.items() if s.computed_from}
    scenario = project.scenario(result.name).overridden(**run)
    return scenario if scenario.fingerprint == result.fingerprint else None


def _plain(answer: Mapping[str, Any]) -> dict[str, Any]:
    """Just what a reader of the command's JSON gets: no tuples, and no NumPy numbers."""
    return dict(json.loads(json.dumps(answer)))
