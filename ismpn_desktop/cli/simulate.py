"""`ismpn simulate`: the comparison table, as text or JSON."""

import argparse
from dataclasses import asdict, replace
from typing import Any

from ismpn_desktop.cli import common
from ismpn_desktop.model.errors import InputError, naming
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.text import tr
from ismpn_desktop.paths import bundled
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.plan import make_plan
from ismpn_desktop.simulation.runner import TooLong, require_shorter, simulate
from ismpn_desktop.simulation.workers import Workers, choose_workers
from ismpn_desktop.studies.requirements import verdicts
from ismpn_desktop.summary.comparison import Comparison
from ismpn_desktop.summary.indicators import INDICATORS
from ismpn_desktop.summary.notices import result_notices
from ismpn_desktop.summary.standings import standings

_LONGEST = 6 * 3600


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file",
        nargs="?",
        metavar="FILE",
        help="a project or a structure table; default: the article's Table 1",
    )
    parser.add_argument("--variant", metavar="NAME", help="default: all")
    common.add_run_options(parser)
    parser.add_argument(
        "--allow-long", action="store_true", help="run a variant that takes over six hours"
    )
    common.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    path = bundled("resources", "examples", "table-1.ismpn")
    path = path if arguments.file is None else arguments.file
    project = _overridden(common.read_project(path), common.run_settings(arguments))
    names = project.variant_names if arguments.variant is None else [arguments.variant]
    with naming(path):
        scenarios = [project.scenario(name) for name in names]
        _check(scenarios, path)
    workers = choose_workers(arguments.threads, arguments.scheduler)
    try:
        with naming(path):
            results = _simulate(scenarios, workers, None if arguments.allow_long else _LONGEST)
    except TooLong as error:
        raise InputError(*error.problems, tr("Add --allow-long to run it anyway.")) from None
    for result in results:
        for notice in result_notices(result):
            common.note(f"{path}: {_place(result.name)}: {notice.text}")
    if arguments.json:
        common.print_json({"variants": list(map(_plain, scenarios, results))})
    else:
        rows = [row for row in standings(project.with_results(results)) if row.result]
        common.print_table(Comparison(rows, project.baseline or project.base_name).table())
    return 0


def _overridden(project: Project, settings: dict[str, Any]) -> Project:
    """With these settings in the base and in every variant, and without its saved results."""
    variants = tuple(
        replace(v, settings={key: x for key, x in v.settings.items() if key not in settings})
        for v in project.variants
    )
    base = replace(project.settings, **settings)
    return replace(project, settings=base, variants=variants, results=())


def _place(name: str) -> str:
    return tr("Variant “{name}”", name=name)


def _check(scenarios: list[Scenario], path: object) -> None:
    """A problem that variants share is told once, under the first of them."""
    blocking, seen = [], set()
    for scenario in scenarios:
        for problem in Analysis(scenario).problems:
            if problem not in seen:
                seen.add(problem)
                message = f"{_place(scenario.name)}: {problem.message}"
                if problem.blocking:
                    blocking.append(replace(problem, message=message))
                else:
                    common.note(f"{path}: {message}")
    if blocking:
        raise InputError(*blocking)


def _simulate(scenarios: list[Scenario], workers: Workers, longest: float | None) -> list[Result]:
    # A refusal must come before the first run, not hours later.
    for scenario in scenarios if longest and len(scenarios) > 1 else ():
        with naming(_place(scenario.name)):
            work = make_plan(Analysis(scenario)).work * (scenario.settings.runs or 1)
            require_shorter(work, workers, _LONGEST)
    results = []
    for scenario in scenarios:
        with naming(_place(scenario.name)):
            results.append(simulate(scenario, workers, longest=longest))
    return results


def _plain(scenario: Scenario, result: Result) -> dict[str, Any]:
    estimates = {
        key: getattr(result, key) for key in (*(i.key for i in INDICATORS), "life_cycle_cost")
    }
    return {
        "name": result.name,
        "method": result.settings.method,
        "failing": result.failing,
        "failing_count": result.failing_count,
        "replaced_by": dict(result.replaced_by),
        **{key: found and asdict(found) for key, found in estimates.items()},
        "failures": result.failures,
        "runs": result.runs,
        "seed": result.settings.seed,
        "seconds": result.seconds,
        "causes": {cause: asdict(share) for cause, share in result.causes.items()},
        "spares": [
            {
                "name": stock.name,
                "stock": stock.spares,
                "used": stock.used,
                "stock_out_chance": stock.stock_out_chance,
            }
            for stock in result.stocks
        ],
        "requirements": {v.setting: v.outcome for v in verdicts(scenario, result)},
        "roll_up_gaps": [asdict(gap) for gap in result.roll_up_gaps],
    }
