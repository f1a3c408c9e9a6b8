"""Giving a new file the owner, group, permissions and access list of the one that it replaces."""

import os
import stat
import struct
import sys
from contextlib import suppress
from pathlib import Path

_ACL = "system.posix_acl_access"
_HEADER, _ENTRY = struct.pack("<I", 2), struct.Struct("<HHI")
"""Linux keeps a version, then each entry's kind, rights, and user or group."""
_NOBODY = 0xFFFFFFFF
_USER, _NAMED_GROUP = 0x02, 0x08
_OWNER, _GROUP, _MASK, _OTHERS = ((kind, _NOBODY) for kind in (0x01, 0x04, 0x10, 0x20))
_READ_WRITE = 0o6

_Rights = dict[tuple[int, int], int]


def inherit(new: Path, old: Path, status: os.stat_result) -> None:
    """As far as allowed: some network drives have no owners, and only root may give files away."""
    if sys.platform != "win32":
        for owner, group in ((-1, status.st_gid), (status.st_uid, -1)):
            with suppress(OSError):
                os.chown(new, owner, group)
    with suppress(OSError):
        new.chmod(stat.S_IMODE(status.st_mode))
    if sys.platform == "linux":
        with suppress(OSError):
            for name in os.listxattr(old):
                # The others of the system's own describe the old content, or are the list below.
                if name.startswith("user.") or name in ("system.nfs4_acl", "security.selinux"):
                    with suppress(OSError):
                        os.setxattr(new, name, os.getxattr(old, name))
        rights = _handed_over(_rights(old, status), status, new.stat())
        entries = (_ENTRY.pack(kind, rights[kind, who], who) for kind, who in sorted(rights))
        # A list of only the mode's three entries removes the one that came from the folder.
        with suppress(OSError):
            os.setxattr(new, _ACL, _HEADER + b"".join(entries))


def _rights(path: Path, status: os.stat_result) -> _Rights:
    if sys.platform == "linux":
        with suppress(OSError):
            entries = _ENTRY.iter_unpack(os.getxattr(path, _ACL)[len(_HEADER) :])
            return {(kind, who): rights for kind, rights, who in entries}
    return {
        key: status.st_mode >> shift & 7 for key, shift in ((_OWNER, 6), (_GROUP, 3), (_OTHERS, 0))
    }


def _handed_over(rights: _Rights, old: os.stat_result, new: os.stat_result) -> _Rights:
    """An owner or a group that could not be kept is named in the list, so as to lose nothing."""
    if (old.st_uid, old.st_gid) == (new.st_uid, new.st_gid):
        return rights
    # What each may really do, so that a wider mask gives nobody more.
    mask = rights.get(_MASK, 7)
    rights = {
        key: own if key in (_OWNER, _OTHERS) else own & mask
        for key, own in rights.items()
        if key != _MASK
    }
    group, needed = rights[_GROUP], rights[_OWNER] & _READ_WRITE
    if old.st_gid != new.st_gid and group != rights[_OTHERS]:
        rights[_NAMED_GROUP, old.st_gid] = group | rights.get((_NAMED_GROUP, old.st_gid), 0)
        rights[_GROUP] = rights.get((_NAMED_GROUP, new.st_gid), rights[_OTHERS])
    if old.st_uid != new.st_uid:
        left = group if _is_member(old.st_uid, old.st_gid) else group & rights[_OTHERS]
        if needed & ~rights.get((_USER, old.st_uid), left):
            rights[_USER, old.st_uid] = needed
    if len(rights) > 3:
        rights[_MASK] = 0
        for key in rights.keys() - {_OWNER, _MASK, _OTHERS}:
            rights[_MASK] |= rights[key]
    return rights


def _is_member(user: int, group: int) -> bool:
    if sys.platform != "win32":
        import pwd

        with suppress(KeyError, OSError):
            account = pwd.getpwuid(user)
            return group in os.getgrouplist(account.pw_name, account.pw_gid)
    return False
