"""A study's declared inputs, and how a project saves a study's inputs and its answer.

Both are held as JSON values in `Project.studies`, and are checked whenever they are read. A `Field`
declares one input: its name, unit, range and help.
"""

import json
import re
from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace
from typing import Any

from ismpn_desktop.core.diagnostics import study_checks
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.json_decoding import decode_json
from ismpn_desktop.formatting.amounts import split_amount
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.script_values import look_up_name, read_value

Values = Mapping[str, Any]
"""The values of a study's inputs, by field name."""

MAX_IN_A_LIST = 1000
"""The most numbers that a `NumberList` may hold."""


@dataclass(frozen=True)
class NumberList(Field):
    """An input field that holds a tuple of numbers, each within the field's range."""

    def error_for(self, value: object) -> Diagnostic | None:
        """Return what is wrong with the list or with its first bad number, if anything is."""
        if not isinstance(value, tuple) or not 0 < len(value) <= MAX_IN_A_LIST:
            return study_checks.NUMBER_LIST_EXPECTED(field=self.placeholder, limit=MAX_IN_A_LIST)
        return next(filter(None, (Field.error_for(self, number) for number in value)), None)

    def format(self, value: Any) -> str:
        """Return the numbers separated by semicolons."""
        return "; ".join(map(self._notation.format_value, value or ()))

    def _parse_unchecked(self, text: str) -> Any:
        """Parse numbers separated by semicolons, or else by spaces and commas.

        In text with no full stop, a comma with no space after it is taken as a decimal mark.
        """
        # One number with a unit, such as “5 years”, must not be split at its space.
        if ";" not in text and split_amount(text, self.units):
            return (Field._parse_unchecked(self, text),)
        separator = ";" if ";" in text else r"[,\s]+" if "." in text else r",?\s+"
        words = [word for word in re.split(separator, text) if word.strip()]
        return tuple(Field._parse_unchecked(self, word) for word in words)


@dataclass(frozen=True)
class StudyInputs:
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

    def read(self, project: Project) -> tuple[dict[str, Any], list[Diagnostic]]:
        """Return the project's saved values, and the problems with them.

        A value that is missing or has a problem is replaced by its default.
        """
        saved, values = project.studies.get(self.key), self.defaults
        problems: list[Diagnostic] = []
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

    def overridden(self, project: Project, values: Values) -> dict[str, Any]:
        """Return the project's saved values with `values` in their place, or raise `InputError`.

        In `values`, text is parsed as if it were typed, and `None` gives the default. A bad saved
        value is an error only if `values` does not replace it. An unknown name is an error.
        """
        saved, problems = self.read(project)
        if problems := [problem for problem in problems if problem.field not in values]:
            raise InputError(*problems)
        fields = {field.name: field for field in self.fields}
        return saved | {
            name: read_value(look_up_name(fields, name), value) for name, value in values.items()
        }

    def validated(self, values: Values) -> dict[str, Any]:
        """Return computed values after checking them. Raise `InputError` if one is out of range."""
        return {name: self[name].checked(value) for name, value in values.items()}

    def saved_in(self, project: Project, values: Values) -> Project:
        """Return the project with these values saved as the study's inputs."""
        as_json = {
            field.name: _convert_sequences(values[field.name], list) for field in self.fields
        }
        return replace(project, studies={**project.studies, self.key: as_json})


def _convert_sequences(value: Any, kind: type, levels: int = 2) -> Any:
    """Convert nested sequences to `kind`, since fields hold tuples where JSON holds lists.

    Only the outermost `levels` levels are converted.
    """
    if levels and isinstance(value, list | tuple):
        return kind(_convert_sequences(item, kind, levels - 1) for item in value)
    return value


def with_saved_answer(project: Project, key: str, answer: Any) -> Project:
    """Return the project with a study's answer, a dataclass, saved under `key`.

    The answer is nested under one name, so that merging files takes it whole and never mixes two.
    """
    as_json = {"answer": json.loads(json.dumps(asdict(answer)))}
    return replace(project, studies={**project.studies, key: as_json})


def read_saved_answer(
    project: Project, key: str, kind: Any, inputs: StudyInputs, largest: float
) -> Any:
    """Return the answer saved under `key` as the dataclass `kind`, with its `inputs` checked.

    Raise `ValueError` or `LookupError` if it is damaged or holds a number above `largest`.
    """
    answer = decode_json(project.studies[key], Mapping[str, kind], "", largest)["answer"]
    # The answer's inputs are checked as if they were those of an otherwise empty project.
    return replace(answer, inputs=inputs.checked(Project(studies={inputs.key: answer.inputs})))
