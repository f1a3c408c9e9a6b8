"""Reading numbers and units as people type them, and writing them for people to read.

Every time that is stored or computed is in hours. Only text follows the user's unit and locale.

- `numbers`: parsing and formatting of bare numbers.
- `units`: the units of time, rate and money, and the ways in which they are spelt.
- `amounts`: parsing of a number with its unit, such as `30 min`.
- `display`: the unit of time and the currency in which values are shown.
- `notation`: the heading, formatting and parsing of one input in the unit that is shown.
- `charts_and_tables`: charts, tables and sections of text as plain data, ready to be drawn.
"""
