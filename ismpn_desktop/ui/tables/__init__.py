"""The commands and dialogs that import and export tables and fault trees, and use a parts
library.
"""
