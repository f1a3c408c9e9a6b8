"""Single assemblies of many parts, which always age."""

from itertools import pairwise, product

from ismpn_desktop.model.element import Element


def standby(branches, needed, connection="standby", **life):
    root = Element(id="0", ageing="always", connection=connection, needed=needed)
    return [root, *(Element(id=f"p{i}", parent="0", **life) for i in range(branches))]


def ladder(pairs, capacity=None, as_network=True, **life):
    """Pairs in series, as such or as a network. The demand is 1 if a part has a capacity."""
    stages = [[f"{pair}a", f"{pair}b"] for pair in range(pairs)]
    root = {"id": "S", "ageing": "always", "capacity": capacity and 1.0}
    if as_network:
        links = (link for both in pairwise([["in"], *stages, ["out"]]) for link in product(*both))
        root |= {"connection": "network", "links": "; ".join(map(" > ".join, links))}
    elements = [Element(**root)]
    for pair, ids in enumerate(stages):
        parent = "S" if as_network else f"P{pair}"
        elements += [Element(id=parent, parent="S", connection="parallel")] * (not as_network)
        elements += [Element(id=id, parent=parent, capacity=capacity, **life) for id in ids]
    return elements
