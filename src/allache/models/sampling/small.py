"""NUTS for a posterior of a few parameters, where a warm-up would cost as much as the draws.

The chains start whitened by the curvature at the peak, so that they tune only their step size.
"""

from collections.abc import Callable, Mapping
from math import ceil
from typing import Any, NamedTuple

import numpy as np

from allache.models.sampling.convergence import MAX_DIVERGENT, Convergence
from allache.models.sampling.density import Density
from allache.models.sampling.nuts import CHAINS, Chains, run_chain
from allache.models.sampling.peaks import Peak

_TARGET_ACCEPT = (0.75, 0.9, 0.97, 0.995)


class SmallSample(NamedTuple):
    kept: np.ndarray  # by chain and draw
    convergence: Convergence
    spent: int


def _chain(density: Density, frame: Peak, start: np.ndarray, seed: int, **options: Any) -> Chains:
    function, data, centre, basis = density.function, density.arguments, frame.centre, frame.basis

    def logp(white: np.ndarray) -> tuple[float, np.ndarray]:
        value, gradient, _ = function(centre + basis.dot(white), *data)
        return float(value), gradient.dot(basis)

    def expand(white: np.ndarray) -> dict[str, np.ndarray]:
        point = centre + basis.dot(white)
        return {"point": point, "kept": function(point, *data)[2]}

    return run_chain(logp, expand, frame.to_white(start), seed, maxdepth=7, **options)


def _joined(parts: list[Chains], axis: int) -> Chains:
    return Chains(*(np.concatenate(arrays, axis) for arrays in zip(*parts, strict=True)))


def sample_small(
    density: Density,
    peaks: list[Peak],
    monitor: Callable[[np.ndarray], Mapping[str, np.ndarray]],
    rng: np.random.Generator,
    min_ess: int,
    max_draws: int,
) -> SmallSample:
    """Chains start at every peak, so that peaks between which they cannot pass show in R-hat.

    However long they run, they are thinned to the first round's length before they are judged. So
    all samples taken with the same limits have one shape.
    """
    stored = draws = min(2 * min_ess, max_draws) // CHAINS
    frame, care, spent = peaks[0], 0, 0
    homes = (peaks[at % len(peaks)] for at in range(CHAINS))
    starts = np.array([home.centre + home.basis @ rng.normal(size=density.size) for home in homes])
    rounds: list[Chains] = []
    while True:
        draws = min(draws, (max_draws - spent) // CHAINS)
        options = {"tune": 50 + 100 * care, "draws": draws, "target_accept": _TARGET_ACCEPT[care]}
        runs = [_chain(density, frame, at, int(rng.integers(2**62)), **options) for at in starts]
        rounds.append(last := _joined(runs, axis=0))
        chains, spent = _joined(rounds, axis=1), spent + CHAINS * draws
        length = chains.diverging.shape[1]
        kept = chains.kept[:, np.linspace(0, length - 1, stored).round().astype(int)]
        state = Convergence.of(monitor(kept), float(chains.diverging.mean()), min_ess)
        if state.passed or max_draws - spent < CHAINS * stored:
            return SmallSample(kept, state, spent)

        if last.diverging.mean() > 0.75 * MAX_DIVERGENT:
            care = min(care + 1, len(_TARGET_ACCEPT) - 1)
        if state.divergent > 2 * MAX_DIVERGENT:
            rounds, draws = [], max(draws, stored)
        else:
            draws = ceil(length * np.clip(state.shortfall - 1, 0.5, 1))
        frame, starts = frame.fitted_to(last.points.reshape(-1, density.size)), last.points[:, -1]
