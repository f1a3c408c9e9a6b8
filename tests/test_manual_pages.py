"""The manual's links and pictures resolve, and it keeps up with the program's names."""

import re
from pathlib import Path

import pytest

from docs import generate

ROOT = Path(__file__).resolve().parent.parent
FENCED = re.compile(r"^ *```\w*\n.*?^ *```", re.DOTALL | re.MULTILINE)
PAGES = {
    path: FENCED.sub("", path.read_text("utf-8"))
    for path in [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
}
SOURCE = "".join(path.read_text("utf-8") for path in (ROOT / "ismpn_desktop").rglob("*.py"))


def links(page):
    """Return the targets of a page's links and pictures, except for web addresses."""
    return re.findall(r"\]\((?!\w+:)([^)\s]+)\)", PAGES[page])


def target(page, link):
    """Return the file that a link on this page leads to."""
    name = link.partition("#")[0]
    return (page.parent / name).resolve() if name else page


def resolves(page, link):
    """Return whether a link's file exists, and has the heading that the link names, if any."""
    path, anchor = target(page, link), link.partition("#")[2]
    headings = re.findall(r"(?m)^#+ (.+)", PAGES.get(path, ""))
    anchors = {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}
    return path.exists() and (not anchor or anchor in anchors)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_the_links_of_a_page(page):
    assert [link for link in links(page) if not resolves(page, link)] == []


def test_the_windows_links():
    named = re.findall(r'manual_page = "(.+?)"', SOURCE)
    assert len(named) > 5
    assert [link for link in named if not resolves(ROOT / "docs" / "index.md", link)] == []


def test_the_contents_list_every_page_and_every_picture_is_shown():
    contents = ROOT / "docs" / "index.md"
    listed = {target(contents, link) for link in links(contents)}
    assert set(PAGES) - listed == {ROOT / "README.md", contents}
    shown = {target(page, link) for page in PAGES for link in links(page)}
    assert set((ROOT / "docs" / "images").iterdir()) - shown == set()


def test_what_the_guide_has_in_bold_is_text_of_the_window():
    guide = " ".join(text for page, text in PAGES.items() if page.parent.name == "guide")
    labels = " → ".join(re.findall(r"\*\*(.+?)\*\*", " ".join(guide.split()))).split(" → ")
    assert len(labels) > 30
    literals = SOURCE.replace("&", "")
    assert [x for x in labels if f'"{x}"' not in literals and f'"{x}…"' not in literals] == []


def test_the_files_that_the_architecture_names_exist():
    paths = re.findall(r"`(\w+/[\w./]*)`", PAGES[ROOT / "docs" / "architecture.md"])
    assert len(paths) > 40
    folders = ROOT, ROOT / "ismpn_desktop"
    assert [path for path in paths if not any((folder / path).exists() for folder in folders)] == []


def test_the_generated_pages_are_up_to_date():
    stale = [page.name for page, text in generate.pages().items() if PAGES[page] != text]
    assert stale == [], "Run `python docs/generate.py`."
