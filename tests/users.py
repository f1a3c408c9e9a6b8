"""Run test code as other Linux users, which only root can do. The users need no accounts."""

import os
import sys
import tempfile
import traceback
import warnings
from contextlib import contextmanager
from pathlib import Path

import pytest

ANN, BOB, EVE, TEAM = 61001, 61002, 61003, 61100

needs_root = pytest.mark.skipif(
    sys.platform != "linux" or os.geteuid() != 0, reason="only root can act as other users"
)


@contextmanager
def shared_folder(mode=0o777):
    """Yield a temporary folder that belongs to the user `ANN` and the group `TEAM`.

    It is outside pytest's own folder, which only its owner may enter.
    """
    with tempfile.TemporaryDirectory() as name:
        try:
            os.chown(name, ANN, TEAM)
        except OSError:
            pytest.skip("this container has no other users")
        Path(name).chmod(mode)
        yield Path(name)


def as_user(user, act, groups=(), umask=0o022):
    """Call `act` in a child process of that user's, and return whether its result is true.

    The process ends abruptly, with that result still alive, so nothing that it holds is cleaned up.
    """
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
        child = os.fork()
    if not child:
        status = 2
        try:
            os.setgroups(groups)
            os.setgid(user)
            os.setuid(user)
            os.umask(umask)
            status = 0 if (_result := act()) else 1
        except BaseException:
            traceback.print_exc()
        finally:
            os._exit(status)
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    assert status in (0, 1)
    return status == 0
