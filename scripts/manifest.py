"""Record the run."""

from pathlib import Path
from typing import Any

from allache.audit.manifest import complete
from allache.study.job import run
from allache.study.results import whole

snakemake: Any


def main(job: Any) -> None:
    manifest = complete(job.params.description, Path())
    with whole(job.output[0]) as scratch:
        scratch.write_text(manifest.text(), encoding="utf-8")


if __name__ == "__main__":
    run(main, snakemake)
