"""When the pulses come: candidates from spikes in the catch, and the fit of each variant."""

from dataclasses import dataclass

import numpy as np

from allache.models.depletion.model import ADJUSTED, LOGGED, Depletion
from allache.models.depletion.series import Series
from allache.models.depletion.surface import Fixed, Surface

Timing = tuple[int, ...]
_CANDIDATES = 3
_SPARE_STEPS = 2


@dataclass(frozen=True)
class Variant:
    """One timing under one likelihood. `optima` and `costs` are by start, the best first."""

    timing: Timing
    surface: Surface
    optima: np.ndarray
    costs: np.ndarray

    @property
    def model(self) -> Depletion:
        return self.surface.model

    @property
    def values(self) -> np.ndarray:
        return self.surface.decode(self.optima[:1])[0][0]

    @property
    def n_parameters(self) -> int:
        return int(self.surface.free.sum()) + (self.model.likelihood not in ADJUSTED)

    @property
    def log_likelihood(self) -> float:
        return self.model.log_likelihood(float(self.costs[0]))

    @property
    def aic(self) -> float:
        return 2 * self.n_parameters - 2 * self.log_likelihood


def steps_lacking(surface: Surface) -> int:
    """How many more steps with a catch the fit needs."""
    model = surface.model
    return int(surface.free.sum() + _SPARE_STEPS - (model.catch[model.fitted] > 0).sum())


def spikes(series: Series) -> np.ndarray:
    """The rise of log catch at each step that effort does not explain; NaN without fishing.

    Days and weeks are noisy, so there the three steps from each one are set against those before.
    """
    fished = np.flatnonzero((series.effort > 0) & (series.catch > 0))
    log_catch, log_effort = np.log(series.catch[fished]), np.log(series.effort[fished])
    rise, push = np.diff(log_catch), np.diff(log_effort)
    # The median slope is not drawn off by the very spikes that are sought.
    changed = np.abs(push) > 0.1
    response = np.median(rise[changed] / push[changed]) if changed.sum() >= 5 else 1
    rate, window = log_catch - response * log_effort, 3 if series.days else 1
    found = np.full(len(series), np.nan)
    for at in range(1, len(fished)):
        found[fished[at]] = rate[at : at + window].mean() - rate[max(at - window, 0) : at].mean()
    return found


def _slots(series: Series, spike: np.ndarray) -> list[list[int]]:
    """The likeliest steps of each pulse: one pulse a year, or up to three in a single season."""
    ranked = [int(step) for step in np.argsort(-spike) if np.isfinite(spike[step])]
    if len(series) > 1.05 * series.steps_a_year:
        years = series.years
        slots = [[step for step in ranked if years[step] == year] for year in np.unique(years)]
        return [slot[:_CANDIDATES] for slot in slots if slot]
    slots, radius = [], 3 if series.days else 0
    while ranked and spike[ranked[0]] > 0 and len(slots) < _CANDIDATES:
        slots.append([step for step in ranked if abs(step - ranked[0]) <= radius][:_CANDIDATES])
        ranked = [step for step in ranked if abs(step - ranked[0]) > radius]
    return slots


class Grid:
    """The variants fitted so far."""

    def __init__(self, series: Series, fixed: Fixed) -> None:
        self.series, self.fixed = series, fixed
        self.variants: dict[tuple[Timing, str], Variant] = {}
        self._solved: dict[tuple[Timing, bool], tuple[np.ndarray, np.ndarray]] = {}

    def surface(self, timing: Timing, likelihood: str) -> Surface:
        return Surface(self.series.model(timing, likelihood), self.fixed)

    def fit(self, timing: Timing, likelihood: str) -> Variant:
        # An adjusted profile has the same optimum as its full form.
        surface, key = self.surface(timing, likelihood), (timing, likelihood in LOGGED)
        if key not in self._solved:
            self._solved[key] = surface.optima()
        self.variants[timing, likelihood] = Variant(timing, surface, *self._solved[key])
        return self.variants[timing, likelihood]

    def improve(self, timing: Timing, likelihood: str, point: np.ndarray, cost: float) -> None:
        """Record a better optimum, for the variants that share it."""
        optima, costs = self._solved[key := (timing, likelihood in LOGGED)]
        if cost < costs[0]:
            self._solved[key] = np.vstack([point, optima]), np.r_[cost, costs]
            for known in [known for known in self.variants if known[0] == timing]:
                self.fit(*known)

    def search(self, likelihoods: tuple[str, ...]) -> list[Timing]:
        """Timings worth comparing: the largest spikes, the same month in every year, and then
        each pulse of the best so far moved to its other candidates or left out."""
        series, tried = self.series, dict[Timing, float]()

        def aic(choice: list[int | None]) -> float:
            timing = tuple(sorted(step for step in choice if step is not None))
            if any(steps_lacking(self.surface(timing, name)) > 0 for name in likelihoods):
                return np.inf
            if timing not in tried:
                tried[timing] = self.fit(timing, likelihoods[0]).aic
            return tried[timing]

        spike = spikes(series)
        slots = _slots(series, spike)
        choices: list[list[int | None]] = [[None] * len(slots), [slot[0] for slot in slots]]
        if not series.days and len(series) > series.steps_a_year:
            months, seen = series.dates.month.to_numpy(), np.isfinite(spike)
            score = np.bincount(months[seen], spike[seen], minlength=13)
            for month in np.argsort(-score)[:_CANDIDATES]:
                steps = {
                    series.years[at]: int(at) for at in np.flatnonzero(seen & (months == month))
                }
                choices.append([steps.get(series.years[slot[0]]) for slot in slots])
        best = min(choices, key=aic)
        for at, slot in enumerate(slots):
            moves = [[*best[:at], step, *best[at + 1 :]] for step in (*slot, None)]
            best = min([best, *moves], key=aic)
        return list(tried)
