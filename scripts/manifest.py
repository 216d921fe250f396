"""Record the run."""

from pathlib import Path
from typing import Any

from allache.audit.manifest import complete
from allache.study.results import whole


def main(job: Any) -> None:
    manifest = complete(job.params.description, Path())
    with whole(job.output[0]) as scratch:
        scratch.write_text(manifest.text(), encoding="utf-8")
