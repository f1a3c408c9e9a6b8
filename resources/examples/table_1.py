"""The Table 1 example: the test object of the article on hierarchical structures.

It is reconstructed from the article's text.
"""

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project, Variant
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure

IDS = "0 1 11 111 112 12 121 122 13 2 21 211 212 22 221 222 223 3".split()  # noqa: SIM905
"""The elements' ids in depth-first order. An id without its last digit is that of the parent."""
ASSEMBLIES = {"0", "1", "11", "12", "2", "21", "22"}

DESCRIPTION = (
    "The test object behind Table 1 of the article on objects with a hierarchical structure. "
    "Each variant makes one more assembly quicker to replace. The tree, the downtime cost of "
    "20 an hour and the pricing of assemblies as the sum of their parts are inferred, and the "
    "horizon is our choice: the article's text does not state them."
)


def table_1() -> Project:
    """Build the project, whose base and three variants give the four rows of Table 1."""
    return Project(
        structure=Structure(map(_element, IDS)),
        settings=Settings(horizon=1e6, downtime_cost=20.0, precision=0.1),
        base_name="0",
        variants=(
            Variant("1", None, {"11": {"replace_time": 0.5}}),
            Variant("2", "1", {"1": {"replace_time": 0.8}}),
            Variant("3", "2", {"2": {"replace_time": 0.2}}),
        ),
        description=DESCRIPTION,
    )


def _element(element_id: str) -> Element:
    """Return the root, assembly or part that has this id."""
    common = {"id": element_id, "replace_time": 1.0, "replace_cost": 1.0}
    if element_id == "0":
        return Element(name="Test object", **common)
    if element_id in ASSEMBLIES:
        return Element(parent=element_id[:-1] or "0", name=f"Assembly {element_id}", **common)
    life = {"mean_life": 10000.0, "variation": 1.0}
    return Element(
        parent=element_id[:-1] or "0", name=f"Part {element_id}", cost=1.0, **life, **common
    )
