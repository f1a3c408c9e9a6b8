"""The script that the PyInstaller bundle's executables start with."""

import os
import sys

from ismpn_desktop.cli.main import main

# Programs started from here, such as a PDF viewer, must load the system's libraries and not
# the bundle's. A second copy of this program then has to set itself up afresh.
if sys.platform == "linux":
    os.environ.pop("LD_LIBRARY_PATH", None)
    if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
        os.environ["LD_LIBRARY_PATH"] = original
os.environ["PYINSTALLER_RESET_ENVIRONMENT"] = "1"

sys.exit(main())
