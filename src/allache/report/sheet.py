"""The sentences and tables of a stock's advice sheet, for readers who are no scientists."""

import math
from typing import Any, NamedTuple

import pandas as pd

from allache.advice.labels import BASES, label_of
from allache.advice.rules import UNKNOWN, Thresholds
from allache.report import advice
from allache.report.chapter import StockChapter
from allache.report.markdown import Table, escape
from allache.report.overview import Named, with_members
from allache.results import pooled
from allache.results.trials import long_term_risks
from allache.wording import MISSING, Wording

_YEARS = 3
_TOKEN = 0.02  # of recent catches


class LastAdvice(NamedTuple):
    tonnes: float = math.nan
    year: int | None = None


def last_advice(chapter: StockChapter, shifts: pd.DataFrame | None) -> LastAdvice:
    """As the settings give it, or else as the previous run did, if that was for an earlier year."""
    year = chapter.advice_row["advice_year"]
    if (given := chapter.settings.advice.previous_catch) is not None and pd.notna(year):
        return LastAdvice(given, int(year) - 1)
    for row in [] if shifts is None else shifts.to_dict("records"):
        is_own = (row["stock"], row["quantity"]) == (chapter.results.stock, "advised_catch")
        if is_own and pd.notna(row["old"]) and row["old_year"] < year:
            return LastAdvice(float(row["old"]), int(row["old_year"]))
    return LastAdvice()


def headline(chapter: StockChapter, words: Wording) -> str:
    row = chapter.advice_row
    if own := advice.own_words(chapter, "advice", words):
        own = words("sheet.group_advice", advice=own)
    if pd.isna(row["catch_t"]):
        return own or words("text.no_advice")
    key = "closure" if row["catch_t"] == 0 else "advice"
    if pd.notna(row["group_catch_t"]):
        own = f"{words('sheet.by_group')} {own}"
    year = words("sheet.next_year") if pd.isna(row["advice_year"]) else int(row["advice_year"])
    said = [words(f"sheet.{key}", year=year, catch=words.tonnes(row["catch_t"])), own]
    if 0 < row["catch_t"] < _TOKEN * chapter.results.catch.iloc[-_YEARS:].mean():
        said.insert(1, words("sheet.as_closure"))
    return " ".join(said).strip()


def _change(new: float, old: float, words: Wording) -> str:
    if not (old > 0 and math.isfinite(new)):
        return MISSING
    return "+" * (round(100 * (new / old - 1)) > 0) + words.percent(new / old - 1)


def beside(chapter: StockChapter, last: LastAdvice, words: Wording) -> str:
    """Last year's advice and catch, and how far the advice is from each."""
    tonnes, catch, said = chapter.advice_row["catch_t"], chapter.results.catch, []
    known = {"catch": (catch.iloc[-1], catch.index[-1])} if len(catch) else {}
    for name, (old, year) in (known | ({"advice": last} if last.year else {})).items():
        said.append(words(f"sheet.last_{name}", year=year, catch=words.tonnes(old)))
        if (change := _change(tonnes, old, words)) != MISSING:
            said.append(words("sheet.change", change=change))
    return " ".join(said + [words("sheet.no_last_advice")] * (not last.year))


def reasons(chapter: StockChapter, words: Wording) -> str:
    """The state of the stock, and why the tonnage is what it is."""
    row = chapter.advice_row
    label = row["group_status"] or row["status"]
    said = [words(f"sheet.state.{label}")]
    if not row["group_status"] and pd.notna(share := row.get(f"p_{label}", math.nan)):
        said.append(words("sheet.probability", share=words.probability(share)))
    said += [words("sheet.proxy")] * (row["proxy"] is True)
    if row["group_status"]:
        said.append(advice.override_sentences(chapter, words)[0])
    if chapter.settings.advice.override:
        said.append(words("sheet.reason", reason=advice.own_words(chapter, "reason", words)))
    if row["option"]:
        said.append(_because(chapter, words))
    return " ".join(said + [words("sheet.union")] * bool(chapter.settings.union_of))


def _because(chapter: StockChapter, words: Wording) -> str:
    row = chapter.advice_row
    option, basis = row["option"], advice.basis_in_words(chapter, words)
    if advice.is_replaced(chapter):
        tonnes = words.tonnes(row["rule_catch_t"])
        return words(
            "text.replaced_advice", year=int(row["advice_year"]), catch=tonnes, basis=basis
        )
    if option == "disagreement" and not row["disagreement"]:
        option = "group_status"
    if option not in words.phrases["sheet"]["because"]:
        return words("sheet.basis", basis=basis)
    is_given = chapter.settings.advice.previous_catch is not None
    return words(
        f"sheet.because.{option}", last=words(f"sheet.the_last.{'advice' if is_given else 'catch'}")
    )


