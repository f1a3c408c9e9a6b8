"""Measure the time and memory of each stage of work in the window, for 10,000 and 100,000 parts.

The parts are all different, and each size runs in its own process. A stage's time is the best of
three and includes drawing. Its memory is the peak that Python and NumPy allocate, taken in a
further, traced pass.
"""

import gc
import json
import os
import subprocess
import sys
import tempfile
import time
import tracemalloc
from pathlib import Path

SIZES = (500, 5000)
"""The numbers of replaceable units, each of which has 20 parts."""


def stages(units, folder):
    """Yield each stage's name, whether memory was traced, and its megabytes if so or else seconds.

    The extra stage "peak" gives the whole process's peak megabytes after an untraced pass.
    """
    from PySide6.QtTest import QTest
    from PySide6.QtWidgets import QApplication

    from ismpn_desktop import save
    from ismpn_desktop.editing import element_edits
    from ismpn_desktop.simulation.running.compiling import load_kernels
    from ismpn_desktop.simulation.running.runner import simulate
    from ismpn_desktop.ui import tasks
    from ismpn_desktop.ui.window import MainWindow
    from tests.objects import large_project

    app, path = QApplication([]), folder / "large.ismpn"
    save(large_project(units), path)
    load_kernels()
    window = MainWindow()
    window.resize(1366, 730)
    window.show()
    document, workbench = window.document, window.workbench
    tree = workbench.structure.view

    def edit():
        price = document.project.structure["U7.3"].cost + 1
        document.edit(
            "Edit", element_edits.set_values(document.project, None, {"U7.3": {"cost": price}})
        )

    def scroll():
        document.select(["U499.19"])
        tree.scrollToBottom()
        window.repaint()
        tree.scrollToTop()

    def find():
        tree.tree.set_filter("Part 49")
        window.repaint()
        tree.tree.set_filter("")

    def diagram():
        workbench.views.setCurrentWidget(workbench.views.blocks)
        app.processEvents()
        workbench.views.blocks.repaint()
        workbench.views.setCurrentIndex(0)

    def forecast(method):
        return lambda: simulate(document.scenario.overridden(method=method, precision=0.5))

    steps = {
        "Open": lambda: window.files.open_path(path),
        "Scroll": scroll,
        "Filter": find,
        "Edit a value": edit,
        "Undo": document.undo_stack.undo,
        "Delete a unit": lambda: document.edit(
            "Delete", element_edits.remove(document.project, ["U9"])
        ),
        "Block diagram": diagram,
        "Save": window.files.save,
        "Forecast to ±0.5%, article": forecast("article"),
        "Forecast to ±0.5%, exact": forecast("exact"),
    }
    for traced in (False, False, False, True):
        for name, step in steps.items():
            if name == "Save":
                document.undo_stack.undo()
            # What the stage before set off in the background is not this one's cost. Saving
            # keeps the window alive, so there even delayed work would be counted.
            QTest.qWait(4000 if name == "Save" else 700)
            tasks.stop_all()
            gc.collect()
            if traced:
                # Never stopped: that can crash Python while threads run (CPython issue 128679).
                tracemalloc.start()
                tracemalloc.clear_traces()
            began = time.perf_counter()
            step()
            app.processEvents()
            window.repaint()
            seconds = time.perf_counter() - began
            yield name, traced, tracemalloc.get_traced_memory()[1] / 1e6 if traced else seconds
        if not traced:
            yield "peak", False, peak_megabytes()
    tasks.stop_all()


def peak_megabytes():
    """Return the process's peak resident memory, or 0 on any system but Linux."""
    if sys.platform != "linux":
        return 0
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def measure(units):
    """Run the stages in a new process, and return the least [seconds, megabytes] of each, by
    name.
    """
    with tempfile.TemporaryDirectory() as folder:
        printed = subprocess.check_output(
            [sys.executable, "-X", "faulthandler", "-m", __spec__.name, str(units), folder],
            env={**os.environ, "QT_QPA_PLATFORM": "offscreen", "ISMPN_HOME": folder},
        )
    best = {}
    for name, traced, value in json.loads(printed):
        pair = best.setdefault(name, [float("inf")] * 2)
        pair[traced] = min(pair[traced], value)
    return best


def main():
    """Print the table that compares the two sizes."""
    small, large = map(measure, SIZES)
    peaks = small.pop("peak")[0], large.pop("peak")[0]
    print("| Stage | 10,000, s | 100,000, s | Ratio | 10,000, MB | 100,000, MB | Ratio |")
    print("|---|---|---|---|---|---|---|")
    for name in small:
        (t0, m0), (t1, m1) = small[name], large[name]
        times = f"{t0:.3f} | {t1:.3f} | {t1 / t0:.1f}"
        print(f"| {name} | {times} | {m0:.1f} | {m1:.1f} | {m1 / m0:.1f} |")
    print(f"\nPeak memory of the whole process: {peaks[0]:.0f} MB and {peaks[1]:.0f} MB.")


if __name__ == "__main__":
    gc.disable()
    print(json.dumps(list(stages(int(sys.argv[1]), Path(sys.argv[2])))), flush=True)
    os._exit(0)
