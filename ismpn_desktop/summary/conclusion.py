"""The conclusion from the results, in a sentence or two: the best variant and the requirements.

One variant beats another only if the difference exceeds the noise of the simulation. Where the
roll-up (the article's DN approximation) is over 5% off, the exact figures decide.

A row is one variant by one method, with its result. A variant's deciding row is the one that it is
judged by. The baseline is the variant that the others are compared with. The outcome of a variant's
requirements is "met", "missed", "close" (too close to call) or "open" (not all judged, or none
stated).
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ismpn_desktop.core.diagnostics import result_cautions
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
    Formatted,
    listing,
    messages,
)
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.formatting.display import current_display
from ismpn_desktop.formatting.numbers import NEAR_ONE, format_number, format_probability
from ismpn_desktop.model.results import Estimate
from ismpn_desktop.studies.requirements import widen_for_roll_up
from ismpn_desktop.summary.basis import basis_sentence
from ismpn_desktop.summary.cautions import name_variants
from ismpn_desktop.summary.costs import crew_wages_caution
from ismpn_desktop.summary.indicators import (
    AVAILABILITY,
    COST,
    MTBF,
    MTTR,
    PFD,
    PRODUCTION,
    UNAVAILABILITY,
    relative_change,
)
from ismpn_desktop.summary.variant_status import VariantStatus, preferred_row, with_exact_rows


@dataclass(frozen=True)
class Conclusion:
    """A headline about the results, with its basis and the reservations that go with it."""

    headline: str
    basis: str
    """The sentence that gives the horizon, and says that all parts start new."""
    reservations: tuple[Diagnostic, ...] = ()
    """Cautions on what the headline leaves out or rests on."""

    @property
    def sentences(self) -> tuple[str, ...]:
        """The headline, the basis and the reservations."""
        return (self.headline, self.basis, *messages(self.reservations))


@dataclass(frozen=True)
class _Criterion:
    """An indicator by which variants are compared, with its estimate for each variant's name."""

    key: str
    name: str
    more_is_better: bool
    estimates: dict[str, Estimate]

    def beats(self, one: str, other: str) -> bool:
        """Return whether one variant is better than the other beyond the simulation's noise."""
        higher, lower = self.estimates[one], self.estimates[other]
        if not self.more_is_better:
            higher, lower = lower, higher
        if difference := relative_change(higher, lower):
            return difference.is_significant and difference.per_cent > 0
        # There is no ratio, as with a lower bound or a value of 0, so the intervals must be apart.
        return higher.low is not None and lower.high is not None and higher.low > lower.high

    def ranked(self) -> list[str]:
        """Return the variants' names, the best first."""
        return sorted(
            self.estimates, key=lambda name: self.estimates[name].value, reverse=self.more_is_better
        )

    def leaders(self) -> list[str]:
        """Return the variants that no other beats, the best first."""
        ranked = self.ranked()
        return [name for name in ranked if not any(self.beats(rival, name) for rival in ranked)]

    def gain(self, one: str, other: str) -> str:
        """Return how one variant differs from the other, as in “MTBF +37%”.

        A difference that is not significant reads “no clear change”. One that is clear but has no
        ratio, as with a lower bound, reads “better”.
        """
        difference = relative_change(self.estimates[one], self.estimates[other])
        if difference and difference.is_significant:
            return f"{self.name} {difference}"
        if self.beats(one, other):
            return tr("{measure} better", measure=self.name)
        return tr("no clear change in {measure}", measure=self.name)


def draw_conclusion(rows: Sequence[VariantStatus], baseline: str) -> Conclusion | None:
    """Return the conclusion from the up-to-date results, or `None` if there are none."""
    if not (deciding := deciding_rows(rows)):
        return None
    headline = (
        _single_headline(deciding[0])
        if len(deciding) == 1
        else _comparison_headline(deciding, baseline)
    )
    headline = " ".join([headline, *_requirement_sentences(deciding)])
    basis = basis_sentence({row.name: row.result.settings for row in deciding if row.result})
    return Conclusion(headline, basis, tuple(_reservations(rows, deciding)))


