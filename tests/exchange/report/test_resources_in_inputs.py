"""Tests that the report's appendix on the inputs lists stocks and crews."""

from ismpn_desktop.exchange.report.inputs import input_sections
from tests.editing.test_cross_references import plant


def test_the_inputs_list_resources_and_their_overrides():
    sections = {section.title: section for section in input_sections(plant(), 100, True)}
    stocks, crews = sections["Resources"].tables
    assert (stocks.rows, crews.rows) == ([("P", 2, 10.0, "S (S)")], [("Fitters", 1, "E (E)")])
    assert sections["Variants"].tables[0].rows[-1][2:] == (
        "Stock “P”",
        "Spares in stock, pcs",
        2,
        5,
    )
