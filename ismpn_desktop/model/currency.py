"""The project's currency: a label for its prices. Nothing is ever converted."""

from dataclasses import dataclass
from typing import Any

from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.units import same_currency

LONGEST = 12


@dataclass(frozen=True)
class _Label(Field):
    def fault(self, value: object) -> str | None:
        if not isinstance(value, str):
            return Field.fault(self, value)
        if len(value) > LONGEST or not value.isprintable() or any(map(str.isdigit, value)):
            return tr(
                "A currency is a sign or a short name, such as € or UAH: at most {limit} "
                "characters, and no digits.",
                limit=LONGEST,
            )
        return None

    def parse(self, text: str) -> Any:
        return self.checked(" ".join(text.split()))


CURRENCY = _Label(
    "currency",
    _("Currency"),
    "text",
    default="",
    computed_from=False,
    help=_(
        "Shown beside every price and cost, in all variants. It is only a label: changing it "
        "converts nothing."
    ),
)


def at_odds(marked: str, own: str) -> bool:
    """Whether prices marked in one currency are known not to be in the project's."""
    return bool(marked and own) and not same_currency(marked, own)


def other_currency(marked: str, own: str) -> str:
    return tr(
        "The prices that are brought in are in {marked}, but the project's are in {own}. Nothing "
        "is converted.",
        marked=marked,
        own=own,
    )
