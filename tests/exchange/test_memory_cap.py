"""Tests of the limit on the memory of the process that reads workbooks."""

import subprocess
import sys

import pytest

from ismpn_desktop.exchange.reading import workbook_process

ASK = """
import runpy, sys
runpy.run_path(sys.argv[1])["_cap_memory"]()
try:
    bytes(int(sys.argv[2]) * 2**30)  # Its pages are never touched.
except MemoryError:
    sys.exit(7)
"""


def refuses(gigabytes):
    """Return whether a child process under the limit fails to allocate this much memory."""
    command = [sys.executable, "-c", ASK, workbook_process.__file__, str(gigabytes)]
    return {0: False, 7: True}[subprocess.call(command)]


def test_the_workbook_reader_may_take_a_gigabyte():
    assert not refuses(1)


def test_the_workbook_reader_is_refused_four_gigabytes():
    if sys.platform == "win32":
        import ctypes

        if hasattr(ctypes.WinDLL("ntdll"), "wine_get_version"):
            pytest.skip("Wine accepts a job's memory limit, and does not enforce it")
    assert refuses(4)
