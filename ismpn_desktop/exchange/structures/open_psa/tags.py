"""Parse an XML file into tags that know their line numbers, for use in messages.

The file is not trusted: no entity is expanded, nothing is fetched, and the number and the nesting
of the tags are limited.

A `Source` is the loaded content of a file (bytes), of pasted text, or of a workbook (its sheets).
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NoReturn
from xml.parsers import expat

from ismpn_desktop.core.diagnostics import fault_tree_files
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.exchange.reading.cells import shorten
from ismpn_desktop.exchange.reading.context import ReadingContext
from ismpn_desktop.exchange.reading.source import Source

XML_SUFFIX = ".xml"
MAX_TAGS = 1_000_000
MAX_NESTING = 100
_ROOTS = ("opsa-mef", "open-psa")
"""The names that the root tag of an Open-PSA file may have."""
_START = re.compile(rb"(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*<")
"""Matches the start of XML: an optional byte-order mark, white space, and then “<”."""
_ENTITY = re.compile(rb"&(?!#|(?:lt|gt|amp|quot|apos);)[^\s&;<>]{1,200};")
"""Matches a reference to any entity other than those that XML itself defines."""
_CHUNK_BYTES = 2**18


@dataclass(eq=False, slots=True)
class Tag:
    """An XML element, with the file and line at which it starts."""

    kind: str
    """The XML name of the tag, such as `define-gate`."""
    attributes: dict[str, str]
    line: int
    file: str
    """The name of its file, which is empty for the file that the user opened."""
    children: list["Tag"] = field(default_factory=list)
    text: str = ""
    """The text of a `label`. That of other tags is not kept."""

    @property
    def name(self) -> str:
        """The value of its `name` attribute, or an empty string."""
        return self.attributes.get("name", "").strip()

    @property
    def body(self) -> list["Tag"]:
        """Its children other than the label and attributes, which only describe it."""
        return [child for child in self.children if child.kind not in ("label", "attributes")]

    def location(self, name: str = "") -> str:
        """Return the tag's line for a message, after `name` or else its own name if it has one."""
        line = tr("line {line}", line=self.line)
        line = f"{self.file}, {line}" if self.file else line
        return f"{shorten(name)} ({line})" if (name := name or self.name) else line

    def descendants(self) -> Iterator["Tag"]:
        """Yield every tag inside this one, in the order of the file."""
        for child in self.children:
            yield child
            yield from child.descendants()


def with_locations(diagnostic: Diagnostic, locations: list[str]) -> Diagnostic:
    """Return a copy whose message ends by naming the first few of these locations in the file."""
    message = tr("{notice} See: {places}.", notice=diagnostic, places=join_names(locations))
    return diagnostic.with_message(message)


def holds_fault_tree(source: Source, path: Path | None = None) -> bool:
    """Return whether the source is XML that has an Open-PSA root tag or a name ending in .xml.

    A web page that was saved as .xls has neither.
    """
    # Without its zero bytes, UTF-16 can be searched as if it were ASCII.
    head = _bytes_of(source)[:_CHUNK_BYTES].replace(b"\0", b"")
    named_xml = path is not None and path.suffix.lower() == XML_SUFFIX
    return bool(_START.match(head)) and (
        named_xml or any(f"<{root}".encode() in head for root in _ROOTS)
    )


def _bytes_of(source: Source) -> bytes:
    """Return the source's content as bytes, which are empty for a workbook."""
    content = b"" if isinstance(source.content, list) else source.content
    return content.encode(errors="replace") if isinstance(content, str) else content


def parse_xml(source: Source, reading: ReadingContext, file: str = "") -> Tag:
    """Return the root tag of an Open-PSA source, or raise `InputError` if it is not acceptable.

    `file` is the name that messages give to a second file.
    """
    data, pasted = _bytes_of(source), isinstance(source.content, str)
    parser = expat.ParserCreate("utf-8" if pasted else None)
    # The stack starts with a dummy tag, whose only child will be the root.
    open_tags, text_pieces = [Tag("", {}, 0, file)], list[str]()

    def refuse(error: Diagnostic, line: int = 0) -> NoReturn:
        location = Tag("", {}, line or parser.CurrentLineNumber, file).location()
        reading.refuse(with_locations(error, [location]))

    def start(kind: str, attributes: dict[str, str]) -> None:
        if len(open_tags) > MAX_NESTING:
            refuse(fault_tree_files.TAGS_NESTED_TOO_DEEP(limit=MAX_NESTING))
        tag = Tag(kind, attributes, parser.CurrentLineNumber, file)
        open_tags[-1].children.append(tag)
        open_tags.append(tag)
        text_pieces.clear()

    def end(kind: str) -> None:
        tag = open_tags.pop()
        if kind == "label":
            tag.text = " ".join("".join(text_pieces).split())

    def doctype(
        name: str, system: str | None, public: str | None, has_internal_subset: int
    ) -> None:
        # An internal subset may define entities. Under an external DTD (`system`), which it has not
        # read, expat silently drops unknown entities.
        if has_internal_subset or (system and _ENTITY.search(without_nulls)):
            refuse(fault_tree_files.DOCTYPE_WITH_ENTITIES())

    without_nulls = data.replace(b"\0", b"")
    # Estimate the number of tags from the opening brackets, before any memory is spent on them.
    if without_nulls.count(b"<") - without_nulls.count(b"</") > MAX_TAGS:
        reading.refuse(fault_tree_files.TOO_MANY_TAGS(limit=MAX_TAGS))
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = text_pieces.append, doctype
    # Feed it in few pieces, since expat reads an unfinished token again with each one.
    chunk_size = max(_CHUNK_BYTES, len(data) // 20)
    try:
        for first in range(0, len(data), chunk_size):
            reading.progress(0.5 * first / len(data))
            parser.Parse(data[first : first + chunk_size], False)
        parser.Parse(b"", True)
    except (expat.ExpatError, LookupError, ValueError) as error:
        # If a handler has already refused the file, let that error through.
        if reading.problems:
            raise
        cause = expat.ErrorString(error.code) if isinstance(error, expat.ExpatError) else str(error)
        refuse(fault_tree_files.MALFORMED_XML(cause=cause), parser.ErrorLineNumber)
    if (root := open_tags[0].children[0]).kind not in _ROOTS:
        refuse(fault_tree_files.NOT_OPEN_PSA(), root.line)
    return root
