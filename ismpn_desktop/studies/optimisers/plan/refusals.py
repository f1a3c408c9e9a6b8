"""Turns the plans that could not run into the list of options that an answer names as not tried.

A *move* gives one decision variable a new value, and a *plan* is a set of moves. One move that the
model refuses spoils every plan that has it, so only the smallest such plans are listed.
"""

from collections.abc import Mapping

from ismpn_desktop.core.diagnostics import optimiser_cautions
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, listing
from ismpn_desktop.studies.optimisers.answer import Candidate, Change, Untried
from ismpn_desktop.studies.optimisers.plan.design_options import DesignOptions
from ismpn_desktop.studies.optimisers.plan.moves import Moves, overrides_of


def untried_options(
    design: DesignOptions, refused: Mapping[Moves, Diagnostic]
) -> tuple[Untried, ...]:
    """Return the options that were never offered, and then the plans that were `refused`.

    A plan is left out if a part of it was refused for the same reason, unless it is a variant.
    """
    variant_of = {moves: name for name, moves in design.variants.items()}
    listed: dict[Moves, Untried] = {}
    for plan in sorted(filter(None, refused), key=len):
        reason, moves = refused[plan], set(plan)
        causes = (other for other, option in listed.items() if option.code == reason.code)
        if plan in variant_of or not any(map(moves.issuperset, causes)):
            kind, source = (plan[0].kind, plan[0].variant) if len(plan) == 1 else ("plan", "")
            change = Change(overrides_of(plan))
            candidate = Candidate(kind, 0.0, change, source=variant_of.get(plan, source))
            listed[plan] = candidate.refused(reason)
    return (*design.untried, *listed.values())


def refusal_with_ids(option: Untried) -> Diagnostic:
    """Return the warning that an option could not be tried, which names its elements by id."""
    names = listing(list(option.change.overrides))
    return optimiser_cautions.OPTIONS_NOT_TRIED(names=names, reason=option.message)
