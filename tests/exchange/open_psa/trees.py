"""Helpers that build small Open-PSA files, and compute a failure probability by enumeration."""

import math
import re
from itertools import product

from ismpn_desktop.exchange.reading.context import ImportChoices
from ismpn_desktop.exchange.structures.table_import import read_structure
from tests.logic import works

TIME = "<system-mission-time/>"


def tag(kind, *inner, **attributes):
    """Return the XML of a tag. A number inside it stands for a float, and a bare word for an
    event.
    """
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


def parameter_reference(name):
    return tag("parameter", name=name)


def ccf_group(total, share, model="beta-factor"):
    """Return a common-cause group of the events P1 and P2."""
    members = tag("members", tag("basic-event", name="P1"), tag("basic-event", name="P2"))
    inner = members, tag("distribution", total), tag("factor", share)
    return tag("define-CCF-group", *inner, name="Pumps", model=model)


ABC = event("A", 0.1), event("B", 0.2), event("C", 0.3)


def model(*definitions):
    """Return a whole file with one definition on each line, starting at line 2."""
    return "\n".join(
        ['<opsa-mef><define-fault-tree name="T">', *definitions, "</define-fault-tree></opsa-mef>"]
    )


def read(folder, *definitions, **options):
    """Write the definitions to a file and import it, with the options as answers."""
    (folder / "t.xml").write_text(model(*definitions), "utf-8")
    options = {name.replace("_", "-"): value for name, value in options.items()}
    return read_structure(folder / "t.xml", ImportChoices(options=options))


def failure_probability(structure, hours=1000):
    """Return the probability that the structure has failed by then, by listing every state."""
    probabilities = {
        element.id: -math.expm1(
            -((hours / (element.scale or element.mean_life)) ** (element.shape or 1))
        )
        if element.probability is None
        else element.probability
        for element in structure
        if element.law != "dn"
    }
    total = 0.0
    for states in product([False, True], repeat=len(probabilities)):
        failed = {name for name, down in zip(probabilities, states, strict=True) if down}
        if not works(structure, failed, structure.elements[0].id):
            total += math.prod(p if name in failed else 1 - p for name, p in probabilities.items())
    return total
