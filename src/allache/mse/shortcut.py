"""An assessment without a fit: the truth, with the errors that refits show.

The errors are those of JABBA on simulated age-structured stocks (benchmarks/advice.py).
"""

from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from allache.advice import harvest
from allache.advice.labels import label_of
from allache.advice.rules import AdviceSettings, HarvestRule, Thresholds
from allache.models.production import BLIM
from allache.mse.loop import Luck, Past
from allache.mse.operating import OperatingModel

# ln of the estimated B/Bmsy = level + slope x ln of the true one + error: a slope under 1 is an
# estimator that is slow to see a collapse. MSY has a bias and an error of its own.
B_LEVEL, B_SLOPE, B_SD = -0.12, 0.69, 0.55
MSY_BIAS, MSY_SD = 0.14, 0.36
CATCH_SD = 0.7  # that the fit itself gives to its catch at Fmsy
_PERSISTENCE = 0.7  # assumed, as in SAMtool


def _z(share: float) -> float:
    return NormalDist().inv_cdf(share)


@dataclass
class Perceived:
    """`harvest.Outlook` for a Schaefer stock as an assessment sees it, in closed form."""

    label: np.ndarray
    b_over_bmsy: np.ndarray
    msy: np.ndarray
    fmsy: float

    def fmsy_catch(self, multiple: harvest.Multiple, fractile: float) -> np.ndarray:
        b = self.b_over_bmsy
        return multiple(b) * self.msy * b * np.exp(CATCH_SD * _z(fractile))

    def f01_catch(self) -> np.ndarray:
        return 0.9 * self.msy * self.b_over_bmsy

    def green_catch(self, risk: float) -> np.ndarray:
        return self.msy * np.minimum(self.b_over_bmsy, 1) * np.exp(MSY_SD * _z(risk))

    def blim_catch(self, risk: float) -> np.ndarray:
        low = self.b_over_bmsy * np.exp(B_SD * _z(risk))
        return np.maximum(low + self.fmsy * low * (2 - low) - BLIM, 0) * self.msy / self.fmsy


@dataclass
class Shortcut:
    """A `loop.Procedure`. `lag` is the number of interim years."""

    rule: HarvestRule
    settings: AdviceSettings
    thresholds: Thresholds
    has_model: bool
    lag: int
    model: OperatingModel
    luck: Luck
    bias: float = 0  # of ln B/Bmsy, where the stock's own peels show one

    def __post_init__(self) -> None:
        self._errors, stock = self.luck.assessment[0], self.model.stock
        tonnes_at_bmsy = stock.last.biomass / stock.last.b_over_bmsy
        self._fmsy = float(np.clip(np.median(stock.points.msy / tonnes_at_bmsy), 0.05, 0.6))

    def _outlook(self, past: Past) -> Perceived:
        now, fresh = past.situation, self.luck.assessment[past.situation.meeting]
        self._errors = _PERSISTENCE * self._errors + np.sqrt(1 - _PERSISTENCE**2) * fresh
        true = np.maximum(past.truth[-1].b_over_bmsy, 1e-6)
        b = np.minimum(true**B_SLOPE * np.exp(B_LEVEL + self.bias + B_SD * self._errors[:, 0]), 2)
        msy = self.model.stock.points.msy * np.exp(MSY_BIAS + MSY_SD * self._errors[:, 1])
        label = label_of(b / 1.1, now.catches[:, -1] / (0.9 * msy * b), self.thresholds)
        for catch in [now.catches[:, -1], *[now.catches[:, -3:].mean(axis=1)] * self.lag]:
            b = np.maximum(b + self._fmsy * (b * (2 - b) - catch / msy), 0.01)
        return Perceived(label, b, msy, self._fmsy)

    def __call__(self, past: Past) -> np.ndarray:
        now = past.situation._replace(outlook=self._outlook(past) if self.has_model else None)
        return np.nan_to_num(harvest.apply(self.rule, now, self.settings)[0])
