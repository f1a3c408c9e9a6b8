"""From bytes to cells: encodings, separators, workbooks, headings and units."""
