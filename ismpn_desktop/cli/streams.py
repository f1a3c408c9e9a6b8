"""Standard output and error that may be full, closed or absent."""

import io
import os
from contextlib import suppress
from typing import Any, TextIO


class Stream:
    """Keeps its first failure and then drops the text, so that the command still saves its work."""

    def __init__(self, stream: TextIO | None) -> None:
        if isinstance(stream, io.TextIOWrapper):
            # Redirected output on Windows would otherwise use a code page without μ or Cyrillic.
            stream.reconfigure(encoding="utf-8", errors="replace")
        self._stream = stream or io.StringIO()
        self.failure: OSError | None = None

    def write(self, text: str) -> int:
        try:
            self._stream.write(text)
        except OSError as error:
            self._give_up(error)
        return len(text)

    def flush(self) -> None:
        try:
            self._stream.flush()
        except OSError as error:
            self._give_up(error)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def _give_up(self, error: OSError) -> None:
        # Python would flush, and fail, again at exit.
        with suppress(OSError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
            os.dup2(nowhere.fileno(), self._stream.fileno())
        self._stream, self.failure = io.StringIO(), error
