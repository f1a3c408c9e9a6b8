"""The cautions about an uncertainty analysis, and the note on its method."""

from collections.abc import Iterator

from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.studies.doubt.answer import Doubts

NAMES = {
    "mtbf": _("MTBF"),
    "mttr": _("MTTR"),
    "cost_per_hour": _("Cost per hour"),
    "unavailability": _("Unavailability"),
    "life_cycle_cost": _("Life-cycle cost"),
    "availability": _("Availability"),
    "production_availability": _("Production availability"),
    "survival": _("Survival of the mission"),
}
"""The untranslated name of each indicator, in the order in which they are shown."""

_MANY_INPUTS, _FEW = 10, 100


def cautions(analysis: Doubts) -> Iterator[str]:
    """Yield the warnings about what the analysis assumed or could not resolve."""
    if analysis.certain_lives:
        yield tr(
            "Parts whose mean life is taken as certain: {count}. The true doubt is wider.",
            count=analysis.certain_lives,
        )
    elif analysis.inputs["lives"] and analysis.sources > _MANY_INPUTS:
        yield tr(
            "Errors in unlike parts are drawn apart, and partly cancel. If all lives may be off "
            "the same way, give the whole object a range of the mean life."
        )
    if analysis.changed and analysis.inputs["changed"] == "apart":
        yield tr("A value that a variant changes is drawn on its own, as for another part.")
    elif analysis.changed:
        yield tr("A value that a variant changes moves with the original, as a known gain.")
    if analysis.sources > 1 and analysis.draws < max(analysis.sources, _FEW):
        yield tr("With so few draws, an input is named only if it stands far out.")
    if analysis.unseen:
        yield tr(
            "Draws in which a variant never failed: {count}. There its MTBF is only a lower bound. "
            "Allow less noise, or lengthen the horizon.",
            count=analysis.unseen,
        )


def basis(analysis: Doubts) -> str:
    """Return the sentences that say how many inputs, draws and runs the analysis used."""
    text = _(
        "Exact method, instant estimates. Things drawn: {sources}; draws: {draws}. A chance has "
        "its 95% interval in brackets."
    )
    if runs := max(analysis.runs.values()):
        text = _(
            "Exact method. Things drawn: {sources}; draws: {draws}; runs in a draw, on common "
            "random numbers: up to {runs}. A chance has its 95% interval in brackets."
        )
    return tr(text, sources=analysis.sources, draws=analysis.draws, runs=runs)
