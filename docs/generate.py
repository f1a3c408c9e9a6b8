"""Write the manual's pages of inputs, columns and flags from the program's own declarations.

    python docs/generate.py

Each `…_page` function yields the Markdown blocks of one page. A `Field` is the declaration of one
input: its name, label, range and help.
"""

import argparse
import re
import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module
from itertools import groupby
from pathlib import Path

DOCS = Path(__file__).resolve().parent
sys.path.insert(0, str(DOCS.parent))

from ismpn_desktop.cli.main import COMMANDS
from ismpn_desktop.exchange.library.library_file import LIBRARY_FIELDS
from ismpn_desktop.exchange.life_data.vocabulary import LIFE_FIELDS
from ismpn_desktop.exchange.reading.units import units_of
from ismpn_desktop.exchange.structures.vocabulary import structure_vocabulary
from ismpn_desktop.model.currency import CURRENCY
from ismpn_desktop.model.element import ELEMENT_FIELDS, GENERAL
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.resources import RESOURCE_FIELDS, RESOURCE_KIND_OF_FIELD, RESOURCE_KINDS
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.studies.conditions import CONDITIONS
from ismpn_desktop.studies.design_requirement import REQUIREMENT
from ismpn_desktop.studies.duplication import DUPLICATION
from ismpn_desktop.studies.life_data_inputs import FIT
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
from ismpn_desktop.studies.selective_assembly import SELECTION
from ismpn_desktop.studies.uncertainty.inputs import UNCERTAINTY
from ismpn_desktop.summary.cut_sets import CUT_SETS
from ismpn_desktop.summary.reliability import RELIABILITY

STUDIES = (REQUIREMENT, CONDITIONS, DUPLICATION, SELECTION, FIT, UNCERTAINTY, RELIABILITY, CUT_SETS)
FORMS = {"doubt": UNCERTAINTY} | {name: optimiser.inputs for name, optimiser in OPTIMISERS.items()}
"""The declared inputs of the commands whose flags mirror a form in the window, by command."""
SHARED_BY = 3
"""A flag that at least this many commands describe alike is listed once, as a shared argument."""
MAX_LABELLED_CHOICES = 12
"""A field with more choices than this lists only their keys, without their labels."""


def escaped(text: str) -> str:
    """Return text with the characters that Markdown would interpret escaped."""
    return re.sub(r"([|*<_])", r"\\\1", text)


def code_list(names: Iterable[object]) -> str:
    """Return the names as code spans separated by commas, fit for a table's cell."""
    return ", ".join(f"`{name}`".replace("|", r"\|") for name in names)


def markdown_table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Return a Markdown table. The cells must already be escaped."""
    head, *body = ("| " + " | ".join(row) + " |" for row in (headings, *rows))
    return "\n".join([head, "|---" * len(headings) + "|", *body])


def format_limit(value: float) -> str:
    """Format an end of a field's range, such as 0.5, 100,000 or 1e-9."""
    if value >= 1e4 and (value < 1e7 or float(f"{value:g}") != value):
        return f"{value:,.0f}"
    return re.sub(r"e\+?(-?)0?", r"e\1", f"{value:g}")


def describe_values(field: Field) -> str:
    """Describe the values that a field accepts, and its default."""
    sentences = []
    if len(field.choices) > MAX_LABELLED_CHOICES:
        sentences = [code_list(field.choices)]
    elif field.choices:
        sentences = [
            "; ".join(
                f"{escaped(label)} ({code_list([key]) if key else 'empty'})"
                for key, label in field.choices.items()
            )
        ]
    elif field.kind == "flag":
        sentences = ["Yes or no"]
    elif field.kind in ("number", "integer"):
        low, high = format_limit(field.low), format_limit(field.high)
        sentences = [f"{'Above' if field.above else 'From'} {low}"]
        if field.high != Field.high:
            sentences[0] += f" to {'under ' if field.below else ''}{high}"
    if field.default not in (None, "", ()) and field.default is not False:
        sentences.append(f"Default: {escaped(field.format(field.default))}")
    return ". ".join(sentences)


