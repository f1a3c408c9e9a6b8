"""Atomic writes leave either the old file or the new one, and keep its permissions."""

import errno
import os
import sys

import pytest

from ismpn_desktop.core.atomic_write import replacing_file
from ismpn_desktop.core.errors import InputError
from tests.diagnostics import refused

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="POSIX permissions and links")


@pytest.fixture
def path(tmp_path):
    """The path of a file that holds "old"."""
    (tmp_path / "a.csv").write_text("old")
    return tmp_path / "a.csv"


def write(path, text="new"):
    with replacing_file(path) as temporary:
        temporary.write_text(text)


def test_the_old_file_stands_until_the_new_one_is_whole(path):
    with replacing_file(path) as temporary:
        temporary.write_text("new")
        assert (temporary.suffix, path.read_text()) == (".csv", "old")
    assert [file.read_text() for file in path.parent.iterdir()] == ["new"]


@pytest.mark.parametrize(
    ("error", "raised"), [(OSError(errno.ENOSPC, ""), InputError), (KeyError(), KeyError)]
)
def test_a_failure_leaves_only_the_old_file(path, error, raised):
    with pytest.raises(raised), replacing_file(path) as temporary:
        temporary.write_text("half")
        raise error
    assert [file.read_text() for file in path.parent.iterdir()] == ["old"]


def test_places_that_cannot_be_written_are_named(path):
    path.chmod(0o444)
    places = {
        path: "file_protected",
        path.parent: "path_is_a_folder",
        path.parent / "no" / "b": "no_such_file",
    }
    for place, cause in places.items():
        with refused("cannot_write", path=place, cause=cause):
            write(place)
    assert path.read_text() == "old"


@posix_only
def test_a_link_is_followed_and_permissions_are_kept(path):
    path.chmod(0o660)
    (link := path.with_name("link.csv")).symlink_to(path)
    write(link)
    assert (link.is_symlink(), path.read_text()) == (True, "new")
    assert path.stat().st_mode & 0o777 == 0o660


@posix_only
def test_a_new_file_gets_ordinary_permissions(path):
    write(new := path.with_name("new.csv"))
    assert new.stat().st_mode == path.stat().st_mode


def test_another_writers_file_stays_until_it_is_abandoned(path):
    with replacing_file(path) as other:
        write(path)
        assert other.exists()
    other.touch()
    os.utime(other, (0, 0))
    write(path)
    assert list(path.parent.iterdir()) == [path]
