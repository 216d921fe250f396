"""The tables that set the stocks side by side. Each takes (name, chapter) pairs."""

from collections.abc import Iterator, Sequence

import pandas as pd

from allache.advice.labels import BASES
from allache.advice.pool import status_in_force
from allache.data.strata import span
from allache.data.summaries import by_year, labels_of
from allache.report import advice, fishery
from allache.report.chapter import StockChapter
from allache.report.markdown import Table, escape
from allache.report.tables import ranged, scaled_tonnes
from allache.wording import MISSING, Wording

Named = Sequence[tuple[str, StockChapter]]
_YEARS = 5


def _sized(stocks: Named, words: Wording) -> Wording:
    """A column has one unit, that of the largest stock."""
    return words.sized(max(chapter.results.tonnage for _, chapter in stocks))


def _apart(stocks: Named) -> Named:
    """Less the unions, whose fish are those of other stocks."""
    return [(name, chapter) for name, chapter in stocks if not chapter.settings.union_of]


def with_members(stocks: Named, words: Wording) -> Iterator[tuple[str, StockChapter]]:
    """A union's name says which stocks it sums."""
    titles = {chapter.results.stock: name for name, chapter in stocks}
    for name, chapter in stocks:
        if members := [titles.get(member, escape(member)) for member in chapter.settings.union_of]:
            name += f" [({words('union.of', members=' + '.join(members))})]{{.interval}}"
        yield name, chapter


def management_table(stocks: Named, words: Wording) -> Table:
    words, body = _sized(stocks, words), []
    for name, chapter in with_members(stocks, words):
        catch, status = chapter.results.catch, status_in_force(chapter.advice.pool)
        recent = [str(catch.index[-1]), scaled_tonnes(catch.iloc[-1], words)] if len(catch) else []
        if len(catch) >= _YEARS:
            recent[1] += f" [({scaled_tonnes(catch.iloc[-_YEARS:].mean(), words)})]{{.interval}}"
        of_msy = chapter.advice_row["basis"] == "msy"
        ratios = [
            ranged(status, ratio, lambda x: words.fixed(100 * x), words)
            + f" {words('note.of_msy')}" * of_msy
            if status
            else MISSING
            for ratio in BASES["msy" if of_msy else "target"]
        ]
        label, advised, basis = advice.summary_cells(chapter, words)
        # The row's year is that of the data, which the advice would otherwise seem to be for.
        if advised != MISSING and pd.notna(year := chapter.advice_row["advice_year"]):
            basis += f" [({words('note.advice_year', year=int(year))})]{{.interval}}"
        body.append([name, *(recent or [MISSING] * 2), *ratios, label, advised, basis])
    names = ("stock", "year", "catch", "bcur", "fcur", "status", "advised", "advice")
    return Table([words(f"column.{name}") for name in names], body, "lrrrrlrl")


def _species(chapter: StockChapter) -> str:
    names = [name for name in chapter.results.clean("catch")["species"].unique() if name]
    names = list(chapter.settings.data.species) or names
    return f" (*{escape(', '.join(names))}*)" if names else ""


def catch_table(stocks: Named, words: Wording) -> Table | None:
    """The last years by stock and country. A total needs every stock's catch of that year."""
    stocks = [(name, chapter) for name, chapter in _apart(stocks) if len(chapter.results.catch)]
    if not stocks:
        return None
    last = max(int(chapter.results.catch.index[-1]) for _, chapter in stocks)
    years, body = range(last - _YEARS + 1, last + 1), []

    def line(name: str, country: str, tonnes: pd.Series) -> list[str]:
        recent = tonnes.reindex(years)
        return [name, country, *map(words.tonnes, [*recent, recent.mean(skipna=False)])]

    for name, chapter in stocks:
        countries = by_year(chapter.results.clean("catch"), "catch_t", ["country"])
        named = [escape(words.country(code)) for (code,) in labels_of(countries)]
        if len(named) == 1 and not countries.columns[0][0]:
            named = [words("column.all")]
        lines = [line("", country, countries.iloc[:, at]) for at, country in enumerate(named)]
        lines += [line("", words("column.all"), chapter.results.catch)] if len(named) > 1 else []
        lines[0][0] = name + _species(chapter)
        body += lines
    if len(stocks) > 1:
        total = pd.concat([chapter.results.catch for _, chapter in stocks], axis=1)
        body.append(line(f"**{words('column.total')}**", "", total.sum(axis=1, skipna=False)))
    header = [words("column.stock"), words("column.country"), *map(str, years)]
    return Table([*header, words("column.mean")], body, "ll" + "r" * (_YEARS + 1))


def survey_table(stocks: Named, words: Wording) -> Table | None:
    words = _sized(stocks, words)
    body = [
        [
            *(
                name,
                escape(chapter.results.own(words).label(series)),
                span(rows["year"], "\N{EN DASH}"),
            ),
            scaled_tonnes(rows["value"].iloc[-1], words),
            scaled_tonnes(rows["value"].mean(), words),
        ]
        for name, chapter in _apart(stocks)
        for series, rows in chapter.results.index.query("unit == 't'").groupby("series")
    ]
    names = ("stock", "series", "years", "last_biomass", "mean_biomass")
    return Table([words(f"column.{name}") for name in names], body, "lllrr") if body else None


def sampling_table(stocks: Named, words: Wording) -> Table | None:
    body = [
        [name, *fishery.sampling_years(chapter.results, words)[-1]]
        for name, chapter in stocks
        if len(chapter.results.clean("sampling"))
    ]
    header = [words("column.stock"), *fishery.sampling_header(words)]
    return Table(header, body, "lrrrrrr") if body else None
