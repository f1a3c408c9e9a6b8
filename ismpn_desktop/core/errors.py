"""The exceptions that carry diagnostics to the user, and the one that cancels long work."""

from collections.abc import Iterator
from contextlib import contextmanager

from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.translation import tr

_MAX_SHOWN = 100


class InputError(ValueError):
    """Input that cannot be used. Its text is fit to show to the user."""

    def __init__(self, *problems: Diagnostic) -> None:
        super().__init__(*problems)
        self.problems = problems
        """What is wrong, the most important first."""

    def __str__(self) -> str:
        # `str`, because a script may raise this public exception with a text of its own.
        lines = list(map(str, self.problems[:_MAX_SHOWN]))
        if len(self.problems) > _MAX_SHOWN:
            lines.append(tr("… and {count} more.", count=len(self.problems) - _MAX_SHOWN))
        return "\n".join(lines)


class SavedAside(InputError):
    """A file was not overwritten, because somebody changed it after it was read.

    The text says where the new work was saved instead.
    """


@contextmanager
def naming(place: object) -> Iterator[None]:
    """Put `place`, such as a file's name, before each message of an `InputError` from the block."""
    try:
        yield
    except InputError as error:
        raise type(error)(*(problem.within(place) for problem in error.problems)) from None


class Cancelled(Exception):
    """Long work was stopped at the user's request."""
