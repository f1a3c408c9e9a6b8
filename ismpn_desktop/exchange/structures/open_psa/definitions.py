"""What a model defines, and which definition a name means where it is used."""

from dataclasses import dataclass

from ismpn_desktop.exchange.reading.choices import shortened
from ismpn_desktop.exchange.structures.open_psa.names import LONGEST
from ismpn_desktop.exchange.structures.open_psa.remarks import Remarks
from ismpn_desktop.exchange.structures.open_psa.tags import Tag
from ismpn_desktop.model.text import tr

EVENTS = ("gate", "basic-event", "house-event")
_DEFINED = {f"define-{kind}": kind for kind in (*EVENTS, "parameter", "CCF-group")}
_BESIDE_THE_TREE = {
    "define-event-tree",
    "define-initiating-event",
    "define-initiating-event-group",
    "define-consequence",
    "define-consequence-group",
    "define-rule",
    "define-alignment",
    "define-extern-library",
    "define-extern-function",
}


@dataclass(eq=False, slots=True)
class Definition:
    kind: str
    id: str
    """Its name, after those of its containers if it is private."""
    tag: Tag
    scope: str
    """The names of its containers, each with a dot after it."""
    group: "Definition | None" = None
    """The common-cause group that defines a basic event."""

    @property
    def place(self) -> str:
        return self.tag.place(self.id)


class Definitions:
    def __init__(self, remarks: Remarks) -> None:
        self._remarks = remarks
        self.all: list[Definition] = []
        self.substitutions: list[Tag] = []
        self._known: dict[tuple[str, bool, str], Definition] = {}
        """By name space, whether the key is a full path, and key."""

    def add(self, container: Tag, scope: str = "", private: bool = False) -> None:
        for tag in container.body:
            hidden = {"private": True, "public": False}.get(tag.attributes.get("role", ""), private)
            if len(scope) + len(tag.name) > LONGEST:
                text = tr(
                    "A name, with those around it, can have at most {limit} characters.",
                    limit=LONGEST,
                )
                self._remarks.fault(text, tag.place())
            elif tag.kind in _DEFINED:
                self._define(_DEFINED[tag.kind], tag, scope, hidden)
            elif tag.kind in ("define-fault-tree", "define-component"):
                self.add(tag, f"{scope}{tag.name}.", hidden)
            elif tag.kind == "model-data":
                self.add(tag)
            elif tag.kind == "define-substitution":
                self.substitutions.append(tag)
            elif tag.kind in _BESIDE_THE_TREE:
                notice = tr(
                    "<{tag}> is not read. The figures are those of the fault tree alone.",
                    tag=tag.kind,
                )
                self._remarks.warn(notice, tag.place())
            else:
                self._remarks.fault(unreadable(tag), tag.place())

    def find(self, use: Tag, scope: str) -> Definition | None:
        """What is defined in the same container comes first."""
        kind = use.attributes.get("type", "event") if use.kind == "event" else use.kind
        space, name = "event" if kind in EVENTS else kind, use.name
        for key in ((True, scope + name), (False, name), (True, name)):
            if (found := self._known.get((space, *key))) and kind in ("event", found.kind):
                return found
        return None

    def _define(
        self, kind: str, tag: Tag, scope: str, private: bool, group: Definition | None = None
    ) -> None:
        if not tag.name:
            self._remarks.fault(tr("A definition has no name."), tag.place())
            return
        path, space = scope + tag.name, "event" if kind in EVENTS else kind
        new = Definition(kind, path if private else tag.name, tag, scope, group)
        for key in ((True, path), (False, new.id)):
            if (old := self._known.setdefault((space, *key), new)) is not new:
                for each in (old, new):
                    self._remarks.fault(tr("A name is defined more than once."), each.place)
        self.all.append(new)
        for members in tag.children if kind == "CCF-group" else ():
            for member in members.children if members.kind == "members" else ():
                self._define("basic-event", member, scope, private, new)


def unreadable(tag: Tag) -> str:
    return tr("<{tag}> cannot be read, and could change the answer.", tag=shortened(tag.kind))


def miscounted(tag: Tag) -> str:
    return tr("<{tag}> has the wrong number of tags inside it.", tag=shortened(tag.kind))
