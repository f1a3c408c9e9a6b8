"""The sections that a report prints for the studies saved in a project."""

from collections.abc import Callable

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.figures import Finding
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.text import tr
from ismpn_desktop.studies.conditions import CONDITIONS, factor_places
from ismpn_desktop.studies.design_requirement import REQUIREMENT
from ismpn_desktop.studies.doubt.inputs import DOUBT
from ismpn_desktop.studies.duplication import DUPLICATION
from ismpn_desktop.studies.field_data import FIT, saved_lives
from ismpn_desktop.studies.fitted import fit_records
from ismpn_desktop.studies.inputs import Inputs, Values
from ismpn_desktop.studies.selection import SELECTION
from ismpn_desktop.summary.studies.conditions import conditions_finding
from ismpn_desktop.summary.studies.design_requirement import requirement_finding
from ismpn_desktop.summary.studies.doubt import saved_doubt_finding
from ismpn_desktop.summary.studies.duplication import duplication_finding
from ismpn_desktop.summary.studies.fitting import fit_finding
from ismpn_desktop.summary.studies.selection import selection_finding


def saved_findings(project: Project) -> list[Finding]:
    """Return a section for each study in use. One with faulty inputs says what is wrong with
    them.
    """

    def conditions(values: Values) -> Finding | None:
        return conditions_finding(project, project.base_name, None, None, values["at"])

    def fit(values: Values) -> Finding | None:
        records = saved_lives(project)
        return fit_finding(records, fit_records(records, values), values) if records else None

    studies: list[tuple[Inputs, bool, Callable[[Values], Finding | None]]] = [
        (REQUIREMENT, REQUIREMENT.key in project.studies, requirement_finding),
        (CONDITIONS, bool(factor_places(project)), conditions),
        (DUPLICATION, DUPLICATION.key in project.studies, duplication_finding),
        (SELECTION, SELECTION.key in project.studies, selection_finding),
        (FIT, True, fit),
        (DOUBT, True, lambda _: saved_doubt_finding(project)),
    ]
    sections = []
    for inputs, used, build in studies:
        try:
            if used and (section := build(inputs.checked(project))):
                sections.append(section)
        except InputError as error:
            sections.append(Finding(tr(inputs.title), tuple(str(error).splitlines())))
    return sections
