"""Validation of the names of the inputs that are locked against the optimisers."""

from collections.abc import Iterator

from ismpn_desktop.core.diagnostics import withheld_options
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, listing
from ismpn_desktop.model.locks import unknown_words
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.validation.row_problems import error_if, problems_at_rows


def lock_problems(arrays: StructureArrays, blocking: bool = False) -> Iterator[Diagnostic]:
    """Yield a problem for each element that locks an unknown input: a warning unless `blocking`."""
    texts = arrays.structure.column("locked")
    is_wrong = texts.astype(bool)
    is_wrong[is_wrong] = [bool(unknown_words(text)) for text in texts[is_wrong]]

    def cause(row: int) -> Diagnostic:
        names = listing(unknown_words(texts[row]))
        return error_if(blocking, withheld_options.UNKNOWN_LOCKED_INPUT(names=names))

    return problems_at_rows(arrays, is_wrong, "locked", cause)
