"""The lists of result tabs: those under the tree, and those of the Results page.

A topic is one entry in a tab's list. It builds a section of text, tables and charts from all the
rows and the current row, or gives `None` if there is no result to show. A row is the status of one
design variant by one method, with its result if it has one.

A topic with `all_variants` shows every variant, and not only the current one. One with `has_exact`
shows the exact figures beside those of an inaccurate DN approximation, and so needs no warning
about it. One with `applies` is listed only if that function of the rows is true.
"""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Chart, Section
from ismpn_desktop.model.settings import METHODS
from ismpn_desktop.summary import costs, plots, resources
from ismpn_desktop.summary.variant_status import VariantStatus
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.results.cut_sets_page import CutSetsPage
from ismpn_desktop.ui.results.reliability_page import ReliabilityPage
from ismpn_desktop.ui.results.run_controller import RunController
from ismpn_desktop.ui.results.status_cache import StatusCache
from ismpn_desktop.ui.results.timeline_page import TimelinePage
from ismpn_desktop.ui.results.topics_page import Topic, TopicsPage
from ismpn_desktop.ui.results.variants_page import VariantsPage
from ismpn_desktop.ui.results.weak_spots_page import WeakSpotsPage
from ismpn_desktop.ui.widgets.lazy_views import PageFactories


def editing_pages(
    status_cache: StatusCache, show_more: Callable[[], None]
) -> list[tuple[str, QWidget]]:
    """Build the tabs under the tree, which follow its edits and selection, each with its title.

    `show_more` opens the Results page.
    """
    document = status_cache.document
    return [
        (tr("Variants"), VariantsPage(status_cache, show_more)),
        (tr("Weak spots"), WeakSpotsPage(status_cache)),
        (tr("Reliability"), ReliabilityPage(document)),
        (tr("Cut sets"), CutSetsPage(document, status_cache.controller.run_current)),
    ]


def result_pages(status_cache: StatusCache) -> PageFactories:
    """Return the title of each tab of the Results page, with the function that builds it."""
    return [
        (tr("Comparison"), lambda: VariantsPage(status_cache)),
        (tr("Plots"), lambda: TopicsPage(status_cache, _plot_topics(status_cache.controller))),
        (tr("Weak spots"), lambda: WeakSpotsPage(status_cache)),
        (
            tr("Costs and resources"),
            lambda: TopicsPage(status_cache, _cost_topics(status_cache.document)),
        ),
        (tr("Timeline"), lambda: TimelinePage(status_cache.document)),
    ]


def _plot_topics(controller: RunController) -> list[Topic]:
    """Return the topics of the Plots tab. Convergence follows a run while it goes on."""

    def convergence(_: object, shown: VariantStatus) -> Section | None:
        if live := controller.live:
            label = f"{live.name} ({tr(METHODS[live.method])})"
            return _chart_section(plots.convergence(label, live.convergence))
        points = shown.result.convergence if shown.result else ()
        return _chart_section(plots.convergence(shown.label, points))

    return [
        Topic(
            tr("Side by side"),
            lambda rows, _: _chart_section(plots.side_by_side(rows)),
            all_variants=True,
            has_exact=True,
        ),
        Topic(
            tr("Over time"),
            lambda rows, row: _chart_section(plots.over_time(rows, row)),
            all_variants=True,
        ),
        Topic(tr("Total cost"), lambda _, row: _chart_section(plots.cost_distribution(row))),
        Topic(tr("Convergence"), convergence, live=True),
    ]


def _cost_topics(document: Document) -> list[Topic]:
    """Return the topics of the tab of costs and resources."""

    def causes(_: object, row: VariantStatus) -> Section | None:
        return costs.causes_section(row.result, row.label) if row.result else None

    def spares(_: object, row: VariantStatus) -> Section | None:
        structure = document.scenario.structure
        return resources.spares_section(structure, row.result, row.label) if row.result else None

    def crews(_: object, row: VariantStatus) -> Section | None:
        return resources.crews_section(row.result, row.label) if row.result else None

    def any_crews(rows: list[VariantStatus]) -> bool:
        return any(row.result.crews for row in rows if row.result)

    def life_cycle(rows: list[VariantStatus], _: object) -> Section | None:
        return costs.life_cycle_section(rows) if document.project.results else None

    return [
        Topic(tr("By cause"), causes),
        Topic(tr("Spares"), spares),
        Topic(tr("Crews"), crews, applies=any_crews),
        Topic(tr("Life-cycle cost"), life_cycle, all_variants=True, has_exact=True),
    ]


def _chart_section(charts: tuple[Chart, ...]) -> Section | None:
    """Return an untitled section of these charts, or `None` if there are none."""
    return Section("", charts=charts) if charts else None
