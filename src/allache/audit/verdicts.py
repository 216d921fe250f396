"""Judge a claim. Every tolerance follows from the printed numbers or from Monte Carlo error."""

import math
from dataclasses import dataclass, replace

from allache.audit.claims import Claim
from allache.audit.noise import REAL
from allache.audit.printed import Rounded, is_number

REPRODUCED, DIFFERS, INDICATIVE = "reproduced", "differs", "indicative"
CONSISTENT, INCONSISTENT, UNAVAILABLE = "consistent", "inconsistent", "inputs unavailable"
QUERY = "query"
VERDICTS = (REPRODUCED, DIFFERS, INDICATIVE, CONSISTENT, INCONSISTENT, QUERY, UNAVAILABLE)
_DECIMAL_PLACE = 10 * (1 - 1e-9)


@dataclass(frozen=True)
class Outcome:
    """The accepted limits are those of `recomputed` or, where there is none, of the printed value.

    `reason` says why a run gave no number, or what limits the one it gave.
    """

    verdict: str
    recomputed: float | str = math.nan
    accepted_lower: float = math.nan
    accepted_upper: float = math.nan
    tolerance: float = math.nan
    basis: str = ""
    reason: str = ""
    missing: str = ""
    range_lower: float = math.nan
    range_upper: float = math.nan
    within: bool | None = None
    setups_fitted: int | None = None


def _agreement(printed: Rounded, found: Rounded, basis: str, verdicts: tuple[str, str]) -> Outcome:
    lower = printed.lower - (found.upper - found.value)
    upper = printed.upper + (found.value - found.lower)
    tolerance = upper - printed.value if found.value > printed.value else printed.value - lower
    verdict = verdicts[0] if printed.meets(found) else verdicts[1]
    return Outcome(verdict, found.value, lower, upper, tolerance, basis if tolerance else "exact")


def _between(claim: Claim) -> Outcome:
    lower, upper = claim.formulas["lower"].rounded().lower, claim.formulas["upper"].rounded().upper
    derived = claim.formulas["of"].rounded() if "of" in claim.formulas else None
    subject = derived or claim.item.number
    inside = subject.meets(Rounded(subject.value, lower, upper))
    recomputed = derived.value if derived else math.nan
    return Outcome(CONSISTENT if inside else INCONSISTENT, recomputed, lower, upper, basis="limits")


def _near(claim: Claim) -> Outcome:
    printed, found = claim.item.number.value, claim.formulas["near"].value()
    lower, upper = sorted((printed / _DECIMAL_PLACE, printed * _DECIMAL_PLACE))
    verdict = CONSISTENT if lower <= found <= upper else INCONSISTENT
    return Outcome(verdict, found, lower, upper, basis="tenfold")


def _unless_assumed(outcome: Outcome, claim: Claim) -> Outcome:
    assumed = any(part and part.assumed for part in (claim.check, claim.run))
    return Outcome(INDICATIVE, outcome.recomputed) if assumed else outcome


def against_itself(claim: Claim) -> Outcome:
    """The printed value against the publication's other numbers."""
    if "equals" in claim.formulas:
        found = claim.formulas["equals"].rounded()
        outcome = _agreement(claim.item.number, found, "rounding", (CONSISTENT, INCONSISTENT))
    else:
        outcome = _near(claim) if "near" in claim.formulas else _between(claim)
    if outcome.verdict == INCONSISTENT and claim.check and claim.check.query:
        return replace(outcome, verdict=QUERY)
    return _unless_assumed(outcome, claim)


def against_run(claim: Claim, value: float | str, error: float = 0) -> Outcome:
    """The printed value against a recomputed one, whose Monte Carlo standard error is `error`."""
    printed = claim.item.number
    if isinstance(value, str) or not is_number(claim.item.printed):
        return Outcome(INDICATIVE, value)
    if claim.interval:
        published = Rounded(printed.value, *claim.interval)
        outcome = _agreement(published, Rounded(value, value, value), "", (REPRODUCED, DIFFERS))
        return _unless_assumed(replace(outcome, basis="interval"), claim)
    # The publication's own sample is taken to be as noisy as this one.
    margin, basis = REAL * math.sqrt(2) * error, "monte_carlo" if error else "rounding"
    found = Rounded(value, value - margin, value + margin)
    return _unless_assumed(_agreement(printed, found, basis, (REPRODUCED, DIFFERS)), claim)


def against_range(claim: Claim, outcomes: list[Outcome]) -> Outcome:
    """The printed value against those of several set-ups, less any that gave no number."""
    fitted = [each for each in outcomes if math.isfinite(float(each.recomputed))]
    if not fitted:
        return outcomes[0]
    lower, upper = (end(float(each.recomputed) for each in fitted) for end in (min, max))
    printed = claim.item.number
    return Outcome(
        INDICATIVE,
        reason="fit_warning" if any(each.reason for each in fitted) else "",
        range_lower=lower,
        range_upper=upper,
        within=printed.meets(Rounded(lower, lower, upper))
        if is_number(claim.item.printed)
        else None,
        setups_fitted=len(fitted),
    )
