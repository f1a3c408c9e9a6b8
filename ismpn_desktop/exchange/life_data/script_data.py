"""Reads and fits the life data that a script passes to the API.

A *group* is the records of one failure mode or part number, or all the records together. `values`
holds the life data study's inputs, which `FIT` declares.
"""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from ismpn_desktop.exchange.life_data.importing import (
    ImportedLifeData,
    build_life_data,
    life_data_table,
    read_life_data,
)
from ismpn_desktop.exchange.reading.context import ReadingContext
from ismpn_desktop.exchange.reading.source import source_from_rows
from ismpn_desktop.model.script_values import look_up_name
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.life_data_fits import FittedGroup, fit_records
from ismpn_desktop.studies.life_data_inputs import FIT, values_for_table


def fit_script_data(
    data: str | os.PathLike[str] | Iterable[Mapping[str, Any]], inputs: Values
) -> tuple[ImportedLifeData, Values, tuple[FittedGroup, ...]]:
    """Return the table in a file or in rows, the study's values, and each group's fits.

    Any of the `inputs` that is missing or `None` has its default.
    """
    for name in inputs:
        look_up_name(FIT.defaults, name)
    given = FIT.validated({name: value for name, value in inputs.items() if value is not None})
    if isinstance(data, str | os.PathLike):
        table = read_life_data(Path(data))
    else:
        table = build_life_data(life_data_table(source_from_rows(data), ReadingContext()))
    values = values_for_table(given, table.unit)
    law = values["law"]
    groups = fit_records(table.records, values, laws=() if law == "best" else (law,))
    if groups[0].name is None:
        # The data is not grouped, so a distribution that could not be fitted is an error.
        groups[0].chosen_fit(law)
    return table, values, groups
