"""The `ismpn optimise` command, which runs one of the optimisers on a variant.

The optimisers are `plan`, `design`, `maintenance`, `spares`, `sweep` and `tornado`. Each is a
subcommand whose flags are built from its declared inputs. `naming(x)` puts x before the message of
any `InputError` from its block.
"""

import argparse
from functools import partial

from ismpn_desktop.cli.common import (
    add_field_flag,
    add_file_argument,
    add_json_flag,
    argument_type,
    print_json,
    print_note,
    print_section,
    read_input,
)
from ismpn_desktop.cli.outputs import add_project_output, project_writer
from ismpn_desktop.cli.runs import add_run_options, run_announcing_duration, run_settings
from ismpn_desktop.core.diagnostics import optimiser_checks
from ismpn_desktop.core.errors import InputError, naming
from ismpn_desktop.editing.variant_edits import add_variant
from ismpn_desktop.model.project import Project
from ismpn_desktop.simulation.running.cluster import choose_workers
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
from ismpn_desktop.studies.optimisers.saved import with_answer
from ismpn_desktop.studies.optimisers.sweep import ENDS
from ismpn_desktop.summary.json_output.answers import optimiser_json
from ismpn_desktop.summary.optimisers.sections import keep_as_variant, optimiser_section


def configure(parser: argparse.ArgumentParser) -> None:
    """Add a subcommand, with its arguments, for each optimiser."""
    add_file_argument(parser)
    commands = parser.add_subparsers(required=True, metavar="OPTIMISER", dest="optimiser")
    for name, optimiser in OPTIMISERS.items():
        title = optimiser.inputs.title
        subparser = commands.add_parser(
            name,
            help=title.lower(),
            description=f"{title}. An input that is not given is as saved in the project.",
        )
        for field in optimiser.inputs.fields:
            # Empty text clears an input that the project has saved.
            # A sweep's ends are read once its input, and so their unit, is known.
            parse = (
                str
                if name == "sweep" and field.name in ENDS
                else argument_type(field, may_be_empty=True)
            )
            # `SUPPRESS` leaves a flag that is not given out of the arguments, so the saved value
            # holds.
            add_field_flag(subparser, field, type=parse, default=argparse.SUPPRESS)
        subparser.add_argument(
            "--variant", metavar="NAME", help="the one to improve; default: the base"
        )
        add_project_output(
            subparser, "save the project with the answer; may be FILE", required=False
        )
        subparser.add_argument(
            "--keep", metavar="NAME", help="with -o: add the answer as this variant"
        )
        add_run_options(subparser)
        add_json_flag(subparser)


def run(arguments: argparse.Namespace) -> int:
    """Run the optimiser and print its answer.

    With `-o`, save the project with that answer, and with `--keep` add the answer as a variant.
    """
    optimiser, settings = OPTIMISERS[arguments.optimiser], run_settings(arguments)
    # The output is checked now, before the search. Without `-o` there is no writer.
    write = arguments.output and project_writer(arguments, arguments.file)
    project = read_input(arguments.file)
    _check_keep_flag(arguments, project)
    given = {
        name: getattr(arguments, name) for name in optimiser.inputs.defaults if name in arguments
    }
    workers = choose_workers(arguments.threads, arguments.scheduler)
    with naming(arguments.file):
        values = optimiser.inputs.overridden(project, given)
        scenario = project.scenario(arguments.variant)
        search = partial(optimiser.run, scenario, values, settings=settings, project=project)
        answer = run_announcing_duration(search, workers)
    project = with_answer(optimiser.inputs.saved_in(project, values), optimiser, answer)
    if arguments.json:
        print_json(optimiser_json(optimiser, answer, project))
    else:
        print_section(optimiser_section(project, optimiser, answer))
    if arguments.output:
        message = ""
        if arguments.keep is not None and answer.outcome.best.change:
            project, message = keep_as_variant(project, optimiser, answer, arguments.keep)
        elif arguments.keep is not None:
            message = "No variant was added: the present one is best as it is."
        write(project)
        if message:
            print_note(message)
    return 0


def _check_keep_flag(arguments: argparse.Namespace, project: Project) -> None:
    """Check `--keep` before the search, so that no time goes on an answer that cannot be kept."""
    if arguments.keep is not None:
        if not arguments.output:
            raise InputError(optimiser_checks.KEEP_WITHOUT_OUTPUT())
        add_variant(project, arguments.keep)  # Raises if the name cannot be used.
