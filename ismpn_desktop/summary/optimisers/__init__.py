"""The optimisers' answers as sentences, tables and charts."""

from ismpn_desktop.summary.optimisers.findings import saved_findings

__all__ = ["saved_findings"]
