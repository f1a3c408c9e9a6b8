"""Where compiled kernels are kept."""

import hashlib
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path

import numpy as np

from ismpn_desktop.paths import user_cache

_FOLDER = Path(__file__).resolve().parent


@cache
def cache_folder() -> Path:
    """Named after all that a kernel is made from, which is this package.

    Numba itself notices a change only in the kernel's own file, not in what that calls.
    """
    digest = hashlib.sha256(f"{sys.version} {np.__version__} {_FOLDER}".encode(errors="replace"))
    for source in (*sorted(_FOLDER.rglob("*.py")), Path(sys.executable)):
        with suppress(OSError):
            stamp = source.stat()
            digest.update(f"{source.name} {stamp.st_size} {stamp.st_mtime_ns}".encode())
    return user_cache() / f"kernels-{digest.hexdigest()[:16]}"
