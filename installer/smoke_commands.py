"""The smoke test of an installed `ismpn` command, which the packaging checks call the main job.

    python installer/smoke_commands.py PATH/TO/ismpn

It simulates, imports, exports, fits and reports, and compares the answers with known ones. Table 1
is the table of results in the article on hierarchical structures, which the bundled example
reproduces.
"""

import json
import math
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from build_environment import ROOT, data_files

EXAMPLE = ROOT / "resources" / "examples" / "table-1.ismpn"

_INDICATORS = ("mtbf", "mttr", "cost_per_hour")
_PUBLISHED_TABLE_1 = [
    (11, 908.5, 1.0, 0.02422),
    (10, 960.1, 0.93, 0.02164),
    (9, 1061.3, 0.89, 0.01965),
    (5, 1497.2, 0.57, 0.01091),
]
"""The rows of the article's Table 1: the size of the failing set, and then the indicators."""

_SIGNATURES = {"pdf": b"%PDF", "html": b"<!DOCTYPE html>", "xlsx": b"PK"}
"""The bytes that a report starts with, by its format."""

_TWO_OF_THREE = """<opsa-mef><define-fault-tree name="vote">
<define-gate name="top"><or>
  <and><basic-event name="a"/><basic-event name="b"/></and>
  <and><basic-event name="a"/><basic-event name="c"/></and>
  <and><basic-event name="b"/><basic-event name="c"/></and>
</or></define-gate>
<define-basic-event name="a"><float value="0.1"/></define-basic-event>
<define-basic-event name="b"><float value="0.2"/></define-basic-event>
<define-basic-event name="c"><float value="0.3"/></define-basic-event>
</define-fault-tree></opsa-mef>"""
"""An Open-PSA fault tree whose gates share events, so that solving it needs the OxiDD library.

The top event's probability is ab + ac + bc − 2abc = 0.098.
"""


def require(holds: object, claim: str) -> None:
    """Print that the claim holds, or exit with a failure if it does not."""
    if not holds:
        sys.exit(f"FAILED: {claim}")
    print(f"ok: {claim}", flush=True)


def require_table_1(results: list[dict[str, Any]], source: str) -> None:
    """Require that the variants' results, as JSON, agree with Table 1. `source` names their
    origin.
    """
    rows = [
        (len(result["failing"]), *(result[key]["value"] for key in _INDICATORS))
        for result in results
    ]
    agrees = len(rows) == len(_PUBLISHED_TABLE_1) and all(
        math.isclose(ours, printed, rel_tol=0.01)
        for row, printed_row in zip(rows, _PUBLISHED_TABLE_1, strict=True)
        for ours, printed in zip(row, printed_row, strict=True)
    )
    require(agrees, f"{source} gives Table 1 within 1%")


def require_report(path: Path) -> None:
    """Require that a report exists, starts as its format should, and is of a plausible size."""
    content = path.read_bytes() if path.exists() else b""
    complete = content.startswith(_SIGNATURES[path.suffix[1:]]) and len(content) > 20_000
    require(complete, f"{path.name} is written")


def require_complete_bundle(bundle: Path) -> None:
    """Require that an installed bundle has its data files, fonts and licence notices."""
    internal = bundle / "_internal"
    missing = [path for path in data_files() if not (internal / "ismpn_desktop" / path).exists()]
    require(not missing, f"the examples and the manual are there {missing or ''}".strip())
    fonts = sorted(path.name.split("-")[0] for path in internal.rglob("*.ttf"))
    require(fonts == ["DejaVuSans.ttf", "materialdesignicons6"], "it has our two fonts alone")
    notices = ("Qt-third-party.txt", "DejaVu.txt", "oxidd/LICENSE-MIT", "oxidd/CRATES.txt")
    require(all((bundle / "licences" / name).exists() for name in notices), "it has the notices")


def smoke_test_commands(command: list[str | Path], folder: Path) -> None:
    """Run the main subcommands and check their answers.

    `command` starts the installed `ismpn`, and `folder` is a working folder outside the checkout.
    """

    def ismpn(*arguments: str) -> str:
        return subprocess.check_output([*command, *arguments], cwd=folder, encoding="utf-8")

    require_table_1(json.loads(ismpn("simulate", "--json"))["variants"], "the bundled example")
    shutil.copyfile(EXAMPLE, folder / "table 1.ismpn")
    ismpn("export", "table 1.ismpn", "-o", "перелік.xlsx")
    ismpn("import", "перелік.xlsx", "-o", "проєкт.ismpn")
    life = json.loads(ismpn("reliability", "проєкт.ismpn", "--at", "100", "--json"))["mean_life"]
    require(math.isclose(life, 10_000 / 11**0.5, rel_tol=1e-3), "a workbook becomes a project")
    (folder / "lives.csv").write_text("time,event\n10,1\n20,1\n30,1\n60,1\n", encoding="utf-8")
    life = json.loads(ismpn("fit", "lives.csv", "--law", "dn", "--json"))["mean_life"]
    require(math.isclose(life, 30, rel_tol=1e-3), "a law is fitted")
    (folder / "tree.xml").write_text(_TWO_OF_THREE, encoding="utf-8")
    tree = json.loads(ismpn("reliability", "tree.xml", "--at", "1", "--json"))
    solved = math.isclose(tree["unreliability"], 0.098) and tree["cut_set_count"] == 3
    require(solved, "a fault tree is solved exactly")
    shutil.copyfile(EXAMPLE.with_name("station.ismpn"), folder / "station.ismpn")
    variants = json.loads(ismpn("simulate", "station.ismpn", "--runs", "4000", "--json"))[
        "variants"
    ]
    monthly, weekly = (variant["unavailability"]["value"] for variant in variants[:2])
    gain = (730 - 168) / 2 / 500_000  # A hidden failure waits for half the time between tests.
    require(math.isclose(monthly - weekly, gain, rel_tol=0.25), "the pumping station is simulated")
    for suffix in _SIGNATURES:
        ismpn("report", "table 1.ismpn", "--runs", "50", "--language", "uk", "-o", f"uk.{suffix}")
        require_report(folder / f"uk.{suffix}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        smoke_test_commands([Path(sys.argv[1]).resolve()], Path(scratch))
