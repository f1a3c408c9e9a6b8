import pytest

from tests.objects import table_1
from tests.ui.editor.driver import Driver


@pytest.fixture
def editor(qtbot):
    """The workbench, showing the Table 1 project."""
    driver = Driver.alone(qtbot)
    driver.open(table_1())
    return driver
