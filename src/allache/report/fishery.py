"""The tables and sentences on a stock's catch, effort, surveys and sampling."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import pandas as pd

from allache.data.cohorts import consistency, tables_at_age
from allache.data.strata import matches
from allache.data.summaries import (
    FLEET,
    by_year,
    catch_rates,
    fish_aged,
    labels_of,
    sampling_totals,
)
from allache.report.markdown import Table, escape, labelled
from allache.report.tables import scaled_tonnes
from allache.results.assessment import Assessment
from allache.wording import MISSING, Wording

_LAST_YEARS = 7
_TABLES = (
    *("catch", "effort", "cpue", "catch_effort", "index", "surveys"),
    *("sampling", "catch_at_length", "catch_at_age", "index_at_age"),
)


def has_data(stock: Assessment) -> bool:
    return not stock.catch.empty or any(len(stock.clean(name)) for name in _TABLES)


def _wide(
    values: pd.DataFrame, header: Sequence[str], show: Callable[[float], str]
) -> Table | None:
    body = [[str(label), *map(show, row)] for label, *row in values.itertuples()]
    return Table(header, body, "l" + "r" * values.shape[1]) if body else None


def _thousands(fish: pd.DataFrame, header: Sequence[str], words: Wording) -> Table | None:
    """To the single fish where whole thousands would leave little but zeros."""
    decimals = 3 if fish.max().max() < 100_000 else 0
    return _wide(fish / 1000, header, lambda thousands: words.fixed(thousands, decimals))


def catch_sentences(stock: Assessment, words: Wording) -> str:
    catch, rows = stock.catch, stock.clean("catch")
    year, last = int(catch.index[-1]), catch.iloc[-1]
    said = [words("text.catch", year=year, catch=words.tonnes(last))]
    if len(catch) > 1 and catch.iloc[-2] > 0:
        change = last / catch.iloc[-2] - 1
        trend = "same" if abs(change) <= 0.005 else "more" if change > 0 else "less"
        said.append(words(f"text.catch_{trend}", share=words.percent(abs(change)), year=year - 1))
    if len(catch) >= 5:
        values = {"mean": words.tonnes(catch.iloc[-5:].mean()), "most": words.tonnes(catch.max())}
        said.append(words("text.catch_past", first=catch.index[0], year=catch.idxmax(), **values))
    countries = by_year(rows, "catch_t", ["country"]).iloc[-1].dropna().sort_values(ascending=False)
    if len(countries) > 1 and last > 0:
        shares = (
            f"{escape(words.country(key[0]))} {words.probability(tonnes / last)}"
            for key, tonnes in zip(countries.index, countries, strict=True)
        )
        said.append(words("text.catch_countries", year=year, shares=", ".join(shares)))
    totals = stock.clean("catch_totals").iloc[-1]
    said += [
        words(f"text.catch_{name}", year=year, share=words.probability(totals[f"{name}_t"] / last))
        for name in ("raised", "split")
        if totals[f"{name}_t"] > 0
    ]
    return " ".join(said)


def catch_table(stock: Assessment, words: Wording) -> Table | None:
    """None if the catch is not divided, since the annex lists the totals."""
    table = by_year(stock.clean("catch"), "catch_t", FLEET)
    if table.shape[1] < 2:
        return None
    header = [escape(words.fleet(*fleet)) for fleet in labels_of(table)]
    table = pd.concat([table, stock.catch], axis=1)
    return _wide(table, [words("column.year"), *header, words("column.total")], words.tonnes)


def _by_fleet(rows: pd.DataFrame, value: str, words: Wording) -> Table | None:
    table = by_year(rows, value, [*FLEET, "unit"])
    header = [
        f"{escape(words.fleet(country, fleet))} "
        f"({'t/' * (value == 'cpue')}{escape(words.effort_unit(unit))})"
        for country, fleet, unit in labels_of(table)
    ]

    def show(number: float) -> str:
        return words.fixed(number) if number >= 100 else words.number(number)

    return _wide(table, [words("column.year"), *header], show)


def effort_table(stock: Assessment, words: Wording) -> Table | None:
    return _by_fleet(stock.clean("effort"), "effort", words)


def cpue_table(stock: Assessment, words: Wording) -> Table | None:
    return _by_fleet(catch_rates(stock.clean("cpue")), "cpue", words)


def index_sentences(stock: Assessment, words: Wording) -> list[str]:
    said = []
    for name, rows in stock.index.groupby("series"):
        last = rows.iloc[-1]
        value = (
            words.tonnes(last["value"]) if last["unit"] == "t" else words.number(last["value"], 4)
        )
        values = {
            "series": labelled(name, words),
            "origin": words(f"origin.{last['origin']}"),
            "count": len(rows),
            "first": rows["year"].iloc[0],
            "year": last["year"],
            "value": f"{value} {escape(last['unit'])}".strip(),
            "share": words.percent(last["value"] / rows["value"].mean()),
        }
        said.append(words("text.index" if len(rows) > 1 else "text.single_index", **values))
    return said


def survey_table(stock: Assessment, words: Wording) -> Table | None:
    body = [
        [
            *(str(row["year"]), labelled(row["series"], words), escape(row["vessel"])),
            scaled_tonnes(row["measured_t"], words),
            scaled_tonnes(row["value"], words) if row["used"] else MISSING,
            words.percent(math.sqrt(math.expm1(row["se"] ** 2))),
            escape(row["zones_missing"]),
        ]
        for row in stock.clean("surveys").to_dict("records")
    ]
    names = ("year", "series", "vessel", "measured", "index", "cv", "zones_missing")
    return Table([words(f"column.{name}") for name in names], body, "lllrrrl") if body else None


def sampling_years(stock: Assessment, words: Wording) -> list[list[str]]:
    """Each year's catch, samples, fish measured, fish aged and samples per 1,000 t."""
    totals, aged = sampling_totals(stock.clean("sampling")), _aged(stock)
    totals["aged"] = (
        aged["year"].value_counts().reindex(totals.index).fillna(0 if len(aged) else math.nan)
    )
    rows = totals[["catch_t", "samples", "fish", "aged", "rate"]].itertuples()
    return [
        [str(year), words.tonnes(catch), *map(words.fixed, counts), _rate(rate, words)]
        for year, catch, *counts, rate in rows
    ]


