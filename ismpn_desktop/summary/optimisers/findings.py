"""Any optimiser's answer as a finding, and as a variant with a name."""

from dataclasses import replace

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.figures import Finding
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.variants import free_name
from ismpn_desktop.studies.optimisers.answer import Answer
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS, Optimiser
from ismpn_desktop.studies.optimisers.saved import is_stale, keep, saved_answer, source_variant
from ismpn_desktop.summary.notices import stale_answer
from ismpn_desktop.summary.optimisers.design import design_finding
from ismpn_desktop.summary.optimisers.maintenance import maintenance_finding
from ismpn_desktop.summary.optimisers.plan import plan_finding
from ismpn_desktop.summary.optimisers.spares import spares_finding
from ismpn_desktop.summary.optimisers.sweep import sweep_finding, tornado_finding
from ismpn_desktop.summary.optimisers.wording import method_sentence

_FINDINGS = {
    "plan": (plan_finding, _("Best plan")),
    "design": (design_finding, _("Best redesign")),
    "maintenance": (maintenance_finding, _("Best maintenance")),
    "spares": (spares_finding, _("Best spares")),
    "sweep": (sweep_finding, _("Best of the sweep")),
    "tornado": (tornado_finding, _("Best single step")),
}


def answer_finding(project: Project, optimiser: Optimiser, answer: Answer) -> Finding:
    variant = source_variant(project, optimiser, answer) or answer.variant
    structure = project.scenario(variant if variant in project.variant_names else None).structure
    finding = _FINDINGS[optimiser.name][0](answer, structure)
    basis = tr("Variant: {name}. {method}", name=variant, method=method_sentence(answer.outcome))
    sentences = (*finding.sentences, basis)
    if is_stale(project, optimiser, answer):
        sentences = (stale_answer(), *sentences)
    return replace(finding, sentences=sentences)


def saved_findings(project: Project) -> list[Finding]:
    """One for each saved answer. Nothing is simulated."""
    findings = []
    for optimiser in OPTIMISERS.values():
        try:
            if answer := saved_answer(project, optimiser):
                findings.append(answer_finding(project, optimiser, answer))
        except InputError as error:
            findings.append(Finding(tr(optimiser.inputs.title), (str(error),)))
    return findings


def kept(
    project: Project, optimiser: Optimiser, answer: Answer, name: str | None = None
) -> tuple[Project, str]:
    """The project with the answer as its last variant, and what to tell the user of it."""
    if name is None:
        name = free_name(project, tr(_FINDINGS[optimiser.name][1]))
    project = keep(project, optimiser, answer, name)
    variant = project.variants[-1]
    if answer.settings:
        text = _(
            "Kept as the variant “{name}”. Compare it with “{parent}”, which has the same method "
            "and settings as the search."
        )
    else:
        text = _("Kept as the variant “{name}”, built on “{parent}”.")
    return project, tr(text, name=variant.name, parent=variant.parent or project.base_name)
