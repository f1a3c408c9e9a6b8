"""Tables in and out, and reports."""
