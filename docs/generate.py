"""Writes the reference's pages of inputs, columns and flags from their declarations.

python docs/generate.py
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

from ismpn_desktop.cli.main import COMMANDS  # noqa: E402
from ismpn_desktop.exchange.library.entries import VOCABULARY_FIELDS  # noqa: E402
from ismpn_desktop.exchange.lives.vocabulary import LIFE_FIELDS  # noqa: E402
from ismpn_desktop.exchange.reading.units import units_of  # noqa: E402
from ismpn_desktop.exchange.structures.vocabulary import structure_vocabulary  # noqa: E402
from ismpn_desktop.model.currency import CURRENCY  # noqa: E402
from ismpn_desktop.model.element import FIELDS, GENERAL  # noqa: E402
from ismpn_desktop.model.fields import Field  # noqa: E402
from ismpn_desktop.model.resources import KIND_OF, KINDS, RESOURCE_FIELDS  # noqa: E402
from ismpn_desktop.model.settings import SETTINGS  # noqa: E402
from ismpn_desktop.studies.conditions import CONDITIONS  # noqa: E402
from ismpn_desktop.studies.design_requirement import REQUIREMENT  # noqa: E402
from ismpn_desktop.studies.doubt.inputs import DOUBT  # noqa: E402
from ismpn_desktop.studies.duplication import DUPLICATION  # noqa: E402
from ismpn_desktop.studies.field_data import FIT  # noqa: E402
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS  # noqa: E402
from ismpn_desktop.studies.selection import SELECTION  # noqa: E402
from ismpn_desktop.summary.cut_sets import CUT_SETS  # noqa: E402
from ismpn_desktop.summary.reliability import RELIABILITY  # noqa: E402

STUDIES = (REQUIREMENT, CONDITIONS, DUPLICATION, SELECTION, FIT, DOUBT, RELIABILITY, CUT_SETS)
FORMS = {"doubt": DOUBT} | {name: each.inputs for name, each in OPTIMISERS.items()}
"""The commands whose flags are the inputs of a form."""
SHARED_BY = 3
"""A flag that this many commands describe alike is described once."""
MOST_CHOICES = 12


def escaped(text: str) -> str:
    return re.sub(r"([|*<_])", r"\\\1", text)


def code(names: Iterable[object]) -> str:
    return ", ".join(f"`{name}`".replace("|", r"\|") for name in names)


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    head, *body = ("| " + " | ".join(row) + " |" for row in (headings, *rows))
    return "\n".join([head, "|---" * len(headings) + "|", *body])


def number(value: float) -> str:
    if value >= 1e4 and (value < 1e7 or float(f"{value:g}") != value):
        return f"{value:,.0f}"
    return re.sub(r"e\+?(-?)0?", r"e\1", f"{value:g}")


def values(field: Field) -> str:
    """What the field takes, and what it starts as."""
    words = []
    if len(field.choices) > MOST_CHOICES:
        words = [code(field.choices)]
    elif field.choices:
        words = [
            "; ".join(
                f"{escaped(label)} ({code([key]) if key else 'empty'})"
                for key, label in field.choices.items()
            )
        ]
    elif field.kind == "flag":
        words = ["Yes or no"]
    elif field.kind in ("number", "integer"):
        low, high = number(field.low), number(field.high)
        words = [f"{'Above' if field.above else 'From'} {low}"]
        if field.high != Field.high:
            words[0] += f" to {'under ' if field.below else ''}{high}"
    if field.default not in (None, "", ()) and field.default is not False:
        words.append(f"Default: {escaped(field.format(field.default))}")
    return ". ".join(words)


def field_table(fields: Iterable[Field]) -> str:
    rows = [(escaped(f.title), code([f.name]), escaped(f.help), values(f)) for f in fields]
    return table(("Input", "Name", "Meaning", "Values"), rows)


def sections(fields: Iterable[Field]) -> Iterator[str]:
    """In the form's order. What the form does not show goes with the general inputs."""
    found: dict[str, list[Field]] = {}
    for field in fields:
        found.setdefault(field.section or GENERAL, []).append(field)
    for section, members in found.items():
        yield from (f"### {section}", field_table(members))


def inputs_page() -> Iterator[str]:
    yield "# Inputs"
    yield (
        "Every input of the window's forms. *Name* is its [column](columns.md) in a table, its key "
        "in [Python](python.md) and JSON, and, with hyphens, its [flag](flags.md) if it has one."
    )
    yield "## Elements"
    yield from sections(field for name, field in FIELDS.items() if name not in KIND_OF)
    yield "## Resources"
    for kind, fields in RESOURCE_FIELDS.items():
        yield f"### {KINDS[kind].title} values"
        yield f"Shared by the elements with one `{KINDS[kind].pointer}`."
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
    rows = [
        (code([f.name]), escaped(f.label), escaped("; ".join(dict.fromkeys(f.headings))))
        for f in fields
    ]
    return table(("Column", "Holds", "Other headings"), rows)


