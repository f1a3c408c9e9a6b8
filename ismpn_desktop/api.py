"""The public Python API, which the `ismpn_desktop` package exports.

A project holds a base design and its variants, each of which changes some of the values of the base
or of another variant. Projects and results are immutable. Times are in hours. Bad input, including
a file that cannot be read or written, raises `InputError`. docs/reference/python.md has a worked
example, and docs/reference/json.md lists the keys of the dictionaries that are returned.

Every start of the program imports this module, so each function imports the heavy modules that it
needs only when it is called.

A *notice* is a warning or a note that does not stop the work. A *scenario* is the base design or
one of its variants, with all its values filled in. `naming(x)` puts x before the message of any
`InputError` from its block.
"""

import json
import os
import warnings
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from ismpn_desktop.core.diagnostics import api_calls
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, listing
from ismpn_desktop.core.errors import InputError, naming
from ismpn_desktop.core.translation import tr
from ismpn_desktop.editing.variant_edits import set_settings
from ismpn_desktop.formatting.display import displayed_in_hours
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.script_values import element_values, look_up_name, settings_values
from ismpn_desktop.model.settings import SETTINGS, THREADS, run_overrides


def load(
    path: str | os.PathLike[str], *, on_notice: Callable[[str], None] | None = None
) -> Project:
    """Read a project from a project file or a structure table.

    Parameters
    ----------
    path
        An `.ismpn` file, a parts list such as a CSV or XLSX file, or an Open-PSA fault tree.
    on_notice
        Called with each notice of what reading a table ignored or assumed. By default the
        notices are issued as warnings.
    """
    project, notices = load_with_notices(Path(path))
    _report_notices(notices, on_notice, f"{path}: ")
    return project


def load_with_notices(path: Path) -> tuple[Project, tuple[Diagnostic, ...]]:
    """Read a project as `load` does, and return it with the notices of any import.

    The package does not export this. The command line uses it to tell warnings from notes.
    """
    from ismpn_desktop.storage.concurrent_saves import load_and_remember_source
    from ismpn_desktop.storage.project_file import is_project_file

    if is_project_file(path):
        # The source is remembered so that `save` can detect somebody else's save.
        return load_and_remember_source(path), ()
    from ismpn_desktop.exchange.structures.table_import import read_structure
    from ismpn_desktop.exchange.structures.update import as_new_project

    imported = read_structure(path)
    return as_new_project(imported).project, imported.notices


def from_rows(
    rows: Iterable[Mapping[str, Any]],
    *,
    settings: Mapping[str, Any] | None = None,
    on_notice: Callable[[str], None] | None = None,
) -> Project:
    """Build a project from the rows of a structure table.

    Parameters
    ----------
    rows
        Mappings from column heading to value, or a pandas frame. `None` and NaN are empty
        cells. Give ids as text.
    settings
        The project's settings by name, such as `{"downtime_cost": 200}`.
    on_notice
        Called with each notice of what was ignored or assumed. By default the notices are
        issued as warnings.
    """
    from ismpn_desktop.exchange.reading.context import ReadingContext
    from ismpn_desktop.exchange.reading.source import source_from_rows
    from ismpn_desktop.exchange.structures.table_import import build_structure, structure_table
    from ismpn_desktop.exchange.structures.update import as_new_project

    imported = build_structure(structure_table(source_from_rows(rows), ReadingContext()))
    project = set_settings(as_new_project(imported).project, None, settings_values(settings))
    _report_notices(imported.notices, on_notice)
    return project


