"""The structure as the article draws it."""
