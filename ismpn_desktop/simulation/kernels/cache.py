"""Chooses the folder in which compiled kernels are cached."""

import hashlib
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path

import numpy as np

from ismpn_desktop.core.paths import user_cache

_PACKAGE_FOLDER = Path(__file__).resolve().parent


@cache
def cache_folder() -> Path:
    """Return a folder that is named after everything that a compiled kernel depends on.

    That is the source of this package, Python, NumPy, the compiler and the processor. Numba itself
    notices a change only in the kernel's own file, not in the files that it calls. It does notice
    another compiler or processor, and then compiles again, so the markers in this folder that say
    that a kernel is compiled must not outlive those either.
    """
    environment = f"{sys.version} {np.__version__} {_compiler_and_processor()} {_PACKAGE_FOLDER}"
    digest = hashlib.sha256(environment.encode(errors="replace"))
    for source in (*sorted(_PACKAGE_FOLDER.rglob("*.py")), Path(sys.executable)):
        with suppress(OSError):
            status = source.stat()
            digest.update(f"{source.name} {status.st_size} {status.st_mtime_ns}".encode())
    return user_cache() / f"kernels-{digest.hexdigest()[:16]}"


def _compiler_and_processor() -> str:
    """Return the versions of Numba and llvmlite, and the processor that Numba compiles for."""
    import llvmlite.binding  # Slow to import.
    import numba
    from numba.core.codegen import get_host_cpu_features

    # Numba's settings can name another processor than the host's.
    name, features = numba.config.CPU_NAME, numba.config.CPU_FEATURES
    if name is None:
        name = llvmlite.binding.get_host_cpu_name()
    if features is None:
        features = get_host_cpu_features()
    return f"{numba.__version__} {llvmlite.__version__} {name} {features}"
