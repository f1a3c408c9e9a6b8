"""The inputs of the study of doubt."""

from dataclasses import dataclass
from typing import Any

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.ranges import parse_range
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.studies.inputs import Inputs


@dataclass(frozen=True)
class Width(Field):
    """A range that fits any value: a factor or a share, or else empty."""

    def fault(self, value: object) -> str | None:
        if not isinstance(value, str):
            return Field.fault(self, value)
        try:
            if not value or parse_range(value).relative:
                return None
        except InputError as error:
            return f"{tr(self.label)}: {error}"
        return tr("{field} must be a factor such as x2, or ±20%.", field=tr(self.label))

    def parse(self, text: str) -> Any:
        return self.checked(text.strip())


_OTHERS = _("For values with no range of their own")
_DRAWS = _("Draws")
_WIDTH = _("A factor such as x2, or a share such as ±20%. Empty: they are taken as certain.")

# fmt: off
DOUBT = Inputs("doubt", _("Doubt about the inputs"), (
    Width("lives", _("Mean lives"), "text", default="", section=_OTHERS, help=_WIDTH),
    Width("times", _("Replacement and lead times"), "text", default="", section=_OTHERS,
          help=_WIDTH),
    Width("prices", _("Prices and replacement costs"), "text", default="", section=_OTHERS,
          help=_WIDTH),
    Width("downtime", _("Downtime cost"), "text", default="", section=_OTHERS, help=_WIDTH),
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
# fmt: on

WIDTH_OF = {
    "mean_life": "lives",
    "replace_time": "times",
    "lead_time": "times",
    "cost": "prices",
    "replace_cost": "prices",
}
"""An element's input → the study's range for those that have none."""
