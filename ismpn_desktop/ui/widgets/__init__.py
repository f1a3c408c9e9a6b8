"""Widgets, dialogs and small helpers that several pages of the window share."""
