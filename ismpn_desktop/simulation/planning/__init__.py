"""From a tree to arrays, by the cheapest method that is exact."""
