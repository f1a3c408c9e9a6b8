"""What the results come to, in a sentence or two: the best variant, and the requirements."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ismpn_desktop.model.display import display
from ismpn_desktop.model.numbers import NEXT_TO_WHOLE, format_number
from ismpn_desktop.model.results import Estimate
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.studies.requirements import allowing_for_roll_up
from ismpn_desktop.summary.costs import unpaid_crews
from ismpn_desktop.summary.indicators import (
    AVAILABILITY,
    COST,
    MTBF,
    MTTR,
    PFD,
    PRODUCTION,
    UNAVAILABILITY,
    change,
)
from ismpn_desktop.summary.standings import Standing, best_of, with_exact


@dataclass(frozen=True)
class Answer:
    headline: str
    reservations: tuple[str, ...] = ()
    """What the headline leaves out or rests on."""

    @property
    def sentences(self) -> tuple[str, ...]:
        return (self.headline, *self.reservations)


@dataclass(frozen=True)
class _Measure:
    """Something to be best in. `found` has each variant's figure."""

    key: str
    name: str
    more_is_better: bool
    found: dict[str, Estimate]

    def beats(self, one: str, other: str) -> bool:
        """Beyond the noise of the simulation."""
        more, less = self.found[one], self.found[other]
        if not self.more_is_better:
            more, less = less, more
        if found := change(more, less):
            return found.is_clear and found.per_cent > 0
        return more.low is not None and less.high is not None and more.low > less.high

    def ranked(self) -> list[str]:
        return sorted(self.found, key=lambda n: self.found[n].value, reverse=self.more_is_better)

    def leaders(self) -> list[str]:
        ranked = self.ranked()
        return [name for name in ranked if not any(self.beats(rival, name) for rival in ranked)]

    def gain(self, one: str, other: str) -> str:
        if (found := change(self.found[one], self.found[other])) and found.is_clear:
            return f"{self.name} {found}"
        if self.beats(one, other):
            return tr("{measure} better", measure=self.name)
        return tr("no clear change in {measure}", measure=self.name)


def answer(rows: Sequence[Standing], baseline: str) -> Answer | None:
    """From up-to-date results only, and from the exact figures where the roll-up is off."""
    names = list(dict.fromkeys(row.name for row in rows))
    fresh = [row for row in rows if row.fresh and not row.live]
    if not (best := deciding_rows(rows)):
        return None
    verdict = _of_one(best[0]) if len(best) == 1 else _of_several(best, baseline)
    reservations = []
    if left_out := [name for name in names if all(row.name != name for row in best)]:
        text = _("Left out, with no up-to-date result: {names}.")
        reservations.append(tr(text, names=listed(left_out)))
    for wording, concerned in (
        (
            _("The roll-up is over 5% off, so this rests on the exact figures for: {names}."),
            [row for row in best if any(r.rough for r in fresh if r.name == row.name)],
        ),
        (
            _("This may be far off until these are run again: {names}."),
            [row for row in best if row.fresh and not row.fresh.compared],
        ),
        (
            _("There are warnings about the inputs of: {names}."),
            [row for row in best if len(row.check.warnings) > bool(row.check.assumed)],
        ),
    ):
        if concerned:
            reservations.append(tr(wording, names=listed([row.name for row in concerned])))
    reservations += unpaid_crews(best)
    if _lead_within_roll_up(best):
        text = _("The roll-up may be up to 5% off, which could undo this lead. Run both methods.")
        reservations.append(tr(text))
    if assumed := max(row.check.assumed for row in best):
        text = _("It rests on values that nobody typed: {count}.")
        reservations.append(tr(text, count=assumed))
    yearly = {row.result.settings.hours_per_year for row in best if row.result} - {8760}
    if yearly and display().times not in ("h", "min"):
        text = _(
            "Days and years here are of running without a break, 8760 hours a year. The object "
            "runs {hours} hours a year."
        )
        reservations.append(tr(text, hours=listed([format_number(x) for x in sorted(yearly)])))
    return Answer(" ".join([verdict, *_requirements(best)]), tuple(reservations))


def deciding_rows(rows: Sequence[Standing]) -> list[Standing]:
    """The row to go by, of each variant that has an up-to-date result."""
    fresh = [row for row in with_exact(rows) if row.fresh and not row.live]
    names = dict.fromkeys(row.name for row in rows)
    return [row for name in names if (row := best_of(fresh, name, "exact"))]


def over_one_span(rows: Sequence[Standing]) -> bool:
    """Only then are totals of cost comparable."""
    settings = [row.result.settings for row in rows if row.result]
    return (
        len({(s.horizon, s.horizon_in, s.hours_per_year, s.discount_rate) for s in settings}) == 1
    )


def pick(rows: Sequence[Standing], baseline: str) -> tuple[str, str] | None:
    """One variant to show in detail, and why. The requirements come first, and then the cost."""
    if len(every := deciding_rows(rows)) < 2:
        return (every[0].name, "") if every else None
    outcomes = ["met", "close", "open", "missed"]
    outcome = min((row.check.outcome for row in every), key=outcomes.index)
    pool = [row for row in every if row.check.outcome == outcome]
    names, decided_by = [row.name for row in pool], ""
    for measure in reversed(_measures(pool)):
        left = replace(measure, found={name: measure.found[name] for name in names}).leaders()
        if len(left) < len(names):
            names, decided_by = left, decided_by or measure.name
    if len(pool) < len(every) and not decided_by:
        why = _("“{name}” is shown in detail: none does better against the requirements.")
    elif len(pool) < len(every):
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


