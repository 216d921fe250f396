"""What the audit and the comparison with the previous run ask of the workflow."""

from __future__ import annotations

from typing import Any

from allache.audit.manifest import describe
from allache.audit.open_settings import trials
from allache.audit.previous import previous_run
from allache.audit.published import can_run, load_published
from allache.problems import InputError, errors
from allache.study.config import Study


class Plan:
    """Raises InputError if the register or the previous run cannot be read."""

    def __init__(self, study: Study) -> None:
        self.study, register = study, load_published(study.folder)
        self.audited, self.previous = bool(register), previous_run(study)
        self.description = describe(study, self.previous.identity if self.previous else None)
        cited = (claim.run for published in register for claim in published.claims if claim.run)
        self.recomputed = {(r.stock, r.model, r.last_year) for r in cited if can_run(r, study)}
        self.trials = trials(register, study)
        if faults := errors([p for published in register for p in published.document.problems]):
            raise InputError(list(dict.fromkeys(faults)))
        # The stocks with a model both then and now, and the method of that time.
        self.bridged = {
            name: stock.models[stock.reference_model].method
            for name, stock in (self.previous.manifest.stocks if self.previous else {}).items()
            if stock.models and name in study.stocks and study.stocks[name].models
        }

    def compared(self) -> dict[str, Any]:
        """Where the previous run is, and what must redo the comparison if it changes."""
        if not (run := self.previous):
            return {}
        return {"previous": run.name, "identity": [run.identity, run.manifest.withheld]}

    def provenance(self) -> dict[str, Any]:
        """What the report is told."""
        kept = {"last_year", "fingerprint"}
        return {
            "fingerprint": self.description["fingerprint"],
            "audited": self.audited,
            "previous": self.previous and self.previous.manifest.model_dump(include=kept),
            "bridged": list(self.bridged),
        }
