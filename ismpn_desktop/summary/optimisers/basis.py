"""What an optimiser's answer rests on: what it was not allowed to change, and what it ignores.

A *scenario* is the base design or one of its variants, with all its values filled in. It is the one
that was searched or, for a stale answer, the nearest that is left.
"""

from collections.abc import Iterator

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.diagnostics import withheld_options
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, listing, messages
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.studies.limitations import mission_cautions, simulation_limitations
from ismpn_desktop.studies.optimisers.answer import Answer
from ismpn_desktop.studies.optimisers.catalogue import Optimiser
from ismpn_desktop.studies.optimisers.safeguards import Safeguards, withheld_diagnostics
from ismpn_desktop.summary.basis import basis_sentence


def basis_sentences(optimiser: Optimiser, answer: Answer, scenario: Scenario) -> list[str]:
    """Return the answer's cautions, and then its horizon and that all parts start new."""
    cautions = messages(answer_cautions(optimiser, answer, scenario))
    return [*cautions, basis_sentence({answer.variant: answer.outcome})]


def answer_cautions(
    optimiser: Optimiser, answer: Answer, scenario: Scenario
) -> Iterator[Diagnostic]:
    """Yield what was withheld and why, and then the stated inputs that the figures ignore."""
    outcome, change = answer.outcome, answer.outcome.best.change
    yield from withheld_diagnostics(outcome.withheld, scenario.structure)
    if outcome.variants_in_part:
        yield withheld_options.VARIANTS_NOT_TAKEN_WHOLE(names=listing(outcome.variants_in_part))
    if outcome.withheld and optimiser.name == "spares":
        yield withheld_options.WITHHELD_STOCKS_NOT_SIZED()
    is_current = optimiser.fingerprint(scenario) == answer.fingerprint
    if not is_current or any(i not in scenario.structure for i in change.overrides):
        return
    searched = scenario.overridden(**answer.settings)
    if not optimiser.exact:
        # A sweep or a tornado only explores, so it tries everything, and its best may be barred.
        objections = Safeguards(Analysis(searched)).against_change(change)
        yield from withheld_diagnostics(objections, scenario.structure)
    best = change.applied(searched)
    if "mission_probability" in outcome.required:
        # The plan may itself add the repair or the planned work that P ignores.
        yield from mission_cautions(best) or mission_cautions(searched)
    yield from simulation_limitations(best)
