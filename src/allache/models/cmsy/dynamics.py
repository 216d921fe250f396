"""Schaefer's model with fewer recruits below a quarter of K."""

from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from allache.models.fit import Fit
from allache.models.production import REFUGE, ProductionDynamics


def recruitment(depletion: Any) -> Any:
    """The share of Schaefer's production, and so of Fmsy, that is left at this B/K."""
    return np.minimum(1, 4 * depletion)


def production_rate(depletion: Any, r: Any) -> Any:
    return recruitment(depletion) * r * (1 - depletion)


@dataclass
class CmsyDynamics(ProductionDynamics):
    """Here `sigma_proc` is the error of production, not of the whole biomass."""

    @classmethod
    def of(cls, fit: Fit) -> Self:
        stock = super().of(fit)
        return replace(stock, sigma_proc=np.full_like(stock.K, fit.draws.attrs["production_error"]))

    def fmsy_at(self, biomass: np.ndarray) -> np.ndarray:
        return self.fmsy * recruitment(biomass / self.K)

    def step(
        self, biomass: np.ndarray, catch: np.ndarray, noise: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        rate = production_rate(biomass / self.K, self.r) * np.exp(self.sigma_proc * noise)
        grown, refuge = biomass * (1 + rate), REFUGE * self.K
        taken = np.minimum(catch, np.maximum(grown - refuge, 0))
        return np.maximum(grown - taken, refuge), taken
