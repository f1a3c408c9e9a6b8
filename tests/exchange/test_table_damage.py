"""Tests that a randomly damaged file gives either valid data or an error that names the file."""

import random
import zipfile
from pathlib import Path

import pytest

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.exchange.life_data.importing import read_life_data
from ismpn_desktop.exchange.reading.context import ImportChoices
from ismpn_desktop.exchange.structures.table_export import write_structure
from ismpn_desktop.exchange.structures.table_import import read_structure
from ismpn_desktop.model.element import ELEMENT_FIELDS
from tests.exchange.tables import write_ods
from tests.objects import random_structure

TEXTS = {
    "parents": "id,parent,name,law,mean_life,factors,off\nr,,All,,,,\n"
    'a,r,"x, y",dn,1200.5,heat = 2,0\nb,r,B,,,,1\nc,b,C,e,5 years,,\nc,r,C,e,5 years,,\n',
    "levels": "Перелік\n\nРівень;Артикул;Назва;λ, FIT;Час заміни, хв;Кількість\n0;S;Усе;;60;1\n"
    "1;A;Вузол;;30;2\n2;R;Деталь;1 200,5;;4\n1;R;Деталь;1 200,5;1,5;1\n",
    "outline": "No.\tName\tMTTF\tPrice\n1\ta\t\t\n1.1\tb\t1,000.5\t$3\n"
    "1-Feb\tc\t7\t\n1.2.1\td\t8\t\n",
    "lives": "time,event,entry,qty\n12.5,1,0,1\n30,0,2.5,3\n44,F,,1\n",
}
SCRAPS = [*'",;\t\n\r\0.-01', "1e999", "nan", "9" * 30, "01.02.2003", "#N/A", "=", "'", "²", "id"]


def damaged(data, rng):
    """Return the bytes with a few random overwrites, deletions, insertions or a truncation."""
    data = bytearray(data)
    for _ in range(rng.choice([1, 1, 2, 5])):
        at, length = rng.randrange(len(data) + 1), rng.choice([1, 1, 4, 30])
        match rng.randrange(6):
            case 0:
                data[at : at + length] = rng.randbytes(length)
            case 1:
                del data[at : at + length]
            case 2:
                data[at:at] = data[rng.randrange(len(data) + 1) :][:length]
            case 3 if rng.random() < 0.3:
                del data[at:]
            case _:
                scrap = rng.choice(SCRAPS).encode()
                data[at : at + len(scrap) * rng.randrange(2)] = scrap
    return bytes(data)


def is_refused(path, lives=False, sheet=""):
    """Import the file, check that the result or the error is well formed, and return if refused."""
    try:
        imported = (
            read_life_data(path).records if lives else read_structure(path, ImportChoices(sheet))
        )
    except InputError as error:
        assert error.problems
        assert all(problem.message.startswith(str(path)) for problem in error.problems)
        return True
    if lives:
        assert (
            (imported.time >= 0) & (imported.entry >= 0) & (imported.entry <= imported.time)
        ).all()
    else:
        assert not any(
            f.error_for(getattr(e, n))
            for e in imported.structure
            for n, f in ELEMENT_FIELDS.items()
        )
    return False


@pytest.mark.parametrize("name", TEXTS)
def test_damaged_text_is_read_or_refused(tmp_path, name):
    path, rng, outcomes = tmp_path / "table.csv", random.Random(name), set()
    for _ in range(200):
        encoding = rng.choice(["utf-8", "utf-8", "utf-16", "cp1251"])
        path.write_bytes(damaged(TEXTS[name].encode(encoding, "replace"), rng))
        outcomes.add(is_refused(path, name == "lives"))
    assert outcomes == {True, False}


def test_damaged_workbooks_are_read_or_refused(tmp_path):
    write_structure(random_structure(1), tmp_path / "a.xlsx")
    write_ods(tmp_path / "a.ods", [["id", "parent", "cost"], ["a", "", 1], ["b", "a", 2]])
    path, rng, outcomes = tmp_path / "damaged", random.Random(1), []
    for original in (tmp_path / "a.xlsx", Path(__file__).parent / "data" / "drive.xls") * 6:
        path.write_bytes(damaged(original.read_bytes(), rng))
        outcomes.append(is_refused(path, sheet="Склад" if original.suffix == ".xls" else ""))
    for original in (tmp_path / "a.xlsx", tmp_path / "a.ods") * 6:
        with zipfile.ZipFile(original) as old, zipfile.ZipFile(path, "w") as new:
            for name in old.namelist():
                cells = name.endswith(("sheet1.xml", "content.xml"))
                new.writestr(name, damaged(old.read(name), rng) if cells else old.read(name))
        outcomes.append(is_refused(path))
    assert set(outcomes) == {True, False}
