"""The `ismpn doubt` command, which runs the uncertainty analysis.

The analysis shows how uncertainty in the inputs affects the results and the choice of variant.
"""

import argparse

from ismpn_desktop.cli import common
from ismpn_desktop.cli.outputs import add_project_output, project_writer
from ismpn_desktop.cli.runs import add_workers, announced
from ismpn_desktop.model.errors import naming
from ismpn_desktop.simulation.running.cluster import choose_workers
from ismpn_desktop.studies.doubt.answer import with_doubts
from ismpn_desktop.studies.doubt.inputs import DOUBT
from ismpn_desktop.studies.doubt.study import study_doubt
from ismpn_desktop.summary.plain.doubts import plain_doubts
from ismpn_desktop.summary.studies.doubt import doubt_finding


def configure(parser: argparse.ArgumentParser) -> None:
    """Add the command's arguments to its parser."""
    parser.epilog = (
        "--lives, --times and --prices are for values with no range of their own, and --downtime "
        "for the downtime cost. An input that is not given is as saved in the project."
    )
    common.add_file(parser)
    for field in DOUBT.fields:
        if field.name != "scope":  # The scope follows from --variant.
            parse = common.typed(field, may_be_empty=True)
            common.add_field(parser, field, type=parse, default=argparse.SUPPRESS)
    parser.add_argument("--variant", metavar="NAME", help="only it and the baseline; default: all")
    add_project_output(parser, "save the project with the answer; may be FILE", required=False)
    add_workers(parser)
    common.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    """Run the analysis, print it, and save it in a project if `-o` is given."""
    write = arguments.output and project_writer(arguments, arguments.file)
    project, variant = common.read_input(arguments.file), arguments.variant
    given = {name: getattr(arguments, name) for name in DOUBT.defaults if name in arguments}
    workers = choose_workers(arguments.threads, arguments.scheduler)
    with naming(arguments.file):
        values = DOUBT.given(project, given | {"scope": "all" if variant is None else "one"})
        uncertainty = announced(lambda job: study_doubt(project, values, job, variant), workers)
    if arguments.json:
        common.print_json(plain_doubts(uncertainty) | {"currency": project.currency})
    else:
        common.print_finding(doubt_finding(uncertainty))
    if write:
        write(with_doubts(DOUBT.saved(project, values), uncertainty))
    return 0
