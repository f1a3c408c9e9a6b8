"""Loading, simulating and saving through the public API, and the bundled examples."""

import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import ismpn_desktop
from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.paths import bundled
from resources.examples.build import EXAMPLES
from tests.diagnostics import codes, shows
from tests.objects import table_1


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_bundled_example_is_what_its_script_builds_and_has_no_problems(name):
    project = ismpn_desktop.load(bundled("resources", "examples", name))
    assert project == EXAMPLES[name]()
    problems = [
        problem
        for variant in project.variant_names
        for problem in Analysis(project.scenario(variant)).problems
    ]
    # The radar has groups that nobody repairs, so that a variant can show what repair gains.
    assert set(codes(problems)) <= {"units_not_repaired"}


def test_results_are_saved_and_read_back(tmp_path):
    results = ismpn_desktop.simulate(table_1(), runs=20, seed=np.int64(4), method="exact")
    assert [(result.name, result.runs, result.settings.seed) for result in results] == [
        (name, 20, 4) for name in "0123"
    ]
    ismpn_desktop.save(table_1(), str(tmp_path / "p.ismpn"), results=results)
    assert ismpn_desktop.load(tmp_path / "p.ismpn").results == tuple(results)


def test_what_a_table_import_assumed_is_a_warning(tmp_path):
    (tmp_path / "t.csv").write_text("id,parent,mean_life,variation,colour\n1,,100,1,red\n")
    with pytest.warns(UserWarning) as warned:
        assert len(ismpn_desktop.load(tmp_path / "t.csv").structure) == 1
    assert any(shows(str(w.message), "columns_ignored", names="E “colour”") for w in warned)


@pytest.mark.parametrize(
    "bad",
    [{"runs": 0}, {"horizon": float("nan")}, {"method": "x"}, {"threads": 0}, {"variant": "9"}],
)
def test_bad_arguments_are_refused(bad):
    with pytest.raises(ismpn_desktop.InputError):
        ismpn_desktop.simulate(table_1(), **bad)


def test_the_api_imports_no_qt(tmp_path):
    script = (
        "import sys, ismpn_desktop as d; p = d.load(sys.argv[1]); d.simulate(p, runs=2);"
        "d.save(p, sys.argv[2]); print([m for m in sys.modules if 'PySide' in m])"
    )
    files = [bundled("resources", "examples", "table-1.ismpn"), tmp_path / "p.ismpn"]
    printed = subprocess.check_output(
        [sys.executable, "-c", script, *files], cwd=Path(__file__).parents[1]
    )
    assert printed.strip() == b"[]"
