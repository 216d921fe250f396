"""The report's tables. Numbers are rounded here and nowhere else."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any

import pandas as pd

from allache.models.links import links_of
from allache.models.method import CheckKinds
from allache.models.registry import METHODS
from allache.report.markdown import Table, escape, labelled
from allache.results.assessment import Assessment, ModelResults
from allache.wording import MISSING, Wording

_TONNAGES = ("K", "msy", "bmsy", "b01", "biomass", "ssb")
_CONSTANTS = ("K", "r", "psi", "sigma_proc", "m", "environment_effect", "q", "tau")
_REFERENCE_POINTS = ("fmsy", "bmsy", "msy", "bmsy_over_k", "f01", "b01")
_LAST_YEAR = (
    *("biomass", "ssb", "b_over_b0", "b_over_bmsy", "f_over_fmsy"),
    *("b_over_b01", "f_over_f01", "f_over_fsy", "biomass_change"),
)
_SHARED_CHECKS = CheckKinds(
    yes_no=("data_informed", "link", "sound_link", "hessian_definite"),
    counts=("draws", "ess_bulk", "failed_peels"),
    of_series=("runs_test", "mase", "survey_q", "osa_bias", "osa_autocorrelation", "osa_normality"),
)
_RANGES = ("r", "range", "start_depletion", "final_depletion")


def with_interval(
    estimate: float, lower: float, upper: float, show: Callable[[float], str], words: Wording
) -> str:
    limits = {end: show(x) for end, x in (("lower", lower), ("upper", upper)) if math.isfinite(x)}
    if math.isnan(estimate) or not limits or math.isclose(lower, upper):
        return show(estimate)
    # The data may set a limit on one side only.
    one_sided = f"({words(f'range.{min(limits)}', **limits)})"
    interval = words("interval", **limits) if len(limits) == 2 else one_sided
    return f"{show(estimate)} [{interval}]{{.interval}}"


def ranged(row: Mapping[Any, Any], name: str, show: Callable[[float], str], words: Wording) -> str:
    return with_interval(row[name], row[f"{name}_lower"], row[f"{name}_upper"], show, words)


def scaled_tonnes(tonnes: float, words: Wording) -> str:
    """In the unit of its heading, with three digits at least."""
    value = tonnes / words.scale
    return words.fixed(value, 1) if abs(value) >= 10 else words.number(value)


def marked_verdict(verdict: str, words: Wording) -> str:
    return f"[{words(f'verdict.{verdict}')}]{{.verdict-{verdict}}}"


def status_table(models: Sequence[ModelResults], words: Wording) -> Table:
    body, ratios = [], ("b_over_b01", "f_over_f01", "b_over_bmsy", "f_over_fmsy")
    for model in models:
        label, row = labelled(model.name, words), model.status.to_dict("records")[0]
        verdict = "failed" if model.failed else "warning" if row["warnings"] else "ok"
        proxies = [words(f"quantity.{name}") for name in ratios if name in model.proxies]
        note = words("note.proxies", names=", ".join(proxies))
        body.append(
            [
                f"{label} [({note})]{{.interval}}" if proxies else label,
                MISSING if pd.isna(row["year"]) else str(int(row["year"])),
                *(ranged(row, name, lambda x: words.fixed(100 * x), words) for name in ratios),
                words.probability(row["p_green"]),
                marked_verdict(verdict, words),
            ]
        )
    header = [words(f"column.{name}") for name in ("model", "year", *ratios, "p_green", "checks")]
    return Table(header, body, "lrrrrrrl")


def data_table(stock: Assessment, words: Wording) -> Table:
    columns = [stock.catch.map(words.tonnes)] if len(stock.catch) else []
    header = [words("column.year"), *[words("column.catch_t")] * len(columns)]
    for name, rows in stock.index.groupby("series"):
        unit, values = rows["unit"].iloc[0], rows.set_index("year")["value"]
        header.append(escape(f"{words.label(name)} ({unit or words('unit.relative')})"))
        columns.append(values.map(words.tonnes if unit == "t" else partial(words.number, digits=4)))
    table = pd.concat(columns, axis=1).sort_index().fillna(MISSING)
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
    found = defaultdict(list)
    for model in stock.tracked:
        for row in model.estimates[model.estimates["period"] == ""].to_dict("records"):
            year = None if pd.isna(row["year"]) else row["year"]
            if row["series"] or row["quantity"] != "q":  # with no index, it is another q
                found[row["quantity"], year].append((model, row))
    for name, year in wanted:
        scale = words.scale if name in _TONNAGES else 1
        for model, row in found[name, year]:
            # A point of SSB or Fbar cannot share a row with one of the whole stock.
            is_own = name in words.phrases["parameter_at_age"] and model.gives("ssb")
            key = f"parameter_at_age.{name}" if is_own else f"parameter.{name}"
            label = words(key, year=year, series=labelled(row["series"], words))
            estimate, lower, upper = (row[end] / scale for end in ("estimate", "lower", "upper"))
            text = with_interval(estimate, lower, upper, words.number, words)
            mark = "≈ " if name in model.proxies else ""
            cells.setdefault(label, {})[model.name] = mark + text
    names = [model.name for model in stock.tracked]
    body = [[label, *(row.get(name, MISSING) for name in names)] for label, row in cells.items()]
    return Table(
        [words("column.parameter"), *(labelled(name, words) for name in names)],
        body,
        "l" + "r" * len(names),
    )


def projection_table(stock: Assessment, model: ModelResults, words: Wording) -> Table:
    """Each scenario in its first and last year."""
    table, labels, body = model.projections, stock.scenario_labels(words), []
    managed = table[~table["interim"]]

    def catch(tonnes: float) -> str:
        """To three decimals at best, since a collapsed stock yields next to nothing."""
        value = tonnes / words.scale
        return words.fixed(value, 3) if value < 0.1 else words.number(value)

    for row in managed[managed["year"].isin(managed["year"].agg(["min", "max"]))].to_dict(
        "records"
    ):
        is_first = row["year"] == managed["year"].min()
        body.append(
            [
                labels[row["scenario"]] if is_first else "",
                str(row["year"]),
                ranged(row, "catch_t", catch, words),
                *(
                    ranged(row, n, partial(words.fixed, decimals=2), words)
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


def check_cells(row: Mapping[Any, Any], method: str, words: Wording) -> tuple[str, str, str]:
    """A diagnostic's name, value and accepted range."""
    check, (subject, _, detail) = row["check"], row["subject"].partition(" ")
    declared = zip(_SHARED_CHECKS, METHODS[method].checks, strict=True)
    is_yes_no, is_count, of_series = (check in shared + own for shared, own in declared)
    if of_series:
        own = words("sam.catch") if row["subject"] == "catch" else labelled(row["subject"], words)
        subject = own or words("all_series")
    elif subject:
        subject = (
            f"{words.get(f'quantity.{subject}', escape(subject))} {labelled(detail, words)}".strip()
        )

    def show(value: float) -> str:
        if check in ("aic", "log_likelihood"):
            return words.fixed(value, 1)
        if is_count:
            return words.fixed(value)
        return words.number(value, 4 if check == "rhat" else 3)

    value = words("yes" if row["value"] else "no") if is_yes_no else show(row["value"])
    limits = {
        end: show(row[end]) if is_count else words.exact(float(f"{row[end]:.3g}"))
        for end in ("lower", "upper")
        if not math.isnan(row[end])
    }
    accepted = words(f"range.{'_'.join(limits)}", **limits) if limits else ""
    return words(f"check.{check}", subject=subject), value, accepted


