"""A study's inputs, and how a project keeps them."""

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
"""Field name → value."""

MOST_IN_A_LIST = 1000


@dataclass(frozen=True)
class NumberList(Field):
    """A tuple of numbers, each in the field's range."""

    def fault(self, value: object) -> str | None:
        if not isinstance(value, tuple) or not 0 < len(value) <= MOST_IN_A_LIST:
            return tr(
                "{field} must be a list of 1 to {limit} numbers.",
                field=tr(self.label),
                limit=MOST_IN_A_LIST,
            )
        return next(filter(None, (Field.fault(self, number) for number in value)), None)

    def format(self, value: Any) -> str:
        return "; ".join(map(self._notation.text, value or ()))

    def _read(self, text: str) -> Any:
        """Semicolons part the numbers; without any, spaces do, and commas that are not decimal."""
        if ";" not in text and split_amount(text, self.units):
            return (Field._read(self, text),)
        between = ";" if ";" in text else r"[,\s]+" if "." in text else r",?\s+"
        words = [word for word in re.split(between, text) if word.strip()]
        return tuple(Field._read(self, word) for word in words)


@dataclass(frozen=True)
class Inputs:
    """`key` names them in `Project.studies`; `title` is untranslated."""

    key: str
    title: str
    fields: tuple[Field, ...]

    def __getitem__(self, name: str) -> Field:
        return next(field for field in self.fields if field.name == name)

    @property
    def defaults(self) -> dict[str, Any]:
        return {field.name: field.default for field in self.fields}

    def read(self, project: Project) -> tuple[dict[str, Any], list[Problem]]:
        """The saved values. A default stands in for a missing one, and for one with a problem."""
        saved, values = project.studies.get(self.key), self.defaults
        problems: list[Problem] = []
        for field in self.fields:
            if isinstance(saved, Mapping) and field.name in saved:
                try:
                    values[field.name] = field.checked(_recast(saved[field.name], tuple))
                except InputError as error:
                    problems += error.problems
        return values, problems

    def checked(self, project: Project) -> dict[str, Any]:
        """The saved values, or an `InputError` if any has a problem."""
        values, problems = self.read(project)
        if problems:
            raise InputError(*problems)
        return values

    def given(self, project: Project, values: Values) -> dict[str, Any]:
        """The saved values with these in their place, or an `InputError`."""
        saved, problems = self.read(project)
        if problems := [problem for problem in problems if problem.field not in values]:
            raise InputError(*problems)
        fields = {field.name: field for field in self.fields}
        return saved | {name: read_value(known(fields, name), x) for name, x in values.items()}

    def accepted(self, values: Values) -> dict[str, Any]:
        """Computed values, or an `InputError` if one is out of its field's range."""
        return {name: self[name].checked(value) for name, value in values.items()}

    def saved(self, project: Project, values: Values) -> Project:
        plain = {field.name: _recast(values[field.name], list) for field in self.fields}
        return replace(project, studies={**project.studies, self.key: plain})


def _recast(value: Any, kind: type, levels: int = 2) -> Any:
    """Fields hold tuples where JSON holds lists."""
    if levels and isinstance(value, list | tuple):
        return kind(_recast(item, kind, levels - 1) for item in value)
    return value
