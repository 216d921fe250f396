"""Natural mortality from empirical relations, and the prior for r that follows from it."""

import math
from collections.abc import Callable, Mapping
from inspect import signature

import numpy as np

from allache.biology.estimable import NotEstimableError
from allache.biology.estimate import Z95, Estimate

# Each takes what its arguments name: cm, years and degrees Celsius.
ESTIMATORS: dict[str, Callable[..., float]] = {
    "rikhter_efanov": lambda age50: 1.521 / age50**0.72 - 0.155,
    "inverse_longevity": lambda k, t0: 1 / (t0 + 3 / k),
    "jensen": lambda k: 1.5 * k,
    "pauly": lambda linf, k, temperature: (
        10**-0.0066 * linf**-0.279 * k**0.6543 * temperature**0.4634
    ),
    "hoenig": lambda tmax: math.exp(1.46) * tmax**-1.01,
    "hewitt_hoenig": lambda tmax: 4.22 / tmax,
    "then_age": lambda tmax: 4.899 * tmax**-0.916,
    "then_growth": lambda linf, k: 4.118 * k**0.73 * linf**-0.33,
    "gislason": lambda linf, k, l50: math.exp(0.55) * l50**-1.61 * linf**1.44 * k,
    "hamel_cope_age": lambda tmax: 5.4 / tmax,
    "hamel_cope_growth": lambda k: 1.55 * k,
}
# Over a third of a cohort would outlive this longevity. It is shown because it was published.
LEFT_OUT = "inverse_longevity"
POSSIBLE_M = (0.005, 6)
# Log standard deviations, both assumed. The first is that of Hamel and Cope's longevity prior.
PREDICTION_ERROR = 0.31
FMSY_SCATTER = 0.3
FMSY_OVER_M = Estimate(0.87, 0.05)  # bony fishes, Zhou et al. (2012)


def inputs_of(estimator: str) -> tuple[str, ...]:
    return tuple(signature(ESTIMATORS[estimator]).parameters)


def natural_mortality(estimator: str, known: Mapping[str, Estimate]) -> Estimate:
    """With the relation's own error, and those of its inputs taken as independent."""
    for name in inputs_of(estimator):
        if name not in known:
            raise NotEstimableError(f"needs_{'growth' if name in ('linf', 'k') else name}")
    relation = ESTIMATORS[estimator]
    values = {name: known[name].value for name in inputs_of(estimator)}
    if not POSSIBLE_M[0] < (m := relation(**values)) < POSSIBLE_M[1]:
        raise NotEstimableError("impossible_mortality")
    variance = PREDICTION_ERROR**2
    for name, value in values.items():
        if math.isfinite(se := known[name].se):
            moved = relation(**values | {name: value + 1e-4 * se})
            variance += (1e4 * math.log(moved / m)) ** 2
    if variance > 1:
        raise NotEstimableError("uncertain_inputs")
    return Estimate.lognormal(m, math.sqrt(variance))


def _log_sd(estimate: Estimate) -> float:
    return math.log(estimate.upper / estimate.lower) / (2 * Z95)


def combined(estimates: Mapping[str, Estimate]) -> Estimate:
    """The median. The estimators share their data, so their errors are not averaged away."""
    used = [estimate for name, estimate in estimates.items() if name != LEFT_OUT]
    if not used:
        raise NotEstimableError("needs_growth")
    values = np.array([estimate.value for estimate in used])
    variance = np.log(values).var() + np.mean([_log_sd(estimate) ** 2 for estimate in used])
    return Estimate.lognormal(float(np.median(values)), math.sqrt(variance))


def m_over_k(m: Estimate, k: Estimate) -> Estimate:
    """As uncertain as M, whose error already holds that of k."""
    return Estimate.lognormal(m.value / k.value, _log_sd(m))


def intrinsic_rate(m: Estimate) -> Estimate:
    """Schaefer's r, which is twice Fmsy."""
    log_sd = math.hypot(_log_sd(m), FMSY_OVER_M.cv, FMSY_SCATTER)
    return Estimate.lognormal(2 * FMSY_OVER_M.value * m.value, log_sd)
