"""The sections that a report prints for the studies saved in a project."""

from collections.abc import Callable

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Section
from ismpn_desktop.model.project import Project
from ismpn_desktop.studies.conditions import CONDITIONS, factor_places
from ismpn_desktop.studies.design_requirement import REQUIREMENT
from ismpn_desktop.studies.duplication import DUPLICATION
from ismpn_desktop.studies.inputs import StudyInputs, Values
from ismpn_desktop.studies.life_data_fits import fit_records
from ismpn_desktop.studies.life_data_inputs import FIT, saved_life_data
from ismpn_desktop.studies.selective_assembly import SELECTION
from ismpn_desktop.studies.uncertainty.inputs import UNCERTAINTY
from ismpn_desktop.summary.studies.conditions import conditions_section
from ismpn_desktop.summary.studies.design_requirement import requirement_section
from ismpn_desktop.summary.studies.duplication import duplication_section
from ismpn_desktop.summary.studies.life_data import fit_section
from ismpn_desktop.summary.studies.selective_assembly import selection_section
from ismpn_desktop.summary.studies.uncertainty import saved_uncertainty_section


def saved_study_sections(project: Project) -> list[Section]:
    """Return a section for each study in use, which gives the errors if its inputs are invalid.

    Most studies are in use once their inputs are saved. That of operating conditions is in use if
    any element has factors, the fit if life data are saved, and the uncertainty analysis if its
    answer is.
    """

    def conditions(values: Values) -> Section | None:
        return conditions_section(project, project.base_name, None, None, values["at"])

    def fit(values: Values) -> Section | None:
        records = saved_life_data(project)
        return fit_section(records, fit_records(records, values), values) if records else None

    # Each study's inputs, whether to try it, and its builder, which may return `None` for nothing.
    studies: list[tuple[StudyInputs, bool, Callable[[Values], Section | None]]] = [
        (REQUIREMENT, REQUIREMENT.key in project.studies, requirement_section),
        (CONDITIONS, bool(factor_places(project)), conditions),
        (DUPLICATION, DUPLICATION.key in project.studies, duplication_section),
        (SELECTION, SELECTION.key in project.studies, selection_section),
        (FIT, True, fit),
        (UNCERTAINTY, True, lambda _: saved_uncertainty_section(project)),
    ]
    sections = []
    for inputs, used, build in studies:
        try:
            if used and (section := build(inputs.checked(project))):
                sections.append(section)
        except InputError as error:
            sections.append(Section(tr(inputs.title), tuple(str(error).splitlines())))
    return sections
