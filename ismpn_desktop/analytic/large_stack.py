"""Run work on decision diagrams on a call stack that is large enough for it.

The OxiDD library recurses on its caller's stack, once for each variable of a diagram, and running
out of stack kills the process. A background thread may have only 512 kB. So work on more than a few
variables goes to a thread of its own, whose stack is sized from their number.

OxiDD also starts threads of its own, but with one thread asked for it runs no operation on them.
"""

import contextvars
import threading
import traceback
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import TypeVar

from ismpn_desktop.analytic.bdd import NotExact, check_cancelled
from ismpn_desktop.core.diagnostics import exact_limits

T = TypeVar("T")

MAX_VARIABLES = 400_000
"""The most variables in one diagram. Their stack must stay below 256 MiB, the limit on Windows."""
_BYTES_PER_VARIABLE = 512
"""OxiDD takes 96 bytes on Linux. The rest allows for other compilers and versions."""
_FEW_VARIABLES = 100
"""Any thread's stack has room for this many."""
_MIB = 1 << 20
_stack_size_lock = threading.Lock()


def on_large_stack(
    variables: int, work: Callable[[threading.Event | None], T], cancel: threading.Event | None
) -> T:
    """Return what `work` returns, having run it on a stack that suits so many variables.

    `work` is given the event that asks it to stop. It must make all its OxiDD objects itself and
    return none, so that they are also freed on that stack. Raise `NotExact` if there are more than
    `MAX_VARIABLES`.
    """
    if variables <= _FEW_VARIABLES:
        return work(cancel)
    if variables > MAX_VARIABLES:
        raise NotExact(exact_limits.TOO_MANY_DIAGRAM_VARIABLES(limit=MAX_VARIABLES))
    check_cancelled(cancel)
    stop = threading.Event()

    def run() -> T:
        try:
            return work(stop)
        except Exception as error:
            # The traceback's frames would carry their diagrams over to the caller's thread.
            traceback.clear_frames(error.__traceback__)
            raise

    # Leaving this block waits for the thread to end.
    with ThreadPoolExecutor(1, "decision diagram") as executor:
        try:
            # The size applies to every new thread of the process, so it is put back at once.
            with _stack_size_lock:
                usual_size = threading.stack_size(
                    (4 + variables * _BYTES_PER_VARIABLE // _MIB) * _MIB
                )
                try:
                    future = executor.submit(contextvars.copy_context().run, run)
                finally:
                    threading.stack_size(usual_size)
            while not wait([future], timeout=0.05).done:
                check_cancelled(cancel)
            return future.result()
        finally:
            # This also ends the work after Ctrl+C, which only the waiting thread receives.
            stop.set()
