"""An XML file as tags that know their lines. No entity is expanded, and nothing is fetched."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NoReturn
from xml.parsers import expat

from ismpn_desktop.exchange.reading.choices import Reading, shortened
from ismpn_desktop.exchange.reading.source import Source
from ismpn_desktop.model.text import tr

SUFFIX = ".xml"
MOST_TAGS = 1_000_000
MOST_NESTING = 100
_ROOTS = ("opsa-mef", "open-psa")
_START = re.compile(rb"(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*<")
_ENTITY = re.compile(rb"&(?!#|(?:lt|gt|amp|quot|apos);)[^\s&;<>]{1,200};")
_PIECE = 2**18


@dataclass(eq=False, slots=True)
class Tag:
    kind: str
    attributes: dict[str, str]
    line: int
    file: str
    """Empty for the file that the user opened."""
    children: list["Tag"] = field(default_factory=list)
    text: str = ""

    @property
    def name(self) -> str:
        return self.attributes.get("name", "").strip()

    @property
    def body(self) -> list["Tag"]:
        """The children that do more than describe it."""
        return [child for child in self.children if child.kind not in ("label", "attributes")]

    def place(self, name: str = "") -> str:
        line = tr("line {line}", line=self.line)
        line = f"{self.file}, {line}" if self.file else line
        return f"{shortened(name)} ({line})" if (name := name or self.name) else line

    def within(self) -> Iterator["Tag"]:
        for child in self.children:
            yield child
            yield from child.within()


def holds_fault_tree(source: Source, path: Path | None = None) -> bool:
    """Or is meant to, by its name. A web page saved as .xls is not."""
    head = _bytes_of(source)[:_PIECE].replace(b"\0", b"")
    meant = path is not None and path.suffix.lower() == SUFFIX
    return bool(_START.match(head)) and (meant or any(f"<{r}".encode() in head for r in _ROOTS))


def _bytes_of(source: Source) -> bytes:
    content = b"" if isinstance(source.content, list) else source.content
    return content.encode(errors="replace") if isinstance(content, str) else content


def parse(source: Source, reading: Reading, file: str = "") -> Tag:
    data, pasted = _bytes_of(source), isinstance(source.content, str)
    parser = expat.ParserCreate("utf-8" if pasted else None)
    path, words = [Tag("", {}, 0, file)], list[str]()

    def refuse(cause: str, line: int = 0) -> NoReturn:
        place = Tag("", {}, line or parser.CurrentLineNumber, file).place()
        reading.refuse(tr("{notice} See: {places}.", notice=cause, places=place))

    def start(kind: str, attributes: dict[str, str]) -> None:
        if len(path) > MOST_NESTING:
            refuse(tr("Tags can be nested at most {limit} deep.", limit=MOST_NESTING))
        tag = Tag(kind, attributes, parser.CurrentLineNumber, file)
        path[-1].children.append(tag)
        path.append(tag)
        words.clear()

    def end(kind: str) -> None:
        tag = path.pop()
        if kind == "label":
            tag.text = " ".join("".join(words).split())

    def doctype(name: str, system: str | None, public: str | None, inner: int) -> None:
        # Under a DTD that it has not read, expat leaves unknown entities out without a word.
        if inner or (system and _ENTITY.search(plain)):
            refuse(tr("The DOCTYPE declares entities or other rules, and these are not expanded."))

    plain = data.replace(b"\0", b"")
    if plain.count(b"<") - plain.count(b"</") > MOST_TAGS:
        reading.refuse(tr("A fault tree's file can have at most {limit} tags.", limit=MOST_TAGS))
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = words.append, doctype
    # Few pieces, since expat reads an unfinished token again with each.
    piece = max(_PIECE, len(data) // 20)
    try:
        for first in range(0, len(data), piece):
            reading.step(0.5 * first / len(data))
            parser.Parse(data[first : first + piece], False)
        parser.Parse(b"", True)
    except (expat.ExpatError, LookupError, ValueError) as error:
        if reading.faults:
            raise
        cause = expat.ErrorString(error.code) if isinstance(error, expat.ExpatError) else error
        refuse(tr("The XML is not well formed: {cause}.", cause=cause), parser.ErrorLineNumber)
    if (root := path[0].children[0]).kind not in _ROOTS:
        refuse(tr("This is not an Open-PSA file: its first tag is not opsa-mef."), root.line)
    return root
