"""Check, from any system, that every dependency has a wheel for 64-bit Windows.

This needs uv. pip cannot do it, because it evaluates each dependency's environment markers for the
system that it runs on.
"""

import sys

from build_environment import ROOT, run

for version in ("3.11", "3.13"):
    run(
        *(sys.executable, "-m", "uv", "pip", "compile", ROOT / "pyproject.toml"),
        *("--extra", "test", "--extra", "bundle", "--only-binary", ":all:", "--no-annotate"),
        *("--python-platform", "x86_64-pc-windows-msvc", "--python-version", version),
        *("--no-header", "--no-python-downloads"),
    )
