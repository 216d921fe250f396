"""The first stage's results: parameters, abundance and mortality, with what is known of each."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from allache.models.depletion.model import BETA, LOG_K, STOCK, fishing_mortality
from allache.models.depletion.profile import REACH, Region, ceilings
from allache.models.depletion.timing import Variant

_NOTHING = 1e-3  # of a parameter's unit
_SINGULAR = 1e-10
FEWEST_SURVIVORS = 1e-3  # a step that leaves a smaller share has exhausted the stock


class Ranged(NamedTuple):
    """A limit is NaN where the data set none."""

    estimate: np.ndarray
    lower: np.ndarray
    upper: np.ndarray

    def times(self, factor: np.ndarray | float) -> "Ranged":
        return Ranged(*(part * factor for part in self))


@dataclass(frozen=True)
class Curvature:
    """The gradient and Hessian checks of a variant, and its standard errors."""

    variant: Variant

    @cached_property
    def values(self) -> np.ndarray:
        return self.variant.values

    @cached_property
    def at_zero(self) -> np.ndarray:
        surface = self.variant.surface
        found = surface.free & (self.values < _NOTHING * surface.units)
        found[LOG_K] = False
        return found

    @cached_property
    def _scale(self) -> np.ndarray:
        """The derivatives of the parameters in the logs of those that lie off their bounds."""
        scale = self.values.copy()
        scale[LOG_K] = 1
        return np.diag(scale)[:, self.variant.surface.free & ~self.at_zero]

    @property
    def gradient(self) -> float:
        """The steepest slope of the log-likelihood in a log parameter."""
        with np.errstate(all="ignore"):
            return float(np.abs(self.variant.model.gradient(self.values[None]) @ self._scale).max())

    @property
    def shortfall(self) -> float:
        """What one more Gauss-Newton step would add to the log-likelihood."""
        model = self.variant.model
        with np.errstate(all="ignore"):
            errors, jacobian = (
                part[0] for part in model.errors(*model.log_catch(self.values[None]))
            )
            jacobian = jacobian @ self._scale
        if not np.isfinite(jacobian).all():
            return np.nan
        removable = jacobian @ np.linalg.lstsq(jacobian, errors, rcond=1e-7)[0]
        return float(removable @ removable / 2 / max(np.mean(errors**2), model.least_sd**2))

    @cached_property
    def covariance(self) -> np.ndarray:
        """Given the parameters at zero; NaN unless the Hessian is positive definite."""
        with np.errstate(all="ignore"):
            hessian = self._scale.T @ self.variant.model.hessian(self.values) @ self._scale
            size = np.sqrt(np.diag(hessian))
            balanced = hessian / size / size[:, None]
        if not np.isfinite(balanced).all() or np.linalg.eigvalsh(balanced)[0] < _SINGULAR:
            return np.full((len(self.values),) * 2, np.nan)
        return (self._scale / size) @ np.linalg.inv(balanced) @ (self._scale / size).T

    @property
    def definite(self) -> bool:
        return bool(np.isfinite(self.covariance).all())

    @property
    def survivors(self) -> float:
        """The least share of the stock that any step's catch leaves."""
        model = self.variant.model
        numbers = model.abundance(self.values[None, STOCK])[0][0] * np.exp(-self.values[0] / 2)
        return float(1 - (model.catch / np.maximum(numbers, model.catch + 1e-300)).max())

    @property
    def bounded(self) -> bool:
        """False where the fit goes on improving as a parameter grows without end, or where the
        catch does not respond to abundance, so that any stock fits as well as another."""
        surface = self.variant.surface
        finite = (self.values < ceilings(surface, self.values))[surface.free].all()
        return bool(finite and not self.at_zero[BETA])