def _reservations(
    rows: Sequence[VariantStatus], deciding: Sequence[VariantStatus]
) -> Iterator[Diagnostic]:
    """Yield the cautions about a conclusion that is drawn from the `deciding` rows of `rows`."""
    judged = [row.name for row in deciding]
    concerned: dict[Diagnostic, list[str]] = {}
    for row in deciding:
        if row.check.long_run_cautions:
            concerned.setdefault(result_cautions.FAR_FROM_LONG_RUN(), []).append(row.name)
        for caution in row.check.mission_cautions:
            concerned.setdefault(caution, []).append(row.name)
    for caution, names in concerned.items():
        variants = name_variants(names, judged)
        yield caution.within(variants) if variants else caution
    left_out = [name for name in dict.fromkeys(row.name for row in rows) if name not in judged]
    roll_up_off = {row.name for row in rows if row.current_result and row.roll_up_is_off}
    # A roll-up from an old file was never compared with the exact method.
    unchecked = [row.name for row in deciding if row.result and not row.result.compared]
    # `assumed_count` counts the starting values that nobody typed. The one warning about those
    # is not counted here, because it has a reservation of its own.
    warned = [
        row.name for row in deciding if len(row.check.warnings) > bool(row.check.assumed_count)
    ]
    for kind, names in (
        (result_cautions.VARIANTS_WITHOUT_RESULT, left_out),
        (result_cautions.COMPARED_BY_EXACT_FIGURES, [n for n in judged if n in roll_up_off]),
        (result_cautions.COMPARED_BY_UNCHECKED_ROLL_UP, unchecked),
        (result_cautions.VARIANTS_WITH_WARNINGS, warned),
    ):
        if names:
            yield kind(names=listing(names))
    yield from crew_wages_caution(deciding)
    if _lead_within_roll_up(deciding):
        yield result_cautions.LEAD_WITHIN_ROLL_UP_ERROR()
    if assumed := max(row.check.assumed_count for row in deciding):
        yield result_cautions.COMPARED_ON_ASSUMED_VALUES(count=assumed)
    # Longer units of time are shown as continuous running, at 8760 hours a year, which may mislead
    # if the object runs for some other number of hours a year.
    unusual_years = {row.result.settings.hours_per_year for row in deciding if row.result} - {8760}
    if unusual_years and current_display().times not in ("h", "min"):
        hours = tuple(sorted(unusual_years))
        shown = Formatted(hours, join_names([format_number(year) for year in hours]))
        yield result_cautions.YEARS_OF_CONTINUOUS_RUNNING(hours=shown)


def deciding_rows(rows: Sequence[VariantStatus]) -> list[VariantStatus]:
    """Return the row to judge by for each variant with an up-to-date result, exact if possible.

    A row whose simulation is still running does not count.
    """
    # `with_exact_rows` adds a row for the exact figures saved with a roll-up that is over 5% off.
    current = [row for row in with_exact_rows(rows) if row.current_result and not row.live]
    names = dict.fromkeys(row.name for row in rows)
    return [row for name in names if (row := preferred_row(current, name, "exact"))]


def costs_are_comparable(rows: Sequence[VariantStatus]) -> bool:
    """Return whether the results share one horizon and discounting, so that total costs compare."""
    settings = [row.result.settings for row in rows if row.result]
    return (
        len({(s.horizon, s.horizon_in, s.hours_per_year, s.discount_rate) for s in settings}) == 1
    )


