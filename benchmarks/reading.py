"""Time and memory to read and clean a file of simulated fish, at two sizes."""

import resource
import sys
import time
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pandas as pd
from headline import headline

from allache.data.clean import clean
from allache.data.settings import DataSettings


def write(path: Path, count: int) -> None:
    rng = np.random.default_rng(0)
    length = rng.uniform(10, 38, count).round(1)
    days = pd.date_range("2000-01-01", "2021-12-31").strftime("%d/%m/%Y").to_numpy()
    fish = {
        "Espèce": rng.choice(["SAA", "SAE"], count),
        "Date": rng.choice(days, count),
        "Longueur (cm)": length,
        "Poids (g)": (0.009 * length**3 * rng.lognormal(0, 0.07, count)).round(1),
        "Sexe": rng.choice(["F", "M", ""], count),
        "Stade": rng.integers(1, 6, count),
        "Poids des gonades (g)": (0.0004 * length**3 * rng.random(count)).round(2),
    }
    path.write_text("# Simulated\n" + pd.DataFrame(fish).to_csv(sep=";", decimal=",", index=False))


def read(path: Path) -> None:
    start = time.process_time()
    settings = DataSettings.model_validate({"species": ["SAA", "SAE"], "fish": path.name})
    cleaned = clean(settings, 2021, path.parent, "benchmark")
    seconds = time.process_time() - start
    assert not cleaned.problems
    per_gigabyte = 1e9 if sys.platform == "darwin" else 1e9 / 1024
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / per_gigabyte
    fish = f"{len(cleaned.tables['fish']):,} fish"
    headline(fish, seconds, "CPU s", at_most=10)
    headline(f"{fish}, memory", peak, "GB", at_most=1)


def main() -> None:
    with TemporaryDirectory() as scratch:
        path = Path(scratch, "fish.csv")
        for count in (100_000, 1_000_000):
            # Each in a process of its own, so that the peak memory is the reader's.
            for step, arguments in ((write, (path, count)), (read, (path,))):
                process = get_context("spawn").Process(target=step, args=arguments)
                process.start()
                process.join()


if __name__ == "__main__":
    main()
