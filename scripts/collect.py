"""Join one table of every model."""

from typing import Any

from allache.study.results import joined, write_csv


def main(job: Any) -> None:
    write_csv(joined(job.input), job.output[0])
