"""Tests of the form's advanced inputs, such as references, resources, redundancy and ranges."""

from PySide6.QtTest import QTest

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.project import Project
from ismpn_desktop.ui.editor.element_fields import ADVANCED_SECTIONS
from ismpn_desktop.ui.editor.role_sentences import describe_role
from tests.editing.test_cross_references import plant
from tests.ui.editor.driver import Key, Role, choose, settle, type_into


def sections(editor):
    """Return the names of the element form's visible sections."""
    return {section for section, heading in editor.form.headings.items() if heading.isVisible()}


def test_advanced_inputs_are_hidden_until_asked_for_or_filled(editor):
    for element_id in ("0", "1", "13"):
        editor.select(element_id)
        assert sections(editor).isdisjoint(ADVANCED_SECTIONS)
    assert not editor.field("scale").isVisible()
    editor.workbench.element.more.click()
    settle()
    assert sections(editor) >= set(ADVANCED_SECTIONS)
    editor.workbench.element.go_to("delay")
    editor.enter("delay", "4")
    editor.workbench.element.more.click()
    editor.select("3")
    assert sections(editor).isdisjoint(ADVANCED_SECTIONS)
    editor.select("13")
    assert editor.field("delay").isVisible()


def test_a_scale_and_a_fixed_probability_replace_the_mean_life(editor):
    editor.select("13")
    choose(editor.field("law"), "weibull")
    editor.enter("shape", "2")
    editor.enter("scale", "1000")
    assert editor.base["13"].mean_life is None
    assert editor.cell("13", "mean_life") == "886.2"  # 1000 Γ(1.5)
    choose(editor.field("law"), "probability")
    editor.type_in_cell("13", "mean_life", "0.01")
    part = editor.base["13"]
    assert (part.probability, part.scale, part.shape) == (0.01, None, None)
    assert editor.cell("13", "mean_life") == "p = 0.01"


def test_a_named_resource_is_read_and_written_through_its_user(editor):
    editor.open(plant())
    editor.select("A")
    editor.workbench.element.go_to("part_number")
    assert editor.field("part_number").completer().model().stringList() == ["P"]
    editor.enter("part_number", "P")
    assert editor.field("spares").text() == "2"
    assert "share “P”" in editor.form.rows["part_number"].message.text()
    editor.enter("spares", "3")
    assert editor.cell("S", "spares") == "3"
    editor.show_variant("V")
    assert editor.field("spares").text() == "5"
    editor.form.buttons["spares"].click()
    assert editor.document.project.variant("V").resources == {}
    editor.show_variant("Base")
    editor.select("A", "S")
    editor.enter("part_number", "Q")
    assert [r.name for r in editor.base.resources.values() if r.kind == "stock"] == ["Q"]


def test_a_references_target_is_chosen_from_a_list(editor):
    editor.select("13")
    editor.workbench.element.go_to("same_as")
    editor.enter("same_as", "Part")
    assert editor.form.unreadable() == "same_as"
    editor.field("same_as").open_list()
    completer = editor.field("same_as").completer()
    labels = completer.model().stringList()
    assert not {"13 (Part 13)", "1 (Assembly 1)"} & set(labels)
    completer.popup().setCurrentIndex(
        completer.popup().model().index(labels.index("3 (Part 3)"), 0)
    )
    QTest.keyClick(completer.popup(), Key.Key_Return)
    settle()
    assert (editor.base["13"].same_as, editor.base["13"].mean_life) == ("3", None)
    assert editor.cell("13", "role") == "= 3"
    assert not editor.field("replace_time").isVisible()


def test_choosing_redundancy_asks_about_repair(editor):
    question = editor.workbench.element.question
    for element_id, button in (("13", question.yes), ("3", question.no)):
        editor.select(element_id)
        assert not question.isVisible()
        choose(editor.field("redundancy"), "hot")
        assert question.isVisible()
        button.click()
        assert not question.isVisible()
        assert editor.base[element_id].online_repair == (button is question.yes)


def test_starting_values_are_marked_until_typed_or_accepted(editor):
    editor.open(Project())
    editor.do("add_inside")
    editor.do("add_inside")
    assert editor.document.project.settings.method == "exact"
    assert editor.cell("1", "mean_life") == "10000?"
    assert "Nobody typed" in editor.cell("1", "mean_life", Role.ToolTipRole)
    editor.form.accepting["mean_life"].click()
    type_into(editor.field("variation"), "1")
    assert editor.base["1"].assumed == "replace_time"
    assert not editor.form.accepting["mean_life"].isVisible()
    editor.select("0")
    editor.do("accept")
    assert not any(element.assumed for element in editor.base)
    editor.undo()
    assert editor.base["1"].assumed == "replace_time"


def test_the_tree_shows_the_logic(editor):
    editor.open(set_values(plant(), None, {"E": {"connection": "standby"}}))
    shown = [editor.cell(i, "redundancy") for i in "SNEA"]
    assert shown == ["noncritical", "network", "standby, 1 of 2", ""]
    editor.select("E1")
    assert editor.form.rows["dormancy"].wanted
    assert ELEMENT_FIELDS["dormancy"].section in sections(editor)


def test_role_sentences():
    def sentence(project, element_id):
        return describe_role(
            Analysis(project.scenario()), project.structure.tree.row_of[element_id]
        )

    project = plant()
    assert sentence(project, "E2").startswith("It stands for S (S)")
    assert "It is shared" in sentence(project, "S")
    assert "stays failed until an assembly around it" in sentence(project, "S")
    assert "stays failed until 0 (0) is replaced whole" in sentence(project, "A")
    repaired = set_values(project, None, {i: {"replace_time": 5.0} for i in "ABCDE"})
    assert "repaired while the rest run on" in sentence(repaired, "N")
    assert "it is itself replaced" in sentence(repaired, "A")


def test_a_range_says_what_it_means_and_follows_its_value(editor):
    editor.select("13")
    editor.enter("mean_life", "1000")
    editor.workbench.element.go_to("mean_life_range")
    editor.enter("mean_life_range", " 500 - 4000")
    editor.enter("mean_life", "2000")
    assert editor.field("mean_life_range").text() == "1000..8000"
    assert "between 1000 h and 8000 h" in editor.form.rows["mean_life_range"].message.text()
