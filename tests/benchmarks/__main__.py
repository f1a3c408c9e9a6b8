"""Run the named benchmarks, or all five. They need the `benchmark` extra.

python -m tests.benchmarks [speed] [rare] [scale] [plan] [plant]
"""

import sys

from tests.benchmarks import plan, plant, rare, scale, speed

# `plant` comes last, because it leaves memory tracing on.
for name in sys.argv[1:] or ["speed", "rare", "scale", "plan", "plant"]:
    {"speed": speed, "rare": rare, "scale": scale, "plan": plan, "plant": plant}[name].main()
    print()
