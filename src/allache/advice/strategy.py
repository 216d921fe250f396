"""What the accepted models foresee: the Kobe strategy matrix, and what rules ask of them."""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from allache.advice.harvest import Multiple
from allache.advice.pool import pooled_quantile
from allache.advice.projections import Step, after_interim, steps
from allache.advice.settings import ProjectionSettings, Scenario
from allache.models.dynamics import Dynamics, Indicators
from allache.models.fit import INTERVAL

REBUILDING_YEARS = 20
COLUMNS = ["catch_t", "year", "p_green", "p_above_bmsy", "p_collapse"]
BIOMASS = ["b_over_bmsy", "b_over_bmsy_lower", "b_over_bmsy_upper"]


class Member(NamedTuple):
    weight: float
    stock: Dynamics[Any]
    seed: int  # with the projections', it meets their good and bad years and gives their risks


def _highest(is_safe: Callable[[float], bool], guess: float, most: float) -> float | None:
    if not is_safe(0):
        return None
    low, high = 0.0, guess
    while is_safe(high) and high < most:
        low, high = high, 2 * high
    for _ in range(16):
        middle = (low + high) / 2
        low, high = (middle, high) if is_safe(middle) else (low, middle)
    return low


class Strategies:
    """`harvest.Outlook` by projection. Each draw is stepped forward by its own model."""

    def __init__(
        self, members: list[Member], catches: pd.Series, settings: ProjectionSettings, label: str
    ) -> None:
        self.members, self.catches, self.settings = members, catches, settings
        self.weights = np.array([m.weight for m in members]) / sum(m.weight for m in members)
        self.label, self._noises, self._green = (
            np.array([label]),
            dict[int, list[np.ndarray]](),
            dict[float, Any](),
        )
        self.has_probabilities = all(member.stock.has_spread for member in members)

    def _noise(self, years: int) -> list[np.ndarray]:
        if years not in self._noises:
            rows = 1 + self.settings.interim_years + years
            self._noises[years] = [
                m.stock.noise(np.random.default_rng(m.seed), rows) for m in self.members
            ]
        return self._noises[years]

    @cached_property
    def _starts(self) -> list[Any]:
        pairs = zip(self.members, self._noise(2), strict=True)
        return [after_interim(m.stock, self.catches, self.settings, noise) for m, noise in pairs]

    def _first_year(self, multiples: Iterable[float]) -> list[Indicators]:
        """Each member's draws, fished at its multiple of their own Fmsy."""
        cases = zip(self.members, multiples, self._starts, self._noise(2), strict=True)
        return [
            m.stock.under_f(
                state, multiple * m.stock.points.fmsy * m.stock.fmsy_share(state), noise[-2]
            )[1]
            for m, multiple, state, noise in cases
        ]

    @cached_property
    def _unfished(self) -> list[np.ndarray]:
        return [year.b_over_bmsy for year in self._first_year(0 * self.weights)]

    def _quantile(self, values: list[np.ndarray], share: Any) -> np.ndarray:
        return np.array([pooled_quantile(list(zip(self.weights, values, strict=True)), share)])

    @cached_property
    def b_over_bmsy(self) -> np.ndarray:
        return self._quantile(self._unfished, 0.5)

    def fmsy_catch(self, multiple: Multiple, fractile: float) -> np.ndarray:
        """Not by the pool's B/Bmsy: where members disagree, that may be one that none supports."""
        own = (multiple(np.array([np.median(draws)]))[0] for draws in self._unfished)
        return self._quantile([year.catch for year in self._first_year(own)], fractile)

    def _mean(self, values: Iterator[Any]) -> Any:
        return self.weights @ np.array(list(values))

    def _managed(self, scenario: Scenario, at: int, years: int) -> Iterator[Step]:
        path = steps(
            scenario, self.members[at].stock, self.catches, self.settings, self._noise(years)[at]
        )
        return (step for step in path if not step.interim)

    @property
    def is_depleted(self) -> bool:
        return self._mean(m.stock.central(m.stock.last.b_over_bmsy) for m in self.members) < 1

    def f01_catch(self) -> np.ndarray:
        """In the first managed year, and never beyond Fmsy."""

        def own(at: int, stock: Dynamics[Any]) -> float:
            lower = Scenario(f="f01" if stock.target("f01") <= stock.target("fmsy") else "fmsy")
            return stock.central(next(self._managed(lower, at, 2)).stock.catch)

        return np.array([self._mean(own(at, m.stock) for at, m in enumerate(self.members))])

    def _paths(self, tonnes: float, years: int) -> list[list[Step]]:
        """By member and managed year."""
        scenario = Scenario(catch=1, times=tonnes)
        return [list(self._managed(scenario, at, years)) for at in range(len(self.members))]

    def _shares(self, paths: list[list[Step]]) -> np.ndarray:
        """By managed year: of the draws that are green, at or above Bmsy, and collapsed."""
        collapse = self.settings.collapse
        shares = [
            [(s.p_green, np.mean(s.stock.b_over_bmsy >= 1), s.p_below(collapse)) for s in p]
            for p in paths
        ]
        return np.tensordot(self.weights, np.array(shares), 1)

    def outcome(self, tonnes: float) -> pd.DataFrame:
        """A row for each managed year."""
        paths = self._paths(tonnes, self.settings.years)
        table = pd.DataFrame(self._shares(paths), columns=COLUMNS[2:])
        table[BIOMASS] = [
            self._quantile([s.stock.b_over_bmsy for s in year], [0.5, *INTERVAL])[0]
            for year in zip(*paths, strict=True)
        ]
        first = self.members[0].stock.year + self.settings.interim_years + 1
        return table.assign(catch_t=tonnes, year=first + table.index)[COLUMNS + BIOMASS]

    def _search(self, is_safe: Callable[[float], bool]) -> float | None:
        guess = self._mean(np.median(m.stock.points.msy) for m in self.members)
        return _highest(is_safe, guess, max(m.stock.points.b0.max() for m in self.members))

    def highest_catch(self, risk: float) -> float | None:
        """The most that ends outside the green quadrant with no more than this probability."""
        if risk not in self._green:
            years = self.settings.years
            self._green[risk] = self._search(
                lambda t: self._shares(self._paths(t, years))[-1, 0] >= 1 - risk - 1e-12
            )
        return self._green[risk]

    def green_catch(self, risk: float) -> np.ndarray:
        return np.array([(self.highest_catch(risk) or 0.0) if self.has_probabilities else np.nan])

    def blim_catch(self, risk: float) -> np.ndarray:
        def below(member: Member, state: Any, noise: np.ndarray, tonnes: float) -> float:
            stock, points = member.stock, member.stock.points
            state = stock.under_catch(state, np.full(stock.draws, tonnes), noise[-2])[0]
            left = stock.under_f(state, np.zeros(stock.draws), noise[-1])[1].b_over_bmsy
            return float(np.mean(left * points.bmsy < points.blim))

        cases = list(zip(self.members, self._starts, self._noise(2), strict=True))
        return np.array(
            [self._search(lambda t: self._mean(below(*c, t) for c in cases) <= risk) or 0.0]
        )

    def rebuilding_year(self, tonnes: float, risk: float) -> int | None:
        """The year from which biomass stays at or above Bmsy, but for that risk."""
        rebuilt = self._shares(self._paths(tonnes, REBUILDING_YEARS))[:, 1]
        short = np.flatnonzero(rebuilt < 1 - risk - 1e-12)
        wait = max(short, default=-1) + 1
        first = self.members[0].stock.year + self.settings.interim_years + 1
        return int(first + wait) if wait < REBUILDING_YEARS else None

    def relative_error(self) -> float:
        """The Monte Carlo error of a fractile of the catch, from the spread of its draws."""
        lower, upper = (self.fmsy_catch(np.ones_like, share)[0] for share in (0.25, 0.75))
        draws = 1 / sum(
            w**2 / min(m.stock.draws, 1000) for w, m in zip(self.weights, self.members, strict=True)
        )
        return float(np.log(upper / lower) / np.sqrt(draws)) if lower > 0 else 0.1
