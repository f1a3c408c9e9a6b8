"""The `ismpn reliability` command, which describes the life without repair.

It gives the survival probability, the mean life and the likeliest minimal cut sets, of the whole
object or of one element. Nothing is simulated.

A *scenario* is the base design or one of its variants, with all its values filled in. A *section*
is an answer in the form of sentences, tables and charts. `naming(x)` puts x before the message of
any `InputError` from its block.
"""

import argparse
from dataclasses import replace

from ismpn_desktop.cli import common
from ismpn_desktop.core.errors import naming
from ismpn_desktop.core.translation import tr
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.settings import METHODS
from ismpn_desktop.summary.cut_sets import CUT_SETS, cut_sets_section
from ismpn_desktop.summary.json_output.reliability import cut_sets_at, reliability_json
from ismpn_desktop.summary.reliability import RELIABILITY, reliability_section

_CUT_SETS_IN_TEXT = 10
"""How many cut sets the text output lists, unless `--cut-sets` is given."""


def configure(parser: argparse.ArgumentParser) -> None:
    """Add the command's arguments to its parser."""
    parse_time, parse_gamma, parse_age = (
        common.argument_type(field) for field in RELIABILITY.fields
    )
    common.add_file_argument(parser)
    parser.add_argument(
        "--at", type=parse_time, required=True, metavar="T", help="hours to survive"
    )
    parser.add_argument(
        "--method",
        choices=list(METHODS),
        help="default: the variant's own in JSON, and both in text",
    )
    parser.add_argument("--variant", metavar="NAME", help="default: the base")
    parser.add_argument("--element", metavar="ID", help="default: the whole object")
    parser.add_argument(
        "--gamma",
        type=parse_gamma,
        default=RELIABILITY["gamma"].default,
        metavar="PER_CENT",
        help="for the gamma-percent life; default: %(default)g",
    )
    parser.add_argument(
        "--age", type=parse_age, metavar="H", help="for the residual life; default: T"
    )
    parser.add_argument(
        "--cut-sets",
        type=common.argument_type(CUT_SETS["most"]),
        metavar="N",
        help=f"how many of the likeliest to list; default: {CUT_SETS['most'].default} in JSON, "
        f"and {_CUT_SETS_IN_TEXT} in text",
    )
    common.add_json_flag(parser)


def run(arguments: argparse.Namespace) -> int:
    """Print the reliability figures of the chosen variant, as text or JSON."""
    project = common.read_input(arguments.file)
    with naming(arguments.file):
        scenario = project.scenario(arguments.variant)
        with naming(tr("Variant “{name}”", name=scenario.name)):
            (_print_json if arguments.json else _print_text)(scenario, arguments)
    return 0


def _print_text(scenario: Scenario, arguments: argparse.Namespace) -> None:
    """Print the life figures and then the cut sets, or the reason why there are none."""
    methods = [arguments.method] if arguments.method else METHODS
    life_section = reliability_section(scenario, arguments.element, vars(arguments), methods)
    common.print_section(life_section)
    max_cut_sets = arguments.cut_sets or _CUT_SETS_IN_TEXT
    cut_set_analysis, notices = cut_sets_at(scenario, arguments.element, arguments.at, max_cut_sets)
    print()
    if cut_set_analysis:
        # Leave out the notices that the figures above have already printed.
        new_notices = tuple(
            notice for notice in notices if notice.message not in life_section.sentences
        )
        common.print_section(
            cut_sets_section(
                scenario.structure, replace(cut_set_analysis, notices=new_notices), max_cut_sets
            )
        )
    else:
        print(*notices)


def _print_json(scenario: Scenario, arguments: argparse.Namespace) -> None:
    request = (arguments.element, arguments.method, vars(arguments), arguments.cut_sets)
    common.print_json(reliability_json(scenario, *request))
