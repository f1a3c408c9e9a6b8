"""Random structures with every kind of connection, and a simple check of whether one works."""

import random

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.links import Terminal, directed_arcs, parse_links, reachable_from
from ismpn_desktop.model.structure import Structure
from tests.objects import part


def random_logic(seed, depth=3):
    """Return a series of nested random assemblies, with references to a noncritical supply."""
    rng, elements = random.Random(seed), [Element(id="0")]

    def grow(name, parent, levels):
        if not levels or rng.random() < 0.3:
            elements.append(part(name, parent, replace_time=1.0))
            return
        children = [f"{name}.{n}" for n in range(rng.randint(2, 4 if levels == 1 else 3))]
        connection = rng.choice(["series", "parallel", "standby", "network"])
        values = {}
        if connection == "network":
            links = [f"in > {children[0]}", f"{children[-1]} > out"]
            for child in children:
                other = rng.choice([c for c in children if c != child])
                links += [f"in > {child} > out"] if rng.random() < 0.3 else []
                links.append(f"{child} {rng.choice(['>', '<>'])} {other}")
            values["links"] = "; ".join([*links, " > ".join(children)])
        elif connection != "series":
            values["needed"] = rng.randrange(1, len(children))
        elements.append(Element(id=name, parent=parent, connection=connection, **values))
        for child in children:
            grow(child, name, levels - 1)
        if connection == "series":
            elements.append(Element(id=f"{name}.r", parent=name, same_as="supply"))

    for name in "AB":
        grow(name, "0", depth - 1)
    return Structure([*elements, part("supply", "0", replace_time=1.0, noncritical=True)])


def random_failure_sets(structure, seed, count=40):
    """Return random sets of failed parts, ranging from few parts to many."""
    rng, parts = random.Random(seed), [e.id for e in structure if e.mean_life]
    return [{i for i in parts if rng.random() < n / count} for n in range(count)]


def works(structure, failed, name="0"):
    """Return whether the element `name` works when the parts in `failed` are down."""
    element = structure[name]
    if element.same_as:
        return works(structure, failed, element.same_as)
    if not (children := structure.children(name)):
        return name not in failed
    children = [child for child in children if not (child.noncritical or child.off)]
    working = {child.id for child in children if works(structure, failed, child.id)}
    if element.connection == "network":
        usable_arcs = [
            arc
            for arc in directed_arcs(parse_links(element.links))
            if {*Terminal, *working} >= set(arc)
        ]
        return Terminal.OUT in reachable_from(usable_arcs, Terminal.IN)
    return len(working) >= (
        len(children) if element.connection == "series" else element.needed or 1
    )
