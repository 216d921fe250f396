"""All that the report knows of one stock."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

from allache.advice.advise import Advice
from allache.results import pooled
from allache.results.assessment import Assessment, ModelResults
from allache.study.settings import StockSettings

_WORDS = ("status", "basis", "rule", "option", "group_status", "model", "fallback", "series")


@dataclass(frozen=True, eq=False)
class StockChapter:
    results: Assessment
    settings: StockSettings
    figures: dict[str, Path]
    advice: Advice

    @classmethod
    def of(cls, results: Assessment, settings: StockSettings, figures: Path) -> Self:
        folders = [figures, Path(f"{figures}.life_history")][: 1 + settings.data.has_biology]
        files = {path.stem: path for folder in folders for path in folder.glob("*.png")}
        tables = (
            results.files.table(results.stock, "advice", name) for name in Advice.__annotations__
        )
        return cls(results, settings, files, Advice(*tables))

    @property
    def reference_names(self) -> list[str]:
        given = self.settings.reference_model
        if given is None:
            return [model.name for model in self.results.models[:1]]
        return [given] if isinstance(given, str) else list(given)

    @property
    def leading(self) -> list[ModelResults]:
        """The models that the advice rests on, or else those that it was meant to."""
        meant = [model for model in self.results.models if model.name in self.reference_names]
        return [model for _, model in pooled.members(self.results)] or meant

    def leads(self, model: ModelResults) -> bool:
        return any(model is each for each in self.leading)

    def is_set_aside(self, model: str) -> bool:
        """Whether a reference model has no weight in the advice."""
        return bool((self.advice.pool.set_index("model")["weight"] == 0).get(model, False))

    @property
    def advice_row(self) -> dict[Any, Any]:
        (row,) = self.advice.advice.to_dict("records")
        return row | {name: "" for name in _WORDS if not isinstance(row[name], str)}

    @property
    def is_assessed(self) -> bool:
        """Whether it has a status or advice to give, as a study of biology alone has not."""
        return bool(self.results.models or len(self.results.catch) or self.settings.advice.override)

    def settings_used(self, model: ModelResults) -> dict[str, Any]:
        """As the fit recorded them, with the values that it took from earlier stages."""
        given = self.settings.models[model.name]
        recorded = json.loads(model.fit.draws.attrs.get("settings", "{}"))
        return given | recorded | {"retrospective": given["retrospective"]}
