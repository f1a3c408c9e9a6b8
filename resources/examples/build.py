"""Write the bundled example projects. Run it from the top of the checkout:

python -m resources.examples.build
"""

from pathlib import Path

from ismpn_desktop import save
from resources.examples.radar import radar
from resources.examples.station import station
from resources.examples.table_1 import table_1

EXAMPLES = {"table-1.ismpn": table_1, "radar.ismpn": radar, "station.ismpn": station}
"""The function that builds each example, by the name of its file."""


def write_examples() -> None:
    """Build every example and save it beside this script."""
    for name, make in EXAMPLES.items():
        save(make(), Path(__file__).with_name(name))


if __name__ == "__main__":
    write_examples()
