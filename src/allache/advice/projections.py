"""Step every draw of a fit forward under each scenario."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from allache.advice.kobe import quadrant_shares
from allache.advice.settings import ProjectionSettings, Scenario
from allache.models.dynamics import Dynamics, Indicators, State
from allache.models.fit import INTERVAL, Fit

_RANGED = ("catch_t", "biomass_t", "b_over_bmsy", "f_over_fmsy")
COLUMNS = [
    *("scenario", "year", "interim"),
    *(name + part for name in _RANGED for part in ("", "_lower", "_upper")),
    *("p_green", "p_collapse", "p_capped", "capped", "fit_status", "simulated"),
]


def rebuilding_catch(
    stock: Dynamics[State], state: State, before: np.ndarray, cut: float, noise: np.ndarray
) -> np.ndarray:
    """The catch at Fmsy where that leaves the stock at Bmsy, and none elsewhere; but never less
    than a cut of this share from the catch `before`."""
    target = np.full(stock.draws, stock.target("fmsy")) * stock.fmsy_share(state)
    year = stock.under_f(state, target, noise)[1]
    return np.maximum(year.catch * (year.b_over_bmsy >= 1), (1 - cut) * before)


def constant_catch(scenario: Scenario, catches: pd.Series) -> float:
    """The scenario's tonnes, for which the last catch stands in if it holds none."""
    if isinstance(scenario.catch, float):
        return scenario.times * scenario.catch
    return scenario.times * float(catches.iloc[-(scenario.years_averaged or 1) :].mean())


def _advance(
    scenario: Scenario, stock: Dynamics[State], state: State, catches: pd.Series, noise: np.ndarray
) -> tuple[State, Indicators]:
    if scenario.f == "status_quo":  # the same effort, whatever F it turns out to cause
        return stock.under_f(state, scenario.times * stock.last.f, noise)
    if scenario.f:  # one target for all draws, as in JABBA
        target = np.full(stock.draws, scenario.times * stock.target(scenario.f))
        return stock.under_f(state, target * stock.fmsy_share(state), noise)
    return stock.under_catch(state, np.full(stock.draws, constant_catch(scenario, catches)), noise)


class Step(NamedTuple):
    """One projected year."""

    year: int
    interim: bool
    stock: Indicators

    @property
    def p_green(self) -> float:
        return quadrant_shares(self.stock.b_over_bmsy, self.stock.f_over_fmsy)["green"]

    def p_below(self, share_of_b0: float) -> float:
        return float(np.mean(self.stock.b_over_b0 < share_of_b0))


def _path(
    scenario: Scenario,
    stock: Dynamics[State],
    catches: pd.Series,
    settings: ProjectionSettings,
    noise: np.ndarray,
) -> Iterator[tuple[State, Step]]:
    state, taken = stock.start(noise[0]), np.full(stock.draws, catches.iloc[-1])
    for ahead in range(1, len(noise)):
        interim = ahead <= settings.interim_years
        followed = settings.interim if interim else scenario
        if followed.rebuild:
            asked = rebuilding_catch(stock, state, taken, followed.rebuild, noise[ahead])
            state, year = stock.under_catch(state, asked, noise[ahead])
        else:
            state, year = _advance(followed, stock, state, catches, noise[ahead])
        taken = year.catch
        yield state, Step(stock.year + ahead, interim, year)


def steps(
    scenario: Scenario,
    stock: Dynamics[Any],
    catches: pd.Series,
    settings: ProjectionSettings,
    noise: np.ndarray,
) -> Iterator[Step]:
    return (step for _, step in _path(scenario, stock, catches, settings, noise))


def after_interim(
    stock: Dynamics[State], catches: pd.Series, settings: ProjectionSettings, noise: np.ndarray
) -> State:
    """The state as the first managed year begins."""
    path = list(
        _path(settings.interim, stock, catches, settings, noise[: 1 + settings.interim_years])
    )
    return path[-1][0] if path else stock.start(noise[0])


def _row(step: Step, stock: Dynamics[Any], collapse: float) -> dict[str, Any]:
    year = step.stock
    row = {"year": step.year, "interim": step.interim, "capped": year.capped.any()}
    ranged = year.catch, year.biomass, year.b_over_bmsy, year.f_over_fmsy
    for name, values in zip(_RANGED, ranged, strict=True):
        row[name] = stock.central(values)
        if stock.has_spread:
            row[f"{name}_lower"], row[f"{name}_upper"] = np.quantile(values, INTERVAL)
    if stock.has_spread:
        row |= {"p_green": step.p_green, "p_collapse": step.p_below(collapse)}
        row["p_capped"] = year.capped.mean()
    return row


def project(
    fit: Fit,
    stock: Dynamics[Any] | None,
    catches: pd.Series,
    settings: ProjectionSettings,
    rng: np.random.Generator,
) -> pd.DataFrame:
    """One row a scenario and year; none for a failed fit or a method without dynamics."""
    if stock is None or fit.status == "failed":
        return pd.DataFrame(columns=COLUMNS)
    # All scenarios meet the same good and bad years, so that they differ by the fishing alone.
    noise = stock.noise(rng, 1 + settings.interim_years + settings.years)
    rows = [
        _row(step, stock, settings.collapse) | {"scenario": scenario.name}
        for scenario in settings.resolved_scenarios(len(catches))
        for step in steps(scenario, stock, catches, settings, noise)
    ]
    table = pd.DataFrame(rows, columns=COLUMNS)
    return table.assign(fit_status=fit.status, simulated=fit.simulated)
