"""Index the gates, events and parameters that an Open-PSA model defines, and resolve names to them.

Definitions lie in containers (fault trees and components). A public one is known everywhere by its
name. A private one is known outside its container only by its dotted path.

A tag is an XML element, and its `body` is its children other than the label and the attributes. A
scope is the names of the containers around it, each followed by a dot. A substitution is a rule for
rewriting cut sets.
"""

from dataclasses import dataclass

from ismpn_desktop.core.diagnostics import fault_tree_files
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.exchange.reading.cells import shortened
from ismpn_desktop.exchange.structures.open_psa.message_log import MessageLog
from ismpn_desktop.exchange.structures.open_psa.names import MAX_NAME_LENGTH
from ismpn_desktop.exchange.structures.open_psa.tags import Tag

EVENT_KINDS = ("gate", "basic-event", "house-event")
"""The kinds of definition that a gate can have as inputs. They share one name space."""
_KIND_BY_TAG = {f"define-{kind}": kind for kind in (*EVENT_KINDS, "parameter", "CCF-group")}
_SKIPPED_TAGS = {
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
"""Definitions that do not affect the fault tree itself, and so are skipped with a warning."""


@dataclass(eq=False, slots=True)
class Definition:
    """A gate, basic event, house event, parameter or common-cause group that the file defines."""

    kind: str
    id: str
    """Its name, preceded by those of its containers if it is private."""
    tag: Tag
    scope: str
    """The names of its containers, each with a dot after it."""
    group: "Definition | None" = None
    """The common-cause group that defines it, if it is a member of one."""

    @property
    def location(self) -> str:
        """Its id and line, for messages."""
        return self.tag.location(self.id)


class Definitions:
    """All the definitions of a model, which may come from more than one file."""

    def __init__(self, log: MessageLog) -> None:
        self._log = log
        self.all: list[Definition] = []
        self.substitutions: list[Tag] = []
        """The model's substitutions. They cannot be imported, and are reported as errors later."""
        self._by_key: dict[tuple[str, bool, str], Definition] = {}
        """The definitions by (name space, whether the name is a full path, name)."""

    def add(self, container: Tag, scope: str = "", private: bool = False) -> None:
        """Add every definition in a container and in the containers within it.

        `private` says whether those that have no `role` attribute are private.
        """
        for tag in container.body:
            is_private = {"private": True, "public": False}.get(
                tag.attributes.get("role", ""), private
            )
            if len(scope) + len(tag.name) > MAX_NAME_LENGTH:
                problem = fault_tree_files.DEFINITION_NAME_TOO_LONG(limit=MAX_NAME_LENGTH)
                self._log.add_error(problem, tag.location())
            elif tag.kind in _KIND_BY_TAG:
                self._define(_KIND_BY_TAG[tag.kind], tag, scope, is_private)
            elif tag.kind in ("define-fault-tree", "define-component"):
                self.add(tag, f"{scope}{tag.name}.", is_private)
            elif tag.kind == "model-data":
                self.add(tag)
            elif tag.kind == "define-substitution":
                self.substitutions.append(tag)
            elif tag.kind in _SKIPPED_TAGS:
                notice = fault_tree_files.TAG_SKIPPED(tag=tag.kind)
                self._log.add_notice(notice, tag.location())
            else:
                self._log.add_error(unsupported_error(tag), tag.location())

    def find(self, use: Tag, scope: str) -> Definition | None:
        """Return the definition that a tag in `scope` refers to, or None.

        The name is tried within that container, then as a public name, and then as a full path. A
        definition of another kind than the tag asks for is passed over, but `event` accepts any
        event or gate.
        """
        kind = use.attributes.get("type", "event") if use.kind == "event" else use.kind
        space, name = "event" if kind in EVENT_KINDS else kind, use.name
        for is_path, text in ((True, scope + name), (False, name), (True, name)):
            if (definition := self._by_key.get((space, is_path, text))) and kind in (
                "event",
                definition.kind,
            ):
                return definition
        return None

    def _define(
        self, kind: str, tag: Tag, scope: str, private: bool, group: Definition | None = None
    ) -> None:
        """Register one definition, and any members of a common-cause group.

        A missing or repeated name is an error. `group` is the group of which this is a member, if
        any.
        """
        if not tag.name:
            self._log.add_error(fault_tree_files.DEFINITION_WITHOUT_NAME(), tag.location())
            return
        path, space = scope + tag.name, "event" if kind in EVENT_KINDS else kind
        new = Definition(kind, path if private else tag.name, tag, scope, group)
        for is_path, text in ((True, path), (False, new.id)):
            if (old := self._by_key.setdefault((space, is_path, text), new)) is not new:
                for duplicate in (old, new):
                    self._log.add_error(fault_tree_files.DUPLICATE_DEFINITION(), duplicate.location)
        self.all.append(new)
        for members in tag.children if kind == "CCF-group" else ():
            for member in members.children if members.kind == "members" else ():
                self._define("basic-event", member, scope, private, new)


def unsupported_error(tag: Tag) -> Diagnostic:
    """Return the error for a tag that cannot be imported."""
    return fault_tree_files.UNSUPPORTED_TAG(tag=shortened(tag.kind))


def wrong_count_error(tag: Tag) -> Diagnostic:
    """Return the error for a tag that has too many or too few tags inside it."""
    return fault_tree_files.WRONG_ARGUMENT_COUNT(tag=shortened(tag.kind))