def _span(chapter: StockChapter, quantity: str, year: int, words: Wording) -> str:
    """Of the pool's members, whose median may lie far from any of them."""
    tables = (model.quantity(quantity) for _, model in pooled.members(chapter.results))
    own = [value for rows in tables for value in rows.loc[rows["year"] == year, "estimate"]]
    if len(own) < 2:
        return ""
    span = words("sheet.by_model", lower=words.percent(min(own)), upper=words.percent(max(own)))
    return f" [{span}]{{.interval}}"


def recent_status(chapter: StockChapter, thresholds: Thresholds, words: Wording) -> Table | None:
    row = chapter.advice_row
    if not row["basis"]:
        return None
    b, f = (
        pooled.history(chapter.results, name).set_index("year")["estimate"].astype(float)
        for name in BASES[row["basis"]]
    )
    years = [year for year in sorted({*b.index, *f.index}) if year <= row["year"]][-_YEARS:]
    body = []
    for year in years:
        ratios = b.get(year, math.nan), f.get(year, math.nan)
        label = advice.marked(str(label_of(*ratios, thresholds)), words)
        spans = (_span(chapter, name, year, words) for name in BASES[row["basis"]])
        cells = (words.percent(ratio) + span for ratio, span in zip(ratios, spans, strict=True))
        body.append([str(year), *cells, label])
    names = [words(f"sheet.column.{name}") for name in BASES[row["basis"]]]
    header = [words("column.year"), *names, words("sheet.column.status")]
    return Table(header, body, "lrrl") if body else None


def _final(chapter: StockChapter) -> list[dict[Any, Any]]:
    table = chapter.advice.strategy
    return table[table["year"] == table["year"].max()].to_dict("records")


def options(chapter: StockChapter, words: Wording) -> Table | None:
    """Round shares of the last catch, and the advice, with what each leads to."""
    rows, advised, last = _final(chapter), chapter.advice_row["catch_t"], chapter.results.catch
    at_risk = set(chapter.advice.options.query("option == 'risk' and catch_t > 0")["catch_t"])
    body = []
    for row in rows:
        if row["catch_t"] in at_risk - {advised}:
            continue
        cells = [words.tonnes(row["catch_t"]), _change(row["catch_t"], last.iloc[-1], words)]
        cells.append(words.percent(row["b_over_bmsy"]))
        cells += [words.probability(row[name]) for name in ("p_green", "p_collapse")]
        if row["catch_t"] == advised:
            cells[0] = words("sheet.advised", catch=cells[0])
            cells = [f"**{cell}**" for cell in cells]
        body.append(cells)
    if not body:
        return None
    names, year = ("catch", "change", "biomass", "green", "collapse"), int(rows[0]["year"])
    header = [words(f"sheet.column.{name}", year=year, last=last.index[-1]) for name in names]
    return Table(header, body, "rrrrr")


def shares(chapter: StockChapter, words: Wording) -> str:
    rows = chapter.advice.allocation
    totals = rows.groupby("country", sort=False)[["share", "catch_t"]].sum()
    if not (totals["catch_t"].sum() > 0 and any(totals.index)):
        return ""
    parts = (
        words(
            "sheet.share",
            country=escape(words.country(str(country))),
            catch=words.tonnes(row["catch_t"]),
            share=words.percent(row["share"]),
        )
        for country, row in totals.sort_values("share", ascending=False).iterrows()
    )
    key = "sheet.given_shares" if chapter.settings.advice.shares else "sheet.past_shares"
    return words(key, shares=words("list_mark").join(parts))


def regional_table(stocks: Named, shifts: pd.DataFrame | None, words: Wording) -> Table:
    body = []

    def dated(tonnes: float, year: Any) -> str:
        is_dated = pd.notna(tonnes) and pd.notna(year)
        return words.tonnes(tonnes) + (f" [({int(year)})]{{.interval}}" if is_dated else "")

    for name, chapter in with_members(stocks, words):
        row, catch = chapter.advice_row, chapter.results.catch
        last = (catch.iloc[-1], catch.index[-1]) if len(catch) else (math.nan, None)
        by_group = f" [({words('option.group')})]{{.interval}}" * advice.is_replaced(chapter)
        risks = long_term_risks(chapter.results.tested("mse", "performance"))
        body.append(
            [
                name,
                advice.marked(row["group_status"] or row["status"] or UNKNOWN, words),
                *(dated(*pair) for pair in (last, last_advice(chapter, shifts))),
                f"**{dated(row['catch_t'], row['advice_year'])}**" + by_group,
                _change(row["catch_t"], last[0], words),
                words.probability(risks[0]) if risks and not by_group else MISSING,
            ]
        )
    names = ("stock", "status", "last_catch", "last_advice", "advice", "from_catch", "risk")
    return Table([words(f"sheet.column.{name}") for name in names], body, "llrrrrr")
