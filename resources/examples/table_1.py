"""The test object of the article on hierarchical structures, reconstructed from its text."""

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project, Variant
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure

IDS = "0 1 11 111 112 12 121 122 13 2 21 211 212 22 221 222 223 3".split()  # noqa: SIM905
ASSEMBLIES = {"0", "1", "11", "12", "2", "21", "22"}

DESCRIPTION = (
    "The test object behind Table 1 of the article on objects with a hierarchical structure. "
    "Each variant makes one more assembly quicker to replace. The tree, the downtime cost of "
    "20 an hour and the pricing of assemblies as the sum of their parts are inferred, and the "
    "horizon is our choice: the article's text does not state them."
)


def table_1() -> Project:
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


def _element(i: str) -> Element:
    common = {"id": i, "replace_time": 1.0, "replace_cost": 1.0}
    if i == "0":
        return Element(name="Test object", **common)
    if i in ASSEMBLIES:
        return Element(parent=i[:-1] or "0", name=f"Assembly {i}", **common)
    life = {"mean_life": 10000.0, "variation": 1.0}
    return Element(parent=i[:-1] or "0", name=f"Part {i}", cost=1.0, **life, **common)
