"""Observed lives, for fitting a law."""

import csv
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.numbers import parse_number


@dataclass(frozen=True)
class LifeTable:
    time: NDArray[np.float64]
    event: NDArray[np.bool_]
    entry: NDArray[np.float64]
    notices: tuple[str, ...]


def read_lives(path: str | Path | None, text: str | None = None) -> LifeTable:
    try:
        if path is not None:
            text = Path(path).read_text(encoding="utf-8-sig")
        rows = list(csv.DictReader((text or "").replace("\t", ",").splitlines()))
        time, event, entry = (
            np.array([parse_number(row.get(name) or default) for row in rows])
            for name, default in (("time", ""), ("event", "1"), ("entry", "0"))
        )
    except (OSError, ValueError, csv.Error) as error:
        raise InputError(f"{path}: {error}") from None
    return LifeTable(time, event == 1, entry, ())
