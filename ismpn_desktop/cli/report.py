"""`ismpn report`: the report, after simulating whatever has no up-to-date result."""

import argparse
import os
from pathlib import Path

from ismpn_desktop.cli import common
from ismpn_desktop.cli.simulate import _LONGEST, _check, _overridden, _simulate
from ismpn_desktop.exchange.report.content import is_sheet, not_run, report_findings
from ismpn_desktop.model.errors import InputError, naming
from ismpn_desktop.model.text import tr
from ismpn_desktop.simulation.workers import choose_workers
from ismpn_desktop.ui.launch import launch


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a project or a structure table")
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="OUT", help="a .pdf, .html or .xlsx"
    )
    parser.add_argument("--language", choices=["en", "uk"], default="en", help="default: en")
    common.add_run_options(parser)


def run(arguments: argparse.Namespace) -> int:
    path, output = arguments.file, arguments.output
    for_sheet = is_sheet(output)
    if output.exists() and path.exists() and output.samefile(path):
        raise InputError(tr("{path}: the report would replace its own input.", path=output))
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    try:
        from ismpn_desktop.exchange.report.writing import illustrate, write_report
        from ismpn_desktop.ui.report_drawing import draw_chart, start_without_window
    except ImportError as error:
        if "Qt" not in (error.name or ""):
            raise
        return launch(None)  # It fails in the same way, and says what to install.
    start_without_window(arguments.language)
    saved = common.read_project(path)
    project = _overridden(saved, common.run_settings(arguments)).with_results(saved.results)
    with naming(path):
        if scenarios := not_run(project):
            _check(scenarios, path)
            workers = choose_workers(arguments.threads, arguments.scheduler)
            project = project.with_results(_simulate(scenarios, workers, _LONGEST))
        report = illustrate(path.stem, report_findings(project, for_sheet), draw_chart)
    write_report(report, output)
    return 0
