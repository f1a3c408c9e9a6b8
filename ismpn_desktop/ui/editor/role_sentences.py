"""The part that an element plays, in words."""

from collections.abc import Iterator

import numpy as np

from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.reliability.analysis import Analysis


def describe_role(analysis: Analysis, row: int) -> str:
    makeup = analysis.makeup
    elements = makeup.structure.elements
    if not makeup.active[row]:
        return tr("Switched off: it is left out of every calculation.")
    sentences = list(_place(analysis, row))
    if makeup.reference[row]:
        target = makeup.target[row]
        name = elements[target].label if target >= 0 else elements[row].same_as
        sentences.insert(
            0, tr("It stands for {name}, and works exactly when that does.", name=name)
        )
    elif makeup.part[row] and elements[row].law == "probability":
        sentences.append(tr("It has failed with a fixed probability, whatever the time."))
    else:
        sentences += [*_connection(analysis, row), *_repair(analysis, row)]
    return " ".join(sentences)


def _place(analysis: Analysis, row: int) -> Iterator[str]:
    m = analysis.makeup
    if m.noncritical[row]:
        yield tr("Noncritical: its assembly works without it.")
    if m.referenced[row]:
        ids = [m.outline.ids[r] for r in np.flatnonzero(m.reference & (m.target == row))]
        yield tr("It is shared. Rows that stand for it: {ids}.", ids=listed(ids, 4))
    if m.part[row] and m.hidden[row] and m.tested_by[row] >= 0:
        yield tr("Tests of {id} find its hidden failures.", id=m.outline.ids[m.tested_by[row]])
    elif m.part[row] and m.hidden[row]:
        yield tr("Its failures are hidden, and no test looks for them.")


def _connection(analysis: Analysis, row: int) -> Iterator[str]:
    m = analysis.makeup
    if not m.redundant[row]:
        return
    counts = {"needed": int(m.needed[row]), "count": int(m.branches[row])}
    match m.structure.elements[row].connection:
        case "parallel":
            yield tr("All its branches run. Needed: {needed} of {count}.", **counts)
        case "standby":
            yield tr(
                "The first branches run, and the rest wait. Running: {needed} of {count}.", **counts
            )
        case "network":
            yield tr("It works while a path of working blocks leads from in to out.")


def _repair(analysis: Analysis, row: int) -> Iterator[str]:
    m, roles = analysis.makeup, analysis.roles
    elements, replaced = m.structure.elements, roles.replaced_by[row]
    if roles.repaired[row]:
        yield tr("A failed branch is repaired while the rest run on.")
    elif m.online[row] and not m.in_group[row]:
        yield tr("A failed unit is replaced while the rest run on.")
    elif replaced < 0:
        yield _not_as_a_whole(analysis, row)
    else:
        name, path = elements[replaced].label, m.outline.path(row)
        failing = next(above for above in path if roles.failing[above])
        if any(m.branch[r] or m.noncritical[r] for r in path if r > replaced):
            yield tr("When it fails, it stays failed until {name} is replaced whole.", name=name)
        elif failing != row:
            shown = elements[failing].label
            yield tr(
                "It fails as part of {failing}. On failure, {name} is replaced.",
                failing=shown,
                name=name,
            )
        elif replaced == row:
            yield tr("A failing element. On failure, it is itself replaced.")
        else:
            yield tr("A failing element. On failure, {name} is replaced.", name=name)
        if m.imperfect[replaced]:
            yield tr("That is a repair which leaves some of its age.")


def _not_as_a_whole(analysis: Analysis, row: int) -> str:
    m, roles = analysis.makeup, analysis.roles
    if roles.replaced[row]:
        return tr("It is replaced whole when some of the elements inside it fail.")
    if not (m.simple[row] or roles.failing[row]):
        inside = slice(row, m.outline.end[row])
        if not m.part[inside].any():
            return tr("It holds only references, and is down while they make it so.")
        if roles.replaced[inside].any() or roles.eventual[row] < 0:
            return tr("The elements inside it fail and are replaced separately.")
        name = m.structure.elements[roles.eventual[row]].label
        return tr("What fails inside it waits for the replacement of {name}.", name=name)
    if any(m.noncritical[m.outline.path(row)]) and not roles.stranded[row]:
        return tr("When it fails, it stays failed until an assembly around it is replaced.")
    return tr("Nothing is replaced when it fails: see Problems.")
