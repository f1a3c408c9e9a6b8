"""Tests of a project's currency, and of importing prices that are marked in another."""

import json
from dataclasses import replace

import pytest

from ismpn_desktop import load, save
from ismpn_desktop.cli.main import main
from ismpn_desktop.exchange.library.library_file import read_library
from ismpn_desktop.exchange.structures.table_import import read_structure
from ismpn_desktop.exchange.structures.update import as_new_project, import_under, update_project
from ismpn_desktop.storage.sharing.merge import merge, table_as_descendant
from tests.diagnostics import assert_has, matching, refused

HEAD = "id,part_number,law,mean_life,replace_time,"


@pytest.fixture
def table(tmp_path):
    """A function that writes a one-part CSV file with these extra headings and cells."""

    def write(heading, cells):
        path = tmp_path / "parts.csv"
        path.write_text(f"{HEAD}{heading}\na,P,exponential,100,1,{cells}\n", encoding="utf-8")
        return path

    return write


def currency_warnings(notices):
    """Return the warnings that imported prices are not in the project's currency."""
    return matching(notices, "prices_in_other_currency", severity="warning")


@pytest.mark.parametrize(("heading", "cell"), [("price (EUR)", "5"), ("price", "5 €")])
def test_a_table_in_another_currency_does_not_pass_silently(table, heading, cell):
    imported = read_structure(path := table(heading, cell))
    project = as_new_project(imported).project
    assert project.currency in ("EUR", "€")
    for currency, count in (("euro", 0), ("$", 1)):
        priced = replace(project, currency=currency)
        assert len(currency_warnings(update_project(priced, imported).notices)) == count
        assert len(currency_warnings(import_under(priced, "a", imported).notices)) == count
        library = read_library(path, currency=currency)
        assert len(currency_warnings(library.notices)) == count
        assert ("cost" in library.entries[0].maintenance) == (not count)
    with refused("prices_in_other_currency"):
        table_as_descendant(priced, project)


def test_columns_in_two_currencies_are_a_warning(table):
    imported = read_structure(table("price (EUR),repair cost ($)", "5,6"))
    assert not imported.currency
    assert_has(imported.notices, "several_currencies_in_table", severity="warning")


def test_the_currency_is_saved_merged_and_printed_but_changes_no_figure(table, tmp_path, capsys):
    base = as_new_project(read_structure(table("price", "5"))).project
    euros, hryvnias = replace(base, currency="€"), replace(base, currency="грн")
    assert euros.scenario().fingerprint == base.scenario().fingerprint
    assert merge(base, base, euros).project.currency == "€"
    assert [c.place.field for c in merge(base, hryvnias, euros).conflicts] == ["currency"]
    save(euros, path := tmp_path / "a.ismpn")
    assert load(path) == euros
    assert main(["simulate", str(path), "--runs", "2", "--horizon", "5 days", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["currency"] == "€"
    with refused("invalid_currency", limit=12):
        save(replace(base, currency="x" * 99), path)
