"""The sentence that marks an answer as out of date."""

from ismpn_desktop.core.diagnostics import result_cautions


def stale_answer() -> str:
    """Return the sentence that marks a study's or an optimiser's answer as out of date."""
    return result_cautions.STALE_ANSWER().message
