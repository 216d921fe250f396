"""The sentences and tables on which fits were accepted, and on how the harvest rule was tested."""

from collections.abc import Iterator, Mapping
from typing import Any

import pandas as pd

from allache.advice.pool import POOL
from allache.advice.rules import IN_FORCE
from allache.mse.settings import ACCEPTED_RISK, ALL
from allache.report.chapter import StockChapter
from allache.report.markdown import Table, escape, labelled
from allache.report.tables import ranged
from allache.results.trials import long_term_risks, statistics
from allache.settings import in_language
from allache.wording import MISSING, Wording

_MARKS = {"accepted": "ok", "reservations": "warning", "rejected": "failed"}
_YES_OR_NO = ("converged", "informed", "scale", "restarts", "own_checks")


def _verdict(verdict: str, words: Wording) -> str:
    return f"[{words(f'acceptance.verdict.{verdict}')}]{{.verdict-{_MARKS[verdict]}}}"


def _rule(name: Any, words: Wording) -> str:
    return words.get(f"harvest_rule.{name}", escape(name))


def pool_table(chapter: StockChapter, words: Wording) -> Table | None:
    body = []
    for row in chapter.advice.pool.to_dict("records"):
        verdict = (
            ""
            if row["model"] == POOL and pd.isna(row["verdict"])
            else _verdict(row["verdict"], words)
        )
        if pd.notna(row["overruled"]):
            verdict += (
                f" ({words('acceptance.overruled.' + ('in' if row['overruled'] else 'out'))})"
            )
        body.append(
            [
                labelled(row["model"], words) if verdict else f"**{words('acceptance.pool')}**",
                verdict,
                words.percent(row["weight"]) if row["weight"] else MISSING,
                *(
                    ranged(row, n, lambda x: words.fixed(x, 2), words)
                    for n in ("b_over_bmsy", "f_over_fmsy")
                ),
                words(f"status.{row['status']}"),
            ]
        )
    header = [words("column.model"), words("column.verdict"), words("acceptance.weight")]
    header += [words("quantity.b_over_bmsy"), words("quantity.f_over_fmsy"), words("column.status")]
    return Table(header, body, "llrrrl") if body else None


def _value(row: Mapping[Any, Any], words: Wording) -> str:
    if row["item"] in _YES_OR_NO:
        return words("yes" if row["value"] else "no")
    return words.fixed(row["value"], 0 if row["item"] in ("index_age", "precision") else 2)


def checklist_table(chapter: StockChapter, words: Wording) -> Table | None:
    """The items in rows, for the reference models."""
    rows, names = chapter.advice.acceptance, chapter.reference_names
    body = []
    for item, own in rows[rows["model"].isin(names)].groupby("item", sort=False):
        cells = {
            row["model"]: f"[{_value(row, words)}]{{.verdict-{_MARKS[row['verdict']]}}}"
            for row in own.to_dict("records")
        }
        limits = [own[f"{kind}_limit"].iloc[0] for kind in ("reservation", "rejection")]
        shown = [
            MISSING if pd.isna(x) else words("no") if item in _YES_OR_NO else words.exact(x)
            for x in limits
        ]
        body.append(
            [words(f"acceptance.item.{item}"), *shown, *(cells.get(n, MISSING) for n in names)]
        )
    header = [words("column.check"), *(words(f"acceptance.{n}") for n in ("doubt_at", "reject_at"))]
    return (
        Table(
            [*header, *(labelled(name, words) for name in names)],
            body,
            "l" + "r" * (2 + len(names)),
        )
        if body
        else None
    )


def acceptance_sentences(chapter: StockChapter, words: Wording) -> Iterator[str]:
    rows = chapter.advice.acceptance
    for model, own in rows[rows["verdict"] == "rejected"].groupby("model", sort=False):
        reasons = words("list_mark").join(
            words(f"acceptance.because.{item}") for item in own["item"]
        )
        yield words("acceptance.rejected", model=labelled(model, words), reasons=reasons)
    for model, ruling in chapter.settings.advice.overrule.items():
        reason = escape(in_language(ruling.reason, words("language")))
        yield words(
            f"acceptance.ruling.{'in' if ruling.accepted else 'out'}",
            model=labelled(model, words),
            reason=reason,
        )
    if chapter.advice_row["harvest_rule"] == "by_status" and (rows["verdict"] == "rejected").any():
        yield words("acceptance.not_applied")


def rule_sentences(chapter: StockChapter, words: Wording) -> Iterator[str]:
    row, rule = chapter.advice_row, chapter.settings.advice.rule
    if row["fallback"]:
        yield words(f"rule.fallback.{row['fallback']}")
    values = {
        key: words.exact(x) for key, x in rule.model_dump().items() if isinstance(x, int | float)
    }
    rate = (
        words("rule.share_of_biomass", share=words("percent", n=words.exact(100 * row["rate"])))
        if row["series"]
        else ""
    )
    if row["relative_index"] is True:
        rate = words("rule.per_unit", tonnes=words.number(row["rate"]))
    shares = {
        key: words.percent(vars(rule)[key]) for key in ("fractile", "index_trigger", "risk", "cut")
    }
    values |= shares | {"rate": rate, "series": labelled(row["series"], words)}
    parts: list[str] = ["recent_catch" if row["fallback"] == "catch" else rule.name]
    if row["fallback"] == "index":
        parts = ["harvest_rate", "phased_cut"]
    elif parts == ["precautionary"]:
        yield words("rule.lowest")
        parts = [
            "hockey_stick",
            *(["harvest_rate", "phased_cut"] if row["series"] else ["no_survey"]),
        ]
    yield from (words(f"rule.says.{part}", **values) for part in parts)
    for key in ("max_rise", "max_cut"):
        if (share := vars(rule)[key]) is not None:
            yield words(f"rule.says.{key}", share=words.percent(share))
    if row["disagreement"]:
        yield words("rule.disagreement")


