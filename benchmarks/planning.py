"""The time that Snakemake takes to plan a large study of simulated stocks, checks included."""

import re
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from headline import headline

ROOT = Path(__file__).parents[1]
MODELS = 24  # of four jobs each


def write(study: Path, stocks: int) -> None:
    (study / "config/stocks").mkdir(parents=True)
    (study / "config/config.yaml").write_text("last_year: 2020\n")
    models = "".join(f"  m{at}: {{method: jabba, series: []}}\n" for at in range(MODELS))
    for stock in range(stocks):
        catches = "".join(f"{y},{1000 + 37 * stock + 11 * (y - 1990)}\n" for y in range(1990, 2021))
        (study / f"{stock}.csv").write_text(f"# Simulated\nyear,catch_t\n{catches}")
        settings = f"data: {{catch: {stock}.csv}}\nreference_model: m0\nmodels:\n{models}"
        (study / f"config/stocks/stock{stock}.yaml").write_text(settings)


def main() -> None:
    for stocks in (25, 50, 100):
        with TemporaryDirectory() as scratch:
            write(Path(scratch), stocks)
            command = [sys.executable, "-m", "snakemake", "-n", "--quiet", "rules", "-d", scratch]
            start = time.perf_counter()
            done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True)
            seconds = time.perf_counter() - start
        jobs = int(re.findall(r"total +(\d+)", done.stdout + done.stderr)[0])
        headline(f"{stocks} stocks, {jobs:,} jobs", seconds, "s", at_most=60)


if __name__ == "__main__":
    main()
