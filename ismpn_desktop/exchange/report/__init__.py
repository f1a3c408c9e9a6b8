"""The report for a design review, as PDF, HTML or XLSX."""
