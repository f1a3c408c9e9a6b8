"""The command that saves a report: ask what to include, run what is missing, and write it.

A variant is one of the project's alternative designs, and its scenario is its complete inputs.
"""

import threading
from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QMainWindow

from ismpn_desktop.core.diagnostics import window_messages
from ismpn_desktop.core.diagnostics.diagnostic import (
    listing,
)
from ismpn_desktop.core.errors import Cancelled, InputError, naming
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.report.content import (
    is_spreadsheet,
    report_content,
    variants_to_simulate,
)
from ismpn_desktop.exchange.report.scope import ReportScope
from ismpn_desktop.exchange.report.writing import illustrate, write_report
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.results import Result
from ismpn_desktop.simulation.running.compiling import compile_in_child_process
from ismpn_desktop.simulation.running.runner import simulate
from ismpn_desktop.ui import preferences
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.report_dialog import choose_scope
from ismpn_desktop.ui.report_drawing import FigureDrawer
from ismpn_desktop.ui.results.run_controller import ASK_ABOVE_SECONDS
from ismpn_desktop.ui.widgets.file_dialogs import choose_save
from ismpn_desktop.ui.widgets.messages import announce_saved, ask, show_error
from ismpn_desktop.ui.widgets.waiting import wait_for


def save_report(document: Document, window: QMainWindow) -> None:
    """Take the user through saving a report as a PDF document, a web page or a workbook."""
    try:
        if not (scope := choose_scope(document.project, window)):
            return
        _offer_to_run(document, window)
        suggested = tr("{name} - report", name=document.name)
        filters = [
            tr("PDF document (*.pdf)"),
            tr("Web page (*.html)"),
            tr("Excel workbook (*.xlsx)"),
        ]
        if path := choose_save(window, tr("Save a report"), filters, suggested):
            _write_report(document, window, scope, path)
            announce_saved(window, path)
    except Cancelled:
        pass
    except InputError as error:
        show_error(window, str(error))


def _offer_to_run(document: Document, window: QMainWindow) -> None:
    """Offer to simulate the variants that have no up-to-date result. Cancel raises `Cancelled`."""
    project = document.project
    if not (
        scenarios := wait_for(
            window, tr("Checking the results…"), lambda *_: variants_to_simulate(project)
        )
    ):
        return
    question = window_messages.REPORT_LACKS_RESULTS(
        names=listing([scenario.name for scenario in scenarios]),
    )
    answer = ask(window, question, {"run": tr("Run them"), "skip": tr("Report without running")})
    if answer is None:
        raise Cancelled
    for scenario in scenarios if answer == "run" else ():
        text = tr("Simulating “{name}”…", name=scenario.name)
        document.add_results([wait_for(window, text, partial(_simulate_variant, scenario))])


def _simulate_variant(
    scenario: Scenario, progress: Callable[[float], None], cancel: threading.Event
) -> Result:
    """Simulate one variant, in a background thread.

    Raise `InputError` if it cannot run, or if it would take more than `ASK_ABOVE_SECONDS`.
    """
    compile_in_child_process(cancel, [scenario])
    # `naming` puts the variant's name before the message of any `InputError`.
    with naming(tr("Variant “{name}”", name=scenario.name)):
        workers = preferences.workers()
        # A longer run is refused here: the Run command asks first, and shows the time left.
        return simulate(
            scenario, workers, lambda state: progress(state.fraction), cancel, ASK_ABOVE_SECONDS
        )


def _write_report(document: Document, window: QMainWindow, scope: ReportScope, path: Path) -> None:
    """Write the report behind a progress dialog. Drawing the figures fills half of the bar."""
    project, name, drawer = document.project, document.name, FigureDrawer()

    def work(progress: Callable[[float], None], cancel: threading.Event) -> None:
        content = report_content(project, is_spreadsheet(path), scope, cancel)
        draw = partial(drawer.draw, cancel)
        report = illustrate(name, content, draw, lambda done: progress(done / 2), cancel)
        write_report(report, path, lambda done: progress((1 + done) / 2), cancel)

    wait_for(window, tr("Writing the report…"), work)
