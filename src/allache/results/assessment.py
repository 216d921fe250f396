"""One stock's results, read back for figures and reports."""

import json
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import pandas as pd

from allache.advice.settings import ProjectionSettings, Scenario
from allache.models.fit import Examination, Fit
from allache.models.method import ModelSettings
from allache.models.registry import METHODS
from allache.results.fit_file import read_examination, read_fit
from allache.results.folder import ResultFiles
from allache.settings import Text, in_language
from allache.study.outline import Outline
from allache.wording import Wording


@dataclass(frozen=True)
class ModelResults:
    name: str
    method: str
    fit: Fit
    estimates: pd.DataFrame
    retrospective: pd.DataFrame
    hindcast: pd.DataFrame
    diagnostics: pd.DataFrame
    status: pd.DataFrame
    projections: pd.DataFrame
    varied: dict[str, str] = field(default_factory=dict)  # its values of the settings under `vary`
    variants: tuple["ModelResults", ...] = ()
    examination: Examination = field(default_factory=lambda: Examination([], {}))

    @property
    def failed(self) -> bool:
        return self.fit.status == "failed"

    @property
    def has_results(self) -> bool:
        """False for a fit that failed before it had anything to show."""
        return bool(len(self.estimates) or self.fit.groups)

    @property
    def proxies(self) -> tuple[str, ...]:
        return METHODS[self.method].proxies_of(self.fit)

    def gives(self, quantity: str) -> bool:
        return quantity not in METHODS[self.method].proxies and quantity in set(
            self.estimates["quantity"]
        )

    def was_fitted_with(self, settings: ModelSettings) -> bool:
        recorded = json.loads(self.fit.draws.attrs["settings"])
        now = settings.model_dump(mode="json", exclude={"retrospective"})
        return all(now.get(key) == value for key, value in recorded.items())

    def quantity(self, name: str) -> pd.DataFrame:
        """Its yearly or constant rows, or those by period if it has no others."""
        rows = self.estimates[self.estimates["quantity"] == name]
        return rows[rows["period"] == ""] if (rows["period"] == "").any() else rows

    def value(self, name: str) -> float:
        """A constant's estimate, or a yearly quantity's in the last year."""
        return float(self.quantity(name)["estimate"].iloc[-1])

    def check(self, name: str) -> pd.DataFrame:
        return self.diagnostics[self.diagnostics["check"] == name]


@dataclass(frozen=True)
class Assessment:
    stock: str
    catch: pd.Series
    index: pd.DataFrame
    rows: pd.DataFrame  # what became of each raw file's rows
    models: list[ModelResults]  # the reference model first; variants are under their model
    projections: ProjectionSettings
    tables: tuple[str, ...] = ()  # the names of its clean tables
    files: ResultFiles = field(default_factory=lambda: ResultFiles({}))
    labels: dict[str, Text] = field(default_factory=dict)

    def own(self, words: Wording) -> Wording:
        """With its unit of tonnage and its labels."""
        plain = [model.name for model in self.models if model.name == model.method]
        labels = {name: words.get(f"suitability.method.{name}", name) for name in plain}
        labels |= {key: in_language(text, words("language")) for key, text in self.labels.items()}
        return replace(words.sized(self.tonnage), labels=labels)

    @property
    def reference(self) -> ModelResults | None:
        return self.models[0] if self.models else None

    @property
    def passed(self) -> list[ModelResults]:
        return [model for model in self.models if not model.failed]

    def giving(self, *quantities: str) -> list[ModelResults]:
        """The models that passed, and estimate all of these rather than stand-ins for them."""
        return [model for model in self.passed if all(map(model.gives, quantities))]

    @property
    def tracked(self) -> list[ModelResults]:
        """The models that follow the stock's biomass and status over the years."""
        return self.giving("biomass", "f", "b_over_bmsy", "f_over_fmsy")

    @property
    def tonnage(self) -> float:
        """Its largest catch or, with none, its largest survey biomass; 0 with neither."""
        sizes = (
            self.catch if len(self.catch) else self.index.loc[self.index["unit"] == "t", "value"]
        )
        return float(max(sizes, default=0))

    @property
    def simulated(self) -> bool:
        return bool(self.rows["simulated"].any())

    @cached_property
    def quality(self) -> pd.DataFrame:
        """Its findings, with those that only a comparison of stocks shows."""
        findings = self.files.table("quality")
        return findings[findings["stock"] == self.stock]

    def clean(self, name: str) -> pd.DataFrame:
        """One of the stock's clean tables; empty if it has no such data."""
        return self.files.clean(self.stock, name) if name in self.tables else pd.DataFrame()

    def tested(self, *parts: str) -> pd.DataFrame:
        """One of the tables on its advice; empty outside a workflow."""
        is_made = self.files.has(self.stock, *parts[:-1], f"{parts[-1]}.csv")
        return self.files.table(self.stock, *parts) if is_made else pd.DataFrame()

    def scenario_labels(self, words: Wording) -> dict[str, str]:
        scenarios = self.projections.resolved_scenarios(len(self.catch))
        return {scenario.name: self.scenario_label(scenario, words) for scenario in scenarios}

    def scenario_label(self, scenario: Scenario, words: Wording) -> str:
        years = scenario.years_averaged
        if scenario.rebuild:
            label = words("scenario.rebuild", share=words.percent(scenario.rebuild))
        elif scenario.f:
            label = words(f"scenario.{scenario.f}")
        elif years:
            label = words("scenario.last" if years == 1 else "scenario.mean", years=years)
        else:
            label = words("scenario.tonnes", tonnes=words.tonnes(float(scenario.catch or 0)))
        if scenario.times == 1:
            return label
        return words("scenario.times", basis=label, share=words.percent(scenario.times))


def _with_variants(models: list[ModelResults], varied: dict[str, Any]) -> list[ModelResults]:
    named = {model.name: model for model in models}
    for base, runs in varied.items():
        variants = (replace(named.pop(n), varied=values) for n, values in runs.items() if n != base)
        named[base] = replace(named[base], varied=runs[base], variants=tuple(variants))
    return list(named.values())


def read_model(files: ResultFiles, stock: str, name: str, method: str) -> ModelResults:
    def stepped(table: str) -> pd.DataFrame:
        return files.table(stock, name, table) if METHODS[method].steps else pd.DataFrame()

    at = stock, name, "examination"
    return ModelResults(
        name,
        method,
        read_fit(files.path(stock, name, "posterior.nc")),
        estimates=files.table(stock, name, "estimates"),
        retrospective=stepped("retrospective"),
        hindcast=stepped("hindcast"),
        diagnostics=files.table(stock, name, "diagnostics"),
        status=files.table(stock, name, "status"),
        projections=stepped("projections"),
        examination=read_examination(files.path(*at))
        if METHODS[method].examines
        else Examination([], {}),
    )


def read_assessment(files: ResultFiles, stock: str, outline: Outline) -> Assessment:
    names = sorted(outline.models, key=lambda name: name != outline.reference_model)
    models = [read_model(files, stock, name, outline.models[name]) for name in names]
    accounts = [files.clean(stock, name) for name in outline.tables if name.startswith("rows")]
    return Assessment(
        stock,
        catch=files.data(stock, ["catch"]).catch,
        index=files.clean(stock, "index"),
        rows=pd.concat(accounts, ignore_index=True),
        models=_with_variants(models, outline.varied),
        projections=outline.projections,
        tables=outline.tables,
        files=files,
        labels=outline.labels,
    )
