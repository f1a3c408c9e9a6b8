"""The refusals and cautions of the studies, including the uncertainty analysis."""

from ismpn_desktop.core.diagnostics.diagnostic import error, note, warning
from ismpn_desktop.core.translation import deferred as _

# The inputs of any study.

NUMBER_LIST_EXPECTED = error(
    "number_list_expected", _("{field} must be a list of 1 to {limit} numbers.")
)
STUDY_SHOWS_SAMPLE_INPUTS = warning(
    "study_shows_sample_inputs",
    _("These are sample inputs, not the project's. Type yours, or choose an element."),
)

# Requirements.

VERDICT_BY_EXACT_METHOD = warning(
    "verdict_by_exact_method",
    _(
        "For “{variant}” the article's roll-up is too far off to judge {requirement}, so the "
        "verdict rests on the exact method's {found}."
    ),
)

# Operating conditions.

CONDITIONS_UNCHANGED = error(
    "conditions_unchanged",
    _("Type the factors of the new conditions, as in “heat = 1.5; dust = 1.2”."),
)
LIVES_WITHOUT_REPAIR = note(
    "lives_without_repair", _("These lives are without repair. For the MTBF, run the variant.")
)

# Passive duplication.

TRANSITION_RATE_TOO_SMALL = error(
    "transition_rate_too_small", _("{field} must be 0 or at least {limit}.")
)
INTERVAL_ENDS_BEFORE_START = error(
    "interval_ends_before_start", _("The time t₁ cannot be later than t₂.")
)

# Selective assembly.

GROUP_SHARES_DO_NOT_SUM_TO_ONE = error(
    "group_shares_do_not_sum_to_one", _("The shares must sum to 1, not {sum}.")
)
SCALES_DO_NOT_MATCH_SHARES = error(
    "scales_do_not_match_shares",
    _("Give one scale for each share. Shares: {shares}; scales: {scales}."),
)
NO_ELEMENT_TO_ASSEMBLE = error(
    "no_element_to_assemble", _("Choose an element first, at the top right.")
)
ASSEMBLED_ELEMENT_HAS_REDUNDANCY = error(
    "assembled_element_has_redundancy",
    _("Element {id} holds a redundant group, so it is not a series."),
)
ASSEMBLED_ELEMENT_NOT_A_SERIES = error(
    "assembled_element_not_a_series",
    _(
        "Element {id} is not a series of independent parts: it has branches, a noncritical or "
        "shared element, or a common cause."
    ),
)
ASSEMBLY_VARIANT_CANNOT_RUN = error(
    "assembly_variant_cannot_run",
    _("With a Weibull life, and replaced only as a whole, it could not be run:"),
)
MIXTURE_APPROXIMATED_BY_WEIBULL = warning(
    "mixture_approximated_by_weibull",
    _(
        "An element cannot have a mixed law, so a variant gets the Weibull law with the same mean "
        "life and variation. That keeps the long-run failure rate, but a probability of survival "
        "can be off by {gap}: read those from the solid curves here."
    ),
)

# Why an uncertainty analysis is refused.

RELATIVE_RANGE_EXPECTED = error(
    "relative_range_expected", _("{field} must be a factor such as x2, or ±20%.")
)
NO_UNCERTAIN_INPUTS = error(
    "no_uncertain_inputs",
    _(
        "No value has a range. Give the analysis one for all mean lives (lives), such "
        "as x2, or give the elements their own."
    ),
)
TOO_MANY_DRAWS = error(
    "too_many_draws", _("Values in doubt: {count}. That allows at most this many draws: {limit}.")
)
UNCERTAINTY_ANALYSIS_TOO_LONG = error(
    "uncertainty_analysis_too_long",
    _("This would take about {duration}. Fewer draws or variants are quicker."),
)
UNCERTAINTY_ANSWER_DAMAGED = error(
    "uncertainty_answer_damaged", _("The saved answer is damaged. Run the study again.")
)

# What an uncertainty analysis assumed or could not resolve.

LIVES_TAKEN_AS_CERTAIN = warning(
    "lives_taken_as_certain",
    _("Parts whose mean life is taken as certain: {count}. The true doubt is wider."),
)
LIVES_DRAWN_INDEPENDENTLY = warning(
    "lives_drawn_independently",
    _(
        "Errors in unlike parts are drawn apart, and partly cancel. If all lives may be off the "
        "same way, give the whole object a range of the mean life."
    ),
)
IDENTICAL_PARTS_DRAWN_INDEPENDENTLY = warning(
    "identical_parts_drawn_independently",
    _(
        "These parts look identical, but their lives are drawn independently: {parts}. Their "
        "errors partly cancel, which narrows the ranges. If they are the same kind of part, make "
        "them share one draw: give them the same name and no part number, or else the same part "
        "number, which also makes them share their spares. If the range is an assembly's, move it "
        "to one that holds them all."
    ),
)
SPREADS_TAKEN_AS_CERTAIN = note(
    "spreads_taken_as_certain",
    _(
        "The Weibull shape or coefficient of variation is taken as certain for {count} of the "
        "parts whose mean life is drawn. If it is uncertain, give it a range too, since it can "
        "matter more than the mean life for a short mission."
    ),
)
CHANGED_VALUES_DRAWN_INDEPENDENTLY = note(
    "changed_values_drawn_independently",
    _("A value that a variant changes is drawn on its own, as for another part."),
)
CHANGED_VALUES_FOLLOW_ORIGINAL = note(
    "changed_values_follow_original",
    _("A value that a variant changes moves with the original, as a known gain."),
)
FEW_DRAWS = warning(
    "few_draws", _("With so few draws, an input is named only if it stands far out.")
)
DRAWS_WITHOUT_FAILURE = warning(
    "draws_without_failure",
    _(
        "Draws in which a variant never failed: {count}. There its MTBF is only a lower bound. "
        "Allow less noise, or lengthen the horizon."
    ),
)

# The command line, which is not translated.

REQUIREMENT_NEEDS_TWO_VALUES = error(
    "requirement_needs_two_values", "Give exactly two of --probability, --time and --mean-life."
)
SIX_RATES_EXPECTED = error(
    "six_rates_expected", "--rates needs six numbers, not {count}: {explanation}"
)
