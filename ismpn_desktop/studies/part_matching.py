"""Finds the parts that a failure mode or a part number in the records stands for.

A *group* is the records of one mode or part number. `by` says which of the two it is.
"""

import re
from collections.abc import Callable, Mapping, Sequence

from ismpn_desktop.model.structure import Structure
from ismpn_desktop.studies.life_data_fits import FittedGroup


def part_finder(structure: Structure, by: str) -> Callable[[FittedGroup], Sequence[str]]:
    """Return a function that gives the ids of the parts that match a group's name.

    A name is looked for among the parts' numbers, then their names, then their designations.
    Failing that, a mode such as “Seal leak” goes to the parts whose whole name occurs in it.
    """
    parents = {element.parent for element in structure}
    # The parts' ids by part number, by name and by designation, in that order.
    indexes: list[dict[str, list[str]]] = [{}, {}, {}]
    for part in (
        element for element in structure if not (element.id in parents or element.same_as)
    ):
        for index, text in zip(indexes, (part.part_number, part.name, part.id), strict=True):
            index.setdefault(_normalised(text), []).append(part.id)

    def parts_of(group: FittedGroup) -> Sequence[str]:
        if not (key := _normalised(group.name or "")):
            return ()
        exact = next((index[key] for index in indexes if key in index), ())
        return exact or (_named_within(key, indexes[1]) if by == "mode" else ())

    return parts_of


def _named_within(key: str, names: Mapping[str, list[str]]) -> Sequence[str]:
    """Return the parts whose name is the longest run of consecutive words in `key`.

    `names` has the parts' ids by normalised name. Only the first 20 words are searched. Return no
    parts if two different names tie for the longest.
    """
    words = re.findall(r"\w+", key)[:20]
    for length in range(len(words), 0, -1):
        phrases = {" ".join(words[at : at + length]) for at in range(len(words) - length + 1)}
        if named := [names[phrase] for phrase in phrases if phrase in names]:
            return named[0] if len(named) == 1 else ()
    return ()


def _normalised(text: str) -> str:
    """Return the text in lower case with single spaces, for comparing names."""
    return " ".join(text.casefold().split())