def field_table(fields: Iterable[Field]) -> str:
    """Return a table of the fields' titles, names, meanings and accepted values."""
    rows = [
        (escaped(field.title), code_list([field.name]), escaped(field.help), describe_values(field))
        for field in fields
    ]
    return markdown_table(("Input", "Name", "Meaning", "Values"), rows)


def sections(fields: Iterable[Field]) -> Iterator[str]:
    """Yield a heading and a table for each section of a form, in the form's order.

    Fields that the form does not show are listed with the general inputs.
    """
    by_section: dict[str, list[Field]] = {}
    for field in fields:
        by_section.setdefault(field.section or GENERAL, []).append(field)
    for section, members in by_section.items():
        yield from (f"### {section}", field_table(members))


def inputs_page() -> Iterator[str]:
    """Yield the page that lists the inputs of elements, resources, settings and studies."""
    yield "# Inputs"
    yield (
        "Every input of the window's forms. *Name* is its [column](columns.md) in a table, its key "
        "in [Python](python.md) and JSON, and, with hyphens, its [flag](flags.md) if it has one."
    )
    yield "## Elements"
    yield from sections(
        field for name, field in ELEMENT_FIELDS.items() if name not in RESOURCE_KIND_OF_FIELD
    )
    yield "## Resources"
    for kind, fields in RESOURCE_FIELDS.items():
        yield f"### {RESOURCE_KINDS[kind].title} values"
        yield f"Shared by the elements with one `{RESOURCE_KINDS[kind].name_field}`."
        yield field_table(fields.values())
    yield "## Settings"
    yield from sections(SETTINGS.values())
    yield from ("### The whole project", field_table([CURRENCY]))
    for title, forms in (
        ("Studies", STUDIES),
        ("Optimisers", [optimiser.inputs for optimiser in OPTIMISERS.values()]),
    ):
        yield f"## {title}"
        for form in forms:
            yield from (f"### {form.title}", field_table(form.fields))


def column_table(fields: Iterable[Field]) -> str:
    """Return a table of the fields' column names, labels and other accepted headings."""
    rows = [
        (
            code_list([field.name]),
            escaped(field.label),
            escaped("; ".join(dict.fromkeys(field.headings))),
        )
        for field in fields
    ]
    return markdown_table(("Column", "Holds", "Other headings"), rows)


def columns_page() -> Iterator[str]:
    """Yield the page that lists the columns and units of every kind of table that can be
    imported.
    """
    yield "# Columns"
    yield (
        "A column is known by its name, by its label in either language, or by another heading "
        "below, in any letter case. Longer and inflected headings, such as “Quantity per board”, "
        "are known too."
    )
    structure_fields = structure_vocabulary().fields
    yield "## Parts lists"
    yield "An element's [inputs](inputs.md#elements):"
    yield column_table(field for name, field in structure_fields.items() if name in ELEMENT_FIELDS)
    yield "Those that only [tables](tables.md) have:"
    yield column_table(
        field for name, field in structure_fields.items() if name not in ELEMENT_FIELDS
    )
    yield "## Parts libraries"
    shared_columns = code_list(name for name in LIBRARY_FIELDS if name in structure_fields)
    yield f"A [library](tables.md#parts-library) may have {shared_columns}, and:"
    yield column_table(
        field for name, field in LIBRARY_FIELDS.items() if name not in structure_fields
    )
    yield "## Failure records"
    yield "See [field data](field-data.md#the-records) for how they combine."
    yield column_table(LIFE_FIELDS.values())
    yield "## Units"
    yield (
        "A heading or a cell may name one, as in `MTTR (min)`, `30 min` or `3 /year`. A month is "
        "730 h, a year 8,760 h, and `1:30` an hour and a half."
    )
    times, rows = units_of(ELEMENT_FIELDS["mean_life"]), []
    for kind, units in (
        ("Time", times),
        ("Failure rate", units_of(structure_fields["failure_rate"])),
        ("Money", units_of(ELEMENT_FIELDS["cost"])),
        (
            "Use, in failure records",
            [unit for unit in units_of(LIFE_FIELDS["time"]) if unit not in times],
        ),
    ):
        rows.append((kind, "; ".join(f"{escaped(unit.label)} (`{unit.key}`)" for unit in units)))
    yield markdown_table(("Kind", "Units, with their names for `--column`"), rows)


