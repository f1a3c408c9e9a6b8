"""The `ismpn report` command, which writes a report as PDF, HTML or XLSX.

Variants that have no up-to-date result are simulated first. The input file is never changed.
`naming(x)` puts x before the message of any `InputError` from its block.
"""

import argparse
import os
from pathlib import Path

from ismpn_desktop.cli import common, runs
from ismpn_desktop.cli.outputs import check_output
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.errors import naming
from ismpn_desktop.exchange.reading.context import is_warning
from ismpn_desktop.exchange.report.content import (
    is_spreadsheet,
    report_content,
    variants_to_simulate,
)
from ismpn_desktop.exchange.report.scope import APPENDICES, ReportScope
from ismpn_desktop.ui.launch import launch


def configure(parser: argparse.ArgumentParser) -> None:
    """Add the command's arguments to its parser."""
    common.add_file_argument(parser)
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="OUT", help="a .pdf, .html or .xlsx"
    )
    parser.add_argument("--language", choices=["en", "uk"], default="en", help="default: en")
    parser.add_argument(
        "--variant", metavar="NAME", help="the one to show in detail; default: the best"
    )
    parser.add_argument(
        "--without",
        action="append",
        default=[],
        choices=[*APPENDICES, "appendices"],
        help="leave out this appendix, or all of them; may be repeated",
    )
    parser.add_argument(
        "--no-run", action="store_true", help="simulate nothing: report the saved results"
    )
    runs.add_run_options(parser)
    runs.add_allow_long(parser)


def run(arguments: argparse.Namespace) -> int:
    """Simulate what is out of date and write the report, with Qt drawing off screen."""
    path, output = Path(arguments.file), arguments.output
    for_workbook = is_spreadsheet(output)
    check_output(output, path)
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    try:
        from ismpn_desktop.exchange.report.writing import illustrate, write_report
        from ismpn_desktop.ui.report_drawing import draw, start_without_window
    except ImportError as error:
        if "Qt" not in (error.name or ""):
            raise
        return launch(None)  # The window fails to load Qt too, and says what to install.
    start_without_window(arguments.language)
    notices: list[Diagnostic] = []
    project = runs.with_run_settings(common.read_input(path, notices), arguments)
    without = APPENDICES if "appendices" in arguments.without else arguments.without
    scope = ReportScope(arguments.variant, frozenset(without))
    with naming(path):
        project.lineage(scope.variant)  # A wrong name is refused before any run.
    if not arguments.no_run and (scenarios := variants_to_simulate(project)):
        project = project.with_results(runs.run_variants(scenarios, arguments))
    # Only the import's warnings, which affect the figures, go into the report.
    cautions = [notice for notice in notices if is_warning(notice)]
    with naming(path):
        content = report_content(project, for_workbook, scope, import_notices=cautions)
        report = illustrate(path.stem, content, draw)
    write_report(report, output)
    return 0
