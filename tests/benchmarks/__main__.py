"""Run from the project's root, with the `benchmark` extra installed:

python -m tests.benchmarks [speed] [rare] [scale] [plant]
"""

import sys

from tests.benchmarks import plant, rare, scale, speed

# `plant` comes last, because it leaves memory tracing on.
for name in sys.argv[1:] or ["speed", "rare", "scale", "plant"]:
    {"speed": speed, "rare": rare, "scale": scale, "plant": plant}[name].main()
    print()
