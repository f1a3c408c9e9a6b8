"""The optimisers' answers as sentences, tables and charts."""

from ismpn_desktop.summary.optimisers.sections import saved_optimiser_sections

__all__ = ["saved_optimiser_sections"]
