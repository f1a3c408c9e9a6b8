"""Small Open-PSA files, and the chance that a structure has failed, by listing every state."""

import math
import re
from itertools import product

from ismpn_desktop.exchange.reading.choices import Choices
from ismpn_desktop.exchange.structures.table_import import read_structure
from tests.logic import works

TIME = "<system-mission-time/>"


def tag(kind, *inner, **attributes):
    """A number inside it stands for a float, and a bare word for an event."""
    written = "".join(f' {name}="{value}"' for name, value in attributes.items())
    return f"<{kind}{written}>{''.join(map(_argument, inner))}</{kind}>"


def _argument(value):
    if not isinstance(value, str):
        return f'<float value="{value}"/>'
    return f'<event name="{value}"/>' if re.fullmatch(r"[\w.]+", value) else value


def gate(name, *inner, **attributes):
    return tag("define-gate", *inner, name=name, **attributes)


def event(name, *inner, **attributes):
    return tag("define-basic-event", *inner, name=name, **attributes)


def house(name, state):
    return tag("define-house-event", tag("constant", value=state), name=name)


def parameter(name, *inner, **attributes):
    return tag("define-parameter", *inner, name=name, **attributes)


def use(name):
    return tag("parameter", name=name)


def group(total, share, model="beta-factor"):
    members = tag("members", tag("basic-event", name="P1"), tag("basic-event", name="P2"))
    inner = members, tag("distribution", total), tag("factor", share)
    return tag("define-CCF-group", *inner, name="Pumps", model=model)


ABC = event("A", 0.1), event("B", 0.2), event("C", 0.3)


def model(*definitions):
    """One definition to a line, from line 2."""
    return "\n".join(
        ['<opsa-mef><define-fault-tree name="T">', *definitions, "</define-fault-tree></opsa-mef>"]
    )


def read(folder, *definitions, **options):
    (folder / "t.xml").write_text(model(*definitions), "utf-8")
    options = {name.replace("_", "-"): value for name, value in options.items()}
    return read_structure(folder / "t.xml", Choices(options=options))


def chance(structure, hours=1000):
    chances = {
        e.id: -math.expm1(-((hours / (e.scale or e.mean_life)) ** (e.shape or 1)))
        if e.probability is None
        else e.probability
        for e in structure
        if e.law != "dn"
    }
    total = 0.0
    for states in product([False, True], repeat=len(chances)):
        failed = {name for name, down in zip(chances, states, strict=True) if down}
        if not works(structure, failed, structure.elements[0].id):
            total += math.prod(p if name in failed else 1 - p for name, p in chances.items())
    return total
