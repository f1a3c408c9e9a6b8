"""Save and load mappings, so that the next table of the same kind needs no questions.

A mapping is a small JSON file that holds the user's answers about a table: its sheet, its encoding,
and what its columns and values mean. In memory those answers are an `ImportChoices`.
"""

import json
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ismpn_desktop.core.atomic_write import os_error_value, replacing_file
from ismpn_desktop.core.diagnostics import table_reading
from ismpn_desktop.core.errors import InputError, naming
from ismpn_desktop.exchange.reading.columns import Column, find_column
from ismpn_desktop.exchange.reading.context import ImportChoices
from ismpn_desktop.formatting.units import spelling_key

_FORMAT_KEY = "ismpn_mapping"
"""The key that marks a JSON file as a mapping. Its value is the version of the format."""
_TEXT_CHOICES = ("sheet", "encoding", "decimal")
_MAX_BYTES = 2**20


def keyed_by_heading(choices: ImportChoices, columns: Sequence[Column]) -> ImportChoices:
    """Return the choices with columns named by heading, as the next table may reorder them.

    A column whose heading is empty or repeated is named by its letter. Every name is also listed in
    `saved`, so that it is no error if the next table lacks the column.
    """
    heading_counts = Counter(spelling_key(column.heading) for column in columns)

    def stable_name(name: str) -> str:
        if not (column := find_column(columns, name, choices)):
            return name
        key = spelling_key(column.heading)
        return column.heading if key and heading_counts[key] == 1 else column.letter

    values: dict[str, dict[str, str]] = {}
    for name, meanings in choices.values.items():
        values.setdefault(stable_name(name), {}).update(meanings)
    named = {stable_name(name): meaning for name, meaning in choices.columns.items()}
    return replace(choices, columns=named, values=values, saved=frozenset({*named, *values}))


def write_mapping(choices: ImportChoices, path: str | Path) -> None:
    """Save the choices as a mapping file. Pass them through `keyed_by_heading` first."""
    parts = {
        name: getattr(choices, name) for name in (*_TEXT_CHOICES, "columns", "values", "options")
    }
    content = {_FORMAT_KEY: 1} | {name: part for name, part in parts.items() if part}
    with replacing_file(Path(path)) as temporary:
        temporary.write_text(json.dumps(content, indent=2, ensure_ascii=False) + "\n", "utf-8")


def read_mapping(path: str | Path) -> ImportChoices:
    """Load the choices from a mapping file, or raise `InputError` if it is not one."""
    with naming(path):  # This puts the path before the message of any error.
        try:
            with Path(path).open("rb") as file:
                content = json.loads(file.read(_MAX_BYTES))
        except OSError as error:
            raise InputError(
                table_reading.UNREADABLE_TABLE_FILE(cause=os_error_value(error))
            ) from None
        except (ValueError, RecursionError):
            content = None
        if isinstance(content, dict) and content.get(_FORMAT_KEY) == 1:
            texts = {name: content.get(name, "") for name in _TEXT_CHOICES}
            columns, values, options = (
                content.get(name, {}) for name in ("columns", "values", "options")
            )
            if (
                isinstance(values, dict)
                and all(map(_is_dict_of_text, (texts, columns, options, *values.values())))
                and texts["decimal"] in ("", "point", "comma")
            ):
                saved = frozenset({*columns, *values})
                return ImportChoices(
                    **texts, columns=columns, values=values, options=options, saved=saved
                )
        raise InputError(table_reading.NOT_A_MAPPING_FILE())


def _is_dict_of_text(part: object) -> bool:
    return isinstance(part, dict) and all(isinstance(text, str) for text in part.values())
