"""How far a stock's advice can be trusted, in plain words."""

from collections.abc import Iterator

import numpy as np

from allache.advice.pool import POOL
from allache.advice.rules import IN_FORCE, LABELS, UNKNOWN
from allache.data.strata import span
from allache.mse.settings import ACCEPTED_RISK, ALL
from allache.report.advice import is_replaced
from allache.report.chapter import StockChapter
from allache.report.markdown import labelled
from allache.results.trials import long_term_risks, statistics
from allache.wording import Wording

_DOUBTS = 3
# The checklist's reservations that a manager can make sense of, the gravest first.
_RESERVATIONS = ("overestimates", "last_surveys", "survey_excess", "msy_seen", "precision")
_NOTABLE = 0.02  # of added risk
_BIAS = 0.1


def agreement(chapter: StockChapter, words: Wording) -> str:
    pool = chapter.advice.pool
    rows = pool[(pool["weight"] > 0) & (pool["model"] != POOL)]
    if rows.empty:
        rests_on = chapter.advice_row["fallback"] or "catch"
        return words(f"trust.no_model.{rests_on}") if len(pool) else words("text.no_model")
    verdicts = [
        words(
            "trust.finds",
            models=", ".join(labelled(name, words) for name in own["model"]),
            label=words(f"status.{label}"),
        )
        for label in (*reversed(LABELS), UNKNOWN)
        if len(own := rows[rows["status"] == label])
    ]
    case = "disagree" if verdicts[1:] else "agree" if len(rows) > 1 else "alone"
    said = words(f"trust.{case}", verdicts=words("list_mark").join(verdicts))
    others = chapter.advice_row["disagreement"] and case != "disagree"
    return f"{said} {words('trust.others_disagree')}" if others else said


def tested_risk(chapter: StockChapter, words: Wording) -> str:
    table = chapter.results.tested("mse", "performance")
    # The test is of the rule, and says nothing of what the group set in its place.
    if is_replaced(chapter) or not (risks := long_term_risks(table)):
        return ""
    own, unfished = map(words.probability, risks)
    said = [words("trust.risk", risk=own, unfished=unfished)]
    said += [words("trust.too_high")] * bool(risks[0] - risks[1] > ACCEPTED_RISK)
    soon = statistics(table, "short")["risk3"]
    if soon[IN_FORCE] > risks[0] + ACCEPTED_RISK:
        own, unfished = (words.probability(soon[rule]) for rule in (IN_FORCE, "no_catch"))
        said.append(words("trust.soon", risk=own, unfished=unfished))
    is_assumed = chapter.results.tested("mse", "conditioning")["model"].fillna("").eq("").all()
    return " ".join(said + [words("trust.assumed")] * bool(is_assumed))


def replay(chapter: StockChapter, words: Wording) -> str:
    if (table := chapter.results.tested("advice", "replay")).empty:
        return ""
    rows = table[table["rule"] == IN_FORCE]
    said = [words("trust.replayed", first=rows["year"].min(), last=rows["year"].max())]
    taken = rows.dropna(subset=["catch_t", "actual_catch_t"])
    if taken["actual_catch_t"].sum() > 0:
        share = taken["catch_t"].sum() / taken["actual_catch_t"].sum()
        said.append(words("trust.replay_catch", share=words.percent(share)))
    judged = rows[rows["status"] != UNKNOWN]
    for label, own in judged.groupby("status", sort=False):
        years = span(own["year"], "\N{EN DASH}")
        said.append(words("trust.replay_found", label=words(f"status.{label}"), years=years))
    said += [words("trust.replay_unjudged")] * judged.empty
    if len(ratios := (rows["b_over_bmsy"] / rows["b_over_bmsy_today"]).dropna()):
        bias = float(np.exp(np.log(ratios).mean())) - 1
        side = "steady" if abs(bias) < _BIAS else "high" if bias > 0 else "low"
        said.append(words(f"trust.replay_{side}", share=words.percent(abs(bias))))
    return " ".join(said) if said[1:] else ""


def _of_fits(chapter: StockChapter, words: Wording) -> Iterator[str]:
    weights = chapter.advice.pool.set_index("model")["weight"]
    items = chapter.advice.acceptance
    items = items[(items["verdict"] != "accepted") & (items["model"].map(weights) > 0)]
    for item in _RESERVATIONS:
        if len(names := items.loc[items["item"] == item, "model"]):
            yield words(f"trust.doubt.{item}", models=", ".join(labelled(n, words) for n in names))


def _of_tests(chapter: StockChapter, words: Wording) -> Iterator[str]:
    table = chapter.results.tested("mse", "performance")
    if is_replaced(chapter) or not (usual := long_term_risks(table)):
        return
    risks = statistics(table, "long", "operating_model", rule=IN_FORCE)["risk3"].drop(ALL)
    for name, risk in risks.sort_values(ascending=False).items():
        if risk > usual[0] + _NOTABLE:
            case = words(f"trust.case.{name}")
            yield words("trust.doubt.case", case=case, risk=words.probability(risk))


def doubts(chapter: StockChapter, words: Wording) -> list[str]:
    """The gravest reservation on a fit that has weight, then the simulated cases that hurt most."""
    fits, tests = list(_of_fits(chapter, words)), list(_of_tests(chapter, words))
    if chapter.advice_row["fallback"] and chapter.advice_row["option"]:
        fits.insert(0, words(f"trust.doubt.{chapter.advice_row['fallback']}"))
    found = [*fits[:1], *tests, *fits[1:]]
    if chapter.results.projections.interim_years and not chapter.advice.strategy.empty:
        found.append(words("trust.doubt.interim"))
    return found[:_DOUBTS]
