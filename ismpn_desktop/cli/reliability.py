"""`ismpn reliability`: the life without repair of the object or of one element."""

import argparse

from ismpn_desktop.cli import common
from ismpn_desktop.model.errors import naming
from ismpn_desktop.model.settings import METHODS
from ismpn_desktop.model.text import tr
from ismpn_desktop.summary.reliability import RELIABILITY, life_of, reliability_finding


def configure(parser: argparse.ArgumentParser) -> None:
    at, gamma, age = (common.typed(field) for field in RELIABILITY.fields)
    common.add_file(parser)
    parser.add_argument("--at", type=at, required=True, metavar="T", help="hours to survive")
    parser.add_argument(
        "--method",
        choices=list(METHODS),
        help="default: the variant's own in JSON, and both in text",
    )
    parser.add_argument("--variant", metavar="NAME", help="default: the base")
    parser.add_argument("--element", metavar="ID", help="default: the whole object")
    parser.add_argument(
        "--gamma",
        type=gamma,
        default=RELIABILITY["gamma"].default,
        metavar="PER_CENT",
        help="for the gamma-percent life; default: %(default)g",
    )
    parser.add_argument("--age", type=age, metavar="H", help="for the residual life; default: T")
    common.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    at = arguments.at
    project = common.read_input(arguments.file)
    with naming(arguments.file):
        scenario = project.scenario(arguments.variant)
        with naming(tr("Variant “{name}”", name=scenario.name)):
            if not arguments.json:
                methods = [arguments.method] if arguments.method else METHODS
                finding = reliability_finding(scenario, arguments.element, vars(arguments), methods)
                common.print_finding(finding)
                return 0
            method = arguments.method or scenario.settings.method
            life = life_of(scenario, arguments.element, method)
    common.print_json(
        {
            "method": method,
            "survival": float(life.law.survival(at)),
            "mean_life": life.mean_life,
            "variation": life.variation,
            "gamma_percent_life": life.curve.life_survived_with(arguments.gamma / 100),
            "residual_life": life.curve.residual_life(
                at if arguments.age is None else arguments.age
            ),
        }
    )
    return 0
