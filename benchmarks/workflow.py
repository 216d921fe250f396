"""Wall time and memory of the embedded study on two cores, in a scratch copy."""

import os
import re
import shutil
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from headline import headline

RUN = ("run", "--cores", "2")


def allache(scratch: Path, *arguments: str) -> float:
    """Seconds, in a study and with compile caches that belong to this benchmark alone."""
    caches = {
        "PYTENSOR_FLAGS": f"base_compiledir={scratch}/pytensor",
        "NUMBA_CACHE_DIR": f"{scratch}/numba",
    }
    command, start = [sys.executable, "-m", "allache.cli", *arguments], time.perf_counter()
    subprocess.run(
        command, cwd=scratch / "study", env=os.environ | caches, check=True, stdout=subprocess.PIPE
    )
    return time.perf_counter() - start


def start_afresh(scratch: Path) -> None:
    shutil.rmtree(scratch / "study", ignore_errors=True)
    (scratch / "study").mkdir()
    allache(scratch, "init", ".")


def largest_process(scratch: Path) -> float:
    """From the jobs' logs, since no process waits for the workers."""
    logs = (log.read_text(encoding="utf-8") for log in scratch.glob("study/results/logs/*/*.log"))
    return max(int(peak) for log in logs for peak in re.findall(r"(\d+) MB at most", log)) / 1000


def append(file: Path, text: str) -> None:
    file.parent.mkdir(exist_ok=True)
    with file.open("a", encoding="utf-8") as stream:
        stream.write(text)


def hold_back_a_year(scratch: Path) -> tuple[Path, str]:
    """Make Zone C end a year sooner. Returns its config file as it was."""
    file = scratch / "study/config/stocks/sardine_c.yaml"
    text = file.read_text(encoding="utf-8")
    file.write_text(text.replace("\ndata:\n", "\ndata:\n  last_year: 2020\n"), encoding="utf-8")
    return file, text


def main() -> None:
    with TemporaryDirectory() as name:
        scratch = Path(name)
        start_afresh(scratch)
        headline("whole study, first run", allache(scratch, *RUN), "s", at_most=300)
        headline("largest process", largest_process(scratch), "GB", at_most=1.5)
        headline("nothing to do", allache(scratch, *RUN), "s", at_most=3)
        headline("--help", allache(scratch, "--help"), "s", at_most=0.5)
        headline("verify", allache(scratch, "verify"), "s", at_most=5)
        allache(scratch, "archive", "run.zip")
        headline("compare", allache(scratch, "compare", "run.zip"), "s", at_most=5)
        for language in ("en", "fr"):
            append(scratch / f"study/config/text/sardine_c.{language}.md", "\nSardina.\n")
        headline("every report after an edit of the text", allache(scratch, *RUN), "s", at_most=45)

        start_afresh(scratch)
        file, text = hold_back_a_year(scratch)
        headline("whole study, warm compile cache", allache(scratch, *RUN), "s", at_most=180)
        file.write_text(text, encoding="utf-8")
        seconds = allache(scratch, *RUN, "results/reports/report.en.html")
        headline("a new year for Zone C, to the HTML report", seconds, "s", at_most=90)


if __name__ == "__main__":
    main()
