"""The studies' answers as sentences, tables and charts."""

from ismpn_desktop.summary.studies.saved import saved_findings

__all__ = ["saved_findings"]
