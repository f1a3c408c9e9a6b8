"""Every error, warning and note that the application gives, with its code and its wording.

`diagnostic` has the type. Each other module declares the diagnostics of one subject, as constants.
Code that finds a problem calls such a constant with the values for its placeholders, and never
words a diagnostic itself.
"""