def findings(checks: pd.DataFrame, method: str, verdict: str, words: Wording) -> Iterator[str]:
    """What each kind of check with this verdict means, and then its figures."""
    rows = checks[checks["verdict"] == verdict]
    for check, own in rows.groupby("check", sort=False):
        said, figures = words.get(f"remedy.{check}", ""), []
        if verdict == "warning":
            said = words.get(
                f"meaning.{check}", words.get(f"caution.{check}", words("meaning.other"))
            )
        for row in own.to_dict("records"):
            name, value, accepted = check_cells(row, method, words)
            key = "text.finding_with_range" if accepted else "text.finding"
            figures.append(words(key, check=name, value=value, accepted=accepted))
        yield f"{said} [{' '.join(figures)}]{{.beside}}" if said else " ".join(figures)


def diagnostics_table(model: ModelResults, words: Wording) -> Table:
    body = [
        [
            *check_cells(row, model.method, words),
            "" if row["verdict"] == "info" else marked_verdict(row["verdict"], words),
        ]
        for row in model.diagnostics.to_dict("records")
    ]
    header = [words(f"column.{name}") for name in ("check", "value", "accepted", "verdict")]
    return Table(header, body, "lrrl")


def _setting(value: Any, words: Wording) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{key} = {text}" for key, text in _flat(value, words).items())
    if isinstance(value, list):
        return words("list_mark").join(_setting(item, words) for item in value) or MISSING
    if isinstance(value, bool):
        return words("yes" if value else "no")
    if not isinstance(value, float):
        return escape(value)
    is_typed = value == float(f"{value:.7g}")  # rather than estimated by an earlier stage
    return words.exact(value) if is_typed else words.number(value)