@dataclass(frozen=True)
class FirstStage:
    """Rates are per step and amounts are numbers."""

    curvature: Curvature
    region: Region

    @cached_property
    def _inside(self) -> tuple[np.ndarray, np.ndarray]:
        """Parameters and abundance at each point of the region, the estimate first."""
        surface = self.curvature.variant.surface
        sets, _, log_n, *_ = surface.decode(np.vstack([self.region.best, self.region.inside]))
        return sets, np.exp(log_n)

    @cached_property
    def parameters(self) -> Ranged:
        surface, sets = self.curvature.variant.surface, self._inside[0]
        lower, upper = sets.min(axis=0), sets.max(axis=0)
        vast = sets > ceilings(surface, sets[0])
        no_lower, no_upper = lower < _NOTHING * surface.units, vast.sum(axis=0) > 0
        if surface.free[0] and surface.free[BETA]:
            # In a stock too vast to feel the catches only M times beta counts, so that any limit
            # found there is that of the search.
            for at in (0, BETA):
                no_lower[at] |= vast[sets[:, at].argmin(), STOCK].any()
                no_upper[at] |= vast[sets[:, at].argmax(), STOCK].any()
        # k is the catch over N to the power beta, so it vanishes as either grows without end.
        no_lower[LOG_K] = no_upper[1] or no_upper[BETA]
        for at, direction in self.region.unfinished:
            if at < surface.size:
                (no_upper if direction > 0 else no_lower)[at] = True
        lower[no_lower | ~surface.free], upper[no_upper | ~surface.free] = np.nan, np.nan
        return Ranged(sets[0], lower, upper)

    @property
    def identified(self) -> np.ndarray:
        return np.isfinite(self.parameters.lower + self.parameters.upper)

    @property
    def standard_errors(self) -> np.ndarray:
        """None with a parameter at zero: taking that as known makes the others' far too small."""
        known = self.identified & ~self.curvature.at_zero.any()
        return np.where(known, np.sqrt(np.diag(self.curvature.covariance)), np.nan)

    @cached_property
    def abundance(self) -> Ranged:
        surface, numbers = self.curvature.variant.surface, self._inside[1]
        lower, upper = numbers.min(axis=0), numbers.max(axis=0)
        unbounded = np.isnan(self.parameters.upper[1:LOG_K])
        latest = np.searchsorted(surface.entries, np.arange(len(upper)), side="right") - 1
        upper[(upper > REACH * numbers[0]) | unbounded[latest]] = np.nan
        for at, direction in self.region.unfinished:
            if at >= surface.size:
                (upper if direction > 0 else lower)[latest == latest[at - surface.size]] = np.nan
        return Ranged(numbers[0], lower, upper)

    @property
    def abundance_errors(self) -> np.ndarray:
        """By the delta method, where abundance has both its limits."""
        curvature = self.curvature
        slopes = curvature.variant.model.abundance(curvature.values[None, STOCK])[1][0]
        variance = np.einsum("tp,pq,tq->t", slopes, curvature.covariance[STOCK, STOCK], slopes)
        known = np.isfinite(self.abundance.lower + self.abundance.upper)
        return np.where(known, np.sqrt(variance), np.nan)

    @cached_property
    def _mortality(self) -> tuple[np.ndarray, np.ndarray]:
        (sets, numbers), catch = self._inside, self.curvature.variant.model.catch
        return fishing_mortality(catch / numbers, sets[:, :1]), sets[:, :1]

    def mortality(self, periods: np.ndarray) -> tuple[Ranged, Ranged]:
        """Mean F and F/Z over periods, which `periods` marks by step (rows) and period."""
        F, M = self._mortality
        F = F @ periods / periods.sum(axis=0)
        numbers, catch = self._inside[1], self.curvature.variant.model.catch
        emptied = (catch > (1 - FEWEST_SURVIVORS) * numbers * np.exp(-M / 2)).any(axis=0)
        vast = np.isnan(self.abundance.upper) @ periods > 0
        tiny = (np.isnan(self.abundance.lower) | emptied) @ periods > 0
        f, share = (
            Ranged(
                values[0],
                np.where(vast & (F[0] > 0), np.nan, values.min(axis=0)),
                np.where(tiny & (F[0] > 0), np.nan, values.max(axis=0)),
            )
            for values in (F, F / np.maximum(F + M, 1e-300))
        )
        return f, share
