"""What a run on Slurm needs beside Snakemake's plugin."""

import os
import re
import subprocess
import time
from pathlib import Path

# The prefix of profiles/slurm, and the plugin's name for one run.
_JOB_NAME = re.compile(r"allache_[0-9a-f-]{36}")
_PATIENCE = 120  # seconds


def _jobs_of(study: Path) -> list[str]:
    command = ["squeue", "--me", "--noheader", "--format=%i|%j|%Z"]
    listing = subprocess.run(command, capture_output=True, check=False).stdout
    jobs = (line.split("|", 2) for line in os.fsdecode(listing).splitlines() if "|" in line)
    here = study.resolve()
    return [n for n, name, at in jobs if _JOB_NAME.fullmatch(name) and Path(at).resolve() == here]


def cancel_leftovers(study: Path) -> None:
    """Stop the jobs of a killed run, which would write over this one's. Hold the study's lock."""
    deadline = time.monotonic() + _PATIENCE
    while jobs := _jobs_of(study):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Jobs of an earlier run will not stop: {', '.join(jobs)}.")
        subprocess.run(["scancel", "--quiet", *jobs], check=False)
        time.sleep(1)
