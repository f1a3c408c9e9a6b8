"""Results as sentences, tables and charts, which the window, reports and command line share.

Nothing here draws or prints. Most modules build a `Section`: a titled block of plain data.
"""
