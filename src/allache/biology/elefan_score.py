"""ELEFAN's restructured length frequencies, and the score of every curve of a grid."""

import numpy as np
from scipy import ndimage, sparse

# Sampling dates and birthdays are rounded to half months.
SEASONS = 24
# A cohort is followed until it reaches this share of Linf.
OLDEST = 0.95


def restructure(numbers: np.ndarray, window: int) -> np.ndarray:
    """Turn frequencies (classes on the last axis) into points: peaks positive, troughs negative."""
    seen = numbers > 0
    within = (np.cumsum(seen, -1) > 0) & (np.cumsum(seen[..., ::-1], -1)[..., ::-1] > 0)

    def around(values: np.ndarray) -> np.ndarray:
        return ndimage.convolve1d(values.astype(float), np.ones(window), mode="constant")

    def over(top: np.ndarray, bottom: np.ndarray) -> np.ndarray:
        return np.divide(top, bottom, out=np.zeros(top.shape), where=bottom > 0)

    ratio = over(numbers * window, around(numbers))
    mean = over(ratio.sum(-1, keepdims=True), within.sum(-1, keepdims=True))
    points = np.where(seen, over(ratio, mean) - 1, 0)
    # A peak beside empty classes is a few fish: each such neighbour halves it.
    peaks = np.maximum(points, 0) * 0.5 ** (window - around(seen))
    troughs = np.maximum(-points, 0)
    return peaks - troughs * over(peaks.sum(-1, keepdims=True), troughs.sum(-1, keepdims=True))


def available(points: np.ndarray) -> np.ndarray:
    """The most that a curve could score in each sample: the sum of its peaks' tops."""
    total, top = np.zeros((2, *points.shape[:-1]))
    for column in np.moveaxis(points, -1, 0):
        higher = np.where(column > 0, np.maximum(top, column), 0)
        total += np.maximum(higher - top, 0)
        top = higher
    return total


def gains(points: np.ndarray) -> np.ndarray:
    """What a cohort scores in class j, given that the next younger one is in class i - 1.

    The last two axes are i (0 for no younger cohort in the classes) and j. A peak counts only for
    the first cohort to cross it, or slow growth would win by crowding cohorts into it.
    """
    peak = np.where(points > 0, np.cumsum(points <= 0, axis=-1), -1)
    before = np.concatenate([np.full_like(peak[..., :1], -1), peak], axis=-1)
    taken = (before[..., :, None] == peak[..., None, :]) & (peak[..., None, :] >= 0)
    return np.where(taken, np.float32(0), points[..., None, :].astype(np.float32))


def crossings(edges: np.ndarray, linf: float, ks: np.ndarray) -> sparse.csr_array:
    """For each k and time since the birthday (rows), the cells of `gains` that cohorts cross."""
    classes = len(edges) - 1
    years = np.arange(np.ceil(-np.log(1 - OLDEST) / ks.min()))
    age = np.arange(SEASONS)[:, None] / SEASONS + years
    grown = (1 - np.exp(-ks[:, None, None] * age)).reshape(-1, len(years))
    at = np.searchsorted(edges, linf * grown, side="right") - 1
    younger = np.c_[np.zeros(len(at), int), at[:, :-1] + 1]
    hit = (at >= 0) & (at < classes) & (grown <= OLDEST)
    cells = np.nonzero(hit)[0], (younger * classes + at)[hit]
    shape = (len(at), (classes + 1) * classes)
    return sparse.csr_array((np.ones(hit.sum(), np.float32), cells), shape=shape)


def best_curves(
    edges: np.ndarray, by_season: dict[int, np.ndarray], linfs: np.ndarray, ks: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Score every Linf, k and birthday on many data sets at once.

    `by_season` holds each season's summed gains, by cell and data set. The score is linear in
    them, so all data sets share the work of tracing the curves. Returns each set's best score,
    its indices in the grid, and the first set's best score by Linf and k.
    """
    sets = next(iter(by_season.values())).shape[1]
    tops, places = np.empty((len(linfs), sets)), np.empty((len(linfs), sets), int)
    surface = np.empty((len(linfs), len(ks)))
    rows = np.arange(len(ks))[:, None] * SEASONS
    for i, linf in enumerate(linfs):
        crossed = crossings(edges, linf, ks)
        score = np.zeros((len(ks) * SEASONS, sets), np.float32)
        for season, summed in by_season.items():
            score += crossed[(rows + (season - np.arange(SEASONS)) % SEASONS).ravel()] @ summed
        tops[i], places[i] = score.max(axis=0), score.argmax(axis=0)
        surface[i] = score[:, 0].reshape(len(ks), SEASONS).max(axis=1)
    linf_at = tops.argmax(axis=0)
    k_at, birthday = np.divmod(places[linf_at, np.arange(sets)], SEASONS)
    return tops.max(axis=0), np.c_[linf_at, k_at, birthday], surface
