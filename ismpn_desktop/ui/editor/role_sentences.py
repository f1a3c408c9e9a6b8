"""Sentences on an element's role: how it is connected, and what is replaced when it fails.

A failing element is one whose failures the simulator samples. A reference is a row that stands for
a shared element elsewhere in the tree. Each `row` is an element's index in depth-first order.
"""

from collections.abc import Iterator

import numpy as np

from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.reliability.analysis import Analysis


def describe_role(analysis: Analysis, row: int) -> str:
    """Return a short paragraph on the role of the element in a row."""
    arrays = analysis.makeup
    elements = arrays.structure.elements
    if not arrays.active[row]:
        return tr("Switched off: it is left out of every calculation.")
    sentences = list(_criticality_sentences(analysis, row))
    if arrays.reference[row]:
        target = arrays.target[row]
        name = elements[target].label if target >= 0 else elements[row].same_as
        sentences.insert(
            0, tr("It stands for {name}, and works exactly when that does.", name=name)
        )
    elif arrays.part[row] and elements[row].law == "probability":
        sentences.append(tr("It has failed with a fixed probability, whatever the time."))
    else:
        sentences += [*_connection_sentences(analysis, row), *_repair_sentences(analysis, row)]
    return " ".join(sentences)


def _criticality_sentences(analysis: Analysis, row: int) -> Iterator[str]:
    """Yield sentences on whether the element is noncritical or shared, or has hidden failures."""
    arrays = analysis.makeup
    if arrays.noncritical[row]:
        yield tr("Noncritical: its assembly works without it.")
    if arrays.referenced[row]:
        ids = [
            arrays.outline.ids[r] for r in np.flatnonzero(arrays.reference & (arrays.target == row))
        ]
        yield tr("It is shared. Rows that stand for it: {ids}.", ids=listed(ids, 4))
    if arrays.part[row] and arrays.hidden[row] and arrays.tested_by[row] >= 0:
        yield tr(
            "Tests of {id} find its hidden failures.", id=arrays.outline.ids[arrays.tested_by[row]]
        )
    elif arrays.part[row] and arrays.hidden[row]:
        yield tr("Its failures are hidden, and no test looks for them.")


def _connection_sentences(analysis: Analysis, row: int) -> Iterator[str]:
    """Yield the sentence on how a parallel, standby or network assembly works, if it is one."""
    arrays = analysis.makeup
    if not arrays.redundant[row]:
        return
    counts = {"needed": int(arrays.needed[row]), "count": int(arrays.branches[row])}
    match arrays.structure.elements[row].connection:
        case "parallel":
            yield tr("All its branches run. Needed: {needed} of {count}.", **counts)
        case "standby":
            yield tr(
                "The first branches run, and the rest wait. Running: {needed} of {count}.", **counts
            )
        case "network":
            yield tr("It works while a path of working blocks leads from in to out.")


def _repair_sentences(analysis: Analysis, row: int) -> Iterator[str]:
    """Yield sentences on what is repaired or replaced when the element fails."""
    arrays, roles = analysis.makeup, analysis.roles
    elements, replaced_row = arrays.structure.elements, roles.replaced_by[row]
    if roles.repaired[row]:
        yield tr("A failed branch is repaired while the rest run on.")
    elif arrays.online[row] and not arrays.in_group[row]:
        yield tr("A failed unit is replaced while the rest run on.")
    elif replaced_row < 0:
        yield _indirect_repair_sentence(analysis, row)
    else:
        name, path = elements[replaced_row].label, arrays.outline.path(row)
        failing_row = next(ancestor for ancestor in path if roles.failing[ancestor])
        if any(arrays.branch[r] or arrays.noncritical[r] for r in path if r > replaced_row):
            yield tr("When it fails, it stays failed until {name} is replaced whole.", name=name)
        elif failing_row != row:
            failing_label = elements[failing_row].label
            yield tr(
                "It fails as part of {failing}. On failure, {name} is replaced.",
                failing=failing_label,
                name=name,
            )
        elif replaced_row == row:
            yield tr("A failing element. On failure, it is itself replaced.")
        else:
            yield tr("A failing element. On failure, {name} is replaced.", name=name)
        if arrays.imperfect[replaced_row]:
            yield tr("That is a repair which leaves some of its age.")


def _indirect_repair_sentence(analysis: Analysis, row: int) -> str:
    """Return the sentence for an element whose own failure has no replaced unit assigned to it."""
    arrays, roles = analysis.makeup, analysis.roles
    if roles.replaced[row]:
        return tr("It is replaced whole when some of the elements inside it fail.")
    if not (arrays.simple[row] or roles.failing[row]):
        inside = slice(row, arrays.outline.end[row])
        if not arrays.part[inside].any():
            return tr("It holds only references, and is down while they make it so.")
        if roles.replaced[inside].any() or roles.eventual[row] < 0:
            return tr("The elements inside it fail and are replaced separately.")
        name = arrays.structure.elements[roles.eventual[row]].label
        return tr("What fails inside it waits for the replacement of {name}.", name=name)
    if any(arrays.noncritical[arrays.outline.path(row)]) and not roles.stranded[row]:
        return tr("When it fails, it stays failed until an assembly around it is replaced.")
    return tr("Nothing is replaced when it fails: see Problems.")
