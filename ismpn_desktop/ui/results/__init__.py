"""Running variants, and the pages that show what the runs found."""
