"""The peaks of a small posterior, and coordinates in which each is nearly a standard normal."""

from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize

from allache.models.sampling.density import Density

_STEP = 1e-5
_LEAST_PRECISION = 0.02
_IMPOSSIBLE = 1e30  # a finite depth, from which the line search backs away
_NEGLIGIBLE = np.log(0.005)


class Peak(NamedTuple):
    """A point is `centre + basis @ white`. `log_mass` is Laplace's approximation."""

    centre: np.ndarray
    basis: np.ndarray
    log_mass: float

    def to_white(self, point: np.ndarray) -> np.ndarray:
        return np.linalg.solve(self.basis, point - self.centre)

    def fitted_to(self, points: np.ndarray) -> "Peak":
        """Whitened by draws, given in rows, which show a skewed peak better than its top does."""
        white = np.linalg.solve(self.basis, (points - self.centre).T)
        root = np.linalg.cholesky(np.cov(white) + 0.01 * np.eye(len(white)))
        return self._replace(centre=points.mean(axis=0), basis=self.basis @ root)


def _climb(density: Density, start: np.ndarray) -> Peak | None:
    def depth(point: np.ndarray) -> tuple[float, np.ndarray]:
        logp, gradient, _ = density(point)
        is_finite = np.isfinite(logp + gradient.sum())
        return (-float(logp), -gradient) if is_finite else (_IMPOSSIBLE, 0 * point)

    best = minimize(depth, start, jac=True, method="L-BFGS-B", options={"ftol": 1e-10})
    if best.fun >= _IMPOSSIBLE:
        return None
    steps = _STEP * np.eye(density.size)
    curvature = np.array([depth(best.x + step)[1] - best.jac for step in steps]) / _STEP
    precision, axes = np.linalg.eigh((curvature + curvature.T) / 2)
    precision = np.maximum(precision, _LEAST_PRECISION)
    return Peak(best.x, axes / np.sqrt(precision), -best.fun - 0.5 * np.log(precision).sum())


def peaks(density: Density, starts: np.ndarray) -> list[Peak]:
    """The distinct peaks reached from `starts` that hold any mass to speak of, heaviest first."""
    with np.errstate(all="ignore"):
        reached = [peak for start in starts if (peak := _climb(density, start))]
    found: list[Peak] = []
    for peak in sorted(reached, key=lambda peak: -peak.log_mass):
        is_new = all(np.linalg.norm(other.to_white(peak.centre)) > 1 for other in found)
        if not found or (is_new and peak.log_mass - found[0].log_mass > _NEGLIGIBLE):
            found.append(peak)
    return found
