"""results/audit.csv: one row for each check of a published value."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pandas as pd

from allache.audit.claims import Claim
from allache.audit.published import Published
from allache.audit.recomputed import Results
from allache.audit.verdicts import QUERY, UNAVAILABLE, Outcome, against_itself
from allache.settings import Text, in_language

COLUMNS = [
    *("publication", "value", "where", "what", "unit", "published"),
    *("published_lower", "published_upper", "check", "against", "recomputed", "verdict"),
    *("accepted_lower", "accepted_upper", "tolerance", "basis", "reason", "missing"),
    *("assumed", "note", "compared_with"),
    *("setups", "setups_fitted", "range_lower", "range_upper", "within"),
]


def against(claim: Claim) -> str:
    """The formula, or the result, that the value is compared with."""
    check, run = claim.check, claim.run
    if check is None:
        return ""
    if run:
        parts = (run.stock, run.model, check.quantity, check.series, check.year or run.last_year)
        statistic = "" if check.statistic == "estimate" else check.statistic
        return " ".join(str(part) for part in (*parts, check.period, statistic) if part)
    if check.between:
        return f"{check.between[0]} \u2264 {check.of or 'x'} \u2264 {check.between[1]}"
    return check.equals or check.near or ""


def assumptions(claim: Claim) -> list[Text]:
    return [part.assumed for part in (claim.run, claim.check) if part and part.assumed]


def notes(claim: Claim, verdict: str) -> list[Text]:
    texts = (
        (claim.check.query if verdict == QUERY else None, claim.check.note) if claim.check else ()
    )
    return [text for text in texts if text]


def _outcome(claim: Claim, publication: str, results: Results) -> Outcome:
    if claim.check is None:
        return Outcome(UNAVAILABLE, reason="needs", missing=in_language(claim.item.needs, "en"))
    return results.outcome(claim, publication) if claim.run else against_itself(claim)


def _rows(published: Published, results: Results) -> Iterator[dict[str, Any]]:
    for claim in published.claims:
        item, check = claim.item, claim.check
        outcome = _outcome(claim, published.name, results)
        yield {
            "publication": published.name,
            "value": item.name,
            "where": in_language(item.where, "en"),
            "what": item.label("en"),
            "unit": item.spec.unit,
            "published": item.printed,
            **dict(zip(("published_lower", "published_upper"), claim.interval or (), strict=False)),
            "check": check.kind if check else "needs",
            "against": against(claim),
            **vars(outcome),
            "assumed": " ".join(in_language(text, "en") for text in assumptions(claim)),
            "note": " ".join(in_language(text, "en") for text in notes(claim, outcome.verdict)),
            "setups": " ".join(claim.run.setups if claim.run else ()),
            "compared_with": in_language(check.what if check else None, "en"),
        }


def audit(register: list[Published], results: Results) -> pd.DataFrame:
    """In the order of the publications' claims."""
    rows = [row for published in register for row in _rows(published, results)]
    return pd.DataFrame(rows, columns=COLUMNS).astype({"setups_fitted": "Int64"})


def read_as_text(path: Path) -> pd.DataFrame:
    """All as text, so that printed digits stay as they are."""
    return pd.read_csv(path, dtype=str, keep_default_na=False)
