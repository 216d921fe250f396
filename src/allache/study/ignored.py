"""Warn of what a stock's config asks for and nothing uses. Each method names its own settings."""

from collections import defaultdict
from collections.abc import Iterator

import pandas as pd

from allache.advice.rules import LABELS, UNKNOWN
from allache.data.settings import DataSettings
from allache.data.stock import StockData
from allache.models.method import Ignored, is_written
from allache.models.registry import METHODS
from allache.study.config import Stock

_AGES = ("otoliths", "age_length_key")
_LENGTHS = ("lengths", "catch_at_length")
# Settings, and the kinds of file of which they need one.
_NEED_FILES = {
    "data.weight_at_age": ("catch_at_age",),
    "data.length_weight": _LENGTHS,
    "data.length_raising": (*_LENGTHS, "catch_at_age"),
    "data.length_raising.borrow data.length_raising.min_fish": ("lengths",),
    "data.fork_to_total data.limits": (*_LENGTHS, "fish", *_AGES),
    "life_history.mature_stages life_history.spawning_stages": ("fish",),
    "life_history.accept_readings life_history.reject_reliability": ("otoliths",),
    "life_history.otolith_sampling life_history.birth_month": _AGES,
    "life_history.class_width_cm": ("fish", *_AGES),
    "life_history.max_age life_history.temperature_c": ("lengths", "fish", *_AGES),
}


def _of_data(data: DataSettings) -> Iterator[Ignored]:
    for keys, kinds in _NEED_FILES.items():
        if keys == "data.length_weight" and data.acoustic and "index_at_age" in data.made_kinds:
            continue
        if not any(map(data.sources, kinds)) and not data.made_kinds & set(kinds):
            yield Ignored(
                keys, f"the stock has no {' or '.join(kinds)}", "name such a file under data"
            )
    for name, series in data.cpue_series.items():
        if series.method == "nominal":
            key = f"data.cpue_series.{name}.factors"
            yield Ignored(key, "a nominal CPUE has no factors", "write 'method: glm'")


def _unfitted_data(stock: Stock) -> Iterator[Ignored]:
    """A model that names its series, or its environment's effect, shows that this is meant."""
    data, models = stock.settings.data, stock.models.values()
    read = {part for model in models for part in METHODS[model.method].needs}
    if not any(is_written(model, ("series",)) for model in models):
        if "index" not in read:
            keys = "data.index data.acoustic data.logbooks"
            yield Ignored(keys, "no model fits an index", "add a jabba or biodyn model")
        elif not data.cpue_series and not data.logbooks:
            instead = "write 'cpue_series: {cpue: {method: nominal}}' beside it"
            yield Ignored("data.effort", "no index is made from it", instead)
    if "life_table" not in read:
        yield Ignored("data.life_table", "no model reads a life table", "add a sam model")
    if "catch_effort" not in read:
        yield Ignored("data.catch_effort", "no model reads it", "add a depletion model")
    # Beside lengths it is drawn with the life history, which may be all that it is there for.
    could = (
        any("environment" in type(model).model_fields for model in models) or not data.has_biology
    )
    if could and not any(is_written(model, ("environment", "effect")) for model in models):
        instead = "write 'environment: {effect: exponential}' in a biodyn model"
        yield Ignored("data.environment", "no model uses the levels", instead)


def _of_diagnostics(stock: Stock) -> Iterator[Ignored]:
    models = [(METHODS[model.method], model) for model in stock.models.values()]
    if not any(method.steps and model.retrospective for method, model in models):
        instead = "write 'retrospective: 5' in a model with dynamics"
        yield Ignored("accepted.mohns_rho accepted.mase", "no model has peels", instead)
    if not any({"index", "catch_effort"} & set(method.needs) for method, _ in models):
        yield Ignored("accepted.rmse_percent accepted.mase", "no model fits an index")


def _of_projections(stock: Stock) -> Iterator[Ignored]:
    if not any(METHODS[model.method].projects(model) for model in stock.models.values()):
        keys = "projections.years projections.interim projections.scenarios projections.collapse"
        yield Ignored(keys, "no model gives projections", "add a jabba, biodyn or cmsy model")
    elif not stock.settings.projections.interim_years:
        yield Ignored("projections.interim", "there is no interim", "raise interim_years")


def _of_advice(stock: Stock, catch: pd.DataFrame) -> Iterator[Ignored]:
    advice, model = stock.settings.advice, stock.models.get(stock.reference_model)
    if len(catch[["country", "fleet"]].drop_duplicates()) < 2:
        yield Ignored("advice.share_years", "the catch is not given by country or fleet")
    if advice.rule.name != "by_status":
        since = f"the rule is {advice.rule.name}"
        yield Ignored("advice.rules", since, "write 'rule: by_status'")
    if model and METHODS[model.method].gives_risks(model):
        return
    if model and METHODS[model.method].projects(model):
        lacking, since, instead = {"risk"}, "gives no probabilities", "write 'bootstrap: 500' in it"
    else:
        lacking, since = {"f01", "risk"}, "gives no projections"
        instead = "make a model that projects, such as jabba or sam, the reference_model"
    since = f"the reference model {since}" if model else "the stock has no model"
    yield Ignored("advice.risk", since, instead)
    for label in (*LABELS, UNKNOWN):
        key = f"advice.rules.{label}"
        if not model and label not in (UNKNOWN, advice.override and advice.override.status):
            yield Ignored(key, since, "add one")
        elif lost := " and ".join(name for name in getattr(advice.rules, label) if name in lacking):
            yield Ignored(key, since, instead, part=lost)


def _warn_of_models(stock: Stock, data: StockData) -> None:
    """A setting counts if it does in the model or in any of its variants."""
    families = defaultdict(list)
    for name in stock.models:
        families[stock.variants[name].of if name in stock.variants else name].append(name)
    for names in families.values():
        models = {name: stock.models[name] for name in names}
        found = {
            name: {each.key: each for each in METHODS[model.method].ignored(data, model)}
            for name, model in models.items()
        }
        for key in dict.fromkeys(key for own in found.values() for key in own):
            written = [name for name, model in models.items() if is_written(model, key)]
            # A variant has no peels, whatever its model asks for.
            if key == ("retrospective",) or all(key in found[name] for name in written):
                stock.add(written[0], *found[written[0]][key])


def warn_of_ignored(stock: Stock, data: StockData, catch: pd.DataFrame) -> None:
    _warn_of_models(stock, data)
    found = [
        *_of_data(stock.settings.data),
        *(_unfitted_data(stock) if stock.models else ()),
        *_of_diagnostics(stock),
        *_of_projections(stock),
        *_of_advice(stock, catch),
    ]
    warnings = {warning.key: warning for each in found for warning in each.among(stock.settings)}
    for key, warning in warnings.items():
        if key[:-1] not in warnings:
            stock.document.add(*warning)