def _leaves(settings: Mapping[str, Any], at: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in settings.items():
        if isinstance(value, dict):
            yield from _leaves(value, f"{at}{key}.")
        elif value is not None and key != "enabled":
            yield at + key, value


def _flat(settings: Mapping[str, Any], words: Wording) -> dict[str, str]:
    return {escape(key): _setting(value, words) for key, value in _leaves(settings)}


def settings_table(models: Mapping[str, Mapping[str, Any]], words: Wording) -> Table:
    """Every setting as used, defaults included, under its key in the config."""
    table = pd.DataFrame({name: _flat(given, words) for name, given in models.items()})
    if not any(METHODS[given["method"]].steps for given in models.values()):
        table = table.drop("retrospective", errors="ignore")  # such a method has none
    header = [words("column.setting"), *(labelled(name, words) for name in models)]
    return Table(header, [list(row) for row in table.fillna("").itertuples()], "l" * len(header))


def _named(key: str, words: Wording) -> str:
    return words.get(f"setting.name.{key.replace('.', '_')}", escape(key))


def _spoken(key: str, value: Any, words: Wording) -> str:
    if isinstance(value, str):
        return words.get(f"setting.value.{value}", escape(value))
    if not isinstance(value, list):
        return _setting(value, words)
    items = [_spoken(key, item, words) for item in value]
    if key.rpartition(".")[2] in _RANGES and len(items) == 2:
        return words("range.lower_upper", lower=items[0], upper=items[1])
    return ", ".join(items) or MISSING


def year_ahead(model: ModelResults, words: Wording) -> list[str]:
    """What a production model has assumed of an index later than the last catch, if it has one."""
    if "next_biomass" not in model.fit.draws:
        return []
    year = int(model.fit.draws["year"][-1])
    is_ahead = model.fit.index["year"].max() > year
    return [words("text.year_ahead", year=year + 1, last=year)] if is_ahead else []


def linked_settings(config: Mapping[str, Any], words: Wording) -> str:
    by_source = defaultdict(list)
    for key, link in links_of(METHODS[config["method"]].settings.model_validate(config)):
        source = "life_history" if link.source == "life_history" else "model"
        named = words(f"setting.from_{source}", model=labelled(link.source, words))
        by_source[named].append(_named(".".join(map(str, key)), words))
    return " ".join(
        words("text.linked", source=source, settings=", ".join(names))
        for source, names in by_source.items()
    )


def chosen_settings(config: Mapping[str, Any], words: Wording) -> str:
    """Those that differ from the method's defaults, for a method that does not word its own."""
    settings = METHODS[config["method"]].settings.model_validate(config)
    left_out = {"method"} if settings.retrospective else {"method", "retrospective"}
    chosen = settings.model_dump(mode="json", exclude_defaults=True, exclude=left_out)
    listed = words("list_mark").join(
        f"{_named(key, words)} = {_spoken(key, value, words)}" for key, value in _leaves(chosen)
    )
    return words("text.chosen", settings=listed) if listed else words("text.defaults")
