"""The fixture that opens the editor for its tests."""

import pytest

from tests.objects import table_1
from tests.ui.editor.driver import Driver


@pytest.fixture
def editor(qtbot):
    """Return a driver of the workbench, showing the example project of the article's Table 1."""
    driver = Driver.alone(qtbot)
    driver.open(table_1())
    return driver
