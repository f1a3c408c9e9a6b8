"""`ismpn study`: design requirement, operating conditions, duplication and selection."""

import argparse
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from ismpn_desktop.cli.common import (
    add_field,
    add_file,
    add_json,
    print_finding,
    print_json,
    read_input,
    typed,
)
from ismpn_desktop.model.element import LAWS
from ismpn_desktop.model.errors import InputError, naming
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.settings import METHODS
from ismpn_desktop.model.variants import set_settings
from ismpn_desktop.studies.conditions import CONDITIONS, effect_of
from ismpn_desktop.studies.design_requirement import REQUIREMENT, UNKNOWNS, solve
from ismpn_desktop.studies.duplication import DUPLICATION, RATES, chain_of
from ismpn_desktop.studies.inputs import NumberList
from ismpn_desktop.studies.selection import SELECTION, batch_of
from ismpn_desktop.summary.studies.conditions import conditions_finding
from ismpn_desktop.summary.studies.design_requirement import requirement_finding
from ismpn_desktop.summary.studies.duplication import duplication_finding
from ismpn_desktop.summary.studies.selection import selection_finding

_RATES = NumberList(
    "rates", "Rates", high=RATES[0].high, help="λ00,λ0′0,λ10,λ10′,μ10,μ11, each per hour."
)


def configure(parser: argparse.ArgumentParser) -> None:
    studies = parser.add_subparsers(required=True, metavar="STUDY")

    def study(name: str, summary: str, answer: Callable[[Any], None]) -> argparse.ArgumentParser:
        own = studies.add_parser(name, help=summary, description=summary)
        own.set_defaults(answer=answer)
        add_json(own)
        return own

    own = study(
        "requirement", "two of probability, time and mean life give the third", _requirement
    )
    for name in (*UNKNOWNS, "shape", "variation"):
        add_field(own, REQUIREMENT[name])
    own.add_argument(
        "--law", type=str.lower, choices=list(LAWS), help="default: weibull; dn with --variation"
    )

    own = study("conditions", "what operating conditions do to life and survival", _conditions)
    add_file(own)
    own.add_argument("--variant", metavar="NAME", help="default: the base")
    own.add_argument("--element", metavar="ID", help="default: the whole object")
    own.add_argument("--method", choices=list(METHODS), help="how assemblies' lives are found")
    factors = replace(CONDITIONS["factors"], help='Try these instead of its own: "heat=1.5"')
    add_field(own, factors, type=typed(factors, may_be_empty=True))
    add_field(own, CONDITIONS["at"])

    own = study("duplication", "passive duplication with accumulating damage", _duplication)
    _add_list(own, _RATES)
    add_field(own, DUPLICATION["at"], required=True)
    add_field(own, DUPLICATION["since"], default=0.0)

    own = study("selection", "the gain from selective assembly", _selection)
    for name, example in (("shares", "0.2,0.8"), ("scales", "1,0.2")):
        _add_list(own, replace(SELECTION[name], help=f"One for each group: {example}"))
    add_field(own, SELECTION["shape"], required=True)
    add_field(own, SELECTION["series"], required=True)


def run(arguments: argparse.Namespace) -> int:
    arguments.answer(arguments)
    return 0


def _add_list(parser: argparse.ArgumentParser, field: Field) -> None:
    def read(text: str) -> Any:
        """Here commas part a list, unless semicolons do."""
        return typed(field)(text if ";" in text else text.replace(",", ";"))

    add_field(parser, field, type=read, required=True)


def _requirement(arguments: argparse.Namespace) -> None:
    values = {**vars(arguments)}
    unknown = [name for name in UNKNOWNS if values[name] is None]
    if len(unknown) != 1:
        raise InputError("Give exactly two of --probability, --time and --mean-life.")
    only_variation = arguments.variation and not arguments.shape
    values |= {"find": unknown[0], "law": arguments.law or ("dn" if only_variation else "weibull")}
    if not arguments.json:
        print_finding(requirement_finding(values))
        return
    found = solve(values)
    print_json({name: getattr(found, name) for name in (*UNKNOWNS, "article_t")})


def _conditions(arguments: argparse.Namespace) -> None:
    project = read_input(arguments.file)
    asked = (arguments.variant, arguments.element, arguments.factors, arguments.at)
    for name in project.variant_names if arguments.method else ():
        project = set_settings(project, name, {"method": arguments.method})
    with naming(arguments.file):
        if not arguments.json:
            print_finding(conditions_finding(project, *asked))
            return
        effect = effect_of(project, *asked)
    print_json(
        {
            "at": effect.time,
            "mean_life": effect.own.mean_life,
            "survival": effect.own.survival(effect.time),
            "nominal_mean_life": effect.nominal.mean_life,
            "nominal_survival": effect.nominal.survival(effect.time),
        }
    )


def _duplication(arguments: argparse.Namespace) -> None:
    if len(arguments.rates) != len(RATES):
        raise InputError(f"--rates needs six numbers, not {len(arguments.rates)}: {_RATES.help}")
    values = vars(arguments) | {f.name: r for f, r in zip(RATES, arguments.rates, strict=True)}
    if not arguments.json:
        print_finding(duplication_finding(values))
        return
    chain = chain_of(values)
    probabilities = chain.probabilities(arguments.at)
    print_json(
        {
            "probabilities": probabilities.tolist(),
            "steady": chain.limits.tolist(),
            "availability": chain.availability(probabilities),
            "hours_sound": chain.hours_sound(arguments.since, arguments.at),
            "mean_time_to_failure": chain.mean_time_to_failure,
        }
    )


def _selection(arguments: argparse.Namespace) -> None:
    values = SELECTION.defaults | vars(arguments)
    if not arguments.json:
        print_finding(selection_finding(values))
        return
    batch = batch_of(values)
    print_json(
        {
            "gain": batch.gain,
            "random_mean_life": batch.at_random.moments[0],
            "selective_mean_life": batch.selective.moments[0],
        }
    )
