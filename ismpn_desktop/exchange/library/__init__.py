"""The user's own library of parts: laws, times and prices, with their sources."""
