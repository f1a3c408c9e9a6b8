"""A save by any user leaves the same people able to use the file, as the system itself judges
it.
"""

import os
import struct

import pytest

from ismpn_desktop.storage.project_file import write_image
from tests.users import ANN, BOB, EVE, TEAM, as_user, needs_root, shared_folder

pytestmark = needs_root
ACCESS, DEFAULT = "system.posix_acl_access", "system.posix_acl_default"


@pytest.fixture
def path():
    """The path of a file in a shared folder, owned by Ann and her team."""
    with shared_folder() as folder:
        (path := folder / "p.ismpn").write_bytes(b"old")
        os.chown(path, ANN, TEAM)
        yield path


def set_acl(path, users, group=0, mask=6, name=ACCESS):
    """Give a file an access control list with these users' rights, or skip the test if it cannot
    have one.
    """
    entries = [(1, 6, -1), *((2, users[user], user) for user in sorted(users)), (4, group, -1)]
    entries += [(16, mask, -1), (32, 0, -1)]
    try:
        os.setxattr(
            path, name, b"\2\0\0\0" + b"".join(struct.pack("<HHi", *entry) for entry in entries)
        )
    except OSError:
        pytest.skip("this file system has no access lists")


def save(path, user, groups=()):
    """Save the file as this user, and check that it was written."""
    assert as_user(user, lambda: write_image(b"%d" % user, path) is None, groups, umask=0o077)
    assert path.read_bytes() == b"%d" % user


def rights(path, user, groups=()):
    """Return what a user may do with the file: "rw", "r", "w" or nothing."""
    modes = {"r": os.R_OK, "w": os.W_OK}
    return "".join(
        letter
        for letter, mode in modes.items()
        if as_user(user, lambda mode=mode: os.access(path, mode), groups)
    )


@pytest.mark.parametrize("user", [ANN, 0])
def test_the_owner_and_root_keep_everything(path, user):
    set_acl(path, {BOB: 6, EVE: 4})
    before = os.getxattr(path, ACCESS), path.stat().st_mode
    save(path, user, [TEAM])
    assert (os.getxattr(path, ACCESS), path.stat().st_mode) == before
    assert (path.stat().st_uid, path.stat().st_gid) == (ANN, TEAM)


def test_a_colleague_s_save_locks_nobody_out_and_lets_nobody_in(path):
    set_acl(path, {BOB: 6}, group=4)
    for user in (BOB, ANN, BOB):
        save(path, user)
        assert [rights(path, who) for who in (ANN, BOB, EVE)] == ["rw", "rw", ""]
        assert [rights(path, EVE, [group]) for group in (TEAM, ANN, BOB)] == ["r", "", ""]


def test_an_owner_outside_the_file_s_group_keeps_access(path):
    set_acl(path, {})  # Only to see that there are lists here.
    os.removexattr(path, ACCESS)
    path.chmod(0o660)
    save(path, BOB, [TEAM])
    assert (path.stat().st_gid, path.stat().st_mode & 0o777) == (TEAM, 0o660)
    assert [rights(path, ANN), rights(path, EVE), rights(path, EVE, [TEAM])] == ["rw", "", "rw"]


def test_rights_that_the_mask_withheld_stay_withheld(path):
    set_acl(path, {BOB: 6, EVE: 7})
    save(path, BOB)
    assert not as_user(EVE, lambda: os.access(path, os.X_OK))


def test_the_folder_s_default_does_not_open_a_private_file(path):
    path.chmod(0o640)
    set_acl(path.parent, {EVE: 6}, name=DEFAULT)
    save(path, ANN, [TEAM])
    assert (rights(path, EVE), path.stat().st_mode & 0o777) == ("", 0o640)
