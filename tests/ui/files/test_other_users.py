"""Project locks that belong to another user of the same computer."""

import os

import pytest

from ismpn_desktop.ui.files.locks import ProjectLock
from tests.users import ANN, BOB, as_user, needs_root, shared_folder

pytestmark = needs_root


def acquired_lock(path):
    """Return the project's lock if it can be acquired, or else False."""
    lock = ProjectLock(path)
    return lock.acquire() and lock


@pytest.mark.parametrize("mode", [0o777, 0o1777], ids=["plain", "sticky"])
@pytest.mark.parametrize("umask", [0o022, 0o077])
def test_another_user_s_dead_lock_is_taken_over(mode, umask):
    def take_over():
        lock = ProjectLock(path)
        return (lock.acquire() or lock.take_over()) and lock.acquire() and lock

    with shared_folder(mode) as folder:
        path = folder / "p.ismpn"
        assert as_user(ANN, lambda: acquired_lock(path), umask=umask)
        assert as_user(BOB, take_over)
        assert (folder / "p.ismpn.lock").stat().st_uid == (BOB if mode == 0o777 else ANN)


def test_another_user_s_live_lock_is_not_and_names_them(monkeypatch):
    def refused():
        other = ProjectLock(path)
        return not other.acquire() and not other.take_over() and "ann" in other.in_use_text()

    monkeypatch.setenv("LOGNAME", "ann")
    with shared_folder() as folder:
        before = os.umask(0o077)
        lock = acquired_lock(path := folder / "p.ismpn")
        os.umask(before)
        assert as_user(BOB, refused)
        lock.release()
        assert not list(folder.iterdir())
