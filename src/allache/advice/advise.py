"""A stock's advised catch, and the tables that account for it."""

import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from decimal import ROUND_DOWN, Context
from types import MappingProxyType
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from allache.advice import acceptance, harvest, strategy
from allache.advice.allocation import allocate
from allache.advice.meeting import Meeting
from allache.advice.rules import LABELS, RULES, UNKNOWN, HarvestRule

COLUMNS = [
    *("model", "year", "status", "basis", "proxy", "b_ratio", "f_ratio"),
    *(f"p_{label}" for label in LABELS),
    *("rule", "option", "advice_year", "rule_catch_t", "risk_met", "group_status", "group_catch_t"),
    *("catch_t", "fit_status", "simulated", "harvest_rule", "fallback", "series", "disagreement"),
    *("rate", "relative_index"),
]
OPTION_COLUMNS = [
    *("option", "catch_t", "in_rule", "p_green", "p_collapse", "depleted", "rebuilding_year"),
]
_NEGLIGIBLE = 1e-4  # of the largest catch
_LEVELS = (0, 0.25, 0.5, 0.75, 1, 1.25, 1.5)  # of the last catch, in the strategy matrix


@dataclass(frozen=True)
class Advice:
    """The tables of results/<stock>/advice/."""

    advice: pd.DataFrame
    options: pd.DataFrame
    strategy: pd.DataFrame
    allocation: pd.DataFrame
    acceptance: pd.DataFrame
    pool: pd.DataFrame
    rules: pd.DataFrame


class Outcome(NamedTuple):
    """What a rule gives, the ceiling that binds, and all of its ceilings."""

    tonnes: float = math.nan
    option: str = ""
    ceilings: Mapping[str, float] = MappingProxyType({})


def _rounded_down(tonnes: float, digits: int = 3) -> float:
    """So that the figure printed still meets its rule."""
    return float(Context(digits, ROUND_DOWN).create_decimal(f"{tonnes:.12g}"))


def _printable(name: str, tonnes: float, meeting: Meeting) -> float:
    """A figure from draws ends at the first digit that their error reaches."""
    # The kilograms that a collapsed stock yields are a closure.
    if tonnes < min(1, _NEGLIGIBLE * max(meeting.data.catch, default=0)) or not tonnes:
        return 0.0
    if name not in ("hockey_stick", "blim_risk", "rebuild") or not meeting.future:
        return _rounded_down(tonnes)
    if name == "rebuild" and meeting.future.b_over_bmsy[0] < 1:  # a plain cut
        return _rounded_down(tonnes)
    error = max(tonnes * meeting.future.relative_error(), tonnes * 1e-9)
    digits = math.floor(math.log10(tonnes)) - math.floor(math.log10(error)) + 1
    return _rounded_down(tonnes, min(max(digits, 1), 3))


def outcome_of(rule: HarvestRule, meeting: Meeting) -> Outcome:
    if meeting.data.catch.empty:
        return Outcome()
    meeting = meeting.for_rule(rule)
    (tonnes,), found = harvest.apply(rule, meeting.situation, meeting.terms.advice)
    if np.isnan(tonnes):
        return Outcome()
    ceilings = {
        name: _printable(name, t[0], meeting) for name, t in found.items() if np.isfinite(t[0])
    }
    if tonnes != min(t[0] for t in found.values()):
        ceilings["limited_change"] = _printable("", tonnes, meeting)
        return Outcome(ceilings["limited_change"], "limited_change", ceilings)
    option = min(ceilings, key=ceilings.__getitem__)
    return Outcome(ceilings[option], option, ceilings)


def _options(options: dict[str, float], meeting: Meeting) -> pd.DataFrame:
    rows, future, risk = [], meeting.future, meeting.terms.advice.risk
    for option, tonnes in options.items():
        row: dict[str, Any] = {"option": option, "catch_t": tonnes, "depleted": False}
        if future and future.has_probabilities:
            row |= dict(future.outcome(tonnes).iloc[-1][["p_green", "p_collapse"]])
        if future and future.is_depleted:
            row |= {"depleted": True, "rebuilding_year": future.rebuilding_year(tonnes, risk)}
        rows.append(row)
    return pd.DataFrame(rows, columns=OPTION_COLUMNS).astype({"rebuilding_year": "Int64"})