def derive(
    project: Project,
    name: str,
    changes: Mapping[str, Mapping[str, Any]] | None = None,
    *,
    parent: str | None = None,
    settings: Mapping[str, Any] | None = None,
) -> Project:
    """Return a copy of the project with one more variant.

    Any problem that the variant has and its parent lacks, such as a value that has no effect, is
    issued as a warning.

    Parameters
    ----------
    name
        The new variant's name, which must not be in use.
    changes
        New values by element id and then by column name, such as `{"P": {"cost": 1100}}`.
        `None` empties a value. The "overrides" of an optimiser's answer can be given as they are.
    parent
        The name of the variant to build on. The default is the base.
    settings
        The settings that the variant overrides, by name.
    """
    from ismpn_desktop.analytic.analysis import Analysis
    from ismpn_desktop.editing.added_units import add_variant_with_units
    from ismpn_desktop.storage.concurrent_saves import pass_on_source

    # Values are read, and any errors worded, in hours and in the project's currency.
    with displayed_in_hours(project.currency):
        values, own_settings = (
            element_values(project.structure, changes or {}),
            settings_values(settings),
        )
    derived = add_variant_with_units(project, name, parent, values, own_settings)
    parent_problems = set(Analysis(project.scenario(parent)).problems)
    problems = Analysis(derived.scenario(derived.variant_names[-1])).problems
    _report_notices(
        [problem for problem in problems if problem not in parent_problems],
        None,
        f"{name}: ",
    )
    # Remember which file the project came from, so that `save` can detect somebody else's save.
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
    """Simulate the base and every variant, or only the one named, and return a result for each.

    A setting that is given replaces the saved one for this call only.

    Parameters
    ----------
    method
        How assemblies' lives are found: "article" for the DN approximation, or "exact".
    horizon
        The length of one run, in hours.
    horizon_in
        Whether the horizon counts "operating" or "calendar" hours.
    runs
        A fixed number of runs.
    precision
        The relative half-width of the 95% intervals at which to stop, in per cent. It is the
        alternative to `runs`.
    seed
        The seed of the random numbers.
    downtime_cost
        The cost of an hour of downtime.
    threads
        How many threads to use, which changes no figure. The default is one for each core.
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
    """Flatten results, or any list of records in an answer, into rows for a table.

    The rows' keys are those of the JSON joined by dots, such as `mtbf.value`, and every row has
    every key. `pandas.DataFrame` takes the list as it is.

    Parameters
    ----------
    items
        Results from `simulate`, or a list from a dictionary that another function returned.
    project
        The project that the results came from. If it is given, the rows also say which of its
        requirements are met.
    """
    from ismpn_desktop.summary.json_output.results import flatten_records, result_json

    rows = [
        result_json(item, _scenario_of_result(item, project)) if isinstance(item, Result) else item
        for item in items
    ]
    if not all(isinstance(row, Mapping) for row in rows):
        raise InputError(api_calls.RECORDS_OF_WRONG_TYPE())
    return flatten_records(_as_json_types({"rows": rows})["rows"])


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
    """Return the reliability without repair, as `ismpn reliability --json` prints it.

    The dictionary holds the survival probability, the mean life, the minimal cut sets and the
    importance measures. Nothing is simulated. If the DN approximation is over 5% off, "exact" holds
    the figures by the exact method, and "diagnostics" has a warning.

    Parameters
    ----------
    at
        The time to survive, in hours.
    variant
        The variant's name. The default is the base.
    element
        The id of the element to analyse. The default is the whole object.
    method
        "article" for the DN approximation, or "exact". The default is the variant's setting.
    gamma
        The survival probability, in per cent, that defines the gamma-percent life.
    age
        The age at which to give the mean residual life, in hours. The default is `at`.
    cut_sets
        How many of the likeliest minimal cut sets to list.
    """
    from ismpn_desktop.summary.cut_sets import CUT_SETS
    from ismpn_desktop.summary.json_output.reliability import reliability_json
    from ismpn_desktop.summary.reliability import RELIABILITY

    values = RELIABILITY.validated({"gamma": gamma, "age": age})
    # The input may be empty elsewhere. Giving it a default makes the check refuse `None` here.
    values["at"] = replace(RELIABILITY["at"], default=0.0).checked(at)
    method = None if method is None else SETTINGS["method"].checked(method)
    max_cut_sets = None if cut_sets is None else CUT_SETS["most"].checked(cut_sets)
    return _as_json_types(
        reliability_json(project.scenario(variant), element, method, values, max_cut_sets)
    )


def fit(
    data: str | os.PathLike[str] | Iterable[Mapping[str, Any]],
    *,
    law: str | None = None,
    variation: float | None = None,
    shape: float | None = None,
    by: str | None = None,
    on_notice: Callable[[str], None] | None = None,
) -> dict[str, Any]:
    """Fit life distributions to life data, and return what `ismpn fit --json` prints.

    Parameters
    ----------
    data
        The path of a table of life data, or its rows, such as `{"time": 100, "event": True}`.
        A table that is ambiguous is refused.
    law
        The distribution to fit: "exponential", "weibull", "lognormal" or "dn". By default all
        four are fitted and ranked.
    variation
        A coefficient of variation to hold fixed, so that only the mean life is fitted.
    shape
        A Weibull shape to hold fixed, so that only the mean life is fitted.
    by
        "mode" or "part", to fit each failure mode or part number separately.
    on_notice
        Called with each notice about the data or the fits. By default the notices are issued
        as warnings.
    """
    from ismpn_desktop.exchange.life_data.script_data import fit_script_data
    from ismpn_desktop.summary.json_output.fits import fit_notices, fits_json

    given = {"law": law, "variation": variation, "shape": shape, "by": by}
    table, values, groups = fit_script_data(data, given)
    _report_notices([*table.notices, *fit_notices(table.records, groups)], on_notice)
    return _as_json_types(fits_json(groups, values, ()))


def optimise(
    project: Project,
    optimiser: str,
    variant: str | None = None,
    *,
    settings: Mapping[str, Any] | None = None,
    threads: int | None = None,
    **inputs: Any,
) -> dict[str, Any]:
    """Run an optimiser, and return its answer as `ismpn optimise --json` prints it.

    The project is not changed. To keep the answer as a variant, pass the `overrides` and `settings`
    of its `best` to `derive`.

    Parameters
    ----------
    optimiser
        "plan", "design", "maintenance", "spares", "sweep" or "tornado".
    variant
        The name of the variant to improve. The default is the base.
    settings
        Settings that replace the saved ones for this call, such as `{"runs": 500}`.
    threads
        How many threads to use. The default is one for each core.
    **inputs
        The optimiser's inputs, named as its flags are but with underscores. One that is not
        given is as saved in the project.
    """
    from ismpn_desktop.simulation.running.workers import local_threads
    from ismpn_desktop.studies.job import StudyJob
    from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
    from ismpn_desktop.summary.json_output.answers import optimiser_json

    chosen, overrides = (
        look_up_name(OPTIMISERS, optimiser),
        run_overrides(settings_values(settings)),
    )
    values, job = (
        chosen.inputs.overridden(project, inputs),
        StudyJob(local_threads(THREADS.checked(threads))),
    )
    answer = chosen.run(project.scenario(variant), values, job, overrides, project)
    return _as_json_types(optimiser_json(chosen, answer, project))


def doubt(
    project: Project, variant: str | None = None, *, threads: int | None = None, **inputs: Any
) -> dict[str, Any]:
    """Run the uncertainty analysis, and return what `ismpn doubt --json` prints.

    The analysis shows how uncertainty in the inputs affects the results and the choice of variant.

    Parameters
    ----------
    variant
        The name of one variant to compare with the baseline. The default is all variants.
    threads
        How many threads to use. The default is one for each core.
    **inputs
        The analysis's inputs, named as its flags are, such as `lives="x2"` or `draws=20`. One
        that is not given is as saved in the project.
    """
    from ismpn_desktop.simulation.running.workers import local_threads
    from ismpn_desktop.studies.job import StudyJob
    from ismpn_desktop.studies.uncertainty.inputs import UNCERTAINTY
    from ismpn_desktop.studies.uncertainty.study import analyse_uncertainty
    from ismpn_desktop.summary.json_output.answers import uncertainty_json

    for name in inputs:  # Refuse unknown names, and `scope`, which follows from `variant`.
        look_up_name({key: None for key in UNCERTAINTY.defaults if key != "scope"}, name)
    values = UNCERTAINTY.overridden(
        project, inputs | {"scope": "all" if variant is None else "one"}
    )
    job = StudyJob(local_threads(THREADS.checked(threads)))
    uncertainty = analyse_uncertainty(project, values, job, variant)
    return _as_json_types(uncertainty_json(uncertainty, project))


def save(project: Project, path: str | os.PathLike[str], *, results: Iterable[Result] = ()) -> None:
    """Write a project file, either completely or not at all.

    If the project was loaded from `path` and somebody else has saved there since, their version is
    kept in a copy, which a warning names.

    Parameters
    ----------
    path
        The file to write, whose name must end in `.ismpn`. An existing file is replaced.
    results
        New results to save in the project. Those of variants that it lacks are left out, with
        a warning.
    """
    from ismpn_desktop.storage.concurrent_saves import save_loaded

    results = list(results)
    if unknown_variants := [
        result.name for result in results if result.name not in project.variant_names
    ]:
        warning = api_calls.RESULTS_OF_UNKNOWN_VARIANTS(names=listing(unknown_variants))
        warnings.warn(warning.message, stacklevel=2)
    for copy in save_loaded(project.with_results(results), project, Path(path)):
        warning = api_calls.OTHER_SAVE_KEPT_IN_COPY(path=path, copy=copy)
        warnings.warn(warning.message, stacklevel=2)


def _report_notices(
    notices: Iterable[Diagnostic], on_notice: Callable[[str], None] | None, prefix: str = ""
) -> None:
    """Pass each notice's text to `on_notice`, or else warn the API's caller, after `prefix`."""
    for notice in notices:
        if on_notice:
            on_notice(notice.message)
        else:
            warnings.warn(prefix + notice.message, stacklevel=3)


def _scenario_of_result(result: Result, project: Project | None) -> Scenario | None:
    """Return the scenario that gave a result, with the project's present requirements.

    Return `None` if there is no project, or if the variant has since been removed or changed.
    """
    if project is None or result.name not in project.variant_names:
        return None
    # The result may have been run with other settings than the saved ones. Take over those that
    # figures depend on, so that only a change in the structure makes the fingerprints differ.
    run_settings = {
        name: getattr(result.settings, name)
        for name, field in SETTINGS.items()
        if field.computed_from
    }
    scenario = project.scenario(result.name).overridden(**run_settings)
    return scenario if scenario.fingerprint == result.fingerprint else None


def _as_json_types(answer: Mapping[str, Any]) -> dict[str, Any]:
    """Return the answer as it would be read from JSON, with no tuples or NumPy numbers."""
    return dict(json.loads(json.dumps(answer)))
