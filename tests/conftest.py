import gc
import os
import sys

import pytest
from hypothesis import HealthCheck, settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=40,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def own_home(tmp_path_factory, monkeypatch):
    """Keep preferences, logs and recovery copies away from the user's own."""
    monkeypatch.setenv("ISMPN_HOME", str(tmp_path_factory.mktemp("home")))
    yield
    if tasks := sys.modules.get("ismpn_desktop.ui.tasks"):
        tasks.stop_all()


@pytest.fixture(autouse=True)
def garbage_collected_in_this_thread():
    """As in the application: a widget must not be destroyed by whichever thread is running."""
    gc.disable()
    yield
    gc.collect(1)