def _with_error(row: Any, name: str, words: Wording) -> str:
    error = words.fixed(200 * row[f"{name}_error"], 1)
    return f"{words.fixed(100 * row[name])} [± {error}]{{.interval}}"


def tested_risk(chapter: StockChapter, words: Wording) -> str:
    """For the summary; empty if the rule was not tested."""
    if not (risks := long_term_risks(chapter.results.tested("mse", "performance"))):
        return ""
    own, none = map(words.probability, risks)
    return words("trial.note", risk=own, unfished=none)


def risk_sentences(chapter: StockChapter, words: Wording) -> Iterator[str]:
    table = chapter.results.tested("mse", "performance")
    if table.empty:
        return
    (said,) = chapter.results.tested("mse", "conditioning").to_dict("records")
    yield (
        words("trial.conditioned", model=labelled(said["model"], words))
        if said["model"]
        else words("trial.assumed")
    )
    short, long = (statistics(table, period) for period in ("short", "long"))
    risks = {
        f"{when}_{rule}": words.probability(rows["risk3"][rule])
        for when, rows in (("short", short), ("long", long))
        for rule in (IN_FORCE, "no_catch")
    }
    yield words("trial.risk", share=words.percent(long["catch_over_msy"][IN_FORCE]), **risks)
    excess = long["risk3"][IN_FORCE] - long["risk3"]["no_catch"]
    yield words("trial.within" if excess <= ACCEPTED_RISK else "trial.beyond")
    for row in chapter.results.tested("mse", "tuning").to_dict("records"):
        values = {"value": words.exact(row["value"]), "catch": words.tonnes(row["catch_t"])}
        values |= {
            "parameter": escape(row["parameter"]),
            "excess": words.fixed(100 * row["excess_risk"]),
        }
        yield words(
            "trial.tuned" if row["met"] else "trial.untuned",
            rule=_rule(row["rule"], words),
            **values,
        )
    for model in table.loc[
        (table["feedback"] == "full") & (table["rule"] == IN_FORCE), "operating_model"
    ].unique():
        quick, full = (
            statistics(table, "long", operating_model=model, feedback=f).to_dict("index")[IN_FORCE]
            for f in ("quick", "full")
        )
        failed = statistics(table, ALL, operating_model=model, feedback="full")["failed_fits"][
            IN_FORCE
        ]
        yield words(
            "trial.full",
            model=words(f"operating_model.{model}"),
            failed=words.percent(failed),
            **{
                f"{test}_{n}": words.percent(float(row[n]))
                for test, row in (("quick", quick), ("full", full))
                for n in ("risk3", "catch_over_msy")
            },
        )


def rule_table(chapter: StockChapter, words: Wording) -> Table | None:
    table = chapter.results.tested("mse", "performance")
    if table.empty:
        return None
    short, long = (statistics(table, period) for period in ("short", "long"))
    tonnes = chapter.advice.rules.set_index("rule")["catch_t"].to_dict()
    tonnes[IN_FORCE], body = chapter.advice_row["catch_t"], []
    if (own := chapter.advice_row["harvest_rule"]) != "no_catch":
        tonnes.pop(own, None)  # that row is of its default parameters
    for rule, row in long.iterrows():
        name = f"**{_rule(rule, words)}**" if rule == IN_FORCE else _rule(rule, words)
        cells = [
            _with_error(short.loc[str(rule)], "risk3", words),
            _with_error(row, "risk3", words),
        ]
        cells += [
            words.fixed(100 * row[n]) for n in ("p_green", "catch_over_msy", "aav", "p_closure")
        ]
        body.append([name, words.tonnes(tonnes.get(rule, float("nan"))), *cells])
    names = (
        "rule",
        "first_catch",
        "short_risk",
        "long_risk",
        "p_green",
        "catch_over_msy",
        "aav",
        "p_closure",
    )
    return Table([words(f"trial.column.{name}") for name in names], body, "lrrrrrrr")


def operating_table(chapter: StockChapter, words: Wording) -> Table | None:
    table = chapter.results.tested("mse", "performance")
    if table.empty:
        return None
    own, none = (
        statistics(table, "long", "operating_model", rule=rule) for rule in (IN_FORCE, "no_catch")
    )
    sets, body = table.groupby("operating_model")["set"].first(), []
    for name, row in own.drop(ALL).iterrows():
        risks = [_with_error(row, risk, words) for risk in ("risk1", "risk2", "risk3")]
        others = none["risk3"][str(name)], row["p_green"], row["catch_over_msy"]
        labels = words(f"operating_model.{name}"), words(f"trial.set.{sets[str(name)]}")
        body.append([*labels, *risks, *(words.fixed(100 * value) for value in others)])
    names = (
        "operating_model",
        "set",
        "risk1",
        "risk2",
        "risk3",
        "unfished",
        "p_green",
        "catch_over_msy",
    )
    return Table([words(f"trial.column.{name}") for name in names], body, "llrrrrrr")