def _rate(rate: float, words: Wording) -> str:
    """Rounded down, so that a rate short of the minimum never reads 1.00."""
    return words.fixed(rate if math.isnan(rate) else math.floor(100 * rate + 1e-9) / 100, 2)


def _aged(stock: Assessment) -> pd.DataFrame:
    return fish_aged(stock.clean("otoliths")).dropna(subset="year").astype({"year": int})


def _count(aged: pd.DataFrame, stratum: dict[str, Any]) -> float:
    """NaN if the otolith files do not say which fish are of this stratum."""
    wanted = {name: [str(label)] for name, label in stratum.items() if label}
    if aged.empty or any((aged[name].isna() | (aged[name] == "")).all() for name in wanted):
        return math.nan
    return float(matches(aged, wanted).sum())


def sampling_header(words: Wording) -> list[str]:
    names = ("year", "catch_t", "samples", "fish", "aged", "samples_per_1000_t")
    return [words(f"column.{name}") for name in names]


def sampling_sentence(stock: Assessment, words: Wording) -> str:
    rows = stock.clean("sampling")
    rows = rows[rows["quarter"].isna() & (rows["year"] == (year := rows["year"].max()))]
    rates = rows["samples_per_1000_t"].dropna()
    if rates.empty:
        return words("text.sampling_uncounted", year=year)
    return words("text.sampling", year=year, enough=int((rates >= 1).sum()), fleets=len(rates))


