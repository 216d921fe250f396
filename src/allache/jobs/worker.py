"""A worker's side of a job: run it, and keep its log."""

import gc
import json
import os
import pickle
import sys
import time
import traceback
from contextlib import redirect_stderr, redirect_stdout, suppress
from pathlib import Path
from queue import SimpleQueue
from threading import Thread
from typing import Any, BinaryIO

from allache.jobs.workers import FAILURE, FINISHED, REFUSAL, record_of
from allache.problems import InputError


def _cost(start: float) -> str:
    cost = f"{time.process_time() - start:.1f} CPU s"
    with suppress(ImportError):  # Windows
        import resource

        processes = resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN  # such as Pandoc and Typst
        peak = max(resource.getrusage(process).ru_maxrss for process in processes)
        megabytes = peak / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
        cost += f", {megabytes:.0f} MB at most so far"
    return cost


def attempt(script: str, values: dict[str, Any], log_path: Path) -> str | None:
    """Send all output to the job's log. For a failure, return one plain message."""
    start = time.process_time()
    try:
        record_of(log_path).write_text(json.dumps({"script": script, "values": values}))
        with log_path.open("w", encoding="utf-8") as log:
            try:
                with redirect_stdout(log), redirect_stderr(log):
                    from allache.jobs.job import run_job

                    run_job(script, values)
            except Exception:
                traceback.print_exc(file=log)
                raise
            print(f"\n{FINISHED}{_cost(start)}", file=log)
    except InputError as error:
        return "\n".join(f"{REFUSAL}{problem}" for problem in error.problems)
    except Exception as error:
        return f"{FAILURE}{type(error).__name__}: {error} (details in {log_path.as_posix()})"
    return None


def _listen(requests: BinaryIO, jobs: SimpleQueue[Any]) -> None:
    # The workflow has ended or was killed. A job that went on could overwrite the next run's work.
    try:
        while True:
            jobs.put(pickle.load(requests))
    finally:
        os._exit(0)


def serve() -> None:
    gc.set_threshold(50_000)  # at the default, collecting takes a tenth of the drawing time
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # Neither a library nor a program that it starts may touch those two streams.
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    jobs: SimpleQueue[Any] = SimpleQueue()
    Thread(target=_listen, args=(requests, jobs), daemon=True).start()
    while True:
        pickle.dump(attempt(*jobs.get()), replies)
        replies.flush()


if __name__ == "__main__":
    with suppress(KeyboardInterrupt):
        serve()
    os._exit(1)
