"""CMSY's staged search for viable pairs of r and K."""

import math
from dataclasses import dataclass, field, replace

import numpy as np

from allache.models.cmsy.priors import ANY_DEPLETION, Priors, Range, k_range, smoothed
from allache.models.cmsy.settings import COLLAPSE
from allache.models.cmsy.trials import lognormal_errors, viable_paths
from allache.models.priors import RESILIENCE, log_sd_of

BATCH = 10_000
ENOUGH, FEWEST = 1000, 5
PROCESS_SD, CATCH_CV = 0.1, 0.3


@dataclass
class Search:
    """Every viable trajectory so far: its r, its K, and its B/K by year."""

    catch: np.ndarray
    priors: Priors
    rng: np.random.Generator
    process_sd: float = PROCESS_SD
    catch_cv: float = CATCH_CV
    pairs_tried: int = 0
    dropped_intermediate: bool = False
    r: np.ndarray = field(default_factory=lambda: np.empty(0))
    K: np.ndarray = field(default_factory=lambda: np.empty(0))
    paths: np.ndarray = field(init=False)

    def __post_init__(self) -> None:
        self.paths = np.empty((0, len(self.catch)))

    def __len__(self) -> int:
        return len(self.r)

    def draw(self, count: int, r: Range, K: Range) -> np.ndarray:
        """Rows of r and of K, uniform in their logarithms."""
        return np.exp([self.rng.uniform(math.log(a), math.log(b), count) for a, b in (r, K)])

    def test(self, pairs: np.ndarray, starts: int = 11, repeats: int = 3) -> None:
        priors = self.priors
        lower, upper = np.full(len(self.catch), COLLAPSE), np.full(len(self.catch), np.inf)
        middle = ANY_DEPLETION if self.dropped_intermediate else priors.intermediate
        for at, limits in ((priors.at, middle), (-1, priors.final)):
            lower[at], upper[at] = max(limits[0], COLLAPSE), limits[1]
        trial = smoothed(self.catch), np.linspace(*priors.start, starts), lower, upper, repeats
        errors = map(lognormal_errors, (self.process_sd, log_sd_of(self.catch_cv)))
        noise = 0.1 * self.process_sd, *errors
        # In batches, since the loop sets aside room for every trial to succeed.
        for r, K in np.array_split(pairs, math.ceil(pairs.shape[1] / BATCH), axis=1):
            viable, paths = viable_paths(r.copy(), K.copy(), *trial, *noise, self.rng)
            self.r, self.K = np.append(self.r, r[viable]), np.append(self.K, K[viable])
            self.paths = np.vstack([self.paths, paths])
        self.pairs_tried += pairs.shape[1]


def search(catch: np.ndarray, priors: Priors, rng: np.random.Generator) -> Search:
    """All stages add to one pool. Fewer than `FEWEST` trajectories in it mean no result."""
    pool, (k_low, k_high) = Search(catch, priors, rng), priors.K
    pool.test(pairs := pool.draw(BATCH, priors.r, priors.K))
    if ((1.1 * k_low > pool.K) & (pool.r < np.mean(priors.r))).sum() > 10:
        k_low /= 2  # the cloud presses on the lower limit
        pool.test(pairs := pool.draw(BATCH, priors.r, (k_low, k_high)))

    attempts, starts, limits = 0, 11, (k_low, k_high)
    while len(pool) <= ENOUGH and attempts < 3:
        attempts += 1
        if len(pool):
            limits = math.sqrt(k_low * pool.K.min()), math.sqrt(limits[1] * pool.K.max())
        if attempts == 2 and len(pool) < 50:
            pool.process_sd, pool.catch_cv, starts = 2 * PROCESS_SD, 2 * CATCH_CV, 21
        pool.test(pairs := pool.draw(attempts * BATCH, priors.r, limits), starts, repeats=6)

    if len(pool) < FEWEST:
        pool.dropped_intermediate, pool.catch_cv = True, CATCH_CV
        pool.test(pairs)
    if len(pool) >= FEWEST and (pool.r > 0.9 * priors.r[1]).sum() < FEWEST:
        _search_tip(pool, attempts)
    return pool


def _search_tip(pool: Search, attempts: int) -> None:
    """The estimate of r rests on the cloud's thin end, so look harder there."""
    r_from = float(np.quantile(pool.r, 0.6))
    above = pool.K[pool.r > r_from] if pool.r.max() > r_from else pool.K
    batches = attempts + 1 if attempts < 2 else 3 if len(pool) > 500 else 6
    K = 0.8 * pool.K.min(), above.max()
    pool.test(pool.draw(batches * BATCH, (r_from, pool.priors.r[1]), K))


def priors_at_fault(failed: Search) -> list[str]:
    """The priors that, opened wide one at a time, let viable pairs through; the freest first."""
    priors, catch = failed.priors, failed.catch
    any_r = min(priors.r[0], RESILIENCE["very_low"][0]), max(priors.r[1], RESILIENCE["high"][1])
    opened = {
        "final_depletion": replace(priors, final=ANY_DEPLETION),
        "start_depletion": replace(priors, start=(COLLAPSE, 1.0)),
        "r": replace(priors, r=any_r, K=k_range(catch, any_r, priors.final)),
    }
    found = {}
    for name, wide in opened.items():
        pool = Search(catch, wide, failed.rng, dropped_intermediate=True)
        pool.test(pool.draw(BATCH, wide.r, wide.K))
        found[name] = len(pool)
    return sorted((name for name in found if found[name] >= FEWEST), key=lambda n: -found[n])
