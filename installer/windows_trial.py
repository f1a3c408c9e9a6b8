"""Install the program on Windows, run the smoke tests on it, and uninstall it.

python installer/windows_trial.py SETUP.EXE
"""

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

from build_environment import run
from smoke_commands import EXAMPLE, require, require_complete_bundle, smoke_test_commands
from smoke_window import running, smoke_test_window, wait_until

LOCAL = Path(os.environ["LOCALAPPDATA"])
FOLDER = LOCAL / "Programs" / "ISMPN Desktop"
"""The folder that the program is installed in."""
WINDOW = FOLDER / "ismpn-desktop.exe"
"""The executable that opens the window without a console."""
MENU = Path(os.environ["APPDATA"], "Microsoft/Windows/Start Menu/Programs/ISMPN Desktop")
"""The program's folder in the Start menu."""
OPEN = r"Software\Classes\ISMPN.Project\shell\open\command"
"""The registry key of the command that opens an .ismpn file."""
KEYS = (
    r"Software\Classes\.ismpn",
    r"Software\Classes\ISMPN.Project",
    r"Software\Microsoft\Windows\CurrentVersion\App Paths\ismpn.exe",
    r"Software\Microsoft\Windows\CurrentVersion\Uninstall\ISMPNDesktop",
)
"""The keys that the setup program creates under HKEY_CURRENT_USER."""

_USER32 = ctypes.WinDLL("user32")
_USER32.GetForegroundWindow.restype = ctypes.c_void_p
_VIRTUAL_KEYS = {"shift": 0x10, "ctrl": 0x11, "End": 0x23, "F5": 0x74, "Return": 0x0D}
"""The virtual-key codes of the keys that are not letters."""
_EXTENDED, _UP, _UNICODE = 1, 2, 4  # The KEYEVENTF flags of a keyboard event.


class Windows:
    """The `Desktop` of Windows, which is driven through user32.dll."""

    def front(self) -> int | None:
        return _USER32.GetForegroundWindow()

    def title(self) -> str:
        text = ctypes.create_unicode_buffer(500)
        _USER32.GetWindowTextW(ctypes.c_void_p(self.front()), text, len(text))
        return text.value

    def press(self, keys: str) -> None:
        codes = [_VIRTUAL_KEYS.get(key) or ord(key.upper()) for key in keys.split("+")]
        # Press the keys in order, and release them in reverse.
        for code, flags in [(code, 0) for code in codes] + [(code, _UP) for code in codes[::-1]]:
            # Without the extended flag, End would be the key on the number pad.
            extended = _EXTENDED if code == _VIRTUAL_KEYS["End"] else 0
            _send_key_event(code, _USER32.MapVirtualKeyW(code, 0), flags | extended)

    def type(self, text: str) -> None:
        for character in text:
            _send_key_event(0, ord(character), _UNICODE)
            _send_key_event(0, ord(character), _UNICODE | _UP)


def _send_key_event(key: int, scan: int, flags: int) -> None:
    """Send one keyboard event, given its virtual-key code, scan code and flags."""
    event = struct.pack(
        "<I4xHHI24x", 1, key, scan, flags
    )  # An INPUT structure of the keyboard type.
    _USER32.SendInput(1, event, len(event))
    time.sleep(0.02)


def registered_keys() -> list[str]:
    """Return those of the program's registry keys that exist."""
    existing = []
    for key in KEYS:
        with suppress(FileNotFoundError), winreg.OpenKey(winreg.HKEY_CURRENT_USER, key):
            existing.append(key)
    return existing


def users_fonts() -> set[Path]:
    """Return the font files that are installed for this user alone."""
    return set(LOCAL.glob("Microsoft/Windows/Fonts/*"))


def check_installation(setup: Path, home: Path) -> None:
    """Check the installed files and shortcuts, and smoke-test the window and the commands.

    Also check that `setup` refuses to replace the program while it is running.
    """
    require_complete_bundle(FOLDER)
    require(len(list(MENU.glob("*.lnk"))) == 2, "the Start menu has both entries")
    open_command = winreg.QueryValue(winreg.HKEY_CURRENT_USER, OPEN)
    require(
        len(registered_keys()) == len(KEYS) and open_command == f'"{WINDOW}" "%1"',
        "the type is known",
    )
    desktop, project = Windows(), Path(shutil.copyfile(EXAMPLE, home / "Насосна 1.ismpn"))
    smoke_test_window([WINDOW], project, desktop)
    require(any(home.rglob("*.nbc")), "the window caches a kernel")
    with running(WINDOW, project):
        wait_until(lambda: project.stem in desktop.title(), "the window opens again")
        refused = subprocess.call([setup, "/S"])
        require(refused and (FOLDER / "_internal").exists(), "a running program is not replaced")
        desktop.press("ctrl+q")
        wait_until(lambda: project.stem not in desktop.title(), "the window closes")
    smoke_test_commands([FOLDER / "ismpn.exe"], home)


def main(setup: Path) -> None:
    """Install silently, check the program, uninstall it, and check that nothing of it is left."""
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
            check_installation(setup, Path(home))
            require(set(FOLDER.rglob("*")) == installed, "it writes nothing where it is installed")
            require(users_fonts() == fonts, "it adds no font to the user's")
        finally:
            run(FOLDER / "uninstall.exe", "/S")
        # The uninstaller returns at once, and works on from a copy of itself.
        wait_until(lambda: not registered_keys(), "uninstalling leaves no registry key")
        require(not FOLDER.exists() and not MENU.exists(), "it leaves no file or shortcut")
        require(any(Path(home).glob("*.ismpn")), "it leaves the user's projects")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
