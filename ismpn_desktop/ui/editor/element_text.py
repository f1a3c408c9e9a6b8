"""The text that the editor shows about an element besides its inputs.

That covers computed values, short labels for redundancy, and sentences on its life and on
overrides. The roll-up is the ISMPN article's approximation of an assembly's life by one DN
distribution. Each `row` is an element's index in depth-first order.

A reference is a leaf that stands for a shared element elsewhere in the tree. A group is one element
that stands for several identical units, in hot or cold redundancy. A variant is an alternative
design. It takes the values of the base design, or of the variant that it is built on, except for
those that it overrides.

A row's life is `known` if its inputs are complete, and it depends on no part that has a fixed
probability of failure. It has a `closed_form` if it is one parametric distribution. Its moments are
its mean life and its coefficient of variation.
"""

from collections.abc import Callable

import numpy as np

from ismpn_desktop.analytic.distributions.families import PartDistribution
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.display import current_display, time_text
from ismpn_desktop.formatting.numbers import format_number
from ismpn_desktop.model.element import DISTRIBUTION_LABELS, Element
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.weibull import weibull_mean, weibull_shape
from ismpn_desktop.ui.editor.analysis_cache import AnalysisCache, InputOwner
from ismpn_desktop.ui.editor.role_sentences import describe_role

PENDING = "…"
"""The text that stands for a value which is still being computed."""


def is_blank(structure: Structure) -> bool:
    """Return whether the structure is just a root with no life given, as in a new project.

    Callers then show advice in place of validation problems.
    """
    life_fields = ("mean_life", "scale", "probability")
    return len(structure) == 1 and all(
        getattr(structure.elements[0], name) is None for name in life_fields
    )


def _time_in_form(hours: float) -> str:
    """Write a time for the form, with its unit unless the user works in hours."""
    return format_number(hours) if current_display().times == "h" else time_text(hours)


def _weibull_mean_life(element: Element) -> float | None:
    """Return the mean life in hours of an element that has a Weibull scale.

    The shape is as typed, or else follows from the coefficient of variation. Return `None` if there
    is neither, or if the distribution is not Weibull.
    """
    shape = element.shape or (element.variation and weibull_shape(np.array([element.variation]))[0])
    if not shape or element.law != "weibull":
        return None
    return float(weibull_mean(np.array([element.scale]), np.array([shape]))[0])


def computed_text(
    cache: AnalysisCache, row: int, name: str, format_time: Callable[[float], str] = _time_in_form
) -> str:
    """Return the text to show for an input that is empty or does not apply, or empty if none.

    That is an assembly's total price, the name of what a reference stands for, or a distribution,
    mean life or coefficient of variation that follows from other inputs. `format_time` writes a
    time that is given in hours.

    The text is `PENDING` while the value is being computed in the background.
    """
    arrays, distributions = cache.analysis.arrays, cache.analysis.system_distributions
    is_leaf = arrays.is_leaf[row]
    if name == "cost":
        return "" if is_leaf or not arrays.is_active[row] else format_number(arrays.price[row], 6)
    if arrays.is_reference[row]:
        target = arrays.reference_target[row]
        return arrays.structure.elements[target].name if name == "name" and target >= 0 else ""
    if name == "mean_life" and arrays.is_part[row] and arrays.structure.elements[row].scale:
        mean = _weibull_mean_life(arrays.structure.elements[row])
        return format_time(mean) if mean else ""
    if name not in ("law", "mean_life", "variation") or not distributions.known(row):
        return ""
    if is_leaf:
        exponential = arrays.structure.elements[row].law == "exponential"
        if name != "variation" or not (exponential or distributions.closed_form[row]):
            return ""
        if exponential:
            return format_number(1, 3)
        [(_mean_life, variation)] = distributions.moments([row])
        return format_number(variation, 3)
    if name == "law":
        # Name an assembly's distribution if it is a parametric one. `family` is its position among
        # the labels.
        distribution = distributions.of_row(row) if distributions.closed_form[row] else None
        return (
            tr(list(DISTRIBUTION_LABELS.values())[distribution.family])
            if isinstance(distribution, PartDistribution)
            else tr("Exact")
        )
    if (moments := cache.moments(row)) is None:
        return PENDING
    mean_life, variation = moments
    if np.isnan(mean_life):
        return ""
    return format_time(mean_life) if name == "mean_life" else format_number(variation, 3)


