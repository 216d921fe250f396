"""One stock's bridge from the previous run to this one."""

from pathlib import Path
from typing import Any

from allache.audit.bridge import bridge
from allache.audit.record import Record
from allache.study.results import write_csv


def main(job: Any) -> None:
    old, new = Record.open(Path(job.params.previous[0])), Record.under_way(job.params.description)
    write_csv(bridge(old, new, job.wildcards.stock), job.output[0])