def _of_one(row: Standing) -> str:
    figures = row.figures
    assert figures
    parts = [tr("MTBF {value}", value=MTBF.spelt(figures))]
    if figures.mttr:
        parts.append(tr("MTTR {value}", value=MTTR.spelt(figures)))
    if row.check.hidden:
        parts.append(tr("PFDavg {value}", value=PFD.text(figures)))
    elif (lack := UNAVAILABILITY.of(figures)) and 0 < lack.value < NEXT_TO_WHOLE:
        parts.append(tr("unavailability {value}", value=UNAVAILABILITY.text(figures)))
    else:
        parts.append(tr("availability {value}%", value=AVAILABILITY.text(figures)))
    if PRODUCTION.of(figures):
        parts.append(tr("production {value}% of the demand", value=PRODUCTION.text(figures)))
    if figures.cost_per_hour.value:
        parts.append(tr("cost per hour {value}", value=COST.spelt(figures)))
    return tr("“{name}”: {figures}.", name=row.name, figures="; ".join(parts))


def _of_several(rows: list[Standing], baseline: str) -> str:
    measures, count = _measures(rows), len(rows)
    deciding = [(each, found) for each in measures if len(found := each.leaders()) < count]
    if not deciding:
        return tr("Variants compared: {count}. The runs cannot tell them apart.", count=count)
    best = [name for name in deciding[0][1] if all(name in found for _, found in deciding)]
    if not best:
        gains: dict[tuple[str, str], list[str]] = {}
        for each, found in deciding:
            other = _rival(each, found, baseline)
            # A leader with a wide interval may be level with the rival too.
            ahead = [name for name in found if each.beats(name, other)] or found
            gain = each.gain(ahead[0], other)
            alike = [name for name in ahead if each.gain(name, other) == gain]
            gains.setdefault((_quoted(alike), other), []).append(gain)
        wording = _("{names}: {gains} against “{other}”.")
        leads = (
            tr(wording, names=names, gains="; ".join(own), other=other)
            for (names, other), own in gains.items()
        )
        opening = tr("Variants compared: {count}. None is best in everything.", count=count)
        return " ".join([opening, *leads])
    other = _rival(deciding[0][0], best, baseline)
    wording = (
        _("Variants compared: {count}. {names} is best: {gains} against “{other}”.")
        if len(best) == 1
        else _("Variants compared: {count}. {names} are level and best: {gains} against “{other}”.")
    )
    margins = "; ".join(each.gain(best[0], other) for each in measures)
    return tr(wording, count=count, names=_quoted(best), gains=margins, other=other)


def _measures(rows: list[Standing]) -> list[_Measure]:
    stopped = tr("PFDavg") if all(row.check.hidden for row in rows) else tr("downtime")
    wanted = [
        ("mtbf", tr("MTBF"), True),
        ("unavailability", stopped, False),
        ("production_availability", tr("production"), True),
        ("life_cycle_cost", tr("life-cycle cost"), False)
        if over_one_span(rows)
        else ("cost_per_hour", tr("cost per hour"), False),
    ]
    measures = []
    for key, name, more_is_better in wanted:
        found = {row.name: figure for row in rows if (figure := getattr(row.figures, key, None))}
        if len(found) == len(rows) and any(figure.value for figure in found.values()):
            measures.append(_Measure(key, name, more_is_better, found))
    return measures


def _lead_within_roll_up(rows: list[Standing]) -> bool:
    rough = {row.name for row in rows if row.check.approximate}
    for measure in _measures(rows) if rough else ():
        wider = {name: allowing_for_roll_up(measure.found[name]) for name in rough}
        # Production is near its ceiling, and 5% of it would swallow any difference.
        if measure.key != "production_availability" and (
            replace(measure, found=measure.found | wider).leaders() != measure.leaders()
        ):
            return True
    return False


def _rival(measure: _Measure, leaders: list[str], baseline: str) -> str:
    """The baseline, or else the best of the rest."""
    rest = [name for name in measure.ranked() if name not in leaders]
    return baseline if baseline in rest else rest[0]


def _quoted(names: list[str]) -> str:
    return listed([tr("“{name}”", name=name) for name in names], 3)


def _requirements(rows: list[Standing]) -> list[str]:
    groups: dict[str, list[Standing]] = {}
    for row in rows:
        if row.check.stated:
            groups.setdefault(row.check.outcome, []).append(row)
    if len(rows) == 1 and (verdicts := rows[0].check.verdicts) and "met" not in groups:
        open_ones = [verdict.text + "." for verdict in verdicts if verdict.outcome != "met"]
        return open_ones or [tr("Not every requirement could be judged.")]
    if len(groups.get("met", ())) == len(rows):
        return [tr("Every requirement is met.")]
    return [
        tr(wording, names=_quoted([row.name for row in groups[key]]))
        for key, wording in (
            ("met", _("Every requirement is met by: {names}.")),
            ("missed", _("A requirement is missed by: {names}.")),
            ("close", _("Too close to a requirement to call: {names}.")),
            ("open", _("Not judged against every requirement: {names}.")),
        )
        if key in groups
    ]
