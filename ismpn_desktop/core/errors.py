"""What is wrong with an input, and where."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

from ismpn_desktop.core.translation import tr

_MOST_SHOWN = 100


@dataclass(frozen=True)
class Problem:
    """One fault. The message names the place; `element` and `field` let a view go there."""

    message: str
    element: str | None = None
    field: str | None = None
    blocking: bool = True
    resource: tuple[str, str] | None = None
    """The kind and name of the one that it is about."""


class InputError(ValueError):
    """Input that cannot be used. Its text is fit to show to the user."""

    def __init__(self, *problems: Problem | str) -> None:
        super().__init__(*problems)
        self.problems = tuple(Problem(p) if isinstance(p, str) else p for p in problems)

    def __str__(self) -> str:
        lines = [problem.message for problem in self.problems[:_MOST_SHOWN]]
        if len(self.problems) > _MOST_SHOWN:
            lines.append(tr("… and {count} more.", count=len(self.problems) - _MOST_SHOWN))
        return "\n".join(lines)


class SavedAside(InputError):
    """A file changed after it was read, and is left alone. The text says where the new work is."""


@contextmanager
def naming(place: object) -> Iterator[None]:
    """Put a file's or a variant's name before the input errors raised inside."""
    try:
        yield
    except InputError as error:
        named = (replace(p, message=f"{place}: {p.message}") for p in error.problems)
        raise type(error)(*named) from None


class Cancelled(Exception):
    """Long work was stopped on request."""
