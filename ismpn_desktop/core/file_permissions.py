"""Copying a file's owner, group, permissions and access control list to its replacement.

An atomic save makes a new file, which would otherwise belong to whoever saved last and could lock
colleagues out. On Linux, an owner or group that cannot be kept is given an entry in the POSIX
access control list (ACL) instead.
"""

import os
import stat
import struct
import sys
from contextlib import suppress
from pathlib import Path

_ACL = "system.posix_acl_access"
_HEADER, _ENTRY = struct.pack("<I", 2), struct.Struct("<HHI")
"""Linux stores an ACL as a version number, then each entry's kind, rights, and user or group id."""
# Linux's codes for the kinds of entry. Only a named user's or group's has an id. The mask limits
# the rights of every entry but the owner's and the others'.
_NO_ID = 0xFFFFFFFF
_USER, _NAMED_GROUP = 0x02, 0x08
_OWNER, _GROUP, _MASK, _OTHERS = ((kind, _NO_ID) for kind in (0x01, 0x04, 0x10, 0x20))
_READ_WRITE = 0o6

_Rights = dict[tuple[int, int], int]
"""An ACL: the read, write and execute bits of each entry, by its kind and its user or group id."""


def copy_permissions(new: Path, old: Path, status: os.stat_result) -> None:
    """Give `new` the ownership, permissions and extended attributes of `old`.

    `status` is that of `old`. Whatever the system refuses is skipped: some network drives have no
    owners, and only root may give a file to another user.
    """
    if sys.platform != "win32":
        # −1 leaves an id as it is. They are set apart, because the group may be allowed on its own.
        for owner, group in ((-1, status.st_gid), (status.st_uid, -1)):
            with suppress(OSError):
                os.chown(new, owner, group)
    with suppress(OSError):
        new.chmod(stat.S_IMODE(status.st_mode))
    if sys.platform == "linux":
        with suppress(OSError):
            for name in os.listxattr(old):
                # Other system attributes describe the old content, or are the ACL, set below.
                if name.startswith("user.") or name in ("system.nfs4_acl", "security.selinux"):
                    with suppress(OSError):
                        os.setxattr(new, name, os.getxattr(old, name))
        rights = _acl_for_new_owner(_read_acl(old, status), status, new.stat())
        entries = (_ENTRY.pack(kind, rights[kind, who], who) for kind, who in sorted(rights))
        # Set even if it has only the mode's three entries, to remove the folder's default ACL.
        with suppress(OSError):
            os.setxattr(new, _ACL, _HEADER + b"".join(entries))


def _read_acl(path: Path, status: os.stat_result) -> _Rights:
    """Return a file's ACL, or the three entries that its mode stands for if it has none."""
    if sys.platform == "linux":
        with suppress(OSError):
            entries = _ENTRY.iter_unpack(os.getxattr(path, _ACL)[len(_HEADER) :])
            return {(kind, who): rights for kind, rights, who in entries}
    return {
        # The mode holds three bits each for the owner, the group and the others.
        key: status.st_mode >> shift & 7
        for key, shift in ((_OWNER, 6), (_GROUP, 3), (_OTHERS, 0))
    }


def _acl_for_new_owner(rights: _Rights, old: os.stat_result, new: os.stat_result) -> _Rights:
    """Return the ACL with entries for an owner or group that could not be kept.

    `old` and `new` are the statuses of the two files. The old group keeps its rights, and the old
    owner keeps those to read and write. An entry is added only where it is needed for that.
    """
    if (old.st_uid, old.st_gid) == (new.st_uid, new.st_gid):
        return rights
    # Reduce each entry to its effective rights, so that widening the mask gives nobody more.
    mask = rights.get(_MASK, 7)
    rights = {
        key: bits if key in (_OWNER, _OTHERS) else bits & mask
        for key, bits in rights.items()
        if key != _MASK
    }
    group_rights, needed = rights[_GROUP], rights[_OWNER] & _READ_WRITE
    if old.st_gid != new.st_gid and group_rights != rights[_OTHERS]:
        # The old group's rights go to a named entry, and the new group gets only what it had.
        rights[_NAMED_GROUP, old.st_gid] = group_rights | rights.get((_NAMED_GROUP, old.st_gid), 0)
        rights[_GROUP] = rights.get((_NAMED_GROUP, new.st_gid), rights[_OTHERS])
    if old.st_uid != new.st_uid:
        # The rights that the old owner can count on without an entry of their own.
        remaining = (
            group_rights if _is_member(old.st_uid, old.st_gid) else group_rights & rights[_OTHERS]
        )
        if needed & ~rights.get((_USER, old.st_uid), remaining):
            rights[_USER, old.st_uid] = needed
    # An ACL with named entries, beyond the mode's three, needs a mask that lets them through.
    if len(rights) > 3:
        rights[_MASK] = 0
        for key in rights.keys() - {_OWNER, _MASK, _OTHERS}:
            rights[_MASK] |= rights[key]
    return rights


def _is_member(user: int, group: int) -> bool:
    """Return whether a user is known to belong to a group."""
    if sys.platform != "win32":
        import pwd

        with suppress(KeyError, OSError):
            account = pwd.getpwuid(user)
            return group in os.getgrouplist(account.pw_name, account.pw_gid)
    return False
