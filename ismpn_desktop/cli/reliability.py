"""`ismpn reliability`: the life without repair of the object or of one element."""

import argparse
import math
from dataclasses import replace

from ismpn_desktop.cli import common
from ismpn_desktop.model.errors import naming
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.settings import METHODS
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.bdd import NotExact
from ismpn_desktop.reliability.logic.weak_points import CutSet, Importance
from ismpn_desktop.summary.cut_sets import CUT_SETS, Weaknesses, cut_sets_finding, weaknesses
from ismpn_desktop.summary.reliability import RELIABILITY, life_of, reliability_finding

_ROWS_IN_TEXT = 10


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
    parser.add_argument(
        "--cut-sets",
        type=common.typed(CUT_SETS["most"]),
        metavar="N",
        help=f"how many of the likeliest to list; default: {CUT_SETS['most'].default} in JSON, "
        f"and {_ROWS_IN_TEXT} in text",
    )
    common.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    project = common.read_input(arguments.file)
    with naming(arguments.file):
        scenario = project.scenario(arguments.variant)
        with naming(tr("Variant “{name}”", name=scenario.name)):
            (_print_json if arguments.json else _print_text)(scenario, arguments)
    return 0


def _print_text(scenario: Scenario, arguments: argparse.Namespace) -> None:
    methods = [arguments.method] if arguments.method else METHODS
    life = reliability_finding(scenario, arguments.element, vars(arguments), methods)
    common.print_finding(life)
    most = arguments.cut_sets or _ROWS_IN_TEXT
    found, notices = _weaknesses(scenario, arguments, most)
    print()
    if found:
        new = tuple(notice for notice in notices if notice not in life.sentences)
        common.print_finding(
            cut_sets_finding(scenario.structure, replace(found, notices=new), most)
        )
    else:
        print(*notices)


def _print_json(scenario: Scenario, arguments: argparse.Namespace) -> None:
    at, method = arguments.at, arguments.method or scenario.settings.method
    life = life_of(scenario, arguments.element, method)
    found, notices = _weaknesses(
        scenario, arguments, arguments.cut_sets or CUT_SETS["most"].default
    )
    points, failed = found.points if found else None, float(life.law.cdf(at))
    if (
        points
        and method == "article"
        and not math.isclose(points.probability, failed, rel_tol=1e-4)
    ):
        notices += (tr("Cut sets and importances rest on exact lives, not on the roll-up."),)
    common.print_json(
        {
            "method": method,
            "survival": float(life.law.survival(at)),
            "unreliability": failed,
            "mean_life": life.mean_life,
            "variation": life.variation,
            "gamma_percent_life": life.curve.life_survived_with(arguments.gamma / 100),
            "residual_life": life.curve.residual_life(
                at if arguments.age is None else arguments.age
            ),
            "notices": list(dict.fromkeys(life.notices + notices)),
            "cut_set_count": points and _count(points.count),
            "cut_sets": points and list(map(_cut_set, points.cut_sets)),
            "importance": points and list(map(_importance, points.importance)),
        }
    )


def _weaknesses(
    scenario: Scenario, arguments: argparse.Namespace, most: int
) -> tuple[Weaknesses | None, tuple[str, ...]]:
    values = {"basis": "mission", "at": arguments.at, "most": most}
    try:
        found = weaknesses(scenario, arguments.element, values)
    except NotExact as error:
        return None, (tr("No cut sets or importances. {reason}", reason=error),)
    return found, found.notices


def _count(count: float) -> float | None:
    return int(count) if count < 2**53 else count if math.isfinite(count) else None


def _cut_set(cut_set: CutSet) -> dict[str, object]:
    elements = [event for event in cut_set.events if event.kind != "common_cause"]
    return {
        "elements": [event.name for event in elements],
        "copies": [event.copy for event in elements],
        "common_causes": [event.name for event in cut_set.events if event.kind == "common_cause"],
        "probability": cut_set.probability,
        "single_point": cut_set.single_point,
        "alike": cut_set.alike,
    }


def _importance(of: Importance) -> dict[str, object]:
    return {
        "id": of.event.name,
        "kind": of.event.kind,
        "probability": of.probability,
        "birnbaum": of.birnbaum,
        "criticality": of.criticality,
        "fussell_vesely": of.fussell_vesely,
        "raw": of.achievement,
        "rrw": of.reduction,
        "single_point": of.single_point,
    }
