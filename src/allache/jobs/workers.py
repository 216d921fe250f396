"""Processes that run the workflow's scripts, one job after another.

Importing the libraries and loading a compiled model take longer than most jobs, so a process that
has done so is kept for the next job. The Snakefile loads this module, which imports nothing heavy.
"""

import json
import os
import pickle
import subprocess
import sys
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from queue import Empty, LifoQueue
from typing import Any

from allache.jobs.caches import job_variables

FAILURE, REFUSAL = "A step failed with ", "error: "
FINISHED = "Finished in "  # starts the last line of the log of a job that did not fail
_PYTHON = sys.executable  # before the Snakefile quotes it


def values_of(rule: Mapping[str, Any], study: Path) -> dict[str, Any]:
    """The named values among the variables of a rule's `run` block, without Snakemake's classes."""
    parts = ("input", "output", "params", "wildcards")
    named = [("study", study), *(item for part in parts for item in rule[part].items())]
    if len(dict(named)) < len(named):
        raise ValueError(f"A rule uses a name twice: {[name for name, _ in named]}")
    return json.loads(json.dumps(dict(named), default=str))


def record_of(log: Path) -> Path:
    """The file from which `allache job` runs that log's job again."""
    return log.with_suffix(".json")


def has_finished(log: Path) -> bool:
    with suppress(OSError, IndexError):
        return log.read_bytes().splitlines()[-1].startswith(FINISHED.encode())
    return False


class JobError(Exception):
    """Its text is all that the user needs."""


class Workers:
    """As many as there are jobs at one time. They end with the process that started them."""

    def __init__(self, study: Path) -> None:
        self._study = study
        self._idle: LifoQueue[subprocess.Popen[bytes]] = LifoQueue()

    def _take(self) -> subprocess.Popen[bytes]:
        with suppress(Empty):
            while (worker := self._idle.get_nowait()).poll() is not None:
                pass
            return worker
        return subprocess.Popen(
            [_PYTHON, "-P", "-m", "allache.jobs.worker"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | job_variables(self._study),
        )

    def run(self, script: str, rule: Mapping[str, Any]) -> None:
        log, values = Path(rule["log"][0]), values_of(rule, self._study)
        worker = self._take()
        assert worker.stdin and worker.stdout
        try:
            pickle.dump((script, values, log), worker.stdin)
            worker.stdin.flush()
            fault = pickle.load(worker.stdout)
        except (EOFError, OSError):  # on Windows a broken pipe is an invalid argument
            cause = f"exit status {worker.wait()}, perhaps for lack of memory"
            raise JobError(f"{FAILURE}{cause} (details in {log.as_posix()})") from None
        if fault:  # whatever state the failure left must not reach another job
            worker.communicate()
            raise JobError(fault)
        self._idle.put(worker)
