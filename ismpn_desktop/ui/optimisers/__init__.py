"""The pages under Optimise, one for each optimiser."""
