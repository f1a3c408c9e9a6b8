"""What all tests share: the thorough mode, seeded property tests, and a clean home for each."""

import gc
import os
import sys
import tempfile
from functools import partial

import pytest
from hypothesis import HealthCheck, settings

from ismpn_desktop.formatting.display import displayed_in_hours

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
# Qt takes its language, numbers and scale from these, here and in child processes.
os.environ["LC_ALL"] = "C.UTF-8"
for name in ("LANGUAGE", "QT_SCALE_FACTOR", "QT_SCREEN_SCALE_FACTORS", "QT_FONT_DPI"):
    os.environ.pop(name, None)
# Its threads spin while they wait, and tests run on every core already.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

PATIENCE_MS = 120_000
"""How long a test waits for what must happen. Only a failing test waits so long."""

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=40,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
# Hypothesis would parse all our imported modules for constants to draw. That takes seconds, and
# makes a seeded test's examples depend on which tests were collected with it.
if providers := sys.modules.get("hypothesis.internal.conjecture.providers"):
    providers.is_local_module_file = lambda _path: False


def pytest_addoption(parser):
    parser.addoption(
        "--thorough",
        action="store_true",
        help="add the slow tests, and run the others at their full size",
    )


def pytest_configure(config):
    config.addinivalue_line("markers", "thorough: a slow test that runs only with --thorough")
    gc.disable()


def pytest_collection_modifyitems(config, items):
    if not config.getoption("thorough"):
        slow = [item for item in items if item.get_closest_marker("thorough")]
        config.hook.pytest_deselected(items=slow)
        items[:] = [item for item in items if not item.get_closest_marker("thorough")]


@pytest.fixture(scope="session")
def thorough(pytestconfig):
    """Whether a test should run at its full size, however long that takes."""
    return pytestconfig.getoption("thorough")


def pytest_collection_finish():
    """What is imported lives to the end, so no collection of garbage need look through it."""
    gc.collect()
    gc.freeze()


@pytest.fixture(scope="session")
def qapp(qapp):
    """In the font family that ISMPN_TEST_FONT names, or else the machine's own."""
    from PySide6.QtGui import QFont, QFontDatabase

    from ismpn_desktop.exchange.report.fonts import require_fonts

    if family := os.environ.get("ISMPN_TEST_FONT"):
        assert QFontDatabase.hasFamily(family), f"The font {family} is not installed."
        qapp.setFont(QFont(family, qapp.font().pointSize()))
    require_fonts()
    return qapp


@pytest.fixture
def qtbot(qtbot):
    """Patient enough for a busy machine, which pytest-qt's five seconds are not."""
    for name in ("waitUntil", "waitSignal", "waitSignals", "waitExposed", "waitActive"):
        setattr(qtbot, name, partial(getattr(qtbot, name), timeout=PATIENCE_MS))
    return qtbot


@pytest.fixture(scope="session")
def homes(tmp_path_factory):
    return tmp_path_factory.mktemp("homes")


@pytest.fixture(autouse=True)
def own_home(homes, monkeypatch):
    """Keep preferences, logs and recovery copies away from the user's own."""
    monkeypatch.setenv("ISMPN_HOME", tempfile.mkdtemp(dir=homes))
    with displayed_in_hours(None):
        yield
    if tasks := sys.modules.get("ismpn_desktop.ui.tasks"):
        tasks.stop_all()
    if core := sys.modules.get("PySide6.QtCore"):
        # Or the first test to wait for anything would destroy all earlier tests' windows meanwhile.
        core.QCoreApplication.sendPostedEvents(None, core.QEvent.Type.DeferredDelete)


@pytest.fixture(autouse=True)
def garbage_collected_in_this_thread():
    """As in the application: a widget must not be destroyed by whichever thread is running."""
    gc.disable()
    yield
    gc.collect(1)
