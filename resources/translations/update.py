"""Bring ismpn_uk.ts in step with the source, and compile it into ismpn_uk.qm.

Run `python resources/translations/update.py`, translate what it lists (with
`pyside6-linguist`), run it again, and commit both files.
"""

import ast
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree

import PySide6

HERE = Path(__file__).resolve().parent
SOURCE = HERE.parents[1] / "ismpn_desktop"
CATALOGUE = HERE / "ismpn_uk.ts"

_MARKERS = {"tr", "deferred", "_"}
"""The names of the functions whose first argument is a text to translate."""


def literals(source: Path = SOURCE) -> dict[str, list[str]]:
    """Return every text to translate, in the order of the source, with the files that hold it."""
    files_by_text: dict[str, list[str]] = {}
    for path in sorted(source.rglob("*.py"), key=Path.as_posix):
        name = path.relative_to(source).as_posix()
        calls = [
            node
            for node in ast.walk(ast.parse(path.read_bytes(), name))
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in _MARKERS and node.args
        ]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            for text in _texts(call.args[0], name):
                if name not in files_by_text.setdefault(text, []):
                    files_by_text[text].append(name)
    return files_by_text


def _texts(node: ast.expr, file_name: str) -> Iterator[str]:
    """Yield the string literals that an argument can evaluate to, and refuse any built-up text."""
    match node:
        case ast.Constant(value=str(text)) if text:
            yield text
        case ast.IfExp():
            yield from _texts(node.body, file_name)
            yield from _texts(node.orelse, file_name)
        case ast.JoinedStr() | ast.BinOp():
            raise ValueError(f"{file_name}:{node.lineno}: text put together cannot be translated")


def read_catalogue(path: Path = CATALOGUE) -> dict[str, str]:
    """Return each text's translation, which is empty unless it is marked as finished."""
    return {
        text: "" if translation.get("type") else translation.text or ""
        for text, translation in _translations(path).items()
    }


def write_catalogue(texts: dict[str, list[str]], path: Path = CATALOGUE) -> None:
    """Write the catalogue of `texts`, keeping their existing translations, including drafts."""
    known = _translations(path)
    root = ElementTree.Element("TS", version="2.1", language="uk_UA", sourcelanguage="en_GB")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "ismpn"
    for text, files in texts.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        ElementTree.SubElement(message, "extracomment").text = ", ".join(files)
        message.append(known.get(text, ElementTree.Element("translation", type="unfinished")))
    ElementTree.indent(root)
    xml = ElementTree.tostring(root, "unicode", short_empty_elements=False)
    path.write_bytes(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{xml}\n'.encode())


def _translations(path: Path) -> dict[str, ElementTree.Element]:
    """Return each text's `translation` element in a catalogue, which need not exist."""
    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {
        message.findtext("source", ""): translation
        for message in messages
        for translation in message.iter("translation")
    }


def placeholder_mismatches(catalogue: dict[str, str]) -> list[str]:
    """Return the texts whose translations have other {placeholders}, and so would fail when
    shown.
    """
    return [
        text
        for text, translation in catalogue.items()
        if translation and _placeholders(translation) != _placeholders(text)
    ]


def _placeholders(text: str) -> set[str] | None:
    """Return the names of a text's placeholders, or `None` if its braces are malformed."""
    try:
        return {name for _, name, _, _ in Formatter().parse(text) if name is not None}
    except ValueError:
        return None


def compile_catalogue(path: Path = CATALOGUE) -> None:
    """Compile the finished translations into the .qm file that Qt loads."""
    tool = Path(PySide6.__file__).with_name("lrelease")
    target = path.with_suffix(".qm")
    subprocess.run([tool, "-silent", "-nounfinished", path, "-qm", target], check=True)


def main() -> int:
    """Update the catalogue and list what is untranslated. Compile it unless a placeholder is
    wrong.
    """
    write_catalogue(literals())
    catalogue = read_catalogue()
    missing = [text for text, translation in catalogue.items() if not translation]
    for text in missing:
        print(f"Untranslated: {text!a}")
    if wrong := placeholder_mismatches(catalogue):
        for text in wrong:
            print(f"The translation has other {{places}}: {text!a}", file=sys.stderr)
        return 1
    compile_catalogue()
    print(f"Texts: {len(catalogue)}. Untranslated: {len(missing)}.")
    return 0


if __name__ == "__main__":
    sys.exit(main())
