"""The entry point of `ismpn`, which runs one subcommand or else opens the window.

The exit codes are:

- 0: done.
- 1: `merge` found conflicts, or the reader closed the output early.
- 2: the input is bad, or an output cannot be written.
- 3: somebody else saved the project meanwhile, so this command's work was saved beside it.
- 130: stopped with Ctrl+C.
"""

import argparse
import difflib
import io
import os
import sys
from collections.abc import Sequence
from contextlib import redirect_stderr, redirect_stdout, suppress
from importlib import import_module
from pathlib import Path
from typing import Any, TextIO, cast

from ismpn_desktop.cli.common import breaking_silence, print_note
from ismpn_desktop.core.atomic_write import os_error_value
from ismpn_desktop.core.diagnostics import project_files
from ismpn_desktop.core.errors import InputError, SavedAside
from ismpn_desktop.exchange.reading import workbook_process
from ismpn_desktop.formatting.display import displayed_in_hours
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
    "doubt": ("uncertainty", "what doubt about the inputs does to the figures and the choice"),
    "optimise": ("optimise", "find the best design, maintenance or spares; sweep inputs"),
}
"""The module in this package and the one-line summary of each subcommand, by its name.

A module is imported only when its command is used. It has `configure(parser)`, which adds the
arguments, and `run(arguments)`, which returns the exit code or raises `InputError`.
"""


class _Parser(argparse.ArgumentParser):
    """A parser that refuses abbreviated flags, which a new flag could make ambiguous."""

    def __init__(self, **options: Any) -> None:
        super().__init__(allow_abbrev=False, **options)


def main(argv: Sequence[str] | None = None) -> int:
    """Run `ismpn` with the given arguments, or else those of the process, and return the exit code.

    As usual with argparse, `--help`, `--version` and a misused flag raise `SystemExit`.
    """
    command_line = list(sys.argv[1:] if argv is None else argv)
    stdout, stderr = _GuardedStream(sys.stdout), _GuardedStream(sys.stderr)
    with redirect_stdout(cast(TextIO, stdout)), redirect_stderr(cast(TextIO, stderr)):
        try:
            status = _dispatch(command_line)
        except SystemExit as parser_exit:  # After the help, the version or a misused flag.
            stdout.flush()
            # Only a help or version text that could not be written goes on, to be reported below.
            if parser_exit.code or not stdout.failure:
                raise
            status = 0
        stdout.flush()
        if isinstance(stdout.failure, BrokenPipeError):  # The reader left early, as `head` does.
            return status or 1
        if stdout.failure:
            cause = os_error_value(stdout.failure)
            print_note(project_files.CANNOT_WRITE_STANDARD_OUTPUT(cause=cause).message)
            return max(status, 2)
        return status


def _dispatch(command_line: list[str]) -> int:
    """Run a subcommand or the window, and turn bad input or Ctrl+C into an exit code."""
    try:
        if command_line and command_line[0] in COMMANDS:
            return _run_command(command_line[0], command_line[1:])
        if command_line[:1] == [workbook_process.FLAG]:
            # The program starts itself with this flag to read a workbook in a separate process.
            workbook_process.convert(*map(Path, command_line[1:]))
            return 0
        return _open_window(command_line)
    except InputError as error:
        # Print every problem: the error's own text stops after the first hundred.
        for problem in error.problems:
            print_note(problem.message)
        return 3 if isinstance(error, SavedAside) else 2
    except KeyboardInterrupt:
        return 130


def _run_command(name: str, command_line: list[str]) -> int:
    """Import a subcommand, parse the arguments that follow its name, and run it."""
    module_name, summary = COMMANDS[name]
    module = import_module(f"ismpn_desktop.cli.{module_name}")
    parser = _Parser(prog=f"ismpn {name}", description=summary)
    module.configure(parser)
    # Output is in hours, and has no currency until a project is read.
    with displayed_in_hours(None), breaking_silence():
        status: int = module.run(parser.parse_args(command_line))
    return status


def _open_window(command_line: list[str]) -> int:
    """Handle a command line that has no subcommand: open the window, or carry out `--compile`."""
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
    # A mistyped command would otherwise be taken for a file to open.
    # The loop runs at most once, for the closest command that is at least 75% alike.
    for suggestion in difflib.get_close_matches(
        command_line[0] if command_line else "", COMMANDS, 1, 0.75
    ):
        if not Path(command_line[0]).suffix and not Path(command_line[0]).exists():
            parser.error(
                f"there is no command or file “{command_line[0]}”. Did you mean “{suggestion}”?"
            )
    arguments = parser.parse_args(command_line)
    if arguments.compile:
        from ismpn_desktop.simulation.running.compiling import load_kernels

        load_kernels()
        return 0
    from ismpn_desktop.ui.launch import launch

    return launch(arguments.file)


class _GuardedStream:
    """A wrapper for standard output or error, which may be full, closed or absent.

    It records the first failure and discards all later text, so that the command can go on and save
    its work.
    """

    def __init__(self, stream: TextIO | None) -> None:
        if isinstance(stream, io.TextIOWrapper):
            # Redirected output on Windows would otherwise use a code page without μ or Cyrillic.
            stream.reconfigure(encoding="utf-8", errors="replace")
        self._stream = stream or io.StringIO()
        self.failure: OSError | None = None
        """The error that stopped the output, or `None` if there has been none."""

    def write(self, text: str) -> int:
        """Write the text, recording any failure instead of raising it."""
        try:
            self._stream.write(text)
        except OSError as error:
            self._record_failure(error)
        return len(text)

    def flush(self) -> None:
        """Flush the stream, recording any failure instead of raising it."""
        try:
            self._stream.flush()
        except OSError as error:
            self._record_failure(error)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def _record_failure(self, error: OSError) -> None:
        """Record the error, and discard everything that is written from now on."""
        # Send the descriptor to the null device, or Python would flush and fail again at exit.
        with suppress(OSError), open(os.devnull, "wb") as null_device:  # noqa: PTH123
            os.dup2(null_device.fileno(), self._stream.fileno())
        self._stream, self.failure = io.StringIO(), error
