"""The sentences and tables of a SAM fit."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial
from typing import Any

import pandas as pd

from allache.models.sam.settings import CATCH, SamSettings
from allache.report.markdown import Table, labelled
from allache.report.tables import scaled_tonnes, with_interval
from allache.results.assessment import ModelResults
from allache.units import KILO
from allache.wording import Wording

_TONNAGES = ("bmsy", "b01", "blim", "b0", "msy")
_RATIOS = ("b_over_bmsy", "b_over_b01", "b_over_blim", "f_over_fmsy", "f_over_f01")
_KINDS = {"sd_f": "sd_f", "sd_n": "sd_n", "sd": "sd_observation", "q": "q"}


def _ages(ages: Iterable[int], words: Wording) -> str:
    """Such as "ages 0, 2-4". An index over all ages has the age -1."""
    runs: list[list[int]] = []
    for age in (ages := sorted(ages)):
        if runs and age == runs[-1][-1] + 1:
            runs[-1].append(age)
        else:
            runs.append([age])
    text = ", ".join(f"{run[0]}\N{EN DASH}{run[-1]}" if run[1:] else str(run[0]) for run in runs)
    return words("sam.ages" if ages[1:] else "sam.one_age", ages=text) if ages[0] >= 0 else ""


def _users(rows: pd.DataFrame, words: Wording) -> str:
    """The series and ages that share one parameter."""
    parts = []
    for series, own in rows.groupby("series", sort=False):
        name = words("sam.catch") if series == CATCH else labelled(series, words)
        parts.append(", ".join(filter(None, [name, _ages(own["age"], words)])))
    return words("list_mark").join(parts)


def _structure(model: ModelResults) -> pd.DataFrame:
    return model.fit.groups["structure"].to_dataframe()


def _set_up(model: ModelResults, settings: SamSettings, words: Wording) -> Iterator[str]:
    table, (first, last) = _structure(model), model.fit.groups["structure"].attrs["fbar"]
    states = table[table["kind"] == "f"]
    ages, fbar = _ages(states["age"], words), _ages(range(first, last + 1), words)
    yield words("sam.plus_group" if settings.plus_group else "sam.no_plus", ages=ages, fbar=fbar)
    for _, rows in states.groupby("parameter"):
        if len(rows) > 1:
            yield words("sam.one_f", ages=_ages(rows["age"], words))
    for series in table.loc[table["kind"] == "distance", "series"].unique():
        yield words("sam.correlated", series=labelled(series, words))
    for name, observed in settings.observations.items():
        if observed.measures in ("ssb", "catch_weight") and name in set(table["series"]):
            yield words(f"sam.measures.{observed.measures}", series=labelled(name, words))
    for (kind, parameter), rows in table.groupby(["kind", "parameter"], sort=False):
        values = {"kind": words.get(f"sam.kind.{kind}", ""), "users": _users(rows, words)}
        fixed = settings.fixed_sd.get(str(parameter).partition(" ")[2])
        if kind in _KINDS and rows["series"].nunique() > 1:
            yield words("sam.shared", **values)
        if fixed and str(kind).startswith("sd"):
            yield words("sam.fixed", value=words.exact(fixed), **values)


def describe(model: ModelResults, config: Mapping[str, Any], words: Wording) -> str:
    settings = SamSettings.model_validate(config)
    said = list(_set_up(model, settings, words)) if "structure" in model.fit.groups else []
    shares = {name: words.percent(share) for name, share in settings.before_spawning}
    said += [
        words(f"sam.recruitment.{settings.recruitment}"),
        words(f"sam.f_correlation.{settings.f_correlation}"),
        words("sam.spawning", **shares),
    ]
    if years := settings.scaled_catch_years:
        said.append(words("sam.scaled", years=", ".join(map(str, sorted(years)))))
    said += [words(f"sam.{key}") for key in ("raise_to_catch", "fill_weights") if config.get(key)]
    return " ".join(said)


def _cell(row: Mapping[Any, Any], words: Wording, scale: float = 1) -> str:
    estimate, lower, upper = (row[end] / scale for end in ("estimate", "lower", "upper"))
    return with_interval(estimate, lower, upper, words.number, words)


def parameter_table(model: ModelResults, words: Wording) -> Table:
    """A row for each sd and catchability, with all that shares it."""
    table, body = _structure(model), []
    for kind, quantity in _KINDS.items():
        for _, rows in table[table["kind"] == kind].groupby("parameter", sort=False):
            series, age, held = rows.iloc[0][["series", "age", "held"]]
            found = model.quantity("q_at_age" if kind == "q" and age >= 0 else quantity)
            is_own = (found["series"] == series) & (found["age"].fillna(-1) == age)
            for row in found[is_own].to_dict("records"):
                value = _cell(row, words)
                if row["lower"] == row["upper"]:
                    value = words("sam.at_bound" if held else "sam.assumed", value=value)
                body.append([words(f"sam.kind.{kind}"), _users(rows, words), value])
    header = [words("column.parameter"), words("sam.column.users"), words("column.value")]
    return Table(header, body, "llr")


def reference_text(model: ModelResults, words: Wording) -> str:
    forecast = model.fit.groups["forecast"].attrs
    if not model.proxies:
        said = [words("sam.determined", curve=words(f"sam.curve.{forecast['curve']}"))]
    else:
        tried = len(model.check("sam_curve_determined"))
        said = [words("sam.undetermined" if tried else "sam.no_curve"), words("sam.proxies")]
    said.append(words("sam.measures_of_ratios"))
    if model.value("f01") > model.value("fmsy"):
        said.append(words("sam.f01_beyond"))
    return " ".join(said)


def forecast_text(model: ModelResults, words: Wording) -> str:
    forecast = model.fit.groups["forecast"].attrs
    return words("sam.forecast", first=forecast["first_year"], last=forecast["last_year"])


def reference_table(model: ModelResults, words: Wording) -> Table:
    body, year = [], int(model.fit.draws["year"][-1])
    for name in ("fmsy", "f01", "f40", *_TONNAGES, *_RATIOS):
        label = words("parameter.msy" if name == "msy" else f"parameter_at_age.{name}", year=year)
        label = words("sam.proxy_of", name=label) if name in model.proxies else label
        row = model.quantity(name).to_dict("records")[-1]
        body.append([label, _cell(row, words, words.scale if name in _TONNAGES else 1)])
    return Table([words("column.parameter"), words("column.value")], body, "lr")


def yearly_table(model: ModelResults, words: Wording) -> Table:
    tonnes = partial(scaled_tonnes, words=words)
    shown: dict[str, Callable[[float], str]] = {
        "recruitment": lambda thousands: words.number(thousands / KILO),
        "ssb": tonnes,
        "fbar": words.number,
        "biomass": tonnes,
        "fitted_catch": tonnes,
    }
    columns = []
    for name, show in shown.items():
        rows = model.quantity(name)[["estimate", "lower", "upper"]].to_numpy()
        is_ranged = name in ("recruitment", "ssb", "fbar")
        columns.append(
            [with_interval(x, a, b, show, words) if is_ranged else show(x) for x, a, b in rows]
        )
    years = [str(int(year)) for year in model.quantity("ssb")["year"]]
    header = [words("column.year"), *(words(f"sam.column.{name}") for name in shown)]
    return Table(header, list(zip(years, *columns, strict=True)), "lrrrrr")


def at_age_table(model: ModelResults, quantity: str, words: Wording) -> Table:
    """Numbers in millions, or F."""
    grid = model.quantity(quantity).pivot(index="year", columns="age", values="estimate")
    cells = (
        (grid / KILO).map(words.number)
        if quantity == "numbers"
        else grid.map(words.fixed, decimals=3)
    )
    header = [words("column.age", age=int(age)) for age in grid.columns]
    header[-1] += "+" * int(model.fit.groups["forecast"].attrs["plus_group"])
    body = [[str(int(year)), *row] for year, *row in cells.itertuples()]
    return Table([words("column.year"), *header], body, "l" + "r" * len(header))
