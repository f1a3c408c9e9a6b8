"""Acting as other Linux users, which only root can. They need no accounts."""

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
    """Outside pytest's own folder, which only its owner may enter."""
    with tempfile.TemporaryDirectory() as name:
        try:
            os.chown(name, ANN, TEAM)
        except OSError:
            pytest.skip("this container has no other users")
        Path(name).chmod(mode)
        yield Path(name)


def as_user(user, act, groups=(), umask=0o022):
    """Whether `act` gives a true value in a process of that user's, which then ends abruptly."""
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
        child = os.fork()
    if not child:
        status = 2
        try:
            os.setgroups(groups)
            os.setgid(user)
            os.setuid(user)
            os.umask(umask)
            status = 0 if (_kept := act()) else 1
        except BaseException:
            traceback.print_exc()
        finally:
            os._exit(status)
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    assert status in (0, 1)
    return status == 0