def choose_variant(rows: Sequence[VariantStatus], baseline: str) -> tuple[str, str] | None:
    """Return the name of the variant to show in detail, and a sentence that says why.

    The requirements decide first, and then cost, production, downtime and MTBF. The baseline wins a
    tie. The sentence is empty if there was no choice. Return `None` if no result is up to date.
    """
    if len(deciding := deciding_rows(rows)) < 2:
        return (deciding[0].name, "") if deciding else None
    outcomes = ["met", "close", "open", "missed"]  # The best first.
    outcome = min((row.check.outcome for row in deciding), key=outcomes.index)
    candidates = [row for row in deciding if row.check.outcome == outcome]
    names, decided_by = [row.name for row in candidates], ""
    # Narrow the field by one criterion at a time, from cost back to MTBF. `decided_by` names the
    # first criterion that rules a variant out.
    for criterion in reversed(_criteria(candidates)):
        remaining = {name: criterion.estimates[name] for name in names}
        leaders = replace(criterion, estimates=remaining).leaders()
        if len(leaders) < len(names):
            names, decided_by = leaders, decided_by or criterion.name
    if len(candidates) < len(deciding) and not decided_by:
        why = _("“{name}” is shown in detail: none does better against the requirements.")
    elif len(candidates) < len(deciding):
        why = _(
            "“{name}” is shown in detail: of those that do best against the requirements, none "
            "beats it in {measure}."
        )
    elif decided_by:
        why = _("“{name}” is shown in detail: none beats it in {measure}.")
    else:
        why = _("“{name}” is shown in detail.")
    name = baseline if baseline in names else names[0]
    return name, tr(why, name=name, measure=decided_by)


def _single_headline(row: VariantStatus) -> str:
    """Return the headline for a lone variant: its main indicators.

    PFDavg takes the place of availability for a protective function. Otherwise unavailability does
    if some failures are hidden, or if it is positive but too small to show in an availability
    (below `NEAR_ONE`, which is 1e-6).
    """
    figures = row.figures
    assert figures
    parts = [tr("MTBF {value}", value=MTBF.text_with_unit(figures))]
    if figures.mttr:
        parts.append(tr("MTTR {value}", value=MTTR.text_with_unit(figures)))
    if row.check.is_protective:
        parts.append(tr("PFDavg {value}", value=PFD.text(figures)))
    elif row.check.has_hidden_failures or (
        (unavailability := UNAVAILABILITY.estimate(figures)) and 0 < unavailability.value < NEAR_ONE
    ):
        parts.append(tr("unavailability {value}", value=UNAVAILABILITY.text(figures)))
    else:
        parts.append(tr("availability {value}%", value=AVAILABILITY.text(figures)))
    if PRODUCTION.estimate(figures):
        parts.append(tr("production {value}% of the demand", value=PRODUCTION.text(figures)))
    if figures.cost_per_hour.value:
        parts.append(tr("cost per hour {value}", value=COST.text_with_unit(figures)))
    return tr("“{name}”: {figures}.", name=row.name, figures="; ".join(parts))


def _comparison_headline(rows: list[VariantStatus], baseline: str) -> str:
    """Return the headline that names the best variant, or each criterion's leaders if none is.

    A criterion's leaders are the variants that no other beats in it. The best variant is a leader
    in every criterion, and there may be several. If nothing beats anything, the headline says so.
    """
    criteria, count = _criteria(rows), len(rows)
    # The criteria in which some variant is beaten, each with its leaders.
    telling = [
        (criterion, leaders)
        for criterion in criteria
        if len(leaders := criterion.leaders()) < count
    ]
    if not telling:
        return tr("Variants compared: {count}. The runs cannot tell them apart.", count=count)
    first_criterion, first_leaders = telling[0]
    best = [name for name in first_leaders if all(name in leaders for _, leaders in telling)]
    if not best:
        # Phrases such as “MTBF +37%”, by the leaders' quoted names and the name of their rival.
        gains: dict[tuple[str, str], list[str]] = {}
        for criterion, leaders in telling:
            rival = _rival(criterion, leaders, baseline)
            # A leader with a wide interval may be level with the rival too.
            ahead = [name for name in leaders if criterion.beats(name, rival)] or leaders
            gain = criterion.gain(ahead[0], rival)
            alike = [name for name in ahead if criterion.gain(name, rival) == gain]
            gains.setdefault((_quoted(alike), rival), []).append(gain)
        wording = _("{names}: {gains} against “{other}”.")
        leads = (
            tr(wording, names=names, gains="; ".join(phrases), other=rival)
            for (names, rival), phrases in gains.items()
        )
        opening = tr("Variants compared: {count}. None is best in everything.", count=count)
        return " ".join([opening, *leads])
    rival = _rival(first_criterion, best, baseline)
    wording = (
        _("Variants compared: {count}. {names} is best: {gains} against “{other}”.")
        if len(best) == 1
        else _("Variants compared: {count}. {names} are level and best: {gains} against “{other}”.")
    )
    margins = "; ".join(criterion.gain(best[0], rival) for criterion in criteria)
    return tr(wording, count=count, names=_quoted(best), gains=margins, other=rival)


