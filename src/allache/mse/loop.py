"""The closed loop: each year the stock gives data, the rule advice, and the fleets take a catch."""

from collections.abc import Callable
from typing import NamedTuple, Self

import numpy as np
from scipy.special import ndtr

from allache.advice.harvest import Situation
from allache.models.dynamics import Indicators
from allache.mse.operating import POOR_YEARS, OperatingModel


class Luck(NamedTuple):
    """Standard normal numbers by year and replicate. Every rule meets the same."""

    stock: np.ndarray
    survey: np.ndarray
    missing: np.ndarray
    catch: np.ndarray
    assessment: np.ndarray  # two a replicate

    @classmethod
    def of(cls, model: OperatingModel, years: int, seed: int) -> Self:
        """`years` counts the last one of data too."""
        first, second = np.random.default_rng(seed).spawn(2)
        survey, missing, catch, *errors = second.standard_normal((5, years, model.stock.draws))
        return cls(
            model.stock.noise(first, years), survey, missing, catch, np.stack(errors, axis=2)
        )

    def select(self, replicates: np.ndarray) -> Self:
        return type(self)(*(values[:, replicates] for values in self))


class Past(NamedTuple):
    """The simulated years that a meeting can see, and what it cannot: their truth and states."""

    situation: Situation
    truth: list[Indicators]
    states: list[object]


class Trace(NamedTuple):
    """By managed year and replicate."""

    b_over_bmsy: np.ndarray
    f_over_fmsy: np.ndarray
    catch_over_msy: np.ndarray
    catch: np.ndarray
    below_blim: np.ndarray
    before: np.ndarray  # the catch of the year before


Procedure = Callable[[Past], np.ndarray]


def close_loop(
    model: OperatingModel,
    now: Situation,
    interim: list[float],
    first: float,
    advise: Procedure,
    luck: Luck,
) -> Trace:
    """`now` is today's situation, whose advice is `first`. It takes effect after the `interim`
    catches, and so does each later meeting's, which has one more year of data."""
    stock, count, survey = model.stock, model.stock.draws, now.survey
    state, none = stock.start(luck.stock[0]), np.zeros(count)
    catches, index = (np.repeat(rows, count, axis=0) for rows in (now.catches, now.indices))
    advice = [np.full(count, tonnes) for tonnes in (*interim, first)]
    truth, states = list[Indicators](), list[object]()

    def visible(start: object, seen: Indicators, end: object, year: int) -> np.ndarray:
        """An index that is now a year ahead of the catches stays so."""
        assert survey
        following = stock.under_f(end, none, luck.stock[year])[1].biomass
        is_ahead = survey.values.index[-1] > stock.year
        return following if is_ahead else stock.surveyed(start, seen, following, survey.timing)

    if survey:
        recent = np.nanmean(survey.newest(now.indices, 2))
        # The mean of surveys lies above their median, which is what a fit gives.
        median = recent * np.exp(-(model.survey_sd**2) / 2)
        level = median if model.index_level is None else model.index_level
        q = level / visible(None, stock.last, state, 0)
    for year in range(1, len(luck.stock)):
        error = np.exp(model.catch_sd * luck.catch[year] - model.catch_sd**2 / 2)
        taken = advice[year - 1] * (1 if year <= len(interim) else model.overcatch * error)
        stepping = model.early if model.early and year <= POOR_YEARS else stock
        states.append(state)
        state, seen = stepping.under_catch(state, taken, luck.stock[year])
        truth.append(seen)
        if len(advice) >= len(luck.stock) - 1:
            continue
        catches = np.c_[catches, seen.catch]
        if survey:
            value = q * model.survey_bias * visible(states[-1], seen, state, year)
            value *= np.exp(model.survey_sd * luck.survey[year])
            index = np.c_[index, np.where(ndtr(luck.missing[year]) < model.missed, np.nan, value)]
        known = Situation(catches, index, survey, advice[-1], meeting=year)
        advice.append(advise(Past(known, truth, states)))
    managed = Indicators(*map(np.array, zip(*truth[len(interim) :], strict=True)))
    before = np.vstack(
        [
            truth[len(interim) - 1].catch if interim else catches[:, now.catches.shape[1] - 1],
            managed.catch[:-1],
        ]
    )
    ratios = managed.b_over_bmsy, managed.f_over_fmsy, managed.catch / stock.points.msy
    return Trace(*ratios, managed.catch, managed.b_over_b0 < model.limit, before)