def sampling_table(stock: Assessment, words: Wording) -> Table:
    """The last sampled year by fleet and quarter, in the working group's layout."""
    rows, aged, body = stock.clean("sampling"), _aged(stock), []
    rows = rows[rows["year"] == (year := int(rows["year"].max()))]
    for (country, fleet), own in rows.groupby(list(FLEET)):
        periods = own.set_index(own["quarter"].fillna(0)).reindex([1, 2, 3, 4, 0])
        stratum = {"year": year, "country": country, "fleet": fleet}
        periods["aged"] = [_count(aged, stratum | {"quarter": at}) for at in periods.index]
        label = escape(words.fleet(str(country), str(fleet)))
        for name in ("catch_t", "samples", "fish", "aged", "samples_per_1000_t"):
            values = periods[name].astype(float)
            show = words.tonnes if name == "catch_t" else words.fixed
            cells = [_rate(v, words) if name.endswith("1000_t") else show(v) for v in values]
            if values.notna().any():
                body.append([label, words(f"column.{name}"), *cells])
                label = ""
    # Otolith files seldom name the fleet.
    counts = [_count(aged, {"year": year, "quarter": at}) for at in (1, 2, 3, 4, 0)]
    if len(aged):
        body.append([words("column.all_fleets"), words("column.aged"), *map(words.fixed, counts)])
    quarters = [words("column.quarter", number=number) for number in (1, 2, 3, 4)]
    header = [words("column.fleet"), words("column.data"), *quarters, words("column.year")]
    return Table(header, body, "llrrrrr")


def yearly_sampling_table(stock: Assessment, words: Wording) -> Table:
    return Table(sampling_header(words), sampling_years(stock, words)[-_LAST_YEARS:], "lrrrrr")


def length_table(stock: Assessment, words: Wording) -> Table | None:
    """Thousands of fish in the last years. Fish that were only measured are no catch."""
    rows = stock.clean("catch_at_length")
    if rows.empty or (rows := rows[rows["origin"] != "measured"]).empty:
        return None
    table = rows.groupby(["length_cm", "year"])["number"].sum().unstack().iloc[:, -_LAST_YEARS:]
    if (caught := table.index[(table > 0).any(axis=1)]).empty:
        return None
    table = table.loc[caught[0] : caught[-1]].dropna(how="all")
    table = table.rename(index=lambda edge: words.fixed(edge, 1))
    return _thousands(table, [words("column.length"), *map(str, table.columns)], words)


def cohort_sentences(stock: Assessment, words: Wording) -> str:
    said, any_followed = [], False
    for name, table in tables_at_age(*map(stock.clean, ("model_catch_at_age", "index_at_age"))):
        source = (
            words("cohorts.series", name=labelled(name, words)) if name else words("cohorts.catch")
        )
        if (found := consistency(table)).empty:
            said.append(words("cohorts.short", source=source))
            continue
        followed, median = int(found["followed"].sum()), words.fixed(found["r"].median(), 2)
        counts = words("cohorts.counts", followed=followed, steps=len(found), median=median)
        verdict = "most" if 3 * followed >= 2 * len(found) else "some" if followed else "none"
        said.append(words(f"cohorts.{verdict}", source=source, counts=counts))
        any_followed |= followed > 0
    return " ".join([*said, *[words("cohorts.trend")] * any_followed])


def age_table(stock: Assessment, words: Wording) -> Table | None:
    rows = stock.clean("catch_at_age")
    if rows.empty or (rows := rows.dropna(subset="age")).empty:
        return None
    table = rows.groupby(["year", "age"])["number"].sum().unstack()
    plus = set(rows.loc[rows["plus_group"].astype(bool), "age"]) if "plus_group" in rows else ()
    ages = [words("column.age", age=f"{age:g}{'+' * (age in plus)}") for age in table.columns]
    return _thousands(table, [words("column.year"), *ages], words)
