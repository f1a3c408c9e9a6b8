"""The `ismpn simulate` command, which simulates variants and compares them, as text or JSON.

A *scenario* is the base design or one of its variants, with all its values filled in. The
*baseline* is the variant with which the others are compared, and a variant's *status* holds its
name and any result. `naming(x)` puts x before the message of any `InputError` from its block.
"""

import argparse
from dataclasses import replace

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.cli import common, runs
from ismpn_desktop.core.errors import naming
from ismpn_desktop.core.paths import bundled
from ismpn_desktop.studies.limitations import simulation_limitations
from ismpn_desktop.summary.cautions import simulation_cautions
from ismpn_desktop.summary.comparison import Comparison
from ismpn_desktop.summary.conclusion import draw_conclusion
from ismpn_desktop.summary.costs import life_cycle_section
from ismpn_desktop.summary.json_output.results import result_json
from ismpn_desktop.summary.long_run_cautions import long_run_cautions
from ismpn_desktop.summary.resources import resource_tables
from ismpn_desktop.summary.variant_status import VariantStatus, variant_statuses


def configure(parser: argparse.ArgumentParser) -> None:
    """Add the command's arguments to its parser."""
    parser.add_argument(
        "file",
        nargs="?",
        default=bundled("resources", "examples", "table-1.ismpn"),
        metavar="FILE",
        help="a project or a structure table; default: the article's Table 1",
    )
    parser.add_argument("--variant", metavar="NAME", help="default: all")
    runs.add_run_options(parser)
    runs.add_allow_long(parser)
    common.add_json_flag(parser)


def run(arguments: argparse.Namespace) -> int:
    """Simulate every variant, or the one named, and print the results. Saved ones are ignored."""
    path = arguments.file
    project = replace(runs.with_run_settings(common.read_input(path), arguments), results=())
    names = project.variant_names if arguments.variant is None else [arguments.variant]
    with naming(path):
        scenarios = [project.scenario(name) for name in names]
    results = runs.run_variants(scenarios, arguments)
    for result, scenario in zip(results, scenarios, strict=True):
        for caution in (
            *simulation_cautions(result),
            *long_run_cautions(Analysis(scenario), result),
            *simulation_limitations(scenario),
        ):
            common.print_note(f"{path}: {runs.variant_label(result.name)}: {caution}")
    if arguments.json:
        common.print_json(
            {"variants": list(map(result_json, results, scenarios)), "currency": project.currency}
        )
    else:
        statuses = [
            status for status in variant_statuses(project.with_results(results)) if status.result
        ]
        _print_comparison(statuses, project.baseline or project.base_name)
    return 0


def _print_comparison(statuses: list[VariantStatus], baseline: str) -> None:
    """Print the comparison, any life-cycle costs, crews and limited stocks, and the conclusion."""
    common.print_table(Comparison(statuses, baseline).table())
    if any(status.result and status.result.life_cycle_cost.value for status in statuses):
        print()
        common.print_table(life_cycle_section(statuses).tables[0])
    for status in statuses:
        for table in resource_tables(status.result) if status.result else ():
            print(f"\n{table.title}: {status.name}")
            common.print_table(table)
    if conclusion := draw_conclusion(statuses, baseline):
        print("", *conclusion.sentences, sep="\n")
