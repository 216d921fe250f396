"""SPiCT's settings. The defaults are those of SPiCT 1.3.9."""

import math
from fractions import Fraction
from typing import Annotated, Any, Literal, Self, TypeAlias

from pydantic import BeforeValidator, Field, field_validator, model_validator

from allache.models.jabba.rate_link import RateLink
from allache.models.jabba.settings import DepletionPrior
from allache.models.method import ModelSettings
from allache.models.priors import RESILIENCE, Lognormal
from allache.settings import Count, NonNegative, NotYesNo, OneOrMany, Positive, Settings, Year

CATCH = "catch"
_SHAPES = {"schaefer": 2.0, "fox": 1.001}
_SYNONYMS = {"psi": "bkfrac", "sigma_proc": "sdb"}


def _off(value: Any) -> Any:
    return False if value == "off" else value


# YAML reads off as false.
Prior: TypeAlias = Annotated[Lognormal | Literal[False], BeforeValidator(_off)]
Fractile = Annotated[float, Field(gt=0, le=0.5), NotYesNo]


class SpictPriors(Settings):
    """Each is a lognormal prior, or off."""

    n: Prior = Lognormal(median=2, log_sd=2)
    """The shape, which the results call m."""
    alpha: Prior = Lognormal(median=1, log_sd=2)
    """Each index's error over the process error."""
    beta: Prior = Lognormal(median=1, log_sd=2)
    """The catch's error over that of F's random walk."""
    r: Lognormal | RateLink | Literal[False] = False
    """A prior, a resilience class (high, medium, low, very_low) or {from: life_history}."""
    K: Prior = False
    """Carrying capacity in tonnes."""
    msy: Prior = False
    """The deterministic MSY in tonnes, which SPiCT calls m."""
    psi: Prior = False
    """B/K at the start of the first year."""
    bkfrac: Prior = False
    """SPiCT's name for psi."""
    sigma_proc: Prior = False
    """The process error of the biomass, a log sd over a year."""
    sdb: Prior = False
    """SPiCT's name for sigma_proc."""
    sdf: Prior = False
    """The log sd of F's random walk over a year."""
    sdc: Prior = False
    """The log sd of the catch."""
    sdi: dict[str, Prior] = Field(default_factory=dict)
    """The log sd of an index, by series."""
    q: dict[str, Prior] = Field(default_factory=dict)
    """Catchability by series, in index units a tonne."""
    depletion: DepletionPrior | None = None
    """The state on 1 January of one year."""

    @field_validator("r", mode="before")
    @classmethod
    def _resilience(cls, value: Any) -> Any:
        if not isinstance(value := _off(value), str):
            return value
        if value not in RESILIENCE:
            raise ValueError(f"'{value}' is no resilience class. Use {', '.join(RESILIENCE)}.")
        return {"range": RESILIENCE[value]}

    @model_validator(mode="after")
    def _one_name(self) -> Self:
        for name, other in _SYNONYMS.items():
            if getattr(self, name) and getattr(self, other):
                raise ValueError(f"{name} and {other} are the same quantity. Keep one of them.")
        if (psi := self.of("psi")) and psi.on_log_scale()[0] > math.log(2):
            raise ValueError("The first biomass cannot be so far above K. Write 0.6 for 60 %.")
        return self

    def of(self, name: str) -> Lognormal | None:
        """The prior in force, under either of its names."""
        prior = getattr(self, name) or getattr(self, _SYNONYMS.get(name, name))
        return prior if isinstance(prior, Lognormal) else None


