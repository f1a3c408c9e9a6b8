"""A wrapper for standard output and error, which may be full, closed or absent."""

import io
import os
from contextlib import suppress
from typing import Any, TextIO


class Stream:
    """A wrapper for standard output or error, which may be full, closed or absent.

    It records the first failure and discards all later text, so that the command can go on and save
    its work.
    """

    def __init__(self, stream: TextIO | None) -> None:
        if isinstance(stream, io.TextIOWrapper):
            # Redirected output on Windows would otherwise use a code page without μ or Cyrillic.
            stream.reconfigure(encoding="utf-8", errors="replace")
        self._stream = stream or io.StringIO()
        self.failure: OSError | None = None
        """The error that stopped the output, or `None` if there has been none."""

    def write(self, text: str) -> int:
        """Write the text, recording any failure instead of raising it."""
        try:
            self._stream.write(text)
        except OSError as error:
            self._record_failure(error)
        return len(text)

    def flush(self) -> None:
        """Flush the stream, recording any failure instead of raising it."""
        try:
            self._stream.flush()
        except OSError as error:
            self._record_failure(error)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def _record_failure(self, error: OSError) -> None:
        """Record the error, and discard everything that is written from now on."""
        # Send the descriptor to the null device, or Python would flush and fail again at exit.
        with suppress(OSError), open(os.devnull, "wb") as null_device:  # noqa: PTH123
            os.dup2(null_device.fileno(), self._stream.fileno())
        self._stream, self.failure = io.StringIO(), error
