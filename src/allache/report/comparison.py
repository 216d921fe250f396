"""Tables and sentences on which methods suit a stock, how they compare, and their sensitivity."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from allache.data.groups import FITTED_TABLES
from allache.data.stock import StockData
from allache.diagnostics.comparison import JUDGED, Reading, Sides, effects
from allache.models.method import Note
from allache.models.registry import METHODS
from allache.report.markdown import Table, escape, labelled
from allache.report.tables import marked_verdict, with_interval
from allache.results import comparison
from allache.results.assessment import Assessment, ModelResults
from allache.results.comparison import Run
from allache.wording import MISSING, Wording

_MOST_SETTING_COLUMNS = 3


def note_text(note: Note, words: Wording) -> str:
    def show(value: Any) -> str:
        return words.number(value, 2) if isinstance(value, float) else escape(value)

    group = "missing" if note.missing else "caveat"
    return words(f"suitability.{group}.{note.name}", **{k: show(v) for k, v in note.values.items()})


def suitability_table(stock: Assessment, words: Wording) -> Table:
    parts = {part: stock.clean(t) for part, t in FITTED_TABLES.items() if t in stock.tables}
    data = StockData.from_tables(**parts).with_series(None)
    body = []
    for method, declared in METHODS.items():
        caveats = list(declared.suitability(data))
        missing = [note for note in caveats if note.missing]
        fitted = [labelled(model.name, words) for model in stock.models if model.method == method]
        body.append(
            [
                words(f"suitability.method.{method}"),
                words("no" if missing else "yes"),
                ", ".join(fitted) or MISSING,
                " ".join(note_text(note, words) for note in missing or caveats) or MISSING,
            ]
        )
    columns = ("method", "allowed", "fitted", "notes")
    return Table([words(f"suitability.column.{name}") for name in columns], body, "llll")


def _cell(reading: Reading | None, words: Wording) -> str:
    if reading is None:
        return MISSING
    is_msy = reading.quantity == "msy"
    show = (lambda x: words.number(x / words.scale)) if is_msy else partial(words.fixed, decimals=2)
    marked = words("comparison.proxy_mark") if reading.proxy else ""
    return marked + with_interval(reading.estimate, reading.lower, reading.upper, show, words)


def _table(runs: list[Run], header: list[str], labels: list[list[str]], words: Wording) -> Table:
    names, body = comparison.quantities(runs), []
    for run, label in zip(runs, labels, strict=True):
        warned = (run.model.diagnostics["verdict"] == "warning").any()
        verdict = "failed" if run.model.failed else "warning" if warned else "ok"
        cells = (_cell(run.readings.get(name), words) for name in names)
        body.append([*label, *cells, marked_verdict(verdict, words)])
    titles = [*header, *(words(f"comparison.column.{name}") for name in names)]
    align = "l" * len(header) + "r" * len(names) + "l"
    return Table([*titles, words("column.checks")], body, align)


def comparison_table(stock: Assessment, words: Wording) -> Table:
    runs = comparison.methods(stock)
    labels = [
        [
            labelled(run.model.name, words),
            words(f"suitability.method.{run.model.method}"),
            str(comparison.year_of(run) or MISSING),
        ]
        for run in runs
    ]
    header = [words("column.model"), words("suitability.column.method"), words("column.year")]
    return _table(runs, header, labels, words)


def _names(readings: list[Reading], dated: bool, words: Wording) -> str:
    return ", ".join(
        labelled(r.model, words) + (f" ({r.year})" if dated and r.year else "") for r in readings
    )


def agreement(stock: Assessment, words: Wording) -> Iterator[str]:
    """A sentence or two for each limit that several models can be judged against."""
    for name in JUDGED:
        found = comparison.readings(comparison.methods(stock), name)
        if len(found) < 2:
            continue
        sides = Sides.of(found)
        bad, good = (_names(side, not sides.same_year, words) for side in sides)
        case = "disagree" if sides.disagree else "all_bad" if sides.bad else "all_good"
        sentences = [words(f"comparison.{name}.{case}", bad=bad, good=good)]
        if unsure := [reading for reading in found if not reading.firm]:
            sentences.append(words("comparison.unsure", models=_names(unsure, False, words)))
        if sides.disagree and sides.firm:
            sentences.append(words("comparison.firm"))
        if sides.disagree and not sides.same_year:
            sentences.append(words("comparison.other_years"))
        yield " ".join(sentences)
    for method in (name for name, declared in METHODS.items() if declared.repeats_prior):
        if names := [
            labelled(model.name, words) for model in stock.passed if model.method == method
        ]:
            title = words(f"suitability.method.{method}")
            yield words("comparison.not_evidence", method=title, models=", ".join(names))


def models_disagree(stock: Assessment) -> bool:
    runs = comparison.methods(stock)
    return any(Sides.of(comparison.readings(runs, name)).disagree for name in JUDGED)


def sensitivity_table(model: ModelResults, words: Wording) -> Table:
    runs = comparison.sensitivity(model)
    header = [escape(words.get(f"varied.{key}", key)) for key in model.varied]
    labels = [list(map(escape, run.shown(words("sensitivity.default"), words))) for run in runs]
    labels[0] = [f"**{label}**" for label in labels[0]]
    if len(header) > _MOST_SETTING_COLUMNS:
        header, labels = [" · ".join(header)], [[" · ".join(label)] for label in labels]
    return _table(runs, header, labels, words)


def sensitivity_findings(model: ModelResults, words: Wording) -> Iterator[str]:
    runs = comparison.sensitivity(model)
    for name in JUDGED:
        found = comparison.readings(runs, name)
        if len(found) < 2:
            continue
        values, sides = [reading.estimate for reading in found], Sides.of(found)
        span = {"lower": words.fixed(min(values), 2), "upper": words.fixed(max(values), 2)}
        case = name if sides.disagree else "agree"
        sentences = [
            words("sensitivity.span", quantity=words(f"quantity.{name}"), **span),
            words(f"sensitivity.{case}", count=len(sides.bad), total=len(found)),
        ]
        ratios = effects(
            [(r.values, r.readings[name].estimate) for r in runs if name in r.readings]
        )
        if len(ratios) > 1:
            key, ratio = next(iter(ratios.items()))
            sentences.append(
                words(
                    "sensitivity.largest",
                    setting=escape(words.get(f"varied.{key}", key)),
                    factor=words.fixed(ratio, 2),
                )
            )
        yield " ".join(sentences)
    if failed := sum(variant.failed for variant in model.variants):
        yield words("sensitivity.failed", count=failed, total=len(model.variants))
