"""Processes that run the workflow's scripts, one job after another.

Importing the libraries and loading a compiled model take longer than most jobs, so a process that
has done so is kept for the next job. The Snakefile loads this module, which imports nothing heavy.
"""

import os
import pickle
import subprocess
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from queue import Empty, LifoQueue
from types import SimpleNamespace
from typing import Any

from allache.study.caches import cache_variables

FAILURE, REFUSAL = "A step failed with ", "error: "
# Every job has one thread. More would also make sums depend on the machine.
_THREADS = ("OMP", "OPENBLAS", "MKL", "NUMBA", "NUMEXPR", "RAYON")


class Files(list[str]):
    """A rule's files, by position or by name, without Snakemake's classes."""

    def __init__(self, paths: Iterable[str] = (), named: Mapping[str, Any] | None = None) -> None:
        super().__init__(map(str, paths))
        self._named = {
            name: list(map(str, value)) if isinstance(value, list) else str(value)
            for name, value in (named or {}).items()
        }

    def __getattr__(self, name: str) -> Any:
        try:
            return self.__dict__["_named"][name]
        except KeyError:
            raise AttributeError(name) from None

    def __getitem__(self, key: Any) -> Any:
        return self._named[key] if isinstance(key, str) else super().__getitem__(key)

    def items(self) -> Iterator[tuple[str, Any]]:
        return iter(self._named.items())


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list):
        return list(map(_plain, value))
    return "".join(value) if isinstance(value, str) else value


def job_of(rule: Mapping[str, Any]) -> SimpleNamespace:
    """What a script may know of its job, from the variables of a rule's `run` block."""
    files = {n: Files(rule[n], dict(rule[n].items())) for n in ("input", "output", "log")}
    values = {n: SimpleNamespace(**_plain(dict(rule[n].items()))) for n in ("params", "wildcards")}
    return SimpleNamespace(**files, **values)


class JobError(Exception):
    """Its text is all that the user needs."""


class Workers:
    """As many as there are jobs at one time. They end with the process that started them."""

    def __init__(self) -> None:
        self._idle: LifoQueue[subprocess.Popen[bytes]] = LifoQueue()

    def _take(self) -> subprocess.Popen[bytes]:
        with suppress(Empty):
            while (worker := self._idle.get_nowait()).poll() is not None:
                pass
            return worker
        threads = {f"{name}_NUM_THREADS": "1" for name in _THREADS}
        return subprocess.Popen(
            [sys.executable, "-P", "-m", "allache.study.job"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | threads | cache_variables(Path()),
        )

    def run(self, script: Path, job: SimpleNamespace) -> None:
        worker = self._take()
        assert worker.stdin and worker.stdout
        try:
            pickle.dump((str(script), job), worker.stdin)
            worker.stdin.flush()
            fault = pickle.load(worker.stdout)
        except (EOFError, BrokenPipeError):
            cause = f"exit status {worker.wait()}, perhaps for lack of memory"
            raise JobError(f"{FAILURE}{cause} (details in {job.log[0]})") from None
        if fault:  # whatever state the failure left must not reach another job
            worker.communicate()
            raise JobError(fault)
        self._idle.put(worker)
