"""Opening, saving, sharing and recovering project files in the window."""
