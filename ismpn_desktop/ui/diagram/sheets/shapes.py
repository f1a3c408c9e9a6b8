"""The data of a sheet, which is a laid-out block diagram or fault tree: its shapes and its wires.

Lengths are pixels at full size, and y runs downwards. A `row` is an element's index in the
structure's depth-first order, or −1 for none.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

from ismpn_desktop.model.links import Link, LinkNode

Point = tuple[float, float]

Gate = Literal["or", "and", "vote", "spare", "network", "basic", "transfer"]
"""The symbols of a fault tree: its gates, a basic event and a transfer."""
Kind = Literal["block", "frame", "pager", "terminal", "node", "switch", "port"] | Gate
"""The kinds of shape, which are the fault tree's symbols and these:

- "block": a part, a collapsed assembly or an event's box.
- "frame": the outline around an expanded assembly or a group.
- "pager": a box that turns to another page of an assembly's children.
- "terminal": the start or the end of the diagram, or of a network.
- "node": the point where branches meet, labelled with how many are needed.
- "switch": the changeover switch before standby branches.
- "port": the ring from which a network's link is dragged.
"""

HEADER_HEIGHT = 22.0
"""The height of a frame's title."""


@dataclass(frozen=True)
class Shape:
    """One box or symbol on a sheet, whose top left corner is at (`x`, `y`)."""

    kind: Kind
    x: float
    y: float
    width: float
    height: float
    row: int = -1
    """The row of the element that the shape belongs to."""
    title: str = ""
    """The main label, such as an element's id or a voting gate's count."""
    text: str = ""
    """The second label: a block's name, a frame's logic, or the remarks beside a symbol."""
    note: str = ""
    """The line of small text under the shape."""
    target: int = -1
    """For a reference to a shared element, the row that it stands for, and otherwise −1."""
    is_open: bool | None = None
    """Whether the assembly is expanded, or `None` if the shape cannot be expanded or collapsed."""
    stacked: bool = False
    """Whether the shape stands for several copies, and is drawn as a stack."""
    repeat: bool = False
    """Whether the shape is a further copy of a row that is drawn already."""
    shared: bool = False
    """Whether the element is needed in more than one place."""
    off_path: bool = False
    """Whether the element is on no path of the diagram, being noncritical or switched off."""
    step: int = 0
    """For a pager, by how many children it moves the page: negative for backwards."""
    place: LinkNode | None = None
    """For a port or a terminal, its name in the links of the network in `row`."""

    @property
    def middle(self) -> Point:
        """The shape's centre."""
        return self.x + self.width / 2, self.y + self.height / 2

    @property
    def subject(self) -> int:
        """The row that is shown: a reference's target, or else the shape's own row."""
        return self.target if self.target >= 0 else self.row

    @property
    def selectable(self) -> bool:
        """Whether the shape is the block or the frame of an element."""
        return self.kind in ("block", "frame") and self.row >= 0

    def contains(self, x: float, y: float, margin: float = 0) -> bool:
        """Return whether a point lies in the shape's rectangle, or within `margin` of it."""
        within_x = self.x - margin <= x <= self.x + self.width + margin
        return within_x and self.y - margin <= y <= self.y + self.height + margin


@dataclass(frozen=True)
class Wire:
    """A connecting line through a sequence of points."""

    points: tuple[Point, ...]
    waiting: bool = False
    """Whether it leads to a standby branch that is not running at first."""
    link: Link | None = None
    """The link of the network in `row` that it shows. It is then curved, and runs start to end."""
    row: int = -1
    """The row of the network that `link` belongs to, or −1 if the wire shows no link."""


@dataclass
class Sheet:
    """A whole diagram, or a piece of one that is joined to others on its left and right.

    `entry` and `exit` are the y coordinates at which wires join its left and right edges.
    """

    width: float = 0.0
    height: float = 0.0
    entry: float = 0.0
    exit: float = 0.0
    shapes: list[Shape] = field(default_factory=list)
    """The shapes, from the bottom layer to the top."""
    wires: list[Wire] = field(default_factory=list)

    def add_piece(self, piece: "Sheet", x: float, y: float) -> None:
        """Copy in another sheet with its top left at (`x`, `y`), and grow to hold it."""
        self.shapes += [replace(s, x=s.x + x, y=s.y + y) for s in piece.shapes]
        self.wires += [
            replace(wire, points=tuple((a + x, b + y) for a, b in wire.points))
            for wire in piece.wires
        ]
        self.width = max(self.width, x + piece.width)
        self.height = max(self.height, y + piece.height)

    def add_wire(self, *points: Point, waiting: bool = False) -> None:
        """Add a wire through some points."""
        self.wires.append(Wire(points, waiting))

    def shapes_at(self, x: float, y: float) -> Iterator[Shape]:
        """Return the shapes at a point, topmost first. A port is also hit from 5 pixels away."""
        return (s for s in reversed(self.shapes) if s.contains(x, y, 5 * (s.kind == "port")))

    def find(self, row: int) -> Shape | None:
        """Return the first block or frame of a row, or `None` if it is not drawn."""
        return next((s for s in self.shapes if s.row == row and s.selectable), None)


def neighbour(sheet: Sheet, start: Shape, across: int, down: int) -> Shape | None:
    """Return the shape of the nearest other element in a direction, or `None` if there is none.

    `across` and `down` are each −1, 0 or 1. Distance to the side counts for more than distance
    ahead, and a frame counts as being at the start of its title.
    """

    def anchor(shape: Shape) -> Point:
        return (shape.x, shape.y + HEADER_HEIGHT / 2) if shape.kind == "frame" else shape.middle

    x, y = anchor(start)
    candidates = []
    for shape in sheet.shapes:
        if shape.selectable and shape.row != start.row and not shape.repeat:
            dx, dy = anchor(shape)[0] - x, anchor(shape)[1] - y
            ahead, sideways = dx * across + dy * down, abs(dx * down + dy * across)
            if ahead > 1:
                candidates.append((ahead + 2.5 * sideways, shape))
    return min(candidates, key=lambda pair: pair[0])[1] if candidates else None
