"""Sentences on an element's role: how it is connected, and what is replaced when it fails.

A failing element is one whose failures the simulator samples. A reference is a row that stands for
a shared element elsewhere in the tree. Each `row` is an element's index in depth-first order.

A group is one element that stands for several identical units, in hot or cold redundancy. A branch
is a child of a parallel, standby or network assembly. A replaced unit is the element that is
replaced after a failure, which may be an assembly around what failed. In the arrays of rows, −1
stands for none.

The analysis's `roles` say, for each row:

- `replaced`: whether it is a replaced unit.
- `replaced_by`: its replaced unit, if it is or is inside a failing element.
- `renewed_by`: the row whose replacement renews it after a failure, at once or later.
- `repaired`: whether it is an assembly whose branches are repaired while the rest run.
- `unreplaceable`: whether its failure needs a repair but nothing above it has a replacement time.
"""

from collections.abc import Iterator

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.translation import join_names, tr


def describe_role(analysis: Analysis, row: int) -> str:
    """Return a short paragraph on the role of the element in a row."""
    arrays = analysis.arrays
    elements = arrays.structure.elements
    if not arrays.is_active[row]:
        return tr("Switched off: it is left out of every calculation.")
    sentences = list(_criticality_sentences(analysis, row))
    if arrays.is_reference[row]:
        target = arrays.reference_target[row]
        name = elements[target].label if target >= 0 else elements[row].same_as
        sentences.insert(
            0, tr("It stands for {name}, and works exactly when that does.", name=name)
        )
    elif arrays.is_part[row] and elements[row].law == "probability":
        sentences.append(tr("It has failed with a fixed probability, whatever the time."))
    else:
        sentences += [*_connection_sentences(analysis, row), *_repair_sentences(analysis, row)]
    return " ".join(sentences)


def _criticality_sentences(analysis: Analysis, row: int) -> Iterator[str]:
    """Yield sentences on whether the element is noncritical, shared or a part that fails unseen."""
    arrays = analysis.arrays
    if arrays.is_noncritical[row]:
        yield tr("Noncritical: its assembly works without it.")
    if arrays.is_referenced[row]:
        ids = [
            arrays.tree.ids[r]
            for r in np.flatnonzero(arrays.is_reference & (arrays.reference_target == row))
        ]
        yield tr("It is shared. Rows that stand for it: {ids}.", ids=join_names(ids, 4))
    if arrays.is_part[row] and arrays.has_hidden_failures[row] and arrays.tested_by[row] >= 0:
        yield tr(
            "Tests of {id} find its hidden failures.", id=arrays.tree.ids[arrays.tested_by[row]]
        )
    elif arrays.is_part[row] and arrays.has_hidden_failures[row]:
        yield tr("Its failures are hidden, and no test looks for them.")


def _connection_sentences(analysis: Analysis, row: int) -> Iterator[str]:
    """Yield the sentence on how a parallel, standby or network assembly works, if it is one."""
    arrays = analysis.arrays
    if not arrays.is_redundant_assembly[row]:
        return
    counts = {"needed": int(arrays.branches_needed[row]), "count": int(arrays.branch_count[row])}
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
    arrays, roles = analysis.arrays, analysis.roles
    elements, replaced_row = arrays.structure.elements, roles.replaced_by[row]
    if roles.repaired[row]:
        yield tr("A failed branch is repaired while the rest run on.")
    # This is a group with on-line repair that is not itself inside another group.
    elif arrays.is_repaired_online[row] and not arrays.in_group[row]:
        yield tr("A failed unit is replaced while the rest run on.")
    elif replaced_row < 0:
        yield _indirect_repair_sentence(analysis, row)
    else:
        replaced_label, path = elements[replaced_row].label, arrays.tree.path_from_root(row)
        failing_row = next(ancestor for ancestor in path if roles.failing[ancestor])
        # Rows grow along the path, so this looks inside the replaced unit. A failed branch or
        # noncritical element there does not bring the unit down by itself.
        if any(arrays.is_branch[r] or arrays.is_noncritical[r] for r in path if r > replaced_row):
            yield tr(
                "When it fails, it stays failed until {name} is replaced whole.",
                name=replaced_label,
            )
        elif failing_row != row:
            failing_label = elements[failing_row].label
            yield tr(
                "It fails as part of {failing}. On failure, {name} is replaced.",
                failing=failing_label,
                name=replaced_label,
            )
        elif replaced_row == row:
            yield tr("A failing element. On failure, it is itself replaced.")
        else:
            yield tr("A failing element. On failure, {name} is replaced.", name=replaced_label)
        if arrays.has_imperfect_repair[replaced_row]:
            yield tr("That is a repair which leaves some of its age.")


def _indirect_repair_sentence(analysis: Analysis, row: int) -> str:
    """Return the sentence for an element whose own failure has no replaced unit assigned to it."""
    arrays, roles = analysis.arrays, analysis.roles
    if roles.replaced[row]:
        return tr("It is replaced whole when some of the elements inside it fail.")
    if not (arrays.is_leaf[row] or roles.failing[row]):
        inside = slice(row, arrays.tree.subtree_end[row])
        if not arrays.is_part[inside].any():
            return tr("It holds only references, and is down while they make it so.")
        if roles.replaced[inside].any() or roles.renewed_by[row] < 0:
            return tr("The elements inside it fail and are replaced separately.")
        name = arrays.structure.elements[roles.renewed_by[row]].label
        return tr("What fails inside it waits for the replacement of {name}.", name=name)
    if any(arrays.is_noncritical[arrays.tree.path_from_root(row)]) and not roles.unreplaceable[row]:
        return tr("When it fails, it stays failed until an assembly around it is replaced.")
    return tr("Nothing is replaced when it fails: see Problems.")
