"""The likelihood in coordinates that suit a search, and its optimum.

A point is M, one coordinate for N0 and for each pulse, the mean log catch, alpha and beta. Every
point within plain bounds is a stock that outlasts its catches, and the limits M = 0 and "no pulse",
where optima often lie, are a finite distance away.
"""

from dataclasses import dataclass

import numpy as np

from allache.models.depletion.descent import descend
from allache.models.depletion.model import ALPHA, BETA, LOG_K, STOCK, Depletion

_EMPTY = 1e-8  # an input's coordinate when nothing enters, or nothing is left
_RESPONSE_UNIT = 0.3


@dataclass(frozen=True)
class Fixed:
    """Assumed values. M is per step."""

    M: float | None = None
    alpha: float | None = None
    beta: float | None = None


class Surface:
    def __init__(self, model: Depletion, fixed: Fixed) -> None:
        self.model, n = model, len(model.catch)
        self.size = len(model.pulses) + 5
        self.entries = np.array([-1, *model.pulses])
        self._before_next = np.arange(n)[:, None] < np.array([*model.pulses, n])
        self._log_effort = np.log(model.effort[model.fitted])
        # Each parameter is on a plain scale below its unit, and on a log scale above it.
        self.units = np.full(self.size, model.catch.mean())
        self.units[0], self.units[LOG_K:] = 0.01 / n, (1, _RESPONSE_UNIT, _RESPONSE_UNIT)

        self.highest_m = min(1, 250 / n)  # beyond this, exp(2 M n) overflows
        self.lower, self.upper = np.full(self.size, _EMPTY), np.full(self.size, np.log(1e6 * n))
        self.upper[2:] *= 2
        self.lower[LOG_K], self.upper[LOG_K] = -np.inf, np.inf
        for at, value, most in (
            (0, fixed.M, self.highest_m),
            (ALPHA, fixed.alpha, 1e3),
            (BETA, fixed.beta, 1e5),
        ):
            limits = np.array([0, most] if value is None else [value, value])
            self.lower[at], self.upper[at] = np.log1p(limits / self.units[at])
        self.free = self.lower < self.upper

    def _inputs(self, points: np.ndarray, M: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """N0 and the pulses, and their derivatives in M and in their own coordinates.

        N0's coordinate gives the survivors before the first pulse. A pulse's gives the product of
        its size and the survivors before the next, so that neither can be negative.
        """
        rows, count = len(points), len(self.entries)
        times = np.arange(len(self.model.catch)) + 1.5
        # All amounts are carried back to the time of N0, where they simply add up.
        catches = self.model.catch * np.exp(M * times)
        needed, needed_by_m = catches @ self._before_next, (catches * times) @ self._before_next
        back = np.exp(M * (self.entries + 1))
        amount = np.expm1(points[:, 1:LOG_K])
        inputs, slopes = np.empty((rows, count)), np.zeros((rows, count, count + 1))
        unit = self.units[1]
        inputs[:, 0] = needed[:, 0] + unit * amount[:, 0]
        slopes[:, 0, 0], slopes[:, 0, 1] = needed_by_m[:, 0], unit * (amount[:, 0] + 1)
        total, total_slope = inputs[:, 0].copy(), slopes[:, 0].copy()
        for at in range(1, count):
            scale, lack = (unit * back[:, at]) ** 2, needed[:, at] - total
            product = amount[:, at] * scale
            root = np.sqrt(lack**2 + 4 * product)
            larger = (root + np.abs(lack)) / 2
            pulse = np.where(lack > 0, larger, product / larger)
            slope = -total_slope * pulse[:, None]
            slope[:, 0] += needed_by_m[:, at] * pulse + 2 * (self.entries[at] + 1) * product
            slope[:, at + 1] += product + scale
            inputs[:, at], slopes[:, at] = pulse, slope / root[:, None]
            total, total_slope = total + pulse, total_slope + slopes[:, at]
        slopes[..., 0] -= inputs * (self.entries + 1)
        return inputs / back, slopes / back[..., None]

    def decode(self, points: np.ndarray) -> tuple[np.ndarray, ...]:
        """Parameters, ln N and the errors, each followed by its derivatives in the coordinates."""
        fitted, diagonal = self.model.fitted, np.arange(self.size)
        sets, by_point = self.units * np.expm1(points), np.zeros((*points.shape, self.size))
        by_point[:, diagonal, diagonal] = sets + self.units
        sets[:, 1:LOG_K], by_point[:, 1:LOG_K, STOCK] = self._inputs(points, sets[:, :1])
        by_point[:, 1:LOG_K, 0] *= by_point[:, :1, 0]

        numbers, slopes = self.model.abundance(sets[:, STOCK])
        # Of a nearly exhausted stock, rounding may leave nothing.
        numbers = np.maximum(numbers, self.model.catch + _EMPTY**2 * self.units[1])
        log_n, log_n_slopes = np.log(numbers), slopes @ by_point[:, STOCK] / numbers[..., None]
        # With both predictors centred, the mean log catch barely moves as the others do.
        jacobian = sets[:, BETA, None, None] * log_n_slopes[:, fitted]
        jacobian[..., ALPHA] = by_point[:, ALPHA, ALPHA, None] * self._log_effort
        jacobian[..., BETA] = by_point[:, BETA, BETA, None] * log_n[:, fitted]
        power = sets[:, ALPHA, None] * self._log_effort + sets[:, BETA, None] * log_n[:, fitted]
        shift, shift_slopes = points[:, LOG_K] - power.mean(axis=1), -jacobian.mean(axis=1)
        shift_slopes[:, LOG_K] = 1
        sets[:, LOG_K], by_point[:, LOG_K] = (
            shift + sets[:, 0] / 2,
            shift_slopes + by_point[:, 0] / 2,
        )
        errors = self.model.errors(power + shift[:, None], jacobian + shift_slopes[:, None])
        return sets, by_point, log_n, log_n_slopes, *errors

    def errors(self, points: np.ndarray, _: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        errors, jacobian = self.decode(points)[-2:]
        return errors, jacobian

    def starts(self) -> np.ndarray:
        """From light to heavy mortality, and from a nearly exhausted stock to a vast one."""
        model, span = self.model, len(self.model.catch) / len(self.entries)
        caught = model.catch[model.fitted]
        points = []
        for mortality in (0.05, 0.5, 2):
            for left, beta in ((0.1, 0.3), (1, 1), (10, 1)):
                point = np.full(self.size, np.log1p((left * span) ** 2))
                point[0] = np.log1p(min(mortality / span, self.highest_m) / self.units[0])
                point[1] = np.log1p(left * span)
                point[LOG_K] = np.log(caught[caught > 0]).mean()
                point[ALPHA:] = np.log1p(np.array([1, beta]) / _RESPONSE_UNIT)
                points.append(point)
        return np.unique(np.clip(points, self.lower, self.upper), axis=0)

    def optima(self, starts: np.ndarray | None = None) -> tuple[np.ndarray, np.ndarray]:
        """Where each start leads and its sum of squares, the best first."""
        starts = self.starts() if starts is None else starts
        points, cost = descend(self.errors, starts, self.lower, self.upper, 60, 1e-7)
        order = np.argsort(cost)
        points, cost = points[order], cost[order]
        points[:1], cost[:1] = descend(self.errors, points[:1], self.lower, self.upper, 300, 1e-15)
        return points, cost

    def vast_optima(self) -> tuple[np.ndarray, np.ndarray]:
        """The best fits with a stock far too large to feel the catches.

        They may be nearly as good as the optimum though a ridge of poor fits lies between.
        """
        starts, lower = self.starts(), self.lower.copy()
        starts[:, 1] = lower[1] = np.log(1e4 * len(self.model.catch))
        starts[:, 2:LOG_K] = 2 * (lower[1] - 2)
        return descend(self.errors, starts, lower, self.upper, 100, 1e-7)
