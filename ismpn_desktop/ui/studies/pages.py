"""The list of the pages under Studies."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from ismpn_desktop.core.translation import tr
from ismpn_desktop.studies.conditions import CONDITIONS
from ismpn_desktop.studies.design_requirement import REQUIREMENT
from ismpn_desktop.studies.duplication import DUPLICATION
from ismpn_desktop.studies.life_data_inputs import FIT
from ismpn_desktop.studies.selective_assembly import SELECTION
from ismpn_desktop.studies.uncertainty.inputs import UNCERTAINTY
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
        (tr(UNCERTAINTY.title), UncertaintyPage),
    ]
