"""A model as a job sees it: its method, its settings with their links filled, and its data."""

import json
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from allache.data.stock import StockData
from allache.models.fit import Check, Fit
from allache.models.links import BrokenLinkError, resolve, sources_of
from allache.models.method import Method, ModelSettings
from allache.models.registry import METHODS
from allache.study.results import RESULTS, read_csv, read_stock_data


@dataclass(frozen=True)
class Model:
    method: Method[Any]
    settings: ModelSettings
    data: StockData
    broken: Check | None = None  # a link that gave no value

    @classmethod
    def read(cls, stock: str, settings_json: str) -> Self:
        content = json.loads(settings_json)
        method = METHODS[content["method"]]
        settings = method.settings.model_validate(content)
        earlier = {
            name: read_csv(RESULTS / stock / name / "estimates.csv")
            for name in sources_of(settings)
        }
        data = read_stock_data(stock, method.needs)
        if any(table["simulated"].any() for table in earlier.values()):
            data = replace(data, simulated=True)
        try:
            return cls(method, resolve(settings, earlier), data)
        except BrokenLinkError as error:
            subject = f"{error.link.quantity} {error.link.source}"
            return cls(method, settings, data, Check("link", 0, "failed", subject))

    def fit(self, rng: np.random.Generator) -> Fit:
        if self.broken:
            return Fit.failure(self.broken, simulated=self.data.simulated)
        fit = self.method.fit(self.data, self.settings, rng)
        return replace(fit, simulated=fit.simulated or self.data.simulated)
