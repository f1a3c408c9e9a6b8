"""Basic services that every other package uses. Only `diagnostics` knows about reliability.

- `diagnostics`: every error, warning and note, with its code and its wording.
- `errors`: the exceptions for bad input and for cancelled work.
- `translation`: `tr`, through which all text that a user sees goes.
- `arrays`: type aliases for NumPy arrays.
- `atomic_write`: replacing a file so that a crash never leaves it half written.
- `file_permissions`: giving the new file the permissions of the one that it replaces.
- `paths`: where bundled files and per-user files are.
- `json_decoding`: turning untrusted JSON values into dataclasses.
"""
