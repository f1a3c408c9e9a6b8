"""Type aliases for the NumPy arrays that the calculations pass around.

A row is the position of an element in the tree's depth-first order. Most arrays have one entry for
each row.
"""

import numpy as np
from numpy.typing import NDArray

Rows = NDArray[np.intp]
"""An array of row numbers, in which −1 usually means no row."""

Mask = NDArray[np.bool_]
"""An array of booleans, usually one for each row."""

Floats = NDArray[np.float64]
"""An array of double-precision numbers."""
