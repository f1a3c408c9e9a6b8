"""The launcher, main.py, installs what is missing and then starts the program.

It is tested on a copy whose one dependency is a wheel made here, so no network is needed.
"""

import io
import os
import re
import shutil
import subprocess
import sys
import zipfile

import pytest

import main

PYPROJECT = """[project]
name = "ismpn-desktop"
dependencies = ["ismpn-test-part>={least}"]
[project.optional-dependencies]
"""
COMMAND = """import json, os, ismpn_test_part
def main(words):
    print(json.dumps([ismpn_test_part.VERSION, os.path.basename(os.getcwd()), *words]))
    return 7
"""


class Checkout:
    """A copy of main.py with a stand-in for the program, and a local folder of wheels."""

    def __init__(self, folder):
        self.folder, self.root = folder, folder / "my проєкт"
        (self.root / "ismpn_desktop" / "cli").mkdir(parents=True)
        (self.root / "ismpn_desktop" / "__init__.py").touch()
        (self.root / "ismpn_desktop" / "cli" / "main.py").write_text(COMMAND, encoding="utf-8")
        (folder / "wheels").mkdir()
        shutil.copy(main.__file__, self.root)

    def require(self, least):
        """Write a pyproject.toml that needs at least this version of the test package."""
        (self.root / "pyproject.toml").write_text(PYPROJECT.format(least=least), encoding="utf-8")

    def publish(self, version):
        """Put a wheel of this version of the test package where pip will find it."""
        name = f"ismpn_test_part-{version}"
        files = {
            "ismpn_test_part.py": f"VERSION = '{version}'",
            f"{name}.dist-info/METADATA": "Metadata-Version: 2.1\nName: ismpn-test-part\n"
            f"Version: {version}\n",
            f"{name}.dist-info/WHEEL": "Wheel-Version: 1.0\nRoot-Is-Purelib: true\n",
            f"{name}.dist-info/RECORD": "ismpn_test_part.py,,\n"
            + "".join(f"{name}.dist-info/{file},,\n" for file in ("METADATA", "WHEEL", "RECORD")),
        }
        with zipfile.ZipFile(self.folder / "wheels" / f"{name}-py3-none-any.whl", "w") as wheel:
            for path, text in files.items():
                wheel.writestr(path, text)

    def launch(self, *words):
        """Run the copy of main.py with these arguments, with pip kept off the network."""
        offline = {"PIP_NO_INDEX": "1", "PIP_FIND_LINKS": (self.folder / "wheels").as_uri()}
        return subprocess.run(
            [sys.executable, self.root / "main.py", *words],
            cwd=self.folder / "wheels",
            env=os.environ | offline,
            capture_output=True,
            errors="replace",
        )


def test_repairs_a_broken_venv_installs_and_carries_on(tmp_path):
    checkout = Checkout(tmp_path)
    checkout.require("1.9")
    checkout.publish("1.9")
    (checkout.root / ".venv").mkdir()
    (checkout.root / ".venv" / "pyvenv.cfg").write_text("home = /gone", encoding="utf-8")

    first = checkout.launch("a b", "--json")
    assert (first.returncode, first.stdout.strip()) == (7, '["1.9", "wheels", "a b", "--json"]')
    assert "Missing or of the wrong version: ismpn-test-part>=1.9" in first.stderr

    second = checkout.launch()
    assert (second.returncode, second.stderr) == (7, "")

    checkout.require("1.10")
    offline = checkout.launch()
    assert (offline.returncode, offline.stdout) == (1, "")
    assert "Check the network" in offline.stderr
    assert "Traceback" not in offline.stderr

    checkout.publish("1.10")
    assert checkout.launch().stdout.strip() == '["1.10", "wheels"]'


def test_an_extra_brings_those_that_it_names():
    wanted = main.requirements("test")
    assert set(main.requirements("dask")) < set(wanted)
    assert not [line for line in wanted if line.startswith("ismpn")]


def test_every_requirement_has_the_form_that_the_launcher_reads():
    for requirement in main.requirements("test"):
        name, _, versions = requirement.partition(">=")
        assert re.fullmatch(r"[\d.]+(,<[\d.]+)?", versions)
        assert not set(name) & set("<>=!~;, ")


def test_finds_what_is_absent_or_old():
    wanted = ["pytest>=8", "PyTest>=9999", "pytest[ismpn-test-part]>=8", "ismpn-test-part>=1"]
    assert main.missing(wanted) == wanted[1:]


def test_finds_what_is_too_new():
    assert main.missing(["pytest>=1,<9999", "pytest>=1,<8"]) == ["pytest>=1,<8"]


def test_tells_an_old_python_so(monkeypatch):
    monkeypatch.setattr(sys, "version_info", (3, 10, 9))
    with pytest.raises(SystemExit, match=r"needs Python 3\.11 or later"):
        main.main([])


def test_names_the_package_that_holds_pip(monkeypatch, tmp_path):
    monkeypatch.setattr(main, "VENV", tmp_path)
    monkeypatch.setattr(main, "UNFINISHED", tmp_path / "unfinished")
    monkeypatch.setattr(main, "succeeds", lambda *command, quiet=True: "venv" in command)
    with pytest.raises(SystemExit, match="apt install python3-venv"):
        main.install(["numpy>=2"])
    assert main.UNFINISHED.exists()


@pytest.mark.parametrize("stream", [io.StringIO, lambda: None], ids=["as in IDLE", "absent"])
def test_a_step_runs_where_standard_error_has_no_descriptor(monkeypatch, stream):
    monkeypatch.setattr(sys, "stderr", captured := stream())
    assert main.succeeds(sys.executable, "-c", "print('installed')", quiet=False)
    assert not main.succeeds(sys.executable, "-c", "raise SystemExit('why')", quiet=False)
    assert captured is None or captured.getvalue().split() == ["installed", "why"]


def test_the_command_s_output_reaches_a_shell_like_idle_s(tmp_path, monkeypatch):
    (tmp_path / "main.py").write_text("import sys; print(*sys.argv[1:]); sys.exit(7)")
    monkeypatch.setattr(main, "ROOT", tmp_path)
    monkeypatch.setattr(main, "PYTHON", sys.executable)
    monkeypatch.setattr(main, "UNFINISHED", tmp_path / "absent")
    monkeypatch.setattr(main, "requirements", lambda _: ["ismpn-test-part>=1"])
    monkeypatch.setattr(main, "venv_has", lambda _: True)
    monkeypatch.setattr(sys, "stdout", captured := io.StringIO())
    assert (main.main(["simulate"]), captured.getvalue().strip()) == (7, "simulate")
