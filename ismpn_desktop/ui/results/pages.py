"""The tabs of results."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from ismpn_desktop.model.figures import Chart, Finding
from ismpn_desktop.model.settings import METHODS
from ismpn_desktop.model.text import tr
from ismpn_desktop.summary import costs, plots, resources
from ismpn_desktop.summary.standings import Standing
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.results.board import Board
from ismpn_desktop.ui.results.cut_sets_page import CutSetsPage
from ismpn_desktop.ui.results.reliability_page import ReliabilityPage
from ismpn_desktop.ui.results.run_controller import RunController
from ismpn_desktop.ui.results.timeline_page import TimelinePage
from ismpn_desktop.ui.results.topics_page import Topic, TopicsPage
from ismpn_desktop.ui.results.variants_page import VariantsPage
from ismpn_desktop.ui.results.weak_spots_page import WeakSpotsPage
from ismpn_desktop.ui.widgets.lazy_tabs import Makers


def editing_pages(board: Board, show_more: Callable[[], None]) -> list[tuple[str, QWidget]]:
    """Those under the tree, which follow its edits and its selection. Each with its title."""
    document = board.document
    return [
        (tr("Variants"), VariantsPage(board, show_more)),
        (tr("Weak spots"), WeakSpotsPage(board)),
        (tr("Reliability"), ReliabilityPage(document)),
        (tr("Cut sets"), CutSetsPage(document, board.controller.run_current)),
    ]


def result_pages(board: Board) -> Makers:
    """Those of the page of results."""
    return [
        (tr("Comparison"), lambda: VariantsPage(board)),
        (tr("Plots"), lambda: TopicsPage(board, _plot_topics(board.controller))),
        (tr("Weak spots"), lambda: WeakSpotsPage(board)),
        (tr("Costs and resources"), lambda: TopicsPage(board, _cost_topics(board.document))),
        (tr("Timeline"), lambda: TimelinePage(board.document)),
    ]


def _plot_topics(controller: RunController) -> list[Topic]:
    def convergence(_: object, shown: Standing) -> Finding | None:
        if live := controller.live:
            label = f"{live.name} ({tr(METHODS[live.method])})"
            return _drawn(plots.convergence(label, live.convergence))
        points = shown.result.convergence if shown.result else ()
        return _drawn(plots.convergence(shown.label, points))

    return [
        Topic(
            tr("Side by side"),
            lambda rows, _: _drawn(plots.side_by_side(rows)),
            of_all=True,
            has_exact=True,
        ),
        Topic(tr("Over time"), lambda rows, row: _drawn(plots.over_time(rows, row)), of_all=True),
        Topic(tr("Total cost"), lambda _, row: _drawn(plots.cost_distribution(row))),
        Topic(tr("Convergence"), convergence, live=True),
    ]


def _cost_topics(document: Document) -> list[Topic]:
    def causes(_: object, row: Standing) -> Finding | None:
        return costs.causes_finding(row.result, row.label) if row.result else None

    def spares(_: object, row: Standing) -> Finding | None:
        structure = document.scenario.structure
        return resources.spares_finding(structure, row.result, row.label) if row.result else None

    def crews(_: object, row: Standing) -> Finding | None:
        return resources.crews_finding(row.result, row.label) if row.result else None

    def any_crews(rows: list[Standing]) -> bool:
        return any(row.result.crews for row in rows if row.result)

    def life_cycle(rows: list[Standing], _: object) -> Finding | None:
        return costs.life_cycle_finding(rows) if document.project.results else None

    return [
        Topic(tr("By cause"), causes),
        Topic(tr("Spares"), spares),
        Topic(tr("Crews"), crews, applies=any_crews),
        Topic(tr("Life-cycle cost"), life_cycle, of_all=True, has_exact=True),
    ]


def _drawn(charts: tuple[Chart, ...]) -> Finding | None:
    return Finding("", charts=charts) if charts else None