def _by_rule(meeting: Meeting) -> pd.DataFrame:
    """What each rule would advise, with its default parameters unless it is in force."""
    rows, have = [], (bool(meeting.future), bool(meeting.survey))
    for name in RULES if len(meeting.data.catch) else ():
        rule = meeting.rule if name == meeting.rule.name else HarvestRule(name=name)
        if harvest.applicable(rule, *have).name == name:
            tonnes, option, _ = outcome_of(rule, meeting)
            rows.append((name, tonnes, option, name == meeting.applied.name))
    return pd.DataFrame(rows, columns=["rule", "catch_t", "option", "in_force"])


def _row(meeting: Meeting, outcome: Outcome) -> dict[str, Any]:
    found, terms, future = meeting.found, meeting.terms, meeting.future
    used = [model for _, model in meeting.pool.members]
    named = used or [model for model in meeting.models if model.name in terms.weights]
    states = {model.fit.status for model in named}
    row = asdict(found) | {f"p_{label}": share for label, share in found.shares.items()}
    row |= {
        "model": " ".join(model.name for model in named),
        "year": found.year or (named[0].status["year"] if named else None),
        "group_status": terms.decision.status,
        "group_catch_t": terms.decision.catch_t,
        "fit_status": next((s for s in ("failed", "warning", "ok") if s in states), ""),
        "harvest_rule": meeting.rule.name,
        "fallback": meeting.fallback,
        "series": meeting.survey and meeting.survey.series,
        "disagreement": meeting.disagree,
    }
    if survey := meeting.survey:
        row |= {"rate": survey.share(meeting.rule.rate), "relative_index": survey.is_relative}
    if future and future.has_probabilities:
        row["risk_met"] = future.highest_catch(terms.advice.risk) is not None
    if len(meeting.data.catch):
        row["advice_year"] = meeting.data.last_year + terms.projections.interim_years + 1
    if outcome.option:
        label = terms.decision.status or found.status
        is_own = meeting.strictly or set(outcome.ceilings) & set(vars(terms.advice.rules)[label])
        row |= {"rule": label if is_own else UNKNOWN, "option": outcome.option}
    return row | {"rule_catch_t": outcome.tonnes}


def advise(meeting: Meeting, catch: pd.DataFrame) -> Advice:
    """`catch` is the clean table, whose countries and fleets share the advice."""
    terms, future, outcome = meeting.terms, meeting.future, outcome_of(meeting.rule, meeting)
    listed = harvest.status_options(meeting.situation, terms.advice)
    options = {name: _printable(name, t[0], meeting) for name, t in listed.items()} | dict(
        outcome.ceilings
    )
    # The group's own words might contradict the rule's tonnage.
    tonnes = math.nan if terms.decision.has_words else outcome.tonnes
    if terms.decision.catch_t is not None:
        tonnes = options["group"] = terms.decision.catch_t

    matrix = pd.DataFrame(columns=strategy.COLUMNS)
    if future and future.has_probabilities:
        levels = {_rounded_down(level * options["last"]) for level in _LEVELS}
        levels |= {t for t in (options["risk"], tonnes) if not math.isnan(t)}
        matrix = pd.concat([future.outcome(t) for t in sorted(levels)])
    described = _options(options, meeting)
    items = [(m.name, *item[:4], item.verdict) for m in meeting.models for item in m.items]
    row = _row(meeting, outcome) | {"catch_t": tonnes}
    simulated = catch["simulated"].any() or any(m.fit.simulated for _, m in meeting.pool.members)
    tables = (
        pd.DataFrame([row], columns=COLUMNS),
        described.assign(in_rule=described["option"].isin(outcome.ceilings)),
        matrix.reindex(columns=[*strategy.COLUMNS, "fit_status", "simulated", *strategy.BIOMASS]),
        allocate(tonnes, catch, terms.advice),
        pd.DataFrame(items, columns=acceptance.COLUMNS),
        meeting.pool.table(meeting.models, terms.thresholds),
        _by_rule(meeting),
    )
    marks: dict[str, Any] = {"fit_status": row["fit_status"], "simulated": bool(simulated)}
    return Advice(*(table.assign(**marks) for table in tables))
