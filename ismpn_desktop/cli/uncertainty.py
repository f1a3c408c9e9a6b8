"""The `ismpn doubt` command, which runs the uncertainty analysis.

The analysis shows how uncertainty in the inputs affects the results and the choice of variant.
`naming(x)` puts x before the message of any `InputError` from its block.
"""

import argparse

from ismpn_desktop.cli import common
from ismpn_desktop.cli.outputs import add_project_output, project_writer
from ismpn_desktop.cli.runs import add_worker_flags, run_announcing_duration
from ismpn_desktop.core.errors import naming
from ismpn_desktop.simulation.running.cluster import choose_workers
from ismpn_desktop.studies.uncertainty.answer import with_uncertainty_answer
from ismpn_desktop.studies.uncertainty.inputs import UNCERTAINTY
from ismpn_desktop.studies.uncertainty.study import analyse_uncertainty
from ismpn_desktop.summary.json_output.answers import uncertainty_json
from ismpn_desktop.summary.studies.uncertainty import uncertainty_section


def configure(parser: argparse.ArgumentParser) -> None:
    """Add the command's arguments to its parser."""
    parser.epilog = (
        "--lives, --times and --prices are for values with no range of their own, and --downtime "
        "for the downtime cost. An input that is not given is as saved in the project."
    )
    common.add_file_argument(parser)
    for field in UNCERTAINTY.fields:
        if field.name != "scope":  # The scope follows from --variant.
            parse = common.argument_type(field, may_be_empty=True)
            # `SUPPRESS` leaves a flag that is not given out of the arguments, so the saved value
            # holds.
            common.add_field_flag(parser, field, type=parse, default=argparse.SUPPRESS)
    parser.add_argument("--variant", metavar="NAME", help="only it and the baseline; default: all")
    add_project_output(parser, "save the project with the answer; may be FILE", required=False)
    add_worker_flags(parser)
    common.add_json_flag(parser)


def run(arguments: argparse.Namespace) -> int:
    """Run the analysis, print it, and save it in a project if `-o` is given."""
    # The output is checked now, before the analysis. Without `-o` there is no writer.
    write = arguments.output and project_writer(arguments, arguments.file)
    project, variant = common.read_input(arguments.file), arguments.variant
    given = {name: getattr(arguments, name) for name in UNCERTAINTY.defaults if name in arguments}
    workers = choose_workers(arguments.threads, arguments.scheduler)
    with naming(arguments.file):
        values = UNCERTAINTY.overridden(
            project, given | {"scope": "all" if variant is None else "one"}
        )
        uncertainty = run_announcing_duration(
            lambda job: analyse_uncertainty(project, values, job, variant), workers
        )
    if arguments.json:
        common.print_json(uncertainty_json(uncertainty, project))
    else:
        common.print_section(uncertainty_section(uncertainty, project))
    if write:
        write(with_uncertainty_answer(UNCERTAINTY.saved_in(project, values), uncertainty))
    return 0
