"""Check, from any system, that every dependency has a wheel for 64-bit Windows. Needs uv.

pip cannot do it: it reads each dependency's conditions for the system that it runs on.
"""

import sys

from places import ROOT, run

for version in ("3.11", "3.13"):
    run(
        *(sys.executable, "-m", "uv", "pip", "compile", ROOT / "pyproject.toml"),
        *("--extra", "test", "--extra", "bundle", "--only-binary", ":all:", "--no-annotate"),
        *("--python-platform", "x86_64-pc-windows-msvc", "--python-version", version),
        *("--no-header", "--no-python-downloads"),
    )
