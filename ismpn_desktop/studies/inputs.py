"""A study's declared inputs, and how a project saves a study's inputs and its answer.

Both are held as JSON values in `Project.studies`, and are checked whenever they are read.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from ismpn_desktop.model.amounts import split_amount
from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.given import known, read_value
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.text import tr

Values = Mapping[str, Any]
"""The values of a study's inputs, by field name."""

MOST_IN_A_LIST = 1000


@dataclass(frozen=True)
class NumberList(Field):
    """An input field that holds a tuple of numbers, each within the field's range."""

    def fault(self, value: object) -> str | None:
        """Return what is wrong with the list or with its first bad number, or `None` if it is
        valid.
        """
        if not isinstance(value, tuple) or not 0 < len(value) <= MOST_IN_A_LIST:
            return tr(
                "{field} must be a list of 1 to {limit} numbers.",
                field=tr(self.label),
                limit=MOST_IN_A_LIST,
            )
        return next(filter(None, (Field.fault(self, number) for number in value)), None)

    def format(self, value: Any) -> str:
        """Return the numbers separated by semicolons."""
        return "; ".join(map(self._notation.text, value or ()))

    def _read(self, text: str) -> Any:
        """Parse numbers separated by semicolons, or else by spaces and by commas that are not
        decimal.
        """
        if ";" not in text and split_amount(text, self.units):
            return (Field._read(self, text),)
        separator = ";" if ";" in text else r"[,\s]+" if "." in text else r",?\s+"
        words = [word for word in re.split(separator, text) if word.strip()]
        return tuple(Field._read(self, word) for word in words)


@dataclass(frozen=True)
class Inputs:
    """The input fields of one study. Index it with a field's name to get that field."""

    key: str
    """The key under which `Project.studies` holds the values."""
    title: str
    """The study's untranslated title."""
    fields: tuple[Field, ...]

    def __getitem__(self, name: str) -> Field:
        return next(field for field in self.fields if field.name == name)

    @property
    def defaults(self) -> dict[str, Any]:
        """A new dictionary with every field's default value."""
        return {field.name: field.default for field in self.fields}

    def read(self, project: Project) -> tuple[dict[str, Any], list[Problem]]:
        """Return the project's saved values, and the problems with them.

        A value that is missing or has a problem is replaced by its default.
        """
        saved, values = project.studies.get(self.key), self.defaults
        problems: list[Problem] = []
        for field in self.fields:
            if isinstance(saved, Mapping) and field.name in saved:
                try:
                    values[field.name] = field.checked(_convert_sequences(saved[field.name], tuple))
                except InputError as error:
                    problems += error.problems
        return values, problems

    def checked(self, project: Project) -> dict[str, Any]:
        """Return the project's saved values, or raise `InputError` if any has a problem."""
        values, problems = self.read(project)
        if problems:
            raise InputError(*problems)
        return values

    def given(self, project: Project, values: Values) -> dict[str, Any]:
        """Return the project's saved values with `values` in their place, or raise `InputError`."""
        saved, problems = self.read(project)
        if problems := [problem for problem in problems if problem.field not in values]:
            raise InputError(*problems)
        fields = {field.name: field for field in self.fields}
        return saved | {
            name: read_value(known(fields, name), value) for name, value in values.items()
        }

    def accepted(self, values: Values) -> dict[str, Any]:
        """Return computed values after checking them. Raise `InputError` if one is out of range."""
        return {name: self[name].checked(value) for name, value in values.items()}

    def saved(self, project: Project, values: Values) -> Project:
        """Return the project with these values saved as the study's inputs."""
        as_json = {
            field.name: _convert_sequences(values[field.name], list) for field in self.fields
        }
        return replace(project, studies={**project.studies, self.key: as_json})


def _convert_sequences(value: Any, kind: type, levels: int = 2) -> Any:
    """Convert nested sequences to `kind`, since fields hold tuples where JSON holds lists."""
    if levels and isinstance(value, list | tuple):
        return kind(_convert_sequences(item, kind, levels - 1) for item in value)
    return value
