"""What a sheet is made of. Lengths are pixels at full size, and y runs down."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

from ismpn_desktop.model.links import Link, Place

Point = tuple[float, float]

Gate = Literal["or", "and", "vote", "spare", "network", "basic", "transfer"]
Kind = Literal["block", "frame", "pager", "terminal", "node", "switch", "port"] | Gate

HEADER = 22.0
"""The height of a frame's title."""


@dataclass(frozen=True)
class Shape:
    kind: Kind
    x: float
    y: float
    width: float
    height: float
    row: int = -1
    """The element that it belongs to."""
    title: str = ""
    text: str = ""
    note: str = ""
    """Written under it."""
    target: int = -1
    """For a reference, the row that it stands for."""
    is_open: bool | None = None
    """`None` unless it opens and closes."""
    stacked: bool = False
    """It stands for several copies."""
    repeat: bool = False
    """A further copy of a row that is drawn already."""
    shared: bool = False
    aside: bool = False
    """It is on no path: noncritical or switched off."""
    step: int = 0
    """By how many children a pager turns."""
    place: Place | None = None
    """What a port is called in the links of the network `row`."""

    @property
    def middle(self) -> Point:
        return self.x + self.width / 2, self.y + self.height / 2

    @property
    def subject(self) -> int:
        return self.target if self.target >= 0 else self.row

    @property
    def selectable(self) -> bool:
        return self.kind in ("block", "frame") and self.row >= 0

    def contains(self, x: float, y: float, margin: float = 0) -> bool:
        across = self.x - margin <= x <= self.x + self.width + margin
        return across and self.y - margin <= y <= self.y + self.height + margin


@dataclass(frozen=True)
class Wire:
    points: tuple[Point, ...]
    waiting: bool = False
    link: Link | None = None
    """A link of the network `row` is curved, and runs from its start to its end."""
    row: int = -1


@dataclass
class Sheet:
    """A whole drawing, or a piece that is entered on its left and left on its right."""

    width: float = 0.0
    height: float = 0.0
    entry: float = 0.0
    exit: float = 0.0
    shapes: list[Shape] = field(default_factory=list)
    """Each lies over those before it."""
    wires: list[Wire] = field(default_factory=list)

    def put(self, piece: "Sheet", x: float, y: float) -> None:
        self.shapes += [replace(s, x=s.x + x, y=s.y + y) for s in piece.shapes]
        self.wires += [
            replace(wire, points=tuple((a + x, b + y) for a, b in wire.points))
            for wire in piece.wires
        ]
        self.width = max(self.width, x + piece.width)
        self.height = max(self.height, y + piece.height)

    def join(self, *points: Point, waiting: bool = False) -> None:
        self.wires.append(Wire(points, waiting))

    def at(self, x: float, y: float) -> Iterator[Shape]:
        """The topmost first."""
        return (s for s in reversed(self.shapes) if s.contains(x, y, 5 * (s.kind == "port")))

    def find(self, row: int) -> Shape | None:
        return next((s for s in self.shapes if s.row == row and s.selectable), None)


def neighbour(sheet: Sheet, start: Shape, across: int, down: int) -> Shape | None:
    """The nearest other element in a direction. A frame counts as being at its title."""

    def anchor(shape: Shape) -> Point:
        return (shape.x, shape.y + HEADER / 2) if shape.kind == "frame" else shape.middle

    x, y = anchor(start)
    found = []
    for shape in sheet.shapes:
        if shape.selectable and shape.row != start.row and not shape.repeat:
            dx, dy = anchor(shape)[0] - x, anchor(shape)[1] - y
            ahead, beside = dx * across + dy * down, abs(dx * down + dy * across)
            if ahead > 1:
                found.append((ahead + 2.5 * beside, shape))
    return min(found, key=lambda pair: pair[0])[1] if found else None
