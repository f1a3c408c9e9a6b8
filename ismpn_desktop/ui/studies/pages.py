"""The list of the pages under Studies."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from ismpn_desktop.model.text import tr
from ismpn_desktop.studies.conditions import CONDITIONS
from ismpn_desktop.studies.design_requirement import REQUIREMENT
from ismpn_desktop.studies.doubt.inputs import DOUBT
from ismpn_desktop.studies.duplication import DUPLICATION
from ismpn_desktop.studies.field_data import FIT
from ismpn_desktop.studies.selection import SELECTION
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.studies.conditions import ConditionsPage
from ismpn_desktop.ui.studies.duplication import DuplicationPage
from ismpn_desktop.ui.studies.fitting import FitPage
from ismpn_desktop.ui.studies.requirement import RequirementPage
from ismpn_desktop.ui.studies.selection import SelectionPage
from ismpn_desktop.ui.studies.uncertainty import UncertaintyPage


def study_pages() -> list[tuple[str, Callable[[Document], QWidget]]]:
    """Return each study's title with the class of its page, in the order of the tabs."""
    return [
        (tr(REQUIREMENT.title), RequirementPage),
        (tr(CONDITIONS.title), ConditionsPage),
        (tr(DUPLICATION.title), DuplicationPage),
        (tr(SELECTION.title), SelectionPage),
        (tr(FIT.title), FitPage),
        (tr(DOUBT.title), UncertaintyPage),
    ]
