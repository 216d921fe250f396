"""CPU seconds of the life-history stage, for 40,000 simulated fish and 3,000 otoliths read twice.

The time is that of every analysis, resampling included, from clean tables in memory.
"""

import sys
import time
from pathlib import Path

from headline import headline

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from support.fish import analysed, simulated_fish, simulated_otoliths

fish = simulated_fish(40_000, years=9, within_year=True)
otoliths = simulated_otoliths(fish[:3000], misread=0.1)
for name, clean in {
    "with otoliths": {"fish": fish, "otoliths": otoliths},
    "without, by ELEFAN with 200 bootstrap fits": {"fish": fish},
}.items():
    start = time.process_time()
    analysed(**clean)
    headline(f"40,000 fish, {name}", time.process_time() - start, "CPU s")
