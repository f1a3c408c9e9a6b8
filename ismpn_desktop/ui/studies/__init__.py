"""The pages under Studies, and the base classes that the optimisers and some result pages share."""
