"""A document on disk, between the job that fills it and those that render it."""

import json
from dataclasses import asdict
from pathlib import Path

from allache.checksums import checksum
from allache.report.document import Document
from allache.report.markdown import Table
from allache.report.numbering import NumberedTable
from allache.results.files import whole


def save(document: Document, path: Path) -> None:
    # Snakemake takes a small file with the same bytes for unchanged, even if a figure is new.
    content = asdict(document) | {"figures": checksum(list(document.files.values()))}
    with whole(path) as scratch:
        scratch.write_text(json.dumps(content, default=Path.as_posix), encoding="utf-8")


def load(path: Path) -> Document:
    content = json.loads(path.read_text(encoding="utf-8"))
    return Document(
        content["text"],
        {name: Path(file) for name, file in content["files"].items()},
        [NumberedTable(**each | {"table": Table(**each["table"])}) for each in content["tables"]],
    )
