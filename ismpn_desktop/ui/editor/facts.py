"""What the editor says about one element, beyond what was typed."""

from collections.abc import Callable

import numpy as np

from ismpn_desktop.model.display import display, time_text
from ismpn_desktop.model.element import LAWS, Element
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.numbers import format_number
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.weibull import weibull_mean, weibull_shape
from ismpn_desktop.reliability.laws import PartLaw
from ismpn_desktop.ui.editor.insight import Insight, Owner
from ismpn_desktop.ui.editor.role_sentences import describe_role

WAITING = "…"


def is_blank(structure: Structure) -> bool:
    """As a new project is, where there is nothing yet to find fault with."""
    lives = ("mean_life", "scale", "probability")
    return len(structure) == 1 and all(getattr(structure.elements[0], n) is None for n in lives)


def _time_in_form(hours: float) -> str:
    return format_number(hours) if display().times == "h" else time_text(hours)


def _mean_of_scale(element: Element) -> float | None:
    shape = element.shape or (element.variation and weibull_shape(np.array([element.variation]))[0])
    if not shape or element.law != "weibull":
        return None
    return float(weibull_mean(np.array([element.scale]), np.array([shape]))[0])


def computed(
    insight: Insight, row: int, name: str, time: Callable[[float], str] = _time_in_form
) -> str:
    """What stands for an input that is empty or does not apply, if anything does."""
    makeup, lives = insight.analysis.makeup, insight.analysis.full_lives
    simple = makeup.simple[row]
    if name == "cost":
        return "" if simple or not makeup.active[row] else format_number(makeup.price[row], 6)
    if makeup.reference[row]:
        target = makeup.target[row]
        return makeup.structure.elements[target].name if name == "name" and target >= 0 else ""
    if name == "mean_life" and makeup.part[row] and makeup.structure.elements[row].scale:
        mean = _mean_of_scale(makeup.structure.elements[row])
        return time(mean) if mean else ""
    if name not in ("law", "mean_life", "variation") or not lives.known(row):
        return ""
    if simple:
        exponential = makeup.structure.elements[row].law == "exponential"
        if name != "variation" or not (exponential or lives.closed[row]):
            return ""
        return format_number(1 if exponential else lives.moments([row])[0][1], 3)
    if name == "law":
        law = lives.law(row) if lives.closed[row] else None
        return tr(list(LAWS.values())[law.family]) if isinstance(law, PartLaw) else tr("Exact")
    if (moments := insight.moments(row)) is None:
        return WAITING
    if np.isnan(moments[0]):
        return ""
    return time(moments[0]) if name == "mean_life" else format_number(moments[1], 3)


def group_text(element: Element) -> str:
    units = element.units or "?"
    if element.redundancy == "hot":
        return tr("hot, {required} of {units}", required=element.required or 1, units=units)
    return tr("cold, 1 of {units}", units=units) if element.redundancy == "cold" else ""


def logic_text(makeup: Makeup, row: int) -> str:
    """A row's connection and redundancy, in a few words."""
    element, words = makeup.structure.elements[row], []
    counts = {"required": int(makeup.needed[row]), "units": int(makeup.branches[row])}
    match "" if makeup.simple[row] else element.connection:
        case "parallel":
            words.append(tr("parallel, {required} of {units}", **counts))
        case "standby":
            words.append(tr("standby, {required} of {units}", **counts))
        case "network":
            words.append(tr("network"))
    if group := group_text(element):
        words.append(group)
    if element.noncritical:
        words.append(tr("noncritical"))
    return "; ".join(words)


def role_sentence(insight: Insight, row: int) -> str:
    if is_blank(insight.analysis.makeup.structure):
        return tr("The whole object. Add its assemblies and parts inside it.")
    return describe_role(insight.analysis, row)


def assumed_sentence() -> str:
    return tr("Nobody typed this value: it is only a start. Type your own, or accept it.")


def life_sentence(insight: Insight, row: int) -> str:
    """For a row whose life is not simply the typed one."""
    makeup, lives = insight.analysis.makeup, insight.analysis.full_lives
    if not lives.known(row):
        return ""
    plain = makeup.simple[row] and not makeup.group[row]
    if plain and not any(makeup.structure.elements[r].factors for r in makeup.outline.path(row)):
        return ""
    moments = insight.moments(row)
    if moments and np.isnan(moments[0]):
        return str(lives.refusals.get(row, ""))
    shown = {"mean": WAITING, "variation": WAITING}
    if moments:
        shown = {"mean": time_text(moments[0]), "variation": format_number(moments[1], 3)}
    if plain:
        return tr(
            "Under its operating conditions: mean life μ = {mean}, variation ν = {variation}.",
            **shown,
        )
    inside = slice(row, makeup.outline.end[row])
    if insight.analysis.roles.repaired[inside].any() or makeup.online[inside].any():
        return tr(
            "If nothing were repaired: mean life μ = {mean}, variation ν = {variation}.", **shown
        )
    if insight.analysis.scenario.settings.method == "exact" or makeup.redundant[row]:
        return tr("Combined exactly: mean life μ = {mean}, variation ν = {variation}.", **shown)
    if lives.closed[row]:
        return tr(
            "Rolled up as in the article: mean life μ = {mean}, variation ν = {variation}.", **shown
        )
    return tr(
        "The article's roll-up does not cover these laws or this group, so they are combined "
        "exactly: mean life μ = {mean}, variation ν = {variation}.",
        **shown,
    )


def override_sentence(insight: Insight, owner: Owner, field: Field) -> str:
    """Empty if the input has the base's value."""
    source, variant = insight.source(owner, field.name)
    if source == "base":
        return ""
    project = insight.document.project
    base: object = project.settings
    if owner is not None:
        structure = project.structure
        base = structure.resources.get(owner) if isinstance(owner, tuple) else structure[owner]
    value = field.shown().spelt(getattr(base, field.name, None)) or tr("empty")
    if source == "own":
        return tr("Set in this variant. In the base: {value}.", value=value)
    return tr("Inherited from variant “{name}”. In the base: {value}.", name=variant, value=value)
