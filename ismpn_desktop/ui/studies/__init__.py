"""The pages under Studies."""
