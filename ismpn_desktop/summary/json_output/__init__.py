"""Results and answers as JSON values, which the commands print and the Python API returns.

The keys are public: see docs/reference/json.md.
"""
