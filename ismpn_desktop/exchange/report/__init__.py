"""The report for a design review, as PDF, HTML or XLSX.

It is made in three steps: `content` gathers what it says, `writing.illustrate` has its charts
drawn, and `writing.write_report` saves it in one of the formats.
"""