Command = tuple[str, str, list[argparse.Action]]
"""A command's full name, such as "ismpn study selection", its summary and its arguments."""


def commands(
    parser: argparse.ArgumentParser, summary: str, *outer: argparse.Action
) -> list[Command]:
    """Return the parser's command or, if it has subcommands, each of those.

    `outer` are the arguments of the enclosing parsers, which a subcommand takes too.
    """
    actions = [*outer, *(argument for argument in parser._actions if argument.dest != "help")]
    actions = [action for action in actions if action.help != argparse.SUPPRESS]
    for action in actions:
        if isinstance(action, argparse._SubParsersAction):
            rest = [other for other in actions if other is not action]
            return [
                command
                for choice in action._choices_actions
                for command in commands(action.choices[choice.dest], choice.help or "", *rest)
            ]
    return [(parser.prog, summary, actions)]


def spelling(action: argparse.Action) -> str:
    """Return an argument as it is typed, such as `--variant NAME` or `FILE`."""
    choices = "|".join(map(str, action.choices or ()))
    value = "" if action.nargs == 0 else action.metavar or choices or "VALUE"
    return " ".join(filter(None, (*action.option_strings[:1], str(value))))


def flag_row(action: argparse.Action) -> tuple[str, str]:
    """Return an argument's table row: its spellings and its help."""
    names = code_list([spelling(action), *action.option_strings[1:]])
    return names, escaped((action.help or "") % vars(action))


def anchor(heading: str) -> str:
    """Return the link anchor that a Markdown heading gets."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def flags_page() -> Iterator[str]:
    """Yield the page that lists every command with its arguments."""
    yield "# Commands and flags"
    yield "[Command line](command-line.md) has examples, and [JSON](json.md) the keys."
    all_commands: list[Command] = []
    for name, (module, summary) in COMMANDS.items():
        parser = argparse.ArgumentParser(prog=f"ismpn {name}")
        import_module(f"ismpn_desktop.cli.{module}").configure(parser)
        all_commands += commands(parser, summary)
    counts = Counter(flag_row(argument) for *_, actions in all_commands for argument in actions)
    shared: dict[str, tuple[str, str]] = {}
    for row, count in counts.most_common():
        if count >= SHARED_BY:
            shared.setdefault(row[0].split()[0].strip("`"), row)

    for full_name, summary, actions in all_commands:
        form = FORMS.get(full_name.split()[-1])
        inputs = {field.name for field in form.fields} if form else set()

        def category(action: argparse.Action, inputs: set[str] = inputs) -> str:
            """Say where an argument is described: with its form, as shared, or right here."""
            if action.dest in inputs:
                return "form"
            return "shared" if flag_row(action) in shared.values() else "own"

        by_category = {
            key: list(group) for key, group in groupby(sorted(actions, key=category), category)
        }
        synopsis = [
            spelling(argument) if argument.required else f"[{spelling(argument)}]"
            for argument in actions
            if (argument.required or not argument.option_strings)
            and spelling(argument) not in full_name.split()
        ]
        yield f"## {full_name.replace(' FILE', '')}"
        yield f"`{' '.join([full_name, *synopsis])}`: {escaped(summary)}."
        if own_arguments := by_category.get("own"):
            yield markdown_table(("Argument", "Meaning"), map(flag_row, own_arguments))
        for key, lead in (
            ("form", form and f"[Its inputs](inputs.md#{anchor(form.title)})"),
            ("shared", "[Shared arguments](#shared-arguments)"),
        ):
            if key in by_category:
                flags = (spelling(action).split()[0] for action in by_category[key])
                yield f"{lead}: {code_list(flags)}."
    yield "## Shared arguments"
    yield markdown_table(("Argument", "Meaning"), [row for _, row in sorted(shared.items())])


def pages() -> dict[Path, str]:
    """Return the text of each generated page, by its path."""
    blocks_by_page = {"inputs": inputs_page(), "columns": columns_page(), "flags": flags_page()}
    footer = "This page is generated from the program by `python docs/generate.py`.\n"
    return {
        DOCS / "reference" / f"{name}.md": "\n\n".join([*blocks, footer])
        for name, blocks in blocks_by_page.items()
    }


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, "utf-8", newline="\n")
