"""What the reader of the study of doubt should know of how it was made."""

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
"""Of the indicators."""

_MANY, _FEW = 10, 100


def cautions(found: Doubts) -> Iterator[str]:
    if found.certain_lives:
        yield tr(
            "Parts whose mean life is taken as certain: {count}. The true doubt is wider.",
            count=found.certain_lives,
        )
    elif found.inputs["lives"] and found.sources > _MANY:
        yield tr(
            "Errors in unlike parts are drawn apart, and partly cancel. If all lives may be off "
            "the same way, give the whole object a range of the mean life."
        )
    if found.changed and found.inputs["changed"] == "apart":
        yield tr("A value that a variant changes is drawn on its own, as for another part.")
    elif found.changed:
        yield tr("A value that a variant changes moves with the original, as a known gain.")
    if found.sources > 1 and found.draws < max(found.sources, _FEW):
        yield tr("With so few draws, an input is named only if it stands far out.")
    if found.unseen:
        yield tr(
            "Draws in which a variant never failed: {count}. There its MTBF is only a lower bound. "
            "Allow less noise, or lengthen the horizon.",
            count=found.unseen,
        )


def basis(found: Doubts) -> str:
    text = _(
        "Exact method, instant estimates. Things drawn: {sources}; draws: {draws}. A chance has "
        "its 95% interval in brackets."
    )
    if runs := max(found.runs.values()):
        text = _(
            "Exact method. Things drawn: {sources}; draws: {draws}; runs in a draw, on common "
            "random numbers: up to {runs}. A chance has its 95% interval in brackets."
        )
    return tr(text, sources=found.sources, draws=found.draws, runs=runs)
