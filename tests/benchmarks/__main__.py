"""Run from the project's root, with the `benchmark` extra installed:

python -m tests.benchmarks [speed] [scale]
"""

import sys

from tests.benchmarks import scale, speed

for name in sys.argv[1:] or ["speed", "scale"]:
    {"speed": speed, "scale": scale}[name].main()
    print()
