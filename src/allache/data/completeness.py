"""Settle a table's gaps: fill those that the config declares, and stop at those that matter."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
import pycountry

from allache.data.codes import nines_of
from allache.data.gaps import MATTERS, NOTICED, find_gaps
from allache.data.gather import Gathered
from allache.data.ledger import Ledger, config_line, first_row
from allache.data.settings import GAP_LABELS, Gap
from allache.data.strata import Row, label, matches, runs, span, stratum_ids
from allache.tables.read import TRACE

SERIES = [name for name in GAP_LABELS if name not in ("year", "quarter", "month")]
# A series that is small in its first or last years has more likely grown from nothing, or faded.
_LARGE = 0.1


def _years(years: Sequence[int]) -> int | str | list[int | str]:
    parts = [f"{run[0]}-{run[-1]}" if run[1:] else run[0] for run in runs(sorted(set(years)))]
    return parts if parts[1:] else parts[0]


def _periods(gaps: pd.DataFrame) -> dict[str, list[int]]:
    name = "month" if gaps["month"].notna().all() else "quarter"
    return {name: sorted(set(map(int, gaps[name])))} if gaps[name].notna().all() else {}


def _period_labels(gaps: pd.DataFrame) -> str:
    return ", ".join(label({n: p}, [n]) for n, all_ in _periods(gaps).items() for p in all_)


def _remedy(gaps: pd.DataFrame) -> dict[str, str]:
    """The config line for the likelier answer, and the fill for the other."""
    row = first_row(gaps)
    where: dict[str, Any] = {"year": _years(gaps["year"].tolist())}
    where |= {name: row[name] for name in SERIES if row[name]}
    if country := row["country"].isupper() and pycountry.countries.get(alpha_3=row["country"]):
        where["country"] = country.name
    where |= {name: all_ if all_[1:] else all_[0] for name, all_ in _periods(gaps).items()}
    fill = "share" if gaps["share"].notna().all() else "neighbours"
    otherwise = "'fill: zero' if none was caught"
    if gaps["idle"].all():
        fill, otherwise = "zero", f"that is if none was caught: if some was, 'fill: {fill}'"
    line = config_line("gaps", [{"where": where, "fill": fill, "reason": "Why"}])
    return {"line": line, "otherwise": otherwise}


def _among(gaps: pd.DataFrame, rows: pd.DataFrame, names: Sequence[str]) -> pd.Series:
    """For each gap, the position of one of `rows` that is of its stratum, or -1."""
    found = pd.Series(-1, gaps.index)
    for detail in (["quarter", "month"], ["quarter"], []):
        key = ["year", *(name for name in names if name in rows), *detail]
        ids = stratum_ids(rows, key).reset_index(drop=True).drop_duplicates()
        fine = gaps[["quarter", "month"]].notna().sum(axis=1) == len(detail)
        at = stratum_ids(gaps[fine], key).map(pd.Series(ids.index, ids.to_numpy()))
        found.loc[fine] = at.fillna(-1).astype(int)
    return found


def _declared(
    gaps: pd.DataFrame, declared: Sequence[Gap], totals: pd.Series, ledger: Ledger
) -> pd.DataFrame:
    """`gaps`, with the `catch_t` and `correction` of those that the config settles."""
    gaps = gaps.assign(catch_t=np.nan, correction="")
    by_share = pd.Series(False, gaps.index)
    for gap in declared:
        chosen = matches(gaps, gap.where) & (gaps["correction"] == "")
        amounts = 0.0 if gap.fill == "zero" else gaps.loc[chosen, gap.fill]
        gaps.loc[chosen, "catch_t"], gaps.loc[chosen, "correction"] = amounts, gap.why()
        by_share |= chosen & (gap.fill == "share")
        years = pd.DataFrame({"year": range(1800, totals.index[-1] + 1)})
        due = "year" in gap.where and matches(years, {"year": gap.where["year"]}).any()
        if due and not chosen.any():
            fault = f"The gap '{gap.why()}' matches nothing that is lacking."
            ledger.config_fault("gaps", fault, "Mend its 'where', or remove it.", warning=True)
        elif gaps.loc[chosen, "catch_t"].isna().any():
            fault = f"The gap '{gap.why()}' has no other catch of its year to take a share of."
            ledger.config_fault("gaps", fault, "Write 'fill: neighbours'.")
    # A whole fleet's share is of the others' whole year, with their filled months.
    months = gaps["catch_t"].where(gaps["quarter"].notna()).groupby(gaps["year"]).transform("sum")
    more = (months / gaps["year"].map(totals)).where(
        by_share & gaps["quarter"].isna() & (months > 0), 0
    )
    return gaps.assign(catch_t=gaps["catch_t"] * (1 + more))


def _judged(gaps: pd.DataFrame, totals: pd.Series) -> pd.DataFrame:
    """With the `finding` of each gap, and whether it `stops` the run."""
    gaps = gaps.assign(lacking=gaps["share"].fillna(gaps["neighbours"]))
    # A share of next to nothing would hide a year that has only its first weeks.
    gaps["lacking"] = gaps["lacking"].mask(gaps["lacking"] == 0, gaps["neighbours"])
    whole = gaps["year"].map(totals) + gaps["lacking"].where(gaps["sure"], 0).groupby(
        gaps["year"]
    ).transform("sum")
    groups = gaps.groupby(["year", "series", "sure"])["lacking"]
    share = (groups.transform("sum") / whole).fillna(0)
    # Many small gaps matter as one large one does: the smallest pass, up to the limit.
    parts = (gaps["lacking"] / whole).where(gaps["sure"], 0).fillna(0)
    so_far = parts[share.sort_values(kind="stable").index].groupby(gaps["year"]).cumsum()
    so_far = so_far.groupby([gaps["year"], gaps["series"]]).transform("max").reindex(gaps.index)
    stops, of_year = gaps["sure"] & (so_far > MATTERS), gaps["quarter"].isna()
    ends = of_year & (gaps["place"] != "inside") & ~gaps["sure"]
    # A fleet's first or last figure is judged in the year beside it, and not in years long after.
    ordered = share[ends][gaps.loc[ends, "year"].sort_values().index]
    sides = ordered.groupby([gaps["series"], gaps["place"]])
    beside = sides.transform("last").where(gaps["place"] == "start", sides.transform("first"))
    finding = np.select(
        [
            ends
            & ~(beside.reindex(gaps.index) > np.where(gaps["place"] == "end", MATTERS, _LARGE)),
            ends & (gaps["place"] == "start"),
            ends,
            ~stops & (share <= NOTICED),
            of_year,
        ],
        ["", "starts", "stops", "small_gap", "lacking"],
        "part_year",
    )
    return gaps.assign(finding=finding, stops=stops)[finding != ""]


def _of_respelt_names(gaps: pd.DataFrame, ledger: Ledger) -> pd.Series:
    """The years before a doubtful spelling, and after the usual one. The remedy is to join them."""
    pairs = pd.DataFrame(
        [f for f in ledger.findings if f["finding"] == "respelt"], columns=["stratum", "detail"]
    )
    found = gaps[SERIES].isin(set(pairs["stratum"])).any(axis=1)
    found |= gaps[SERIES].isin(set(pairs["detail"])).any(axis=1) & (gaps["place"] == "end")
    return found & gaps["idle"]


def _report(gaps: pd.DataFrame, totals: pd.Series, ledger: Ledger) -> None:
    periods = gaps.groupby(["series", "year"])[["quarter", "month"]].apply(_period_labels)
    gaps = gaps.join(periods.rename("detail"), on=["series", "year"])
    gaps["detail"] = gaps["detail"].mask(gaps["finding"] == "small_gap", "")
    # Months that a fleet often sits out make one message, whichever they are in each year.
    for _, part in gaps[gaps["idle"] & (gaps["finding"] == "part_year")].groupby("series"):
        gaps.loc[part.index, "detail"] = _period_labels(part)
    for (_, finding, stops, detail), part in gaps.groupby(["series", "finding", "stops", "detail"]):
        row = first_row(part)
        fields = {"stratum": label(row, SERIES), "years": span(part["year"]), "detail": detail}
        fields |= {"before": totals[part["year"].unique()].sum(), "after": part["lacking"].sum()}
        at = row["column"] or next(iter(_periods(part)), "year")
        ledger.find(str(finding), "catch", row, bool(stops), at=at, **_remedy(part), **fields)


def complete_catch(
    catch: pd.DataFrame, read: Gathered, declared: Sequence[Gap], ledger: Ledger
) -> pd.DataFrame:
    """`catch` with a row for each gap that the config settles. The others are reported."""
    if catch.empty:
        return catch
    totals = catch.groupby("year")["catch_t"].sum()
    gaps = _declared(find_gaps(catch, SERIES, "catch_t"), declared, totals, ledger)
    if gaps.empty:
        return catch
    gaps[list(TRACE)] = catch.iloc[gaps["at"]][list(TRACE)].set_axis(gaps.index)
    blanks = read.having("no value")
    at = _among(gaps, blanks, SERIES)
    if (at >= 0).any():
        cells = blanks.iloc[at[at >= 0]][list(TRACE)].set_axis(at.index[at >= 0])
        gaps.loc[cells.index, list(TRACE)] = cells
    settled = gaps[gaps["correction"] != ""]
    for gap in declared:
        read.rows.loc[blanks.index[matches(blanks.assign(site=""), gap.where)], "correction"] = (
            gap.why()
        )
    for (reason, _), part in settled.groupby(["correction", "series"]):
        row, tonnes = first_row(part), part["catch_t"].sum()
        stratum = ", ".join(filter(None, (label(row, SERIES), _period_labels(part))))
        fields = {"stratum": stratum, "years": span(part["year"]), "detail": reason}
        ledger.find("gap_filled" if tonnes else "gap_zero", "catch", row, after=tonnes, **fields)

    # A year with no catch at all is another check's.
    left = gaps[(gaps["correction"] == "") & gaps["year"].isin(totals.index)]
    left = left[~_of_respelt_names(left, ledger)]
    # A figure may be left out on purpose, but a code or a false zero stood for an unknown catch.
    figures = read.having("excluded")
    figures = figures[(figures["catch_t"] > 0) & (nines_of(figures["catch_t"]) < 2)]
    excluded = _among(left, figures, SERIES) >= 0
    # A month in which the fleet landed only other species is most likely a true zero.
    covered = (_among(left, read.having("other species"), SERIES[1:]) >= 0) & left[
        "quarter"
    ].notna()
    left = left.assign(sure=left["sure"] & ~excluded & ~covered, idle=left["idle"] | covered)
    if len(left := _judged(left, totals)):
        _report(left, totals, ledger)
    added = settled.assign(origin="filled", variance=0.0, simulated=bool(catch["simulated"].any()))
    added = added.dropna(subset="catch_t").assign(
        origin=np.where(added["catch_t"].dropna() > 0, "filled", "reported")
    )
    added = added.reindex(columns=catch.columns).astype(catch.dtypes.to_dict())
    return pd.concat([catch, added], ignore_index=True)


def report_gaps(rows: pd.DataFrame, kind: str, measure: str, ledger: Ledger) -> pd.DataFrame:
    """Warn of the gaps in a table that is not filled, and return them."""
    names = [name for name in SERIES if name in rows]
    rows = rows.assign(**{measure: 1.0}) if kind == "environment" else rows
    gaps = find_gaps(rows, names, measure)
    totals = rows.groupby("year")[measure].sum()
    gaps = gaps[gaps["sure"] & gaps["year"].isin(totals.index)]
    for _, part in gaps.groupby(["series", "year"]):
        lacking, year = part["neighbours"].sum(), int(part["year"].iloc[0])
        if lacking > MATTERS * (lacking + totals[year]):
            row: Row = first_row(rows[rows["year"] == year])
            series, periods = label(first_row(part), names), _period_labels(part)
            fields = {"stratum": series if periods else "", "detail": periods or series}
            ledger.find("incomplete", kind, row, at="year", **fields)
    return gaps
