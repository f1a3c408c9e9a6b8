"""From a tree to flat arrays, through the kernels, to estimates with intervals."""
