"""The project's currency, which is only a label for its prices. Nothing is ever converted."""

from dataclasses import dataclass
from typing import Any

from ismpn_desktop.core.diagnostics import value_checks
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
)
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.formatting.units import same_currency
from ismpn_desktop.model.fields import Field

MAX_CURRENCY_LENGTH = 12


@dataclass(frozen=True)
class _CurrencyField(Field):
    """A text input that accepts only a short sign or name, without digits."""

    def error_for(self, value: object) -> Diagnostic | None:
        """Return why the value cannot name a currency, or `None` if it can."""
        if not isinstance(value, str):
            return Field.error_for(self, value)
        if (
            len(value) > MAX_CURRENCY_LENGTH
            or not value.isprintable()
            or any(map(str.isdigit, value))
        ):
            return value_checks.INVALID_CURRENCY(
                limit=MAX_CURRENCY_LENGTH,
            )
        return None

    def parse(self, text: str) -> Any:
        """Return the checked text, with its spaces tidied."""
        return self.checked(" ".join(text.split()))


CURRENCY = _CurrencyField(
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
"""The declaration of `Project.currency`."""


def currencies_conflict(imported_currency: str, project_currency: str) -> bool:
    """Return whether imported prices are known to be in a currency other than the project's.

    An empty currency is unknown, and conflicts with none.
    """
    return bool(imported_currency and project_currency) and not same_currency(
        imported_currency, project_currency
    )


def currency_warning(imported_currency: str, project_currency: str) -> Diagnostic:
    """Return the warning that imported prices are in a currency other than the project's."""
    return value_checks.PRICES_IN_OTHER_CURRENCY(
        marked=imported_currency,
        own=project_currency,
    )
