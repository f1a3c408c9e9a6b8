"""Why an exact calculation is refused although the model is valid: it is too deep or too wide."""

from ismpn_desktop.core.diagnostics.diagnostic import error
from ismpn_desktop.core.translation import deferred as _

TOO_MANY_DIAGRAM_VARIABLES = error(
    "too_many_diagram_variables",
    _(
        "Shared elements or a network tie together more than {limit} events, which is the limit "
        "for an exact answer. Simulate it instead."
    ),
)
STANDBYS_NESTED_TOO_DEEP = error(
    "standbys_nested_too_deep",
    _(
        "Through references, more than {limit} standbys lie one inside another, which is the "
        "limit for an exact answer. Simulate it instead."
    ),
)
