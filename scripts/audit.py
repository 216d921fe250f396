"""Check every registered value."""

from pathlib import Path
from typing import Any

from allache.audit.published import load_published
from allache.audit.recomputed import Results
from allache.audit.table import audit
from allache.study.results import RESULTS, write_csv


def main(job: Any) -> None:
    runs = frozenset((stock, model) for stock, model in job.params.runs)
    results = Results(RESULTS, runs, job.params.waiting)
    write_csv(audit(load_published(Path()), results), job.output[0])