def group_text(element: Element) -> str:
    """Return a redundant group's label, such as "hot, 2 of 3", or empty if it is no group."""
    units = element.units or "?"
    if element.redundancy == "hot":
        return tr("hot, {required} of {units}", required=element.required or 1, units=units)
    return tr("cold, 1 of {units}", units=units) if element.redundancy == "cold" else ""


def logic_text(arrays: StructureArrays, row: int) -> str:
    """Return a row's connection, redundancy and criticality in a few words."""
    element, words = arrays.structure.elements[row], []
    counts = {"required": int(arrays.branches_needed[row]), "units": int(arrays.branch_count[row])}
    match "" if arrays.is_leaf[row] else element.connection:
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


def role_sentence(cache: AnalysisCache, row: int) -> str:
    """Return the explanation of a row's role, or advice on how to start if the project is blank."""
    if is_blank(cache.analysis.arrays.structure):
        return tr("The whole object. Add its assemblies and parts inside it.")
    return describe_role(cache.analysis, row)


def assumed_sentence() -> str:
    """Return the explanation of a starting value that nobody typed."""
    return tr("Nobody typed this value: it is only a start. Type your own, or accept it.")


def life_sentence(cache: AnalysisCache, row: int) -> str:
    """Return a row's mean life and coefficient of variation, and how they were found.

    The text is empty if the life is unknown or is simply the one that was typed. If it cannot be
    computed, the text says why.
    """
    arrays, distributions = cache.analysis.arrays, cache.analysis.system_distributions
    if not distributions.known(row):
        return ""
    single_part = arrays.is_leaf[row] and not arrays.is_group[row]
    # A part's life is as typed, unless it or an ancestor has factors for operating conditions.
    if single_part and not any(
        arrays.structure.elements[r].factors for r in arrays.tree.path_from_root(row)
    ):
        return ""
    figures = {"mean": PENDING, "variation": PENDING}
    if moments := cache.moments(row):
        mean_life, variation = moments
        if np.isnan(mean_life):
            return str(distributions.refusals.get(row, ""))
        figures = {"mean": time_text(mean_life), "variation": format_number(variation, 3)}
    if single_part:
        return tr(
            "Under its operating conditions: mean life μ = {mean}, variation ν = {variation}.",
            **figures,
        )
    inside = slice(row, arrays.tree.subtree_end[row])
    # The moments ignore repair, so say so if any branch or unit is repaired while the rest run.
    repaired = (
        cache.analysis.roles.repaired[inside].any() or arrays.is_repaired_online[inside].any()
    )
    if cache.analysis.approximate_lives[row] and (repaired or not distributions.closed_form[row]):
        return tr(
            "Without repair, and with DN parts rolled up as in the article: mean life μ = {mean}, "
            "variation ν = {variation}.",
            **figures,
        )
    if repaired:
        return tr(
            "If nothing were repaired: mean life μ = {mean}, variation ν = {variation}.", **figures
        )
    if cache.analysis.scenario.settings.method == "exact" or arrays.is_redundant_assembly[row]:
        return tr("Combined exactly: mean life μ = {mean}, variation ν = {variation}.", **figures)
    if distributions.closed_form[row]:
        return tr(
            "Rolled up as in the article: mean life μ = {mean}, variation ν = {variation}.",
            **figures,
        )
    return tr(
        "The article's roll-up does not cover these laws or this group, so they are combined "
        "exactly: mean life μ = {mean}, variation ν = {variation}.",
        **figures,
    )


def override_sentence(cache: AnalysisCache, owner: InputOwner, field: Field) -> str:
    """Return which variant overrides an input, and the base's value, or empty if none does.

    `owner` holds the input. It is an element's id, a shared resource's kind and name, or `None` for
    the settings.
    """
    source, variant = cache.source(owner, field.name)
    if source == "base":
        return ""
    project = cache.document.project
    base: object = project.settings
    if owner is not None:
        structure = project.structure
        base = structure.resources.get(owner) if isinstance(owner, tuple) else structure[owner]
    value = field.in_display_units().format_with_unit(getattr(base, field.name, None)) or tr(
        "empty"
    )
    if source == "own":
        return tr("Set in this variant. In the base: {value}.", value=value)
    return tr("Inherited from variant “{name}”. In the base: {value}.", name=variant, value=value)
