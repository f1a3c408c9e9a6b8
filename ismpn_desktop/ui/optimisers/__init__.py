"""The pages of the optimisers."""
