"""The sentences on how far a plan rests on its added units failing independently.

β is the share of a unit's failures that have a common cause, and so strike all the units at once.
"""

from collections.abc import Iterator

from ismpn_desktop.core.diagnostics import optimiser_cautions
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, Formatted, listing
from ismpn_desktop.formatting.display import money_text
from ismpn_desktop.formatting.numbers import format_number
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.studies.optimisers.answer import Outcome
from ismpn_desktop.studies.optimisers.plan.independence import COMMON_SHARES
from ismpn_desktop.studies.requirements import describe_requirement
from ismpn_desktop.summary.estimates import format_estimate
from ismpn_desktop.summary.optimisers.wording import format_goal
from ismpn_desktop.summary.weak_spots import element_label


def independence_cautions(outcome: Outcome, structure: Structure) -> Iterator[Diagnostic]:
    """Yield a warning if added units are taken as independent, and the β at which that matters."""
    if not (independence := outcome.independence):
        return
    labels = [element_label(structure, element_id) for element_id in independence.elements]
    yield optimiser_cautions.ADDED_UNITS_INDEPENDENT(names=listing(labels))
    if independence.unchecked:
        yield optimiser_cautions.COMMON_CAUSE_NOT_CHECKED(reason=independence.unchecked)
    if independence.common_share is not None:
        share = _per_cent(independence.common_share)
        if independence.fails == "life_cycle_cost":
            yield optimiser_cautions.UNITS_UNPAID_WITH_COMMON_CAUSE(share=share)
        elif independence.fails:
            requirement = describe_requirement(independence.fails, outcome.required)
            yield optimiser_cautions.REQUIREMENT_MISSED_WITH_COMMON_CAUSE(
                share=share, requirement=requirement
            )
        else:
            yield optimiser_cautions.ADVICE_HOLDS_WITH_COMMON_CAUSE(share=share)
    if figures := independence.figures:
        yield optimiser_cautions.FIGURES_WITH_COMMON_CAUSE(
            share=_per_cent(COMMON_SHARES[0]),
            availability=format_goal(figures, "availability"),
            cost=money_text(format_estimate(figures.life_cycle_cost)),
        )


def _per_cent(share: float) -> Formatted:
    """Return a share as a number of per cent, to the two digits that it is known to at best."""
    return Formatted(100 * share, format_number(100 * share, 2))
