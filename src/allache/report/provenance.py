"""What the templates are told of the audit, the previous run and the fingerprint."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

from allache.audit.published import load_published
from allache.audit.table import read_as_text
from allache.report.audit import AuditChapter
from allache.report.changes import ChangesChapter
from allache.wording import Wording


@dataclass(frozen=True)
class Provenance:
    fingerprint: str
    audit: AuditChapter | None = None
    changes: ChangesChapter | None = None

    @classmethod
    def read(cls, study: Path, told: dict[str, Any], words: Wording) -> Self:
        results, audit, changes = study / "results", None, None
        if told["audited"]:
            audit = AuditChapter.of(
                load_published(study), read_as_text(results / "audit.csv"), words
            )
        if told["previous"]:
            changes = ChangesChapter.read(results, told["previous"], told["bridged"], words)
        return cls(told["fingerprint"], audit, changes)