class SpictRule(Settings):
    """Fishing at Fmsy, lowered for a small stock and for uncertainty."""

    ramp: tuple[NonNegative, Positive] | None = None
    """The B/Bmsy at which F starts to rise from zero, and that at which it reaches Fmsy."""
    limit: NonNegative = 0
    """The B/Bmsy below which nothing is caught."""
    biomass_fractile: Fractile = 0.5
    """The quantile of B/Bmsy that the ramp and limit see: 0.5 is the median, less is safer."""
    f_fractile: Fractile = 0.5
    """Below 0.5, F/Fmsy is taken at the quantile of 1 minus this, which lowers the catch."""
    catch_fractile: Fractile = 0.5
    """The quantile of the predicted catch that becomes the TAC: 0.5 is the median."""

    @model_validator(mode="after")
    def _rises(self) -> Self:
        if self.ramp and self.ramp[0] >= self.ramp[1]:
            raise ValueError("The ramp does not rise. Write [lower, upper], such as [0, 0.5].")
        return self


class SpictManagement(Settings):
    """SPiCT's own table of scenarios. The stock's advice does not use it."""

    year: Year | None = None
    """The year that is managed; the first to begin after all the data if left out."""
    interim_catch_t: Positive | None = None
    """The whole catch between the last one and that year; F goes on unchanged if left out."""
    rules: dict[str, SpictRule] = Field(default_factory=dict)
    """Rules to add to the eight standard scenarios, by name."""


class SpictSettings(ModelSettings):
    """The stochastic production model in continuous time, SPiCT."""

    method: Literal["spict"] = "spict"
    """Chooses SPiCT."""
    shape: Literal["schaefer", "fox"] | Annotated[float, Field(gt=0, le=20), NotYesNo] | None = None
    """Fixes the shape n; estimated if left out."""
    step: Annotated[float, Field(ge=1 / 64, le=1), NotYesNo] = 1 / 16
    """The Euler step in years (SPiCT's dteuler), such as 0.25 or 1/16."""
    seasons: Literal[1, 4] | None = None
    """4 fits catches by quarter, with a seasonal F, and 1 by year; 4 if the catches allow it."""
    reference_points: Literal["stochastic", "deterministic"] = "stochastic"
    """Whether MSY, Bmsy and Fmsy allow for the process error (stochastic) or not."""
    priors: SpictPriors = SpictPriors()
    """What is known of the parameters before the fit. `off` removes a prior."""
    sd_factors: dict[str, dict[Year, Positive]] = Field(default_factory=dict)
    """Factors on the error of some years, under catch or an index's name."""
    relative_series: Annotated[tuple[str, ...], OneOrMany] = ()
    """Series in tonnes that do not measure the whole biomass, and whose q is not checked."""
    management: SpictManagement = SpictManagement()
    """SPiCT's own one-year scenarios. The stock's advice does not use them."""
    restarts: Count = 10
    """Fits from other starting values, to look for another optimum."""
    draws: Annotated[int, Field(ge=100), NotYesNo] = 1000
    """Draws from the estimates' uncertainty, for probabilities and projections."""

    @field_validator("step", mode="before")
    @classmethod
    def _fraction(cls, value: Any) -> Any:
        try:
            return float(Fraction(value)) if isinstance(value, str) else value
        except (ValueError, ZeroDivisionError):
            raise ValueError(f"'{value}' is no share of a year. Write 0.25 or 1/4.") from None

    @property
    def steps(self) -> int:
        """In a year."""
        return round(1 / self.step)

    @property
    def resolves_seasons(self) -> bool:
        """With one step a quarter, the spline's three coefficients cannot be told apart."""
        return self.steps % 4 == 0 and self.steps >= 8

    @property
    def fixed_shape(self) -> float | None:
        if isinstance(self.shape, str):
            return _SHAPES[self.shape]
        return _SHAPES["fox"] if self.shape and abs(self.shape - 1) < 1e-3 else self.shape

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if abs(self.steps * self.step - 1) > 0.01:
            raise ValueError(f"Steps of {self.step:g} do not make up a year. Write 1/4 or 1/16.")
        if self.seasons == 4 and not self.resolves_seasons:
            raise ValueError("Seasons need two steps a quarter or more. Write 'step: 1/16'.")
        if isinstance(self.priors.r, RateLink):
            self.priors.r.for_shape(self.fixed_shape or 2)
        return self
