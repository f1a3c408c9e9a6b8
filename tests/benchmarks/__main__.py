"""Run from the project's root, with the `benchmark` extra installed:

python -m tests.benchmarks [speed] [scale] [plant]
"""

import sys

from tests.benchmarks import plant, scale, speed

# `plant` comes last, because it leaves memory tracing on.
for name in sys.argv[1:] or ["speed", "scale", "plant"]:
    {"speed": speed, "scale": scale, "plant": plant}[name].main()
    print()
