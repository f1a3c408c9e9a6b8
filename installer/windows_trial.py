"""`python installer/windows_trial.py SETUP.EXE` installs, uses and removes it. Windows only."""

import ctypes
import os
import shutil
import struct
import subprocess
import sys
import tempfile
import time
import winreg
from contextlib import suppress
from pathlib import Path

from main_job import EXAMPLE, main_job, require, require_whole
from places import run
from window_job import running, wait_until, window_job

LOCAL = Path(os.environ["LOCALAPPDATA"])
FOLDER = LOCAL / "Programs" / "ISMPN Desktop"
WINDOW = FOLDER / "ismpn-desktop.exe"
MENU = Path(os.environ["APPDATA"], "Microsoft/Windows/Start Menu/Programs/ISMPN Desktop")
OPEN = r"Software\Classes\ISMPN.Project\shell\open\command"
KEYS = (
    r"Software\Classes\.ismpn",
    r"Software\Classes\ISMPN.Project",
    r"Software\Microsoft\Windows\CurrentVersion\App Paths\ismpn.exe",
    r"Software\Microsoft\Windows\CurrentVersion\Uninstall\ISMPNDesktop",
)

_USER = ctypes.WinDLL("user32")
_USER.GetForegroundWindow.restype = ctypes.c_void_p
_NAMED = {"shift": 0x10, "ctrl": 0x11, "End": 0x23, "F5": 0x74, "Return": 0x0D}
_EXTENDED, _UP, _UNICODE = 1, 2, 4


class Windows:
    def front(self) -> int | None:
        return _USER.GetForegroundWindow()

    def title(self) -> str:
        text = ctypes.create_unicode_buffer(500)
        _USER.GetWindowTextW(ctypes.c_void_p(self.front()), text, len(text))
        return text.value

    def press(self, keys: str) -> None:
        codes = [_NAMED.get(key) or ord(key.upper()) for key in keys.split("+")]
        for code, flags in [(code, 0) for code in codes] + [(code, _UP) for code in codes[::-1]]:
            extended = _EXTENDED if code == _NAMED["End"] else 0  # Or it is the number pad's.
            _send(code, _USER.MapVirtualKeyW(code, 0), flags | extended)

    def type(self, text: str) -> None:
        for character in text:
            _send(0, ord(character), _UNICODE)
            _send(0, ord(character), _UNICODE | _UP)


def _send(key: int, scan: int, flags: int) -> None:
    event = struct.pack("<I4xHHI24x", 1, key, scan, flags)  # An INPUT of the keyboard.
    _USER.SendInput(1, event, len(event))
    time.sleep(0.02)


def registered() -> list[str]:
    found = []
    for key in KEYS:
        with suppress(FileNotFoundError), winreg.OpenKey(winreg.HKEY_CURRENT_USER, key):
            found.append(key)
    return found


def users_fonts() -> set[Path]:
    return set(LOCAL.glob("Microsoft/Windows/Fonts/*"))


def use(setup: Path, home: Path) -> None:
    require_whole(FOLDER)
    require(len(list(MENU.glob("*.lnk"))) == 2, "the Start menu has both entries")
    opens = winreg.QueryValue(winreg.HKEY_CURRENT_USER, OPEN)
    require(len(registered()) == len(KEYS) and opens == f'"{WINDOW}" "%1"', "the type is known")
    desktop, project = Windows(), Path(shutil.copyfile(EXAMPLE, home / "Насосна 1.ismpn"))
    window_job([WINDOW], project, desktop)
    require(any(home.rglob("*.nbc")), "the window caches a kernel")
    with running(WINDOW, project):
        wait_until(lambda: project.stem in desktop.title(), "the window opens again")
        refused = subprocess.call([setup, "/S"])
        require(refused and (FOLDER / "_internal").exists(), "a running program is not replaced")
        desktop.press("ctrl+q")
        wait_until(lambda: project.stem not in desktop.title(), "the window closes")
    main_job([FOLDER / "ismpn.exe"], home)


def main(setup: Path) -> None:
    if FOLDER.exists():
        sys.exit(f"Run this where the program is not installed. It is in {FOLDER}.")
    fonts = users_fonts()
    with tempfile.TemporaryDirectory(prefix="Мої проєкти ") as home:
        os.environ.update(ISMPN_HOME=f"{home}/home", ISMPN_CACHE=f"{home}/cache")
        # Or a library that the bundle lacks might be found beside this Python.
        os.environ["PATH"] = os.path.expandvars(r"%SystemRoot%\System32")
        run(setup, "/S")
        try:
            installed = set(FOLDER.rglob("*"))
            use(setup, Path(home))
            require(set(FOLDER.rglob("*")) == installed, "it writes nothing where it is installed")
            require(users_fonts() == fonts, "it adds no font to the user's")
        finally:
            run(FOLDER / "uninstall.exe", "/S")
        # The uninstaller returns at once, and works on from a copy of itself.
        wait_until(lambda: not registered(), "uninstalling leaves no registry key")
        require(not FOLDER.exists() and not MENU.exists(), "it leaves no file or shortcut")
        require(any(Path(home).glob("*.ismpn")), "it leaves the user's projects")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
