"""The inputs of the life data study, and how a project saves its failure records.

The records' ages may be in a unit of time, or in a unit of use such as kilometres.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ismpn_desktop.core.diagnostics import fitting
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.formatting.units import TIME_INPUT_UNITS, unit_named
from ismpn_desktop.life_data.records import FailureRecords
from ismpn_desktop.model.element import DISTRIBUTION_LABELS, ELEMENT_FIELDS
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.project import Project
from ismpn_desktop.studies.inputs import StudyInputs, Values

LIFE_DATA_KEY = "lives"
"""The key in `Project.studies` under which the records are saved, as one list for each column."""

USAGE_UNITS = {"km": _("kilometres"), "miles": _("miles"), "cycles": _("cycles")}
"""The units that measure use and not time."""
LIFE_UNITS = {
    "hours": _("hours"),
    "days": _("days"),
    "months": _("months"),
    "years": _("years"),
    **USAGE_UNITS,
}
"""Every unit that the records' ages can be in."""
GROUPINGS = {"mode": _("Failure mode"), "part": _("Part number")}
"""The columns by which records can be divided for separate fits, with their labels."""

_AGES, _FLAGS, _LABELS = ("time", "entry", "after"), ("event", "replaced"), ("serial", *GROUPINGS)
"""The columns of the records that hold numbers, yes-or-no flags and text, respectively."""

# fmt: off
FIT = StudyInputs("fit", _("Parameters from field data"), (
    Field("unit", _("Unit of the lives"), "choice", default="unstated",
          choices={"unstated": _("not stated"), **LIFE_UNITS},
          help=_("Elements' lives are in operating hours. A year counts as 8760 of them.")),
    Field("use", _("Use per operating hour"), low=1e-9, high=1e12,
          help=_("The kilometres, miles or cycles of one operating hour, which turn the fitted "
                 "life into hours.")),
    Field("by", _("Fit separately by"), "choice", default="none",
          choices={"none": _("Nothing: one fit"), **GROUPINGS},
          help=_("One fit for each failure mode or part number in the records.")),
    replace(ELEMENT_FIELDS["variation"], label=_("Hold ν at"), section="",
            help=_("When failures are few, take ν from the kind of wear and fit only the mean "
                   "life. Empty: fit both.")),
    replace(ELEMENT_FIELDS["shape"], label=_("Or the Weibull shape at"), section="",
            help=_("Fit only the mean life of a Weibull law with this shape.")),
    Field("law", _("Law"), "choice", default="best",
          choices={"best": _("Least AIC"), **DISTRIBUTION_LABELS},
          help=_("The fit to describe and to apply.")),
    Field("despite_trend", _("Apply despite a trend"), "flag", default=False,
          help=_("Apply a law even though the lives between repairs change with age.")),
    Field("logged_unit", _("One logged unit"), "text", default="",
          help=_("What one unit of the records, such as one serial number, is in the structure. "
                 "It is asked for when a fit is applied, if it changes the mean life.")),
))
"""The inputs of the life data study."""
# fmt: on


def with_life_data(project: Project, records: FailureRecords | None) -> Project:
    """Return the project with these records saved in it, or with none if `records` is `None`."""
    studies = {key: values for key, values in project.studies.items() if key != LIFE_DATA_KEY}
    if records is not None:
        columns = {name: getattr(records, name) for name in (*_AGES, *_FLAGS, *_LABELS)}
        studies[LIFE_DATA_KEY] = {
            name: (column.astype(int) if name in _FLAGS else column).tolist()
            for name, column in columns.items()
            if column is not None
        }
    return replace(project, studies=studies)


def saved_life_data(project: Project) -> FailureRecords | None:
    """Return the project's records, or `None` if it has none. Raise `InputError` if damaged."""
    if (saved := project.studies.get(LIFE_DATA_KEY)) is None:
        return None
    names = [
        name for name in (*_AGES, *_FLAGS, *_LABELS) if isinstance(saved, Mapping) and name in saved
    ]
    if not (
        {"time", "event", "entry"} <= set(names)
        and all(_is_valid_column(name, saved[name]) for name in names)
        and len({len(saved[name]) for name in names}) == 1
    ):
        raise InputError(fitting.SAVED_LIFE_DATA_DAMAGED())
    dtypes = {
        name: float if name in _AGES else bool if name in _FLAGS else object for name in names
    }
    return FailureRecords(**{name: np.array(saved[name], dtype) for name, dtype in dtypes.items()})


def inputs_in_use(project: Project, values: Values) -> list[str]:
    """Return the names of the inputs that are relevant to the project's records."""
    saved = project.studies.get(LIFE_DATA_KEY)
    columns = set(saved) if isinstance(saved, Mapping) else set()
    # The inputs that are not listed here are always relevant. A trend can be tested only in repair
    # histories, which have serial numbers. The logged unit is asked for when a fit is applied.
    needed = {
        "logged_unit": False,
        "use": values["unit"] in USAGE_UNITS,
        "by": bool(columns & set(GROUPINGS)) or values["by"] != "none",
        "despite_trend": "serial" in columns,
    }
    return [field.name for field in FIT.fields if needed.get(field.name, True)]


def values_for_table(given: Values, table_unit: str) -> dict[str, Any]:
    """Return the study's values: those given and not `None`, the table's unit, and the defaults.

    Raise `InputError` if the unit or the rate of use that is given does not suit the table.
    """
    stated = {name: value for name, value in given.items() if value is not None}
    values = FIT.defaults | {"unit": table_unit} | stated
    if table_unit not in (values["unit"], "unstated"):
        raise InputError(fitting.UNIT_FLAG_CONTRADICTS_TABLE(unit=table_unit))
    if values["use"] and values["unit"] not in USAGE_UNITS:
        raise InputError(fitting.USAGE_RATE_WITHOUT_USAGE_UNIT())
    return values


def hours_per_unit(values: Values) -> float | None:
    """Return the operating hours in one unit of the records' ages, or `None` if that is unknown."""
    if values["unit"] in USAGE_UNITS:
        return float(1 / values["use"]) if values["use"] else None
    time = unit_named(TIME_INPUT_UNITS, values["unit"])
    return time.to_base(1) if time else None


def required_hours_per_unit(values: Values) -> float:
    """Return the operating hours in one unit of the records. Raise `InputError` if unknown."""
    if hours := hours_per_unit(values):
        return hours
    if values["unit"] in USAGE_UNITS:
        raise InputError(fitting.FIT_WITHOUT_USAGE_RATE().at(field="use"))
    raise InputError(fitting.FIT_WITHOUT_UNIT().at(field="unit"))


def _is_valid_column(name: str, column: object) -> bool:
    """Return whether a saved column is a non-empty list of values of the right type and range."""
    if not isinstance(column, list) or not column:
        return False
    if name in _LABELS:
        return all(isinstance(value, str) for value in column)
    in_range = all(isinstance(value, int | float) and 0 <= value <= 1e15 for value in column)
    return in_range and (name in _AGES or set(column) <= {0, 1})
