"""How far an estimate moves when nothing changes but the random numbers."""

import json
import math
from pathlib import Path
from typing import Any, Self

import numpy as np
from pydantic import BaseModel, Field

# Two results differ when they are this many standard errors of their difference apart.
REAL = 3
_Z = 1.96
# The standard errors of a normal sample's median and 2.5 % quantile, in sd / sqrt(n).
_MEDIAN, _TAIL = 1.2533, 2.6713
# An optimiser stops within about this share of an estimate.
NUMERICAL = 1e-4


class Sampling(BaseModel):
    """The effective number of draws behind a fit's intervals, and whether its estimates, being
    an optimum, owe nothing to them."""

    draws: float = Field(gt=0)
    optimised: bool

    @classmethod
    def of(cls, checks: list[dict[str, Any]], draws: int, has_best: bool) -> Self:
        sizes = [check["value"] for check in checks if check["check"] == "ess_bulk"]
        effective = min([size for size in sizes if size > 0], default=draws)
        return cls(draws=max(effective, 1), optimised=has_best or effective <= 1)

    def of_estimate(self, estimate: Any, lower: Any, upper: Any) -> Any:
        """Its Monte Carlo standard error, from its 95 % interval."""
        sd = np.nan_to_num(np.fmin(_sd(estimate, lower, upper), (upper - lower) / (2 * _Z)))
        return sd * (0 if self.optimised else _MEDIAN / math.sqrt(self.draws))

    def of_limit(self, limit: Any, lower: Any, upper: Any) -> Any:
        sd = np.nan_to_num(np.fmax(_sd(limit, lower, upper), (upper - lower) / (2 * _Z)))
        return sd * _TAIL / math.sqrt(self.draws)

    def of_probability(self, share: Any) -> Any:
        """A share of 0 or 1 is still uncertain by about one draw."""
        return np.sqrt((share * (1 - share) + 1 / self.draws) / self.draws)


def _sd(at: Any, lower: Any, upper: Any) -> Any:
    """The local spread of a lognormal with these limits; NaN if they are not positive."""
    with np.errstate(all="ignore"):
        return np.where(lower > 0, at * np.log(np.divide(upper, lower)) / (2 * _Z), np.nan)


def noise(old: Any, new: Any, old_error: Any, new_error: Any, errors: float = REAL) -> Any:
    """The largest difference that chance explains."""
    return errors * np.hypot(old_error, new_error) + NUMERICAL * np.fmax(abs(old), abs(new))


def read_fit_record(path: Path) -> tuple[Sampling, dict[str, Any]]:
    """A posterior.nc's sampling, and its settings with their links filled. No draw is loaded."""
    import h5py

    with h5py.File(path) as file:
        group = file["posterior"]
        draws = math.prod(len(group.get(name, [0])) for name in ("chain", "draw"))
        checks, settings = (json.loads(group.attrs[name]) for name in ("checks", "settings"))
        return Sampling.of(checks, draws, "best_fit" in file), settings
