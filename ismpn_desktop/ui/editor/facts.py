"""What the editor says about one element, beyond what was typed."""

from ismpn_desktop.model.element import LAWS, Element
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.numbers import format_number
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.laws import PartLaw
from ismpn_desktop.ui.editor.insight import Insight

LIFE_FIELDS = ("law", "mean_life", "variation", "shape")
WAITING = "…"


def applies(name: str, element: Element, simple: bool) -> bool:
    """Whether an input has any effect on this element, so that it is worth typing."""
    if name in LIFE_FIELDS and not simple:
        return False
    match name:
        case "variation":
            shaped = element.law == "weibull" and element.shape is not None
            return element.law != "exponential" and not shaped
        case "shape":
            return element.law == "weibull"
        case "units" | "online_repair":
            return element.redundancy != "none"
        case "required":
            return element.redundancy == "hot"
    return True


def is_blank(structure: Structure) -> bool:
    """As a new project is, where there is nothing yet to find fault with."""
    return len(structure) == 1 and structure.elements[0].mean_life is None


def computed(insight: Insight, row: int, name: str) -> str:
    """What stands for an input that is empty or does not apply, if anything does."""
    makeup, lives = insight.analysis.makeup, insight.analysis.lives
    simple = makeup.simple[row]
    if name == "cost":
        return "" if simple or not makeup.active[row] else format_number(makeup.price[row], 6)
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
    return format_number(moments[0]) if name == "mean_life" else format_number(moments[1], 3)


def group_text(element: Element) -> str:
    units = element.units or "?"
    if element.redundancy == "hot":
        return tr("hot, {required} of {units}", required=element.required or 1, units=units)
    return tr("cold, 1 of {units}", units=units) if element.redundancy == "cold" else ""


def role_sentence(insight: Insight, row: int) -> str:
    makeup, roles = insight.analysis.makeup, insight.analysis.roles
    elements = makeup.structure.elements
    if is_blank(makeup.structure):
        return tr("The whole object. Add its assemblies and parts inside it.")
    if not makeup.active[row]:
        return tr("Switched off: it is left out of every calculation.")
    if (replaced := roles.replaced_by[row]) < 0:
        if roles.replaced[row]:
            return tr("It is replaced whole when some of the elements inside it fail.")
        if makeup.simple[row] or roles.failing[row]:
            return tr("Nothing is replaced when it fails: see Problems.")
        return tr("The elements inside it fail and are replaced separately.")
    name = elements[replaced].label
    if not roles.failing[row]:
        failing = next(above for above in makeup.outline.path(row) if roles.failing[above])
        return tr(
            "It fails as part of {failing}. On failure, {name} is replaced.",
            failing=elements[failing].label,
            name=name,
        )
    if replaced == row:
        return tr("A failing element. On failure, it is itself replaced.")
    return tr("A failing element. On failure, {name} is replaced.", name=name)


def life_sentence(insight: Insight, row: int) -> str:
    """For a row whose life is not simply the typed one."""
    makeup, lives = insight.analysis.makeup, insight.analysis.lives
    if not lives.known(row):
        return ""
    plain = makeup.simple[row] and not makeup.group[row]
    if plain and makeup.mean_life[row] == makeup.structure.elements[row].mean_life:
        return ""
    moments = insight.moments(row)
    shown = {"mean": WAITING, "variation": WAITING}
    if moments:
        shown = {"mean": format_number(moments[0]), "variation": format_number(moments[1], 3)}
    if plain:
        return tr("Under its operating conditions: μ = {mean} h, ν = {variation}.", **shown)
    if insight.analysis.scenario.settings.method == "exact":
        return tr("Combined exactly: μ = {mean} h, ν = {variation}.", **shown)
    if lives.closed[row]:
        return tr("Rolled up as in the article: μ = {mean} h, ν = {variation}.", **shown)
    return tr(
        "The article's roll-up does not cover these laws or this group, so they are combined "
        "exactly: μ = {mean} h, ν = {variation}.",
        **shown,
    )


def override_sentence(insight: Insight, element_id: str | None, field: Field) -> str:
    """Of an element's input, or of a setting for `None`. Empty if it has the base's value."""
    source, variant = insight.source(element_id, field.name)
    if source == "base":
        return ""
    project = insight.document.project
    base = project.settings if element_id is None else project.structure[element_id]
    value = field.format(getattr(base, field.name)) or tr("empty")
    if source == "own":
        return tr("Set in this variant. In the base: {value}.", value=value)
    return tr("Inherited from variant “{name}”. In the base: {value}.", name=variant, value=value)