def columns_page() -> Iterator[str]:
    yield "# Columns"
    yield (
        "A column is known by its name, by its label in either language, or by another heading "
        "below, in any letter case. Longer and inflected headings, such as “Quantity per board”, "
        "are known too."
    )
    listed = structure_vocabulary().fields
    yield "## Parts lists"
    yield "An element's [inputs](inputs.md#elements):"
    yield column_table(field for name, field in listed.items() if name in FIELDS)
    yield "Those that only [tables](tables.md) have:"
    yield column_table(field for name, field in listed.items() if name not in FIELDS)
    yield "## Parts libraries"
    known = code(name for name in VOCABULARY_FIELDS if name in listed)
    yield f"A [library](tables.md#parts-library) may have {known}, and:"
    yield column_table(field for name, field in VOCABULARY_FIELDS.items() if name not in listed)
    yield "## Failure records"
    yield "See [field data](field-data.md#the-records) for how they combine."
    yield column_table(LIFE_FIELDS.values())
    yield "## Units"
    yield (
        "A heading or a cell may name one, as in `MTTR (min)`, `30 min` or `3 /year`. A month is "
        "730 h, a year 8,760 h, and `1:30` an hour and a half."
    )
    times, rows = units_of(FIELDS["mean_life"]), []
    for kind, units in (
        ("Time", times),
        ("Failure rate", units_of(listed["failure_rate"])),
        ("Money", units_of(FIELDS["cost"])),
        ("Use, in failure records", [u for u in units_of(LIFE_FIELDS["time"]) if u not in times]),
    ):
        rows.append((kind, "; ".join(f"{escaped(u.label)} (`{u.key}`)" for u in units)))
    yield table(("Kind", "Units, with their names for `--column`"), rows)


Command = tuple[str, str, list[argparse.Action]]


def commands(
    parser: argparse.ArgumentParser, summary: str, *outer: argparse.Action
) -> list[Command]:
    """The parser's, or its subcommands': each one's words, summary and arguments."""
    actions = [*outer, *(a for a in parser._actions if a.dest != "help")]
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
    choices = "|".join(map(str, action.choices or ()))
    value = "" if action.nargs == 0 else action.metavar or choices or "VALUE"
    return " ".join(filter(None, (*action.option_strings[:1], str(value))))


def flag_row(action: argparse.Action) -> tuple[str, str]:
    names = code([spelling(action), *action.option_strings[1:]])
    return names, escaped((action.help or "") % vars(action))


def anchor(heading: str) -> str:
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def flags_page() -> Iterator[str]:
    yield "# Commands and flags"
    yield "[Command line](command-line.md) has examples, and [JSON](json.md) the keys."
    found: list[Command] = []
    for name, (module, summary) in COMMANDS.items():
        parser = argparse.ArgumentParser(prog=f"ismpn {name}")
        import_module(f"ismpn_desktop.cli.{module}").configure(parser)
        found += commands(parser, summary)
    counts = Counter(flag_row(a) for *_, actions in found for a in actions)
    shared: dict[str, tuple[str, str]] = {}
    for row, count in counts.most_common():
        if count >= SHARED_BY:
            shared.setdefault(row[0].split()[0].strip("`"), row)

    for words, summary, actions in found:
        form = FORMS.get(words.split()[-1])
        inputs = {field.name for field in form.fields} if form else set()

        def place(action: argparse.Action, inputs: set[str] = inputs) -> str:
            if action.dest in inputs:
                return "form"
            return "shared" if flag_row(action) in shared.values() else "own"

        placed = {key: list(group) for key, group in groupby(sorted(actions, key=place), place)}
        needed = [
            spelling(a) if a.required else f"[{spelling(a)}]"
            for a in actions
            if (a.required or not a.option_strings) and spelling(a) not in words.split()
        ]
        yield f"## {words.replace(' FILE', '')}"
        yield f"`{' '.join([words, *needed])}`: {escaped(summary)}."
        if own := placed.get("own"):
            yield table(("Argument", "Meaning"), map(flag_row, own))
        for key, lead in (
            ("form", form and f"[Its inputs](inputs.md#{anchor(form.title)})"),
            ("shared", "[Shared arguments](#shared-arguments)"),
        ):
            if key in placed:
                yield f"{lead}: {code(spelling(action).split()[0] for action in placed[key])}."
    yield "## Shared arguments"
    yield table(("Argument", "Meaning"), [row for _, row in sorted(shared.items())])


def pages() -> dict[Path, str]:
    made = {"inputs": inputs_page(), "columns": columns_page(), "flags": flags_page()}
    foot = "This page is generated from the program by `python docs/generate.py`.\n"
    return {
        DOCS / "reference" / f"{name}.md": "\n\n".join([*blocks, foot])
        for name, blocks in made.items()
    }


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, "utf-8", newline="\n")
