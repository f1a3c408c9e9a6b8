"""Rewrite the examples, and the test file of a format that has not been released yet.

From the project's root, run `python -m tests.storage.formats.rebuild`.
"""

from pathlib import Path

from ismpn_desktop import save
from ismpn_desktop.storage.schema import FORMAT_VERSION
from resources.examples.build import write_examples
from tests.storage.samples import format_3_project

LAST_RELEASED_FORMAT = 2
"""The test files up to this format stand for what releases saved, and must never be rewritten."""

if __name__ == "__main__":
    if FORMAT_VERSION > LAST_RELEASED_FORMAT:
        save(format_3_project(), Path(__file__).with_name(f"{FORMAT_VERSION}.ismpn"))
    write_examples()
