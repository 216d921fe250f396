"""Bhattacharya's components, refined together as a normal mixture."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import optimize, special

from allache.biology.bhattacharya import bhattacharya, separation
from allache.biology.estimable import NotEstimableError

MIN_FISH = 100
MIN_SEPARATION = 2
MAX_MODES = 8
# This share of the fish is spread over all classes, so that a stray one cannot widen a mode.
BACKGROUND = 0.001
# Empty classes added at each end: no fish was found there, which the fit must respect.
MARGIN = 4


@dataclass(frozen=True)
class Mixture:
    """The modes of one sample of `n` fish.

    `modes` has `mean, mean_se, sd, number, separation` (from the mode before), and `start` the
    components of Bhattacharya's method. `classes` has `length_cm` (middle), `number, fitted`.
    """

    modes: pd.DataFrame
    start: pd.DataFrame
    classes: pd.DataFrame
    n: float


@dataclass(frozen=True)
class _Candidate:
    components: np.ndarray  # rows of mean, ln sd, ln number, in order of length
    bic: float

    @property
    def separated(self) -> bool:
        index = separation(self.components[:, 0], np.exp(self.components[:, 1]))
        return bool(np.all(index[1:] >= MIN_SEPARATION))


def normal_mixture(edges: np.ndarray, numbers: np.ndarray) -> Mixture:
    """The mixture of lowest BIC among those whose modes all have a separation of 2 or more."""
    n = float(numbers.sum())
    if n < MIN_FISH:
        raise NotEstimableError("too_few_for_modes", found=round(n), needed=MIN_FISH)
    start = bhattacharya(edges, numbers)
    first, last = np.flatnonzero(numbers)[[0, -1]]
    wide = edges[0] + (edges[1] - edges[0]) * np.arange(first - MARGIN, last + MARGIN + 2)
    counts = np.pad(numbers[first : last + 1].astype(float), MARGIN)

    guess = np.c_[start["mean"], np.log(start["sd"]), np.log(start["number"])]
    tried = [_fit(guess, wide, counts)]
    # A line can run through two close modes, so each is also tried as two.
    while len((fullest := tried[-1]).components) < MAX_MODES:
        splits = [_fit(guess, wide, counts) for guess in _splits(fullest.components)]
        tried += sorted(splits, key=lambda fit: -fit.bic)
        if tried[-1].bic >= fullest.bic:
            break
    while len(fullest.components) > 1:
        merges = [_fit(guess, wide, counts) for guess in _merges(fullest.components)]
        tried += merges
        fullest = min(merges, key=lambda fit: fit.bic)
        if any(fit.separated and fit.bic < fullest.bic for fit in tried):
            break
    best = min((fit for fit in tried if fit.separated), key=lambda fit: fit.bic).components

    fitted, slopes = _expected(best, wide, n)
    freedom = max(np.sum(fitted >= 1) - best.size, 1)
    dispersion = max(np.sum(_residuals(fitted, counts) ** 2) / freedom, 1)
    variance = dispersion * np.diag(np.linalg.pinv(slopes.T @ (slopes / fitted[:, None])))
    mean, sd, number = best[:, 0], np.exp(best[:, 1]), np.exp(best[:, 2])
    modes = {"mean": mean, "mean_se": np.sqrt(variance[::3]), "sd": sd, "number": number}
    classes = {"length_cm": (wide[1:] + wide[:-1]) / 2, "number": counts, "fitted": fitted}
    return Mixture(
        pd.DataFrame(modes).assign(separation=separation(mean, sd)),
        start,
        pd.DataFrame(classes)[MARGIN:-MARGIN].reset_index(drop=True),
        n,
    )


def _splits(components: np.ndarray) -> list[np.ndarray]:
    guesses = []
    for i, (mean, log_sd, log_number) in enumerate(components):
        half = 0.8 * np.exp(log_sd)
        pair = [(mean + side * half, log_sd - 0.5, log_number - np.log(2)) for side in (-1, 1)]
        guesses.append(np.vstack([components[:i], pair, components[i + 1 :]]))
    return guesses


def _merges(components: np.ndarray) -> list[np.ndarray]:
    guesses = []
    for i in range(len(components) - 1):
        means, (sds, numbers) = components[i : i + 2, 0], np.exp(components[i : i + 2, 1:].T)
        mean = np.average(means, weights=numbers)
        variance = np.average(sds**2 + (means - mean) ** 2, weights=numbers)
        merged = (mean, np.log(variance) / 2, np.log(numbers.sum()))
        guesses.append(np.vstack([components[:i], merged, components[i + 2 :]]))
    return guesses


def _expected(components: np.ndarray, edges: np.ndarray, n: float) -> tuple[np.ndarray, np.ndarray]:
    """Expected numbers by class, and their derivatives by each parameter."""
    sd, number = np.exp(components[:, 1:].T)
    z = (edges[:, None] - components[:, 0]) / sd
    density = np.exp(-(z**2) / 2) / np.sqrt(2 * np.pi)
    below = np.stack([-density / sd, -density * z, special.ndtr(z)], axis=-1) * number[:, None]
    slopes = below[1:] - below[:-1]
    fitted = slopes[..., 2].sum(axis=1) + BACKGROUND * n / len(slopes)
    return fitted, slopes.reshape(len(slopes), -1)


def _residuals(fitted: np.ndarray, counts: np.ndarray) -> np.ndarray:
    """Poisson deviance residuals: their least squares are the grouped data's best likelihood."""
    return np.sign(fitted - counts) * np.sqrt(2 * np.abs(special.kl_div(counts, fitted)))


def _fit(guess: np.ndarray, edges: np.ndarray, counts: np.ndarray) -> _Candidate:
    n, width = counts.sum(), edges[1] - edges[0]
    lower = np.array([edges[0], np.log(width / 2), 0])
    upper = np.array([edges[-1], np.log(edges[-1] - edges[0]), np.log(2 * n)])

    def held(flat: np.ndarray) -> np.ndarray:
        return np.clip(flat.reshape(-1, 3), lower, upper)

    def residuals(flat: np.ndarray) -> np.ndarray:
        misfit = _residuals(_expected(held(flat), edges, n)[0], counts)
        return np.concatenate([misfit, flat - held(flat).ravel()])

    def jacobian(flat: np.ndarray) -> np.ndarray:
        fitted, slopes = _expected(held(flat), edges, n)
        misfit = _residuals(fitted, counts)
        scale = np.divide(1 - counts / fitted, misfit, out=fitted**-0.5, where=abs(misfit) > 1e-4)
        outside = flat != held(flat).ravel()
        return np.vstack([slopes * scale[:, None] * ~outside, np.diag(outside)])

    start = held(guess).ravel()
    flat, *_ = optimize.leastsq(
        residuals, start, Dfun=jacobian, ftol=1e-6, maxfev=60, full_output=True
    )
    components = held(flat)
    deviance = np.sum(residuals(components.ravel()) ** 2)
    return _Candidate(components[components[:, 0].argsort()], deviance + flat.size * np.log(n))
