"""Why an optimiser leaves an input alone: it is locked, or the model lacks its benefit."""

from ismpn_desktop.core.diagnostics.diagnostic import note
from ismpn_desktop.core.translation import deferred as _

LOCKED_INPUTS_LEFT_ALONE = note(
    "locked_inputs_left_alone", _("These inputs are locked, and were left as they are: {names}.")
)

BY_REASON = {"locked": LOCKED_INPUTS_LEFT_ALONE}
"""The diagnostic for each reason under which an optimiser's answer lists what it withheld."""
