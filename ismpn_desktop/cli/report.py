"""`ismpn report`: the report, after simulating whatever has no up-to-date result."""

import argparse
import os
from pathlib import Path

from ismpn_desktop.cli import common, runs
from ismpn_desktop.cli.outputs import check_output
from ismpn_desktop.exchange.report.content import is_sheet, not_run, report_findings
from ismpn_desktop.model.errors import naming
from ismpn_desktop.ui.launch import launch


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_file(parser)
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="OUT", help="a .pdf, .html or .xlsx"
    )
    parser.add_argument("--language", choices=["en", "uk"], default="en", help="default: en")
    runs.add_run_options(parser)
    runs.add_allow_long(parser)


def run(arguments: argparse.Namespace) -> int:
    path, output = Path(arguments.file), arguments.output
    for_sheet = is_sheet(output)
    check_output(output, path)
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    try:
        from ismpn_desktop.exchange.report.writing import illustrate, write_report
        from ismpn_desktop.ui.report_drawing import draw_chart, start_without_window
    except ImportError as error:
        if "Qt" not in (error.name or ""):
            raise
        return launch(None)  # It fails in the same way, and says what to install.
    start_without_window(arguments.language)
    project = runs.overridden(common.read_input(path), arguments)
    if scenarios := not_run(project):
        project = project.with_results(runs.run_variants(scenarios, arguments))
    with naming(path):
        report = illustrate(path.stem, report_findings(project, for_sheet), draw_chart)
    write_report(report, output)
    return 0
