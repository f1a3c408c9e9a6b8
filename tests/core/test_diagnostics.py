"""The diagnostic type, and the rules that every declared kind of diagnostic follows."""

import ast
import pickle
import re
from collections import Counter
from pathlib import Path

import ismpn_desktop
from ismpn_desktop.core.diagnostics.diagnostic import (
    Formatted,
    Severity,
    grouped,
    listing,
    messages,
    warning,
)
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.element import Element
from tests.diagnostics import DECLARED, placeholders

SLOW = warning("slow", "It takes {time}, as do {others}.", mark="slow: {time}")
PUMP, FAN = Element(id="1", name="Pump"), Element(id="2")


def slow(hours):
    return SLOW(time=Formatted(hours, f"{hours:g} h"), others=listing(["a", "b", "c"], 2))


def test_it_keeps_its_values_beside_its_wording():
    diagnostic = slow(2.0)
    assert (diagnostic.code, diagnostic.severity) == ("slow", Severity.WARNING)
    assert diagnostic.values == {"time": 2.0, "others": ("a", "b", "c")}
    assert diagnostic.message == "It takes 2 h, as do a, b and 1 more."
    assert diagnostic.mark == "slow: 2 h"


def test_a_place_changes_the_message_and_not_the_cause():
    placed = slow(2.0).about(PUMP, "delay").within("plant.csv")
    assert placed.message == f"plant.csv: Element 1 (Pump): {placed.cause}"
    assert (placed.cause, placed.element, placed.field) == (slow(2.0).cause, "1", "delay")


def test_braces_in_a_users_text_stay_text():
    assert "{time}" in slow(2.0).about(Element(id="{time}")).message


def test_elements_with_one_cause_are_named_together():
    pump, fan, other = slow(2.0).about(PUMP), slow(2.0).about(FAN), slow(3.0).about(FAN)
    groups = grouped([pump, other, fan, pump])
    assert [group.elements for group in groups] == [("1", "2"), ("2",)]
    assert messages(groups) == [f"Each of 1 (Pump), 2: {pump.cause}", other.message]


def test_an_error_keeps_its_diagnostics_on_its_way_from_another_process():
    (problem,) = pickle.loads(pickle.dumps(InputError(slow(2.0).about(FAN)))).problems
    assert problem == slow(2.0).about(FAN) and problem.values["time"] == 2.0


def test_each_kind_is_declared_once_under_the_name_of_its_code():
    assert [name for name, kind in DECLARED if name.lower() != kind.code] == []
    for values in ([kind.code for _, kind in DECLARED], [kind.text for _, kind in DECLARED]):
        assert [value for value, count in Counter(values).items() if count > 1] == []


def sources():
    """Return the text of every module of the application, apart from the declarations."""
    files = Path(ismpn_desktop.__file__).parent.rglob("*.py")
    return [file.read_text("utf-8") for file in files if file.parent.name != "diagnostics"]


def test_every_declared_kind_is_used():
    words = set(re.findall(r"\w+", "".join(sources())))
    assert [name for name, _ in DECLARED if name not in words] == []


def test_every_call_gives_a_value_for_each_placeholder_and_no_other():
    """A rare error must not be the first to show that its message cannot be filled in."""
    names = {name for name, _ in DECLARED}
    calls = [
        (node.func.attr, {keyword.arg for keyword in node.keywords})
        for source in sources()
        for node in ast.walk(ast.parse(source))
        if isinstance(node, ast.Call) and getattr(node.func, "attr", "") in names
    ]
    assert len(calls) > len(names) / 2
    explicit = [(name, given) for name, given in calls if None not in given]
    assert [name for name, given in explicit if given != placeholders(name.lower())] == []
