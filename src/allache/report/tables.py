"""The report's tables. Numbers are rounded here and nowhere else."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any

import pandas as pd

from allache.report.markdown import Table, escape
from allache.study.assessment import Assessment, ModelResults
from allache.wording import MISSING, Wording

_KILO = 1000
_IN_KILOTONNES = ("K", "msy", "bmsy", "b01", "biomass")
_CONSTANTS = ("K", "r", "psi", "sigma_proc", "m", "environment_effect", "q", "tau")
_REFERENCE_POINTS = ("fmsy", "bmsy", "msy", "bmsy_over_k", "f01", "b01")
_LAST_YEAR = (
    *("biomass", "b_over_b0", "b_over_bmsy", "f_over_fmsy"),
    *("b_over_b01", "f_over_f01", "f_over_fsy", "biomass_change"),
)
_YES_OR_NO = ("survives", "data_informed", "link")
_COUNTS = ("draws", "ess_bulk", "failed_peels")


def _with_interval(
    estimate: float, lower: float, upper: float, show: Callable[[float], str], words: Wording
) -> str:
    if math.isnan(estimate) or math.isnan(lower) or math.isclose(lower, upper):
        return show(estimate)
    interval = words("interval", lower=show(lower), upper=show(upper))
    return f"{show(estimate)} [{interval}]{{.interval}}"


def _ranged(row: Mapping[Any, Any], name: str, show: Callable[[float], str], words: Wording) -> str:
    return _with_interval(row[name], row[f"{name}_lower"], row[f"{name}_upper"], show, words)


def _verdict(verdict: str, words: Wording) -> str:
    return f"[{words(f'verdict.{verdict}')}]{{.verdict-{verdict}}}"


def status_table(rows: Sequence[tuple[str, ModelResults]], first: str, words: Wording) -> Table:
    """A row for each model, headed by its label."""
    body = []
    for label, model in rows:
        row = model.status.to_dict("records")[0]
        ratios = ("b_over_bmsy", "f_over_fmsy", "b_over_b01", "f_over_f01")
        verdict = "failed" if model.failed else "warning" if row["warnings"] else "ok"
        catches = (words.fixed(row[n] / _KILO, 1) for n in ("catch_t", "mean_catch_5_years_t"))
        body.append(
            [
                label,
                MISSING if pd.isna(row["year"]) else str(row["year"]),
                "{} [({})]{{.interval}}".format(*catches),
                *(_ranged(row, name, lambda x: words.fixed(100 * x), words) for name in ratios),
                words.probability(row["p_green"]),
                _verdict(verdict, words),
            ]
        )
    columns = ("year", "catch", "b_over_bmsy", "f_over_fmsy", "b_over_b01", "f_over_f01", "p_green")
    header = [first, *(words(f"column.{name}") for name in (*columns, "checks"))]
    return Table(header, body, "lrrrrrrrl")


def data_table(stock: Assessment, words: Wording) -> Table:
    header, columns = (
        [words("column.year"), words("column.catch_t")],
        [stock.catch.map(words.fixed)],
    )
    for name, rows in stock.index.groupby("series"):
        unit, values = rows["unit"].iloc[0], rows.set_index("year")["value"]
        header.append(escape(f"{name} ({unit or words('unit.relative')})"))
        columns.append(values.map(words.fixed if unit == "t" else partial(words.number, digits=4)))
    table = pd.concat(columns, axis=1).fillna(MISSING)
    body = [[str(year), *cells] for year, *cells in table.itertuples()]
    return Table(header, body, "l" + "r" * len(columns))


def parameter_table(stock: Assessment, words: Wording) -> Table:
    first, last = int(stock.catch.index[0]), int(stock.catch.index[-1])
    wanted = [
        *((name, None) for name in (*_CONSTANTS, *_REFERENCE_POINTS)),
        ("b_over_b0", first),
        *((name, last) for name in _LAST_YEAR),
    ]
    cells: dict[str, dict[str, str]] = {}
    for name, year in wanted:
        scale = _KILO if name in _IN_KILOTONNES else 1
        for model in stock.production_models:
            rows = model.quantity(name)
            for row in (rows if year is None else rows[rows["year"] == year]).to_dict("records"):
                label = words(f"parameter.{name}", year=year, series=escape(row["series"]))
                values = (row[column] / scale for column in ("estimate", "lower", "upper"))
                estimate, lower, upper = values
                text = _with_interval(estimate, lower, upper, words.number, words)
                cells.setdefault(label, {})[model.name] = text
    names = [model.name for model in stock.production_models]
    body = [[label, *(row.get(name, MISSING) for name in names)] for label, row in cells.items()]
    return Table([words("column.parameter"), *map(escape, names)], body, "l" + "r" * len(names))


def projection_table(stock: Assessment, model: ModelResults, words: Wording) -> Table:
    """Each scenario in its first and last year."""
    table, labels, body = model.projections, stock.scenario_labels(words), []
    managed = table[~table["interim"]]
    for row in managed[managed["year"].isin(managed["year"].agg(["min", "max"]))].to_dict(
        "records"
    ):
        is_first = row["year"] == managed["year"].min()
        body.append(
            [
                labels[row["scenario"]] if is_first else "",
                str(row["year"]),
                _ranged(row, "catch_t", lambda x: words.number(x / _KILO), words),
                *(
                    _ranged(row, n, partial(words.fixed, decimals=2), words)
                    for n in ("b_over_bmsy", "f_over_fmsy")
                ),
                *(words.probability(row[name]) for name in ("p_green", "p_collapse")),
                words("yes")
                if row["capped"] and math.isnan(row["p_capped"])
                else words.probability(row["p_capped"]),
            ]
        )
    header = [
        *(words(f"column.{name}") for name in ("scenario", "year", "catch_kt")),
        *(words(f"quantity.{name}") for name in ("b_over_bmsy", "f_over_fmsy")),
        *(words(f"column.{name}") for name in ("p_green", "p_collapse", "p_capped")),
    ]
    return Table(header, body, "lrrrrrrr")


def check_cells(row: Mapping[Any, Any], words: Wording) -> tuple[str, str, str]:
    """A diagnostic's name, value and accepted range."""
    check, (subject, _, detail) = row["check"], row["subject"].partition(" ")
    of_series = check in ("runs_test", "pearson_r", "mase")
    if of_series:
        subject = escape(row["subject"]) or words("all_series")
    elif subject:
        subject = f"{words.get(f'quantity.{subject}', escape(subject))} {escape(detail)}".strip()

    def show(value: float) -> str:
        return (
            words.fixed(value)
            if check in _COUNTS
            else words.number(value, 4 if check == "rhat" else 3)
        )

    value = words("yes" if row["value"] else "no") if check in _YES_OR_NO else show(row["value"])
    limits = {end: show(row[end]) for end in ("lower", "upper") if not math.isnan(row[end])}
    accepted = words(f"range.{'_'.join(limits)}", **limits) if limits else ""
    return words(f"check.{check}", subject=subject), value, accepted


def diagnostics_table(model: ModelResults, words: Wording) -> Table:
    body = [
        [
            *check_cells(row, words),
            "" if row["verdict"] == "info" else _verdict(row["verdict"], words),
        ]
        for row in model.diagnostics.to_dict("records")
    ]
    header = [words(f"column.{name}") for name in ("check", "value", "accepted", "verdict")]
    return Table(header, body, "lrrl")


def _flat(settings: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for key, value in settings.items():
        if isinstance(value, dict):
            yield from _flat(value, f"{prefix}{key}.")
        elif value is not None:
            items = value if isinstance(value, list) else [value]
            texts = (f"{item:.10g}" if isinstance(item, float) else str(item) for item in items)
            yield prefix + key, ", ".join(texts)


def settings_table(models: Mapping[str, Mapping[str, Any]], words: Wording) -> Table:
    """Every setting as used, defaults included, under its key in the config."""
    table = pd.DataFrame({name: dict(_flat(settings)) for name, settings in models.items()})
    rows = table.drop(index="enabled").fillna("").itertuples()
    header = [words("column.setting"), *map(escape, models)]
    return Table(header, [[escape(cell) for cell in row] for row in rows], "l" * len(header))
