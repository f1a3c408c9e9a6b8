"""`ismpn fit`: failure laws from field data."""

import argparse
from pathlib import Path
from typing import Any

from ismpn_desktop.cli.common import add_field, add_json, note, print_finding, print_json
from ismpn_desktop.cli.table_options import add_table_options, table_choices
from ismpn_desktop.exchange.lives.field_data import read_lives
from ismpn_desktop.exchange.reading.choices import flag_advice
from ismpn_desktop.model.element import LAWS
from ismpn_desktop.model.errors import InputError, naming
from ismpn_desktop.reliability.fitting import Fit, Ranking, fit, rank
from ismpn_desktop.reliability.observed import Observed
from ismpn_desktop.studies.field_data import FIT, chosen
from ismpn_desktop.summary.studies.fitting import fit_finding


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "data",
        type=Path,
        metavar="DATA",
        help="a table of time, event (1 failed, 0 still running) and, optionally, entry; results "
        "are in its own unit, or in hours if a heading names the unit",
    )
    parser.add_argument("--law", type=str.lower, choices=list(LAWS), help="default: rank all four")
    add_field(parser, FIT["variation"], help="hold ν fixed, and fit only the mean life")
    add_table_options(parser, "B=time:years")
    add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    law, variation = arguments.law, arguments.variation
    if law == "exponential" and variation not in (None, 1):
        raise InputError("--variation: the exponential law's is always 1.")
    table = read_lives(arguments.data, None, table_choices(arguments), flag_advice("ismpn fit"))
    for notice in table.notices:
        note(f"{arguments.data}: {notice}")
    lives = Observed(table.time, table.event, table.entry)
    with naming(arguments.data):
        ranking = Ranking((fit(lives, law, variation),), {}) if law else rank(lives, variation)
        best = chosen(ranking, "best")
    if not arguments.json:
        print_finding(fit_finding(lives, ranking, {**FIT.defaults, "variation": variation}))
        return 0
    for refusal in ranking.refusals.values():
        note(f"{arguments.data}: {refusal}")
    print_json(_plain(best) | ({} if law else {"ranking": [*map(_plain, ranking.fits)]}))
    return 0


def _plain(found: Fit) -> dict[str, Any]:
    return {
        "law": found.name,
        "mean_life": found.law.mean_life,
        "variation": found.law.variation,
        "shape": found.law.spread if found.name == "weibull" else None,
        "log_likelihood": found.log_likelihood,
        "aic": found.aic,
        "mean_life_interval": found.mean_life_interval,
        "variation_interval": found.variation_interval,
    }
