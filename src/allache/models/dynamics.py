"""How a fitted stock steps forward. Projections and advice know a model through this alone."""

from abc import ABC, abstractmethod
from copy import copy
from typing import Any, Generic, NamedTuple, Self, TypeVar

import numpy as np

State = TypeVar("State")


class ReferencePoints(NamedTuple):
    """Tonnes and yearly rates, each array with one value a draw."""

    b0: np.ndarray
    bmsy: np.ndarray
    msy: np.ndarray
    fmsy: np.ndarray
    f01: np.ndarray
    blim: np.ndarray


class Indicators(NamedTuple):
    """One year of a stock, each array with one value a draw.

    `biomass` is all of the stock on 1 January. The ratios and `f` are in the method's own measures,
    such as spawning biomass and Fbar.
    """

    biomass: np.ndarray
    catch: np.ndarray
    f: np.ndarray
    b_over_b0: np.ndarray
    b_over_bmsy: np.ndarray
    f_over_fmsy: np.ndarray
    capped: np.ndarray  # the stock could not yield the catch that was asked of it


class Dynamics(ABC, Generic[State]):
    """A fitted stock. Its state is the method's own affair: a biomass, or numbers at age.

    No call changes a state, so that several futures can start from the same one.
    """

    year: int  # the last with a catch
    last: Indicators  # of that year
    points: ReferencePoints
    best_first: bool = False  # draw 0 is the best fit, and the others show its uncertainty

    @property
    def draws(self) -> int:
        return len(self.last.biomass)

    @property
    def has_spread(self) -> bool:
        """One draw gives no probabilities, even beside the best fit."""
        return self.draws - self.best_first > 1

    def central(self, values: np.ndarray) -> float:
        """The estimate among a quantity's draws: their median, or that of the best fit."""
        return float(values[0] if self.best_first else np.median(values))

    def select(self, draws: np.ndarray) -> Self:
        """A copy with these draws, which may repeat."""

        def chosen(value: Any) -> Any:
            if isinstance(value, tuple) and hasattr(value, "_make"):
                return value._make(map(chosen, value))
            is_drawn = isinstance(value, np.ndarray) and value.shape[:1] == (self.draws,)
            return value[draws] if is_drawn else value

        other = copy(self)
        vars(other).update({name: chosen(value) for name, value in vars(self).items()})
        other.best_first = False
        return other

    def target(self, point: str) -> float:
        """The estimate of fmsy or f01, which is all that managers know of it."""
        return self.central(self.points._asdict()[point])

    def noise(self, rng: np.random.Generator, years: int) -> np.ndarray:
        """The good and bad years to come, a row each. More years begin with the same rows."""
        return rng.standard_normal((years, self.draws))

    def fmsy_share(self, state: State) -> np.ndarray | float:
        """What is left of Fmsy in this state, in a method that lowers it with recruitment."""
        return 1.0

    def surveyed(
        self, state: State | None, year: Indicators, following: np.ndarray, timing: float
    ) -> np.ndarray:
        """The biomass part-way through a year that began in `state`, or the last fitted year.

        `following` is that of the next 1 January.
        """
        return year.biomass ** (1 - timing) * following**timing

    @abstractmethod
    def start(self, noise: np.ndarray) -> State:
        """The state on 1 January after `year`."""

    @abstractmethod
    def under_catch(
        self, state: State, catch: np.ndarray, noise: np.ndarray
    ) -> tuple[State, Indicators]:
        """The next state, and the year that led to it, if so many tonnes are asked."""

    @abstractmethod
    def under_f(self, state: State, f: np.ndarray, noise: np.ndarray) -> tuple[State, Indicators]:
        """The same under a fishing mortality."""
