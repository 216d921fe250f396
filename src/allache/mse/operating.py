"""The operating models: simulated truths that start from what the stock's fits say of it."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from allache.advice.meeting import Meeting
from allache.advice.pool import Assessed
from allache.advice.survey import Survey
from allache.diagnostics.residuals import residuals
from allache.models.dynamics import Dynamics
from allache.models.fit import SAMPLE, Fit
from allache.models.sam.dynamics import AgeDynamics
from allache.mse.ages import BLIM, Life, Recruitment, age_stock
from allache.mse.settings import REFERENCE

POOR_YEARS, _RECENT_SURVEYS = 10, 10
_SURVEY_SD, _ASSUMED_SD, _ASSUMED_M = 0.3, 0.5, 0.7
_MORTALITIES = np.array([0.05, 0.1, 0.2, 0.35, 0.5, 0.7, 1.0])


@dataclass(frozen=True)
class OperatingModel:
    """A stock, how it is surveyed, and how its fleets follow the advice."""

    name: str
    stock: Dynamics[Any]
    survey_sd: float = _SURVEY_SD
    survey_bias: float = 1
    missed: float = 0  # the share of years with no survey
    overcatch: float = 1
    catch_sd: float = 0.1
    early: Dynamics[Any] | None = None  # the stock of the first years, if they are poor ones
    index_level: np.ndarray | None = None  # expected of today's stock; else the recent index

    @property
    def set(self) -> str:
        return "reference" if self.name in REFERENCE else "robustness"

    @property
    def limit(self) -> np.ndarray:
        """Blim over B0: the stock's own, but a fifth at least."""
        return np.maximum(self.stock.points.blim / self.stock.points.b0, BLIM)

    def select(self, replicates: np.ndarray) -> "OperatingModel":
        early = self.early and self.early.select(replicates)
        level = None if self.index_level is None else self.index_level[replicates]
        return replace(self, stock=self.stock.select(replicates), early=early, index_level=level)


def conditioning_model(meeting: Meeting) -> Assessed | None:
    """SAM where there is one; else the weightiest accepted fit, or one that at least converged.

    Among fits of no weight, the gloomiest: a hopeful one would make any rule look safe.
    """
    usable = [m for m in meeting.models if m.fit.status != "failed" and m.method.dynamics(m.fit)]
    weights = {member.name: weight for weight, member in meeting.pool.members}

    def rank(model: Assessed) -> tuple[Any, ...]:
        said = weights.get(model.name, 0), model.is_used(True), -model.status["b_over_bmsy"]
        return "catch_at_age" in model.method.needs, *said

    return max(usable, key=rank, default=None)


def _expected_index(fit: Fit, stock: Dynamics[Any], survey: Survey | None) -> np.ndarray | None:
    """Each draw's, by its catchability in several surveys: a miss on the last does not go on."""
    if not survey or set(fit.draws.get("biomass", fit.draws).dims) != {*SAMPLE, "year"}:
        return None
    biomass = fit.draws["biomass"].sel(year=slice(survey.values.index[-1])).dropna("year")
    values = survey.values.reindex(biomass["year"].data).dropna().iloc[-_RECENT_SURVEYS:]
    if values.empty:
        return None
    seen = biomass.sel(year=values.index.to_numpy()).transpose(*SAMPLE, "year").data
    q = np.exp(np.log(values.to_numpy() / seen).mean(axis=-1))
    levels = (q * biomass.isel(year=-1).transpose(*SAMPLE).data).ravel()
    if len(levels) == stock.draws - stock.best_first:
        return np.r_[[np.median(levels)] * stock.best_first, levels]
    return np.full(stock.draws, np.median(levels))


class Conditions:
    """Each replicate keeps one draw's MSY, B/Bmsy and F/Fmsy, whatever else is varied.

    With no fit to go by, MSY and the state are assumed, and widely spread.
    """

    def __init__(self, meeting: Meeting, replicates: int, rng: np.random.Generator) -> None:
        self.model, self.year = conditioning_model(meeting), meeting.data.last_year
        self.survey_sd, self.fitted = _SURVEY_SD, None
        self.index_level: np.ndarray | None = None
        if self.model and (stock := self.model.method.dynamics(self.model.fit)):
            drawn = rng.integers(stock.draws, size=replicates)
            if (levels := _expected_index(self.model.fit, stock, meeting.survey)) is not None:
                self.index_level = levels[drawn]
            self.fitted = stock = stock.select(drawn)
            self.state = stock.points.msy, stock.last.b_over_bmsy, stock.last.f_over_fmsy
            errors = residuals(self.model.fit)
            own = errors.loc[
                errors["series"] == (meeting.survey and meeting.survey.series), "residual"
            ]
            self.survey_sd = float(np.clip(own.std(), 0.2, 0.6)) if len(own) > 4 else _SURVEY_SD
        else:
            catches = meeting.data.catch
            msy, b = rng.lognormal(0, _ASSUMED_SD, (2, replicates))
            msy *= catches[catches >= catches.median()].mean()
            self.state = msy, b, catches.iloc[-1] / (msy * b)

    @cached_property
    def life(self) -> Life:
        """SAM's; else a small pelagic's, with the M that gives the fit's harvest rate at MSY."""
        if isinstance(stock := self.fitted, AgeDynamics):
            return Life(
                stock.biology, np.median(stock.selectivity, axis=0), stock.first.spawned.shape[1]
            )
        if not stock:
            return Life.of_small_pelagic(_ASSUMED_M)
        rates = [
            Life.of_small_pelagic(m).steady(Recruitment().steepness)[1]["rate"]
            for m in _MORTALITIES
        ]
        own = np.median(stock.points.msy / stock.points.bmsy)
        return Life.of_small_pelagic(float(np.interp(own, rates, _MORTALITIES)))

    def ages(self, m_times: float = 1, **recruitment: float) -> AgeDynamics:
        numbers = self.fitted.first.numbers if isinstance(self.fitted, AgeDynamics) else None
        life = self.life.with_mortality(m_times)
        return age_stock(life, Recruitment(**recruitment), self.year, *self.state, numbers)

    def operating_models(self) -> dict[str, OperatingModel]:
        base = self.ages()
        stressed = self.fitted if isinstance(self.fitted, AgeDynamics) else base
        poor = replace(stressed, curve=stressed.curve._replace(slope=stressed.curve.slope / 2))
        models = [
            OperatingModel("fitted", self.fitted or base, self.survey_sd),
            OperatingModel("ages", base),
            OperatingModel("low_steepness", self.ages(steepness=0.6)),
            OperatingModel("variable_recruitment", self.ages(sd=0.75, autocorrelation=0.7)),
            OperatingModel("low_m", self.ages(0.7)),
            OperatingModel("high_m", self.ages(1.3)),
            OperatingModel("noisy_survey", base, survey_sd=0.5),
            OperatingModel("poor_recruitment", stressed, early=poor),
            OperatingModel("missed_surveys", stressed, missed=0.25),
            OperatingModel("biased_survey", stressed, survey_bias=1.5),
            OperatingModel("overcatch", stressed, overcatch=1.5, catch_sd=0.2),
        ]
        return {model.name: replace(model, index_level=self.index_level) for model in models}
