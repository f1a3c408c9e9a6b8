"""A comparison with a library as sentences and tables."""

from collections.abc import Mapping, Sequence
from typing import Any

from ismpn_desktop.exchange.library.filling import Comparison
from ismpn_desktop.exchange.library.matching import WAYS
from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.figures import Finding, Table
from ismpn_desktop.model.text import listed, tr


def grouped(found: Sequence[Comparison]) -> tuple[list[Comparison], ...]:
    """Those with values to fill in, those that differ, and those not matched."""
    return (
        [each for each in found if each.lacking],
        [each for each in found if each.differing],
        [each for each in found if not each.entry],
    )


def library_finding(found: Sequence[Comparison]) -> Finding:
    """It has a table for each group, in the order of `grouped`."""
    lacking, differing, unmatched = grouped(found)
    sentences = [
        tr(
            "Matched: {matched}. With values to fill in: {lacking}. Differing: {differing}. "
            "Not matched: {unmatched}.",
            matched=len(found) - len(unmatched),
            lacking=len(lacking),
            differing=len(differing),
            unmatched=len(unmatched),
        )
    ]
    if loose := [c.element.id for c in (*lacking, *differing) if c.match and c.match.way == "word"]:
        text = tr(
            "Check those matched only by a word in the name: {ids}.",
            ids=listed([*dict.fromkeys(loose)]),
        )
        sentences.append(text)
    if withheld := [each.element.id for each in found if each.withheld]:
        text = tr(
            "No replacement time is given to parts of a reserve that is not repaired while it "
            "runs: {ids}.",
            ids=listed(withheld),
        )
        sentences.append(text)
    element, by, source = tr("Element"), tr("Matched by"), tr("Source of the figures")
    tables = (
        Table(
            tr("To fill in"),
            (element, by, tr("In the library"), source),
            [(c.element.label, _way(c), _shown(c.lacking), _source(c)) for c in lacking],
        ),
        Table(
            tr("Differences"),
            (element, by, tr("In the project"), tr("In the library"), source),
            [(c.element.label, _way(c), *_both(c), _source(c)) for c in differing],
        ),
        Table(
            tr("Not matched"),
            (element, tr("Part number"), tr("Cause")),
            [(c.element.label, c.element.part_number, _cause(c)) for c in unmatched],
        ),
    )
    return Finding(tr("Parts library"), tuple(sentences), tables)


def _way(found: Comparison) -> str:
    return f"{tr(WAYS[found.match.way])}: {found.match.entries[0].text}" if found.match else ""


def _source(found: Comparison) -> str:
    return found.entry.source if found.entry else ""


def _cause(found: Comparison) -> str:
    if not found.match:
        return tr("Not in the library")
    return tr("Several entries fit: {names}", names=listed([e.text for e in found.match.entries]))


def _both(found: Comparison) -> tuple[str, str]:
    own = {name: getattr(found.element, name) for name in found.differing}
    names = [name for name in own if own[name] != found.differing[name]]
    return _shown({n: own[n] for n in names}), _shown({n: found.differing[n] for n in names})


def _shown(values: Mapping[str, Any]) -> str:
    return "; ".join(_value(name, value) for name, value in values.items() if value is not None)


def _value(name: str, value: Any) -> str:
    field = FIELDS[name]
    if field.kind == "choice":
        return field.format(value)
    label = tr(field.label)
    # A symbol, where the label ends in one, keeps the row short.
    label = label[-1] if label[-2] == " " else label
    return f"{label} {field.shown().spelt(float(f'{value:.6g}'))}"
