"""What is wrong with, or may surprise in, the choice of what fails and what is replaced."""

from collections.abc import Iterator

import numpy as np

from ismpn_desktop.model.errors import Problem
from ismpn_desktop.model.makeup import Makeup, Mask
from ismpn_desktop.model.pools import stocks
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.validation.rows import at_rows
from ismpn_desktop.reliability.failing_set import Roles


def role_problems(makeup: Makeup, roles: Roles, by_hand: bool) -> Iterator[Problem]:
    m = makeup
    lumps = (
        m.group | (m.redundant & ~roles.repaired & ~m.outline.holds(m.reference))
    ) & ~m.in_group
    in_lump = m.outline.of_parent(m.outline.inherit(np.logical_or, lumps), False)
    stranded = roles.stranded
    if by_hand:
        marked = m.active & m.flag("marked")
        yield from _marking_problems(m, roles, marked, (m.part | lumps) & ~in_lump, in_lump)
        stranded = marked & m.outline.gather(np.logical_or, stranded)
    yield from _stranded(m, roles, (stranded | (lumps & m.outline.holds(stranded))) & ~in_lump)
    yield from _surprises(m, roles)


def _stranded(m: Makeup, roles: Roles, stranded: Mask) -> Iterator[Problem]:
    outline = m.outline
    branch = outline.nearest(m.branch & outline.of_parent(roles.repaired, False))

    def in_branch(row: int) -> str:
        return tr(
            "Nothing within its branch can replace it, while other branches of {assembly} are "
            "repaired. Give it, or an assembly in its branch, a replacement time.",
            assembly=outline.ids[outline.parent[branch[row]]],
        )

    parts = stranded & (m.part | m.group | (m.redundant & ~roles.repaired))
    cause = tr("Nothing can replace it. Give it, or an assembly above it, a replacement time.")
    yield from at_rows(m, parts & (branch < 0), "replace_time", cause)
    yield from at_rows(m, parts & (branch >= 0), "replace_time", in_branch)
    cause = tr("It can fail to start, so it needs a replacement time of its own.")
    untimed = m.switched & outline.of_parent(roles.repaired, False) & ~m.given("replace_time")
    yield from at_rows(m, untimed & ~parts & ~m.reference, "replace_time", cause)
    cause = tr(
        "A reference cannot fail to start. Put it inside an assembly with a replacement time."
    )
    yield from at_rows(m, m.switched & m.reference, "same_as", cause)
    cause = tr(
        "It can fail to start, but its replacement time is that of one unit. Put it inside an "
        "assembly with the time to mend a failed start."
    )
    yield from at_rows(m, m.switched & m.online, "online_repair", cause)

    def unmended(row: int) -> str:
        return tr(
            "It stands for {id}, which nothing would replace when it stops this branch. Give "
            "that a replacement time.",
            id=outline.ids[m.target[row]],
        )

    top = roles.eventual
    apart = (top >= 0) & ((m.target < top) | (m.target >= outline.end[top]))
    lasting = m.reference & (m.target >= 0) & roles.lasting[m.target]
    yield from at_rows(m, lasting & (apart | roles.stranded), "same_as", unmended)


def _surprises(m: Makeup, roles: Roles) -> Iterator[Problem]:
    cause = tr(
        "Nobody repairs its units while it runs: it runs until it fails, and is then replaced "
        "whole. If failed units are replaced meanwhile, choose On-line repair."
    )
    idle = m.group & ~m.online & ~m.in_group & (m.units > m.required)
    yield from at_rows(m, idle, "online_repair", cause, blocking=False)
    cause = tr(
        "Nobody repairs its branches while it runs: it runs until it fails, and is then replaced "
        "whole. If they are repaired meanwhile, give them replacement times."
    )
    idle = m.redundant & ~roles.repaired & (roles.mender >= 0) & ~m.in_group
    yield from at_rows(m, idle, "replace_time", cause, blocking=False)
    cause = tr(
        "Its replacement time is never used: its branches are repaired instead, or hold only "
        "references."
    )
    unused = m.given("replace_time") & ~roles.replaced & ~m.maintained & ~m.in_group
    yield from at_rows(m, unused & m.redundant, "replace_time", cause, blocking=False)
    cause = tr("Nothing replaces it: it stays failed until an assembly around it is replaced.")
    idle = m.noncritical & roles.lasting & ~m.referenced & ~m.in_group
    yield from at_rows(m, idle, "replace_time", cause, blocking=False)
    drawn_on = (roles.replaced & ~m.imperfect) | m.maintained
    idle = np.zeros_like(drawn_on)
    for stock in stocks(m):
        idle[stock.rows[0]] = not drawn_on[list(stock.rows)].any()
    cause = tr("Its spares are never used, because it is never replaced on its own.")
    yield from at_rows(m, idle, "spares", cause, blocking=False)


def _marking_problems(
    m: Makeup, roles: Roles, marked: Mask, parts: Mask, in_lump: Mask
) -> Iterator[Problem]:
    outline = m.outline
    marked_above = outline.of_parent(outline.nearest(marked), -1)

    def path(row: int) -> str:
        return " / ".join(outline.ids[step] for step in outline.path(row))

    def incomplete(row: int) -> str:
        return tr("The failing set is incomplete: nothing on {path} is marked.", path=path(row))

    def redundant(row: int) -> str:
        return tr(
            "The failing set is redundant: on {path}, both it and {other} are marked.",
            path=path(row),
            other=outline.ids[marked_above[row]],
        )

    yield from at_rows(m, parts & ~marked & (marked_above < 0), "marked", incomplete)
    yield from at_rows(m, marked & (marked_above >= 0), "marked", redundant)
    cause = tr("It is inside a redundant group, which fails as a whole. Mark the group instead.")
    yield from at_rows(m, marked & in_lump, "marked", cause)
    cause = tr("It does not fail as a whole: what is inside it is repaired while it runs.")
    apart = roles.repaired | outline.holds(roles.repaired | m.noncritical)
    yield from at_rows(m, marked & apart, "marked", cause)
