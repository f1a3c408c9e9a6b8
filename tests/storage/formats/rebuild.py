"""Rewrite every file of the current format that the repository holds.

From the project's root, run `python -m tests.storage.formats.rebuild`.
"""

from pathlib import Path

from ismpn_desktop import save
from resources.examples.build import write_examples
from tests.storage.samples import format_2_project

if __name__ == "__main__":
    save(format_2_project(), Path(__file__).with_name("2.ismpn"))
    write_examples()