def _criteria(rows: Sequence[VariantStatus]) -> list[_Criterion]:
    """Return the criteria that every row has a figure for, omitting any that is 0 in all.

    In order they are MTBF, downtime, production and cost. The cost is that of the life cycle if
    those can be compared, and otherwise that per hour.
    """
    downtime_name = tr("PFDavg") if all(row.check.is_protective for row in rows) else tr("downtime")
    wanted = [
        ("mtbf", tr("MTBF"), True),
        ("unavailability", downtime_name, False),
        ("production_availability", tr("production"), True),
        ("life_cycle_cost", tr("life-cycle cost"), False)
        if costs_are_comparable(rows)
        else ("cost_per_hour", tr("cost per hour"), False),
    ]
    criteria = []
    for key, name, more_is_better in wanted:
        estimates = {
            row.name: figure for row in rows if (figure := getattr(row.figures, key, None))
        }
        if len(estimates) == len(rows) and any(figure.value for figure in estimates.values()):
            criteria.append(_Criterion(key, name, more_is_better, estimates))
    return criteria


def _lead_within_roll_up(rows: Sequence[VariantStatus]) -> bool:
    """Return whether the 5% error that a roll-up may have could change who leads."""
    # These are the variants judged by a roll-up that is known only to be within 5% of exact.
    approximate = {row.name for row in rows if row.check.approximate}
    for criterion in _criteria(rows) if approximate else ():
        wider = {name: widen_for_roll_up(criterion.estimates[name]) for name in approximate}
        # Production is near its ceiling, and 5% of it would swallow any difference.
        if criterion.key != "production_availability" and (
            replace(criterion, estimates=criterion.estimates | wider).leaders()
            != criterion.leaders()
        ):
            return True
    return False


def _rival(criterion: _Criterion, leaders: list[str], baseline: str) -> str:
    """Return the variant to compare the leaders with.

    That is the baseline, unless it is one of them or has no figure, and then the best of the rest.
    """
    rest = [name for name in criterion.ranked() if name not in leaders]
    return baseline if baseline in rest else rest[0]


def _quoted(names: list[str]) -> str:
    """Return the first three names in quotation marks, with a count of any others."""
    return join_names([tr("“{name}”", name=name) for name in names], 3)


def _requirement_sentences(rows: list[VariantStatus]) -> list[str]:
    """Return sentences on which variants meet the requirements. Empty if none is stated.

    For a lone variant that does not meet them all, the sentences are its verdicts that fall short.
    """
    by_outcome: dict[str, list[VariantStatus]] = {}
    for row in rows:
        if row.check.requirement_count:
            by_outcome.setdefault(row.check.outcome, []).append(row)
    if len(rows) == 1 and (verdicts := rows[0].check.verdicts) and "met" not in by_outcome:
        unmet = []
        for verdict in (verdict for verdict in verdicts if verdict.outcome != "met"):
            unmet.append(verdict.text + ".")
            # The other figures are in the headline already.
            if verdict.setting == "mission_probability" and verdict.estimate:
                value = format_probability(verdict.estimate.value)
                unmet.append(tr("P is calculated as {value}.", value=value))
        return unmet or [tr("Not every requirement could be judged.")]
    if len(by_outcome.get("met", ())) == len(rows):
        return [tr("Every requirement is met.")]
    return [
        tr(wording, names=_quoted([row.name for row in by_outcome[key]]))
        for key, wording in (
            ("met", _("Every requirement is met by: {names}.")),
            ("missed", _("A requirement is missed by: {names}.")),
            ("close", _("Too close to a requirement to call: {names}.")),
            ("open", _("Not judged against every requirement: {names}.")),
        )
        if key in by_outcome
    ]
