"""Turn a CSV file, a workbook or pasted text into a table of checked values.

The steps are the same for parts lists, life data and libraries. `source` loads the cells, `table`
finds the headings and the body, `columns` decides which field each column holds, and `values`
parses the cells. A `context` is passed through them all, to supply the user's answers and collect
the problems.
"""
