"""Tests of the block diagram's and the fault tree's layouts, which need no window."""

from itertools import combinations
from types import SimpleNamespace

import numpy as np
import pytest

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.links import parse_links
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.ui.diagram.folding import PAGE_SIZE
from ismpn_desktop.ui.diagram.sheets.block_diagram import block_diagram_sheet
from ismpn_desktop.ui.diagram.sheets.downtime import downtime_shares, trusted_shares
from ismpn_desktop.ui.diagram.sheets.fault_tree import fault_events, fault_tree_sheet, path_from_top
from tests.logic import random_failure_sets, random_logic, works
from tests.objects import part, random_structure, scenario, table_1


def analysed(structure):
    """Return a structure's analysis, and the mapping that expands all of its assemblies."""
    return Analysis(Scenario("Base", structure, Settings())), dict.fromkeys(structure.tree.ids, 0)


def overlap(a, b):
    """Return whether two shapes' rectangles overlap."""
    across = min(a.x + a.width, b.x + b.width) - max(a.x, b.x)
    return across > 0 and min(a.y + a.height, b.y + b.height) > max(a.y, b.y)


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("make", [random_logic, random_structure])
def test_each_block_is_inside_its_assemblies_and_clear_of_all_else(make, seed):
    structure = make(seed)
    analysis, expanded = analysed(structure)
    sheet = block_diagram_sheet(analysis, expanded, max_width=600)
    shapes = [shape for shape in sheet.shapes if shape.selectable]
    assert {shape.row for shape in shapes} == set(range(len(structure)))
    for outer, inner in combinations(shapes, 2):
        if outer.kind == "frame" and outer.row in structure.tree.path_from_root(inner.row):
            assert outer.contains(inner.x, inner.y)
            assert outer.contains(inner.x + inner.width, inner.y + inner.height)
        else:
            assert not overlap(outer, inner)
    blocks = [shape for shape in shapes if shape.kind == "block"]
    for wire in sheet.wires:
        assert not any(b.contains(*point, margin=-1) for b in blocks for point in wire.points)


@pytest.mark.parametrize("seed", range(12))
def test_each_link_is_drawn_from_its_start_to_its_end(seed):
    structure = random_logic(seed)
    sheet = block_diagram_sheet(*analysed(structure))
    for row, element in enumerate(structure):
        wires = [wire for wire in sheet.wires if wire.row == row]
        assert [wire.link for wire in wires] == list(parse_links(element.links))
        ends = {s.place: s for s in sheet.shapes if s.kind == "terminal" and s.row == row}
        for wire in wires:
            for place, point in (
                (wire.link.start, wire.points[0]),
                (wire.link.end, wire.points[-1]),
            ):
                shape = ends.get(place) or sheet.find(structure.tree.row_of[place])
                assert shape.contains(*point, margin=16)


@pytest.mark.parametrize("seed", range(12))
def test_the_fault_trees_top_event_happens_just_when_the_object_is_down(seed):
    structure = random_logic(seed)
    analysis, expanded = analysed(structure)
    events = fault_events(analysis.arrays, expanded)
    developed = {event.box.subject: event for event in events if event.inputs}

    def happens(event, failed):
        if event.gate == "basic":
            return event.box.title in failed
        if event.gate == "transfer":
            return happens(developed[event.box.subject], failed)
        threshold = {"or": 1, "and": len(event.inputs)}.get(event.gate) or int(
            event.label.split("/")[0]
        )
        return sum(happens(below, failed) for below in event.inputs) >= threshold

    for failed in random_failure_sets(structure, seed):
        assert happens(events[0], failed) != works(structure, failed)
    supplies = [event for event in events if event.box.title == "supply"]
    assert all(event.box.shared for event in supplies)
    assert bool(path_from_top(analysis.arrays, len(structure) - 1)) >= bool(supplies)
    shapes = fault_tree_sheet(analysis.arrays, expanded).shapes
    assert not any(overlap(a, b) for a, b in combinations(shapes, 2))


def test_a_page_of_noncritical_elements_is_kept_off_the_path():
    noncritical = [part(f"n{n}", "0", noncritical=True) for n in range(3000)]
    analysis, expanded = analysed(scenario(Element(id="0"), *noncritical, part("a", "0")).structure)
    sheet = block_diagram_sheet(analysis, expanded)
    blocks = [shape for shape in sheet.shapes if shape.kind in ("block", "pager")]
    assert len(blocks) == PAGE_SIZE + 1
    assert blocks[0].title == "a"
    assert all(shape.y > blocks[0].y + blocks[0].height for shape in blocks[1:])


def test_faulty_input_is_still_drawn():
    rows = [
        Element(id="0", connection="network", links="in >> ?"),
        Element(id="a", parent="0", same_as="b"),
        Element(id="b", parent="0", same_as="a"),
        Element(id="c", parent="0", same_as="gone"),
        Element(id="d", parent="0", same_as="0"),
        part("e", "0", redundancy="hot", required=5),
    ]
    analysis, expanded = analysed(scenario(*rows).structure)
    for sheet in (
        block_diagram_sheet(analysis, expanded),
        fault_tree_sheet(analysis.arrays, expanded),
    ):
        assert all(sheet.find(row) for row in range(len(rows)))


def test_shares_are_summed_upwards_and_never_come_from_a_stale_result():
    base = table_1().scenario()
    hours = [SimpleNamespace(id=i, downtime=h) for i, h in (("11", 3.0), ("13", 1.0), ("3", 4.0))]
    result = SimpleNamespace(fingerprint=base.fingerprint, elements=hours)
    shares = dict(zip(base.structure.tree.ids, downtime_shares(base, result), strict=True))
    assert (shares["0"], shares["1"], shares["11"]) == (1, 0.5, 0.375)
    assert np.isnan(shares["111"])
    assert downtime_shares(table_1().scenario("1"), result) is None


def test_an_inaccurate_roll_up_colours_nothing_until_the_exact_method_has_run():
    base = table_1().scenario()

    def result(method, worst, exact=None):
        fingerprint = base.overridden(method=method).fingerprint
        hours = [SimpleNamespace(id=worst, downtime=1.0)]
        return SimpleNamespace(fingerprint=fingerprint, elements=hours, exact=exact)

    results = {"article": result("article", "11", exact="figures")}
    project = SimpleNamespace(result=lambda _, method: results.get(method))
    assert trusted_shares(project, base) is None
    results["exact"] = result("exact", "3")
    assert trusted_shares(project, base)[base.structure.tree.row_of["3"]] == 1
