"""The `ismpn study` command, with a subcommand for each study that needs no simulation.

The studies are the design requirement, operating conditions, passive duplication and selective
assembly.

A *section* is an answer in the form of sentences, tables and charts. `naming(x)` puts x before the
message of any `InputError` from its block.
"""

import argparse
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from ismpn_desktop.cli.common import (
    add_field_flag,
    add_file_argument,
    add_json_flag,
    argument_type,
    print_json,
    print_section,
    read_input,
)
from ismpn_desktop.core.diagnostics import study_checks
from ismpn_desktop.core.errors import InputError, naming
from ismpn_desktop.editing.variant_edits import set_settings
from ismpn_desktop.model.element import DISTRIBUTION_LABELS
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.settings import METHODS
from ismpn_desktop.studies.conditions import CONDITIONS, evaluate_conditions
from ismpn_desktop.studies.design_requirement import REQUIREMENT, UNKNOWNS, solve_requirement
from ismpn_desktop.studies.duplication import DUPLICATION, RATES, build_chain
from ismpn_desktop.studies.inputs import NumberList
from ismpn_desktop.studies.selective_assembly import SELECTION, build_batch
from ismpn_desktop.summary.json_output.results import diagnostic_json
from ismpn_desktop.summary.studies.conditions import conditions_section
from ismpn_desktop.summary.studies.design_requirement import requirement_section
from ismpn_desktop.summary.studies.duplication import duplication_section
from ismpn_desktop.summary.studies.selective_assembly import selection_section

_RATES = NumberList(
    "rates", "Rates", high=RATES[0].high, help="λ00,λ0′0,λ10,λ10′,μ10,μ11, each per hour."
)
"""The six transition rates of the duplication study, which one flag takes as a list."""


def configure(parser: argparse.ArgumentParser) -> None:
    """Add a subcommand for each study, and record the function that prints its answer."""
    studies = parser.add_subparsers(required=True, metavar="STUDY")

    def add_study(
        name: str, summary: str, answer: Callable[[Any], None]
    ) -> argparse.ArgumentParser:
        subparser = studies.add_parser(name, help=summary, description=summary)
        subparser.set_defaults(answer=answer)
        add_json_flag(subparser)
        return subparser

    subparser = add_study(
        "requirement", "two of probability, time and mean life give the third", _print_requirement
    )
    for name in (*UNKNOWNS, "shape", "variation"):
        add_field_flag(subparser, REQUIREMENT[name])
    subparser.add_argument(
        "--law",
        type=str.lower,
        choices=list(DISTRIBUTION_LABELS),
        help="default: weibull; dn with --variation",
    )

    subparser = add_study(
        "conditions", "what operating conditions do to life and survival", _print_conditions
    )
    add_file_argument(subparser)
    subparser.add_argument("--variant", metavar="NAME", help="default: the base")
    subparser.add_argument("--element", metavar="ID", help="default: the whole object")
    subparser.add_argument(
        "--method", choices=list(METHODS), help="how assemblies' lives are found"
    )
    factors = replace(CONDITIONS["factors"], help='Try these instead of its own: "heat=1.5"')
    add_field_flag(subparser, factors, type=argument_type(factors, may_be_empty=True))
    add_field_flag(subparser, CONDITIONS["at"])

    subparser = add_study(
        "duplication", "passive duplication with accumulating damage", _print_duplication
    )
    _add_list_flag(subparser, _RATES)
    add_field_flag(subparser, DUPLICATION["at"], required=True)
    add_field_flag(subparser, DUPLICATION["since"], default=0.0)

    subparser = add_study("selection", "the gain from selective assembly", _print_selection)
    for name, example in (("shares", "0.2,0.8"), ("scales", "1,0.2")):
        _add_list_flag(subparser, replace(SELECTION[name], help=f"One for each group: {example}"))
    add_field_flag(subparser, SELECTION["shape"], required=True)
    add_field_flag(subparser, SELECTION["series"], required=True)


def run(arguments: argparse.Namespace) -> int:
    """Run the chosen study and print its answer."""
    arguments.answer(arguments)
    return 0


def _add_list_flag(parser: argparse.ArgumentParser, field: Field) -> None:
    """Add a required flag that takes a list of numbers."""

    def parse(text: str) -> Any:
        """Split the list at semicolons if it has any, and otherwise at commas."""
        return argument_type(field)(text if ";" in text else text.replace(",", ";"))

    add_field_flag(parser, field, type=parse, required=True)


def _print_requirement(arguments: argparse.Namespace) -> None:
    """Solve for whichever of the probability, the time and the mean life was not given."""
    values = {**vars(arguments)}
    unknown = [name for name in UNKNOWNS if values[name] is None]
    if len(unknown) != 1:
        raise InputError(study_checks.REQUIREMENT_NEEDS_TWO_VALUES())
    only_variation = arguments.variation and not arguments.shape
    values |= {"find": unknown[0], "law": arguments.law or ("dn" if only_variation else "weibull")}
    if not arguments.json:
        print_section(requirement_section(values))
        return
    solution = solve_requirement(values)
    print_json({name: getattr(solution, name) for name in (*UNKNOWNS, "article_t")})


def _print_conditions(arguments: argparse.Namespace) -> None:
    """Print the mean life and survival probability with and without the operating conditions."""
    project = read_input(arguments.file)
    request = (arguments.variant, arguments.element, arguments.factors, arguments.at)
    # Other variants are compared too, so all of them get the method.
    for name in project.variant_names if arguments.method else ():
        project = set_settings(project, name, {"method": arguments.method})
    with naming(arguments.file):
        if not arguments.json:
            print_section(conditions_section(project, *request))
            return
        effect = evaluate_conditions(project, *request)
    notices = (*effect.actual.notices, *effect.nominal.notices)
    print_json(
        {
            "at": effect.time,
            "mean_life": effect.actual.mean_life,
            "survival": effect.actual.survival(effect.time),
            "nominal_mean_life": effect.nominal.mean_life,
            "nominal_survival": effect.nominal.survival(effect.time),
            "diagnostics": list(map(diagnostic_json, dict.fromkeys(notices))),
        }
    )


def _print_duplication(arguments: argparse.Namespace) -> None:
    """Print the state probabilities, availability and mean time to failure of a duplicated unit."""
    if len(arguments.rates) != len(RATES):
        raise InputError(
            study_checks.SIX_RATES_EXPECTED(count=len(arguments.rates), explanation=_RATES.help)
        )
    values = vars(arguments) | {
        field.name: rate for field, rate in zip(RATES, arguments.rates, strict=True)
    }
    if not arguments.json:
        print_section(duplication_section(values))
        return
    chain = build_chain(values)
    probabilities = chain.probabilities(arguments.at)
    print_json(
        {
            "probabilities": probabilities.tolist(),
            "steady": chain.steady_state.tolist(),
            "availability": chain.availability(probabilities),
            "hours_sound": chain.hours_sound(arguments.since, arguments.at),
            "mean_time_to_failure": chain.mean_time_to_failure,
        }
    )


def _print_selection(arguments: argparse.Namespace) -> None:
    """Print the gain in mean life from assembling parts selectively instead of at random."""
    values = SELECTION.defaults | vars(arguments)
    if not arguments.json:
        print_section(selection_section(values))
        return
    batch = build_batch(values)
    print_json(
        {
            "gain": batch.gain,
            # The moments are the mean life and the coefficient of variation.
            "random_mean_life": batch.at_random.moments[0],
            "selective_mean_life": batch.selective.moments[0],
        }
    )
