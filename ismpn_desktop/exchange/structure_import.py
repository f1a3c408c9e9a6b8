"""A parts list read as a structure."""

import csv
from dataclasses import dataclass
from pathlib import Path

from ismpn_desktop.model.element import FIELDS, Element
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.structure import Structure


@dataclass(frozen=True)
class ImportedStructure:
    structure: Structure
    notices: tuple[str, ...]


def read_structure(path: str | Path) -> ImportedStructure:
    try:
        with Path(path).open(encoding="utf-8-sig", newline="") as file:
            elements = [
                Element(
                    **{n: FIELDS[n].parse(text or "") for n, text in row.items() if n in FIELDS}
                )
                for row in csv.DictReader(file)
            ]
        return ImportedStructure(Structure(elements), ())
    except (OSError, ValueError, csv.Error) as error:
        raise InputError(f"{path}: {error}") from None
