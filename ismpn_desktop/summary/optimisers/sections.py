"""The section for any optimiser's answer, and the saving of that answer as a named variant.

A variant is an alternative to the base design, which overrides some inputs of its parent. An answer
is stale if the optimiser's inputs, or a variant that it read, have changed since the search.
"""

from dataclasses import replace

from ismpn_desktop.core.diagnostics import result_cautions
from ismpn_desktop.core.diagnostics.diagnostic import messages
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.editing.variant_edits import unused_variant_name
from ismpn_desktop.formatting.charts_and_tables import Section
from ismpn_desktop.model.project import Project
from ismpn_desktop.studies.limitations import shared_spare_cautions_in
from ismpn_desktop.studies.optimisers.answer import Answer
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS, Optimiser
from ismpn_desktop.studies.optimisers.saved import (
    is_stale,
    saved_answer,
    source_variant,
    with_best_as_variant,
)
from ismpn_desktop.summary.optimisers.basis import basis_sentences
from ismpn_desktop.summary.optimisers.design import design_section
from ismpn_desktop.summary.optimisers.maintenance import maintenance_section
from ismpn_desktop.summary.optimisers.plan import plan_section
from ismpn_desktop.summary.optimisers.spares import spares_kit_section
from ismpn_desktop.summary.optimisers.sweep import sweep_section, tornado_section
from ismpn_desktop.summary.optimisers.wording import method_sentence

_PRESENTATION = {
    "plan": (plan_section, _("Best plan")),
    "design": (design_section, _("Best redesign")),
    "maintenance": (maintenance_section, _("Best maintenance")),
    "spares": (spares_kit_section, _("Best spares")),
    "sweep": (sweep_section, _("Best of the sweep")),
    "tornado": (tornado_section, _("Best single step")),
}
"""For each optimiser: the function that builds its section, and the default name of its variant."""


def optimiser_section(project: Project, optimiser: Optimiser, answer: Answer) -> Section:
    """Build the section on an optimiser's answer.

    Its last sentence gives the method, and its first is a warning if the answer is stale. If the
    variant that was searched is gone, the elements are named as in the base design.
    """
    # `source_variant` follows a renaming, and gives `None` if the variant has changed or is gone.
    variant = source_variant(project, optimiser, answer) or answer.variant
    scenario = project.scenario(variant if variant in project.variant_names else None)
    build_section, _default_name = _PRESENTATION[optimiser.name]
    section = build_section(answer, scenario.structure)
    method_note = tr(
        "Variant: {name}. {method}", name=variant, method=method_sentence(answer.outcome)
    )
    cautions = messages(shared_spare_cautions_in(project, [variant]))
    basis = basis_sentences(optimiser, answer, scenario)
    sentences = (*section.sentences, *cautions, *basis, method_note)
    if is_stale(project, optimiser, answer):
        sentences = (result_cautions.STALE_ANSWER().message, *sentences)
    return replace(section, sentences=sentences)


def saved_optimiser_sections(project: Project) -> list[Section]:
    """Return a section for each optimiser's saved answer. Nothing is simulated.

    The section for a damaged answer holds only the error.
    """
    sections = []
    for optimiser in OPTIMISERS.values():
        try:
            if answer := saved_answer(project, optimiser):
                sections.append(optimiser_section(project, optimiser, answer))
        except InputError as error:
            sections.append(Section(tr(optimiser.inputs.title), (str(error),)))
    return sections


def keep_as_variant(
    project: Project, optimiser: Optimiser, answer: Answer, name: str | None = None
) -> tuple[Project, str]:
    """Return the project with the best option added as its last variant, and a message to show.

    Without a `name`, the variant gets an unused one that suits the optimiser. Raise `InputError` if
    the variant that was searched has changed, or if the best option changes nothing.
    """
    if name is None:
        _build_section, default_name = _PRESENTATION[optimiser.name]
        name = unused_variant_name(project, tr(default_name))
    before, project = project, with_best_as_variant(project, optimiser, answer, name)
    variant = project.variants[-1]
    # If the search had settings of its own, the new variant's parent is one with those settings.
    if answer.settings:
        text = _(
            "Kept as the variant “{name}”. Compare it with “{parent}”, which has the same method "
            "and settings as the search."
        )
    else:
        text = _("Kept as the variant “{name}”, built on “{parent}”.")
    message = tr(text, name=variant.name, parent=variant.parent or project.base_name)
    if inserted := [e.id for e in project.structure if e.id not in before.structure]:
        text = _(
            "The added units are held by new assemblies, which change nothing in the other "
            "variants: {names}."
        )
        message += " " + tr(text, names=join_names(inserted))
    return project, message
