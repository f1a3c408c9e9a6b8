"""Diagnostics about the arguments and the side effects of the Python API's functions."""

from ismpn_desktop.core.diagnostics.diagnostic import error, warning
from ismpn_desktop.core.translation import deferred as _

RECORDS_OF_WRONG_TYPE = error(
    "records_of_wrong_type", _("Give a list of results, or one of the lists in an answer.")
)
RESULTS_OF_UNKNOWN_VARIANTS = warning(
    "results_of_unknown_variants",
    _("The project lacks these variants, so their results are not saved: {names}."),
)
OTHER_SAVE_KEPT_IN_COPY = warning(
    "other_save_kept_in_copy",
    _("{path} was saved by somebody else after it was loaded. Their work is now in {copy}."),
)
