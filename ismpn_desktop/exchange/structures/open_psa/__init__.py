"""Import and export fault trees in the Open-PSA Model Exchange Format, which SCRAM also reads.

Both directions pass through a graph of gates and events (`graph`). Start at `reader` for import and
at `writer` for export.
"""
