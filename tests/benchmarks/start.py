"""Time the program's start, to the first paint of the welcome page and to the whole window.

`python -m tests.benchmarks.start [CHECKOUT ...]` times this checkout, or those named, in turns. It
opens real windows, so it needs a display. The first start of each, which fills the caches of the
disk and of Python's bytecode, is not counted. Each figure is a median.
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

STARTS = 5

_TIMING_SCRIPT = """
import json, os, sys, time
from PySide6 import QtCore, QtWidgets

class Watched(QtWidgets.QApplication):
    def exec(self):
        self.marks, self.longest, self.last = [], 0.0, None
        self.main = next(w for w in self.topLevelWidgets() if hasattr(w, "welcome"))
        self.main.welcome.installEventFilter(self)
        return super().exec()

    def eventFilter(self, watched, event):
        if event.type() == QtCore.QEvent.Type.Paint:
            watched.removeEventFilter(self)
            QtCore.QTimer.singleShot(0, self.look)  # Once the paint has reached the screen.
        return False

    def look(self):
        now = [time.time(), time.process_time()]
        self.longest = max(self.longest, time.thread_time() - (self.last or time.thread_time()))
        self.last, self.marks = time.thread_time(), self.marks or now
        if hasattr(self.main, "toolbar"):
            print(json.dumps([*self.marks, *now, self.longest]), file=sys.__stdout__, flush=True)
            os._exit(0)
        QtCore.QTimer.singleShot(5, self.look)

# The compiler that a first start sets going would outlive this process.
sys.executable = os.devnull
QtWidgets.QApplication = Watched
from ismpn_desktop.cli.main import main
main([])
"""
"""A script that opens the window, prints the clock readings that `start` needs, and exits."""


def start(checkout, home):
    """Start the program once, and return five times in seconds.

    They are the elapsed and CPU times to the welcome page, the same to the whole window, and the
    CPU time of the longest pause in the window's thread between the two.
    """
    environment = {**os.environ, "ISMPN_HOME": home}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    began = time.time()
    printed = subprocess.check_output(
        [sys.executable, "-c", _TIMING_SCRIPT], cwd=checkout, env=environment
    )
    painted, painted_cpu, whole, whole_cpu, longest = json.loads(printed)
    return painted - began, painted_cpu, whole - began, whole_cpu, longest


def main(*checkouts):
    """Print the median times of each checkout."""
    timings = {checkout: [] for checkout in checkouts or [Path(__file__).parents[2]]}
    with tempfile.TemporaryDirectory() as home:
        for _ in range(1 + STARTS):
            for checkout, starts in timings.items():
                starts.append(start(checkout, home))
    print("| Checkout | Welcome page, s | CPU s | Whole window, s | CPU s | Longest pause, CPU s |")
    print("|---" * 6 + "|")
    for checkout, starts in timings.items():
        medians = (f"{statistics.median(column):.2f}" for column in zip(*starts[1:], strict=True))
        print(f"| {checkout} |", " | ".join(medians), "|")


if __name__ == "__main__":
    main(*sys.argv[1:])
