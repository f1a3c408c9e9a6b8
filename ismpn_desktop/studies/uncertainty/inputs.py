"""Declares the inputs of the uncertainty analysis.

A `Field` declares one input: its name, unit, range and help. A *range* holds the true value with a
probability of 90%, and a *draw* is one sample of all the uncertain values.
"""

from dataclasses import dataclass
from typing import Any

from ismpn_desktop.core.diagnostics import study_checks
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.model.uncertainty_ranges import parse_range
from ismpn_desktop.studies.inputs import StudyInputs


@dataclass(frozen=True)
class RelativeRange(Field):
    """An input that holds a range fit for any value: a factor such as x2, a share, or nothing."""

    def error_for(self, value: object) -> Diagnostic | None:
        """Return why a value is not acceptable, or `None` if it is."""
        if not isinstance(value, str):
            return Field.error_for(self, value)
        try:
            if not value or parse_range(value).relative:
                return None
        except InputError as error:
            return error.problems[0].within(tr(self.label))
        return study_checks.RELATIVE_RANGE_EXPECTED(field=self.placeholder)

    def parse(self, text: str) -> Any:
        """Return the typed range without outer spaces. Raises `InputError` if it is not valid."""
        return self.checked(text.strip())


# The headings of the form's two sections.
_DEFAULTS = _("For values with no range of their own")
_DRAWS = _("Draws")
_RANGE_HELP = _("A factor such as x2, or a share such as ±20%. Empty: they are taken as certain.")

# fmt: off
UNCERTAINTY = StudyInputs("doubt", _("Doubt about the inputs"), (
    RelativeRange("lives", _("Mean lives"), "text", default="",
                  section=_DEFAULTS, help=_RANGE_HELP),
    RelativeRange("times", _("Replacement and lead times"), "text", default="",
                  section=_DEFAULTS, help=_RANGE_HELP),
    RelativeRange("prices", _("Prices and replacement costs"), "text", default="",
                  section=_DEFAULTS, help=_RANGE_HELP),
    RelativeRange("downtime", _("Downtime cost"), "text", default="",
                  section=_DEFAULTS, help=_RANGE_HELP),
    Field("scope", _("Variants"), "choice", default="all", section=_DRAWS,
          choices={"all": _("All"), "one": _("Current, baseline")},
          help=_("The time taken grows with the number of variants.")),
    Field("changed", _("A value that a variant changes"), "choice", default="apart", section=_DRAWS,
          choices={"apart": _("Is drawn on its own"), "together": _("Follows the original")},
          help=_("On its own suits another part or supplier. Following the original suits a known "
                 "gain on the same part.")),
    Field("draws", _("Draws of the inputs"), "integer", default=200, low=20, high=100_000,
          section=_DRAWS, help=_("More draws fix the ranges and the chances more closely.")),
    Field("noise", _("Noise in a draw"), unit="%", default=2.0, low=0.1, high=20,
          section=_DRAWS, help=_("The precision aimed at where a draw has to be simulated.")),
    Field("seed", _("Seed"), "integer", high=SETTINGS["seed"].high, section=_DRAWS,
          help=_("Of the draws and the runs. Empty: the project's.")),
))
"""The inputs of the uncertainty analysis."""
# fmt: on

DEFAULT_RANGE_INPUT = {
    "mean_life": "lives",
    "replace_time": "times",
    "lead_time": "times",
    "cost": "prices",
    "replace_cost": "prices",
}
"""For each input of an element, the analysis's input that gives a range to values with none.

A shape or a variation with no range is always taken as certain.
"""
