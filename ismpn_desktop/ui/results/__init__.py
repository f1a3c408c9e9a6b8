"""The controller that runs simulations of the variants, and the pages that show their results."""
