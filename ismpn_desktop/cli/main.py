"""The entry point: the window, or one subcommand."""

import argparse
import difflib
import sys
from collections.abc import Sequence
from contextlib import redirect_stderr, redirect_stdout
from importlib import import_module
from pathlib import Path
from typing import Any, TextIO, cast

from ismpn_desktop.cli.common import note
from ismpn_desktop.cli.streams import Stream
from ismpn_desktop.exchange.reading import workbook_process
from ismpn_desktop.model.atomic import cause_of
from ismpn_desktop.model.display import in_hours
from ismpn_desktop.model.errors import InputError, SavedAside
from ismpn_desktop.model.text import tr
from ismpn_desktop.version import VERSION

COMMANDS = {
    "simulate": ("simulate", "simulate a project's variants"),
    "reliability": ("reliability", "survival and mean life without repair"),
    "import": ("table_import", "make or update a project from a parts list"),
    "export": ("table_export", "write a project's structure as a table"),
    "library": ("library", "fill a project from your parts library, or compare the two"),
    "report": ("report", "write a report as PDF, HTML or XLSX"),
    "diff": ("diff", "compare two projects"),
    "merge": ("merge", "merge two descendants of one project"),
    "fit": ("fit", "fit a failure law to field data"),
    "study": ("study", "design requirement, passive duplication, selective assembly"),
    "doubt": ("doubt", "what doubt about the inputs does to the figures and the choice"),
    "optimise": ("optimise", "find the best design, maintenance or spares; sweep inputs"),
}
"""Each module has `configure(parser)` and `run(arguments) -> int`, and loads only when used."""


class _Parser(argparse.ArgumentParser):
    """Takes no abbreviated flags, which a new flag could make ambiguous in somebody's script."""

    def __init__(self, **details: Any) -> None:
        super().__init__(allow_abbrev=False, **details)


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    out, errors = Stream(sys.stdout), Stream(sys.stderr)
    with redirect_stdout(cast(TextIO, out)), redirect_stderr(cast(TextIO, errors)):
        try:
            status = _run(words)
        except SystemExit as leaving:  # After the help, the version or a misused flag.
            out.flush()
            if leaving.code or not out.failure:
                raise
            status = 0
        out.flush()
        if isinstance(out.failure, BrokenPipeError):  # The reader left early, as `head` does.
            return status or 1
        if out.failure:
            note(tr("Cannot write to standard output. {cause}", cause=cause_of(out.failure)))
            return max(status, 2)
        return status


def _run(words: list[str]) -> int:
    try:
        if words and words[0] in COMMANDS:
            return _run_command(words[0], words[1:])
        if words[:1] == [workbook_process.FLAG]:
            workbook_process.convert(*map(Path, words[1:]))
            return 0
        return _open_window(words)
    except InputError as error:
        # Every one, where the error's own text would stop after the first hundred.
        for problem in error.problems:
            note(problem.message)
        return 3 if isinstance(error, SavedAside) else 2
    except KeyboardInterrupt:
        return 130


def _run_command(name: str, words: list[str]) -> int:
    module_name, summary = COMMANDS[name]
    module = import_module(f"ismpn_desktop.cli.{module_name}")
    parser = _Parser(prog=f"ismpn {name}", description=summary)
    module.configure(parser)
    with in_hours(None):
        status: int = module.run(parser.parse_args(words))
    return status


def _open_window(words: list[str]) -> int:
    commands = "\n".join(f"  {name:13}{summary}" for name, (_, summary) in COMMANDS.items())
    parser = _Parser(
        prog="ismpn",
        usage="ismpn [FILE]\n       ismpn COMMAND ...",
        description="Without a command, open the window.",
        epilog=f"commands (each has --help, and needs no display):\n{commands}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("file", nargs="?", metavar="FILE", help="a project or a structure table")
    parser.add_argument("--version", action="version", version=f"ISMPN Desktop {VERSION}")
    parser.add_argument(
        "--compile", action="store_true", help="compile the simulator now, if it is not yet"
    )
    for meant in difflib.get_close_matches(words[0] if words else "", COMMANDS, 1, 0.75):
        if not Path(words[0]).suffix and not Path(words[0]).exists():
            parser.error(f"there is no command or file “{words[0]}”. Did you mean “{meant}”?")
    arguments = parser.parse_args(words)
    if arguments.compile:
        from ismpn_desktop.simulation.running.compiling import load_kernels

        load_kernels()
        return 0
    from ismpn_desktop.ui.launch import launch

    return launch(arguments.file)
