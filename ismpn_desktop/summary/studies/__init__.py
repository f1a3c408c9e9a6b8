"""The studies' answers as sentences, tables and charts."""

from ismpn_desktop.summary.studies.saved import saved_study_sections

__all__ = ["saved_study_sections"]
