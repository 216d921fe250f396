"""JABBA's settings. The defaults are those of JABBA 2.3."""

import math
from typing import Annotated, Any, Literal, Self

from pydantic import Field, field_validator, model_validator

from allache.models.jabba.rate_link import RateLink
from allache.models.method import ModelSettings
from allache.models.priors import RESILIENCE, Lognormal, LognormalOrBeta
from allache.settings import Limits, NotYesNo, OneOrMany, Positive, Settings, Year

LogSd = Annotated[float, Field(ge=0, le=2), NotYesNo]


class ProcessVariance(Settings):
    inverse_gamma: tuple[Positive, Positive] = (4, 0.01)
    """Shape and scale."""


class DepletionPrior(Lognormal):
    """What is known of the stock's state in one year."""

    year: Year
    """The year that the prior is about."""
    quantity: Literal["b_over_b0", "b_over_bmsy", "f_over_fmsy"] = "b_over_b0"
    """The ratio that the prior is on: B/K, B/Bmsy or F/Fmsy."""


class Priors(Settings):
    r: Lognormal | RateLink = Lognormal(median=0.2, log_sd=0.5)
    """A prior, a resilience class (high, medium, low, very_low) or {from: life_history}."""
    K: Lognormal | None = None
    """Carrying capacity in tonnes; if left out, 8 times the largest catch with CV 1."""
    psi: LognormalOrBeta = LognormalOrBeta(median=0.9, cv=0.25)
    """B/K in the first year."""
    process_variance: ProcessVariance = ProcessVariance()
    """The prior on the variance of the yearly changes in biomass that the model does not
    explain."""
    depletion: DepletionPrior | None = None
    """A prior on the stock's state in one year; none if left out."""
    q: dict[str, Lognormal] = Field(default_factory=dict)
    """Catchability by series, in index units a tonne; flat for a series that is left out."""

    @field_validator("r", mode="before")
    @classmethod
    def _resilience(cls, value: Any) -> Any:
        if not isinstance(value, str):
            return value
        if value not in RESILIENCE:
            raise ValueError(f"'{value}' is no resilience class. Use {', '.join(RESILIENCE)}.")
        return {"range": RESILIENCE[value]}

    @field_validator("r")
    @classmethod
    def _r_is_possible(cls, prior: Lognormal | RateLink) -> Lognormal | RateLink:
        if isinstance(prior, Lognormal) and prior.on_log_scale()[0] > math.log(3):
            raise ValueError("With r above 3 a yearly model has no stable stock. Give r per year.")
        return prior


class Bounds(Settings):
    """Soft bounds: beyond them the posterior falls off within about 3 %."""

    b_over_b0: Limits = (0.02, 1.3)
    """[lower, upper] of B/K in every year."""
    sigma_proc: Positive = 0.2
    """Upper bound of the process error, where it is estimated."""
    tau: Annotated[Positive, Field(ge=0.05)] = 1.0
    """Upper bound of each series' estimated observation error."""


class Sampler(Settings):
    max_draws: Annotated[int, Field(ge=400), NotYesNo] = 100_000
    """The cap, over all chains and attempts, after which a fit is marked as failed."""
    min_ess: Annotated[int, Field(ge=1000), NotYesNo] = 1000
    """The bulk effective sample size to reach; raise it for smoother tails."""


class JabbaSettings(ModelSettings):
    """The Bayesian state-space production model JABBA."""

    method: Literal["jabba"] = "jabba"
    """Chooses JABBA."""
    shape: Literal["schaefer", "fox", "pella"] = "schaefer"
    """The production curve. Bmsy is K/2 under schaefer, 0.37 K under fox, and bmsy_over_k under
    pella."""
    bmsy_over_k: Annotated[float, Field(ge=0.08, le=0.77), NotYesNo] | None = None
    """Sets the shape of a pella model; 0.4 if left out."""
    estimate_shape: bool = False
    """Estimate m of a pella model, with bmsy_over_k setting the median of its prior."""
    shape_log_sd: Annotated[Positive, Field(le=1)] = 0.3
    """The log sd of the prior on m, with estimate_shape."""
    priors: Priors = Priors()
    """What is known of the parameters before the fit."""
    relative_series: Annotated[tuple[str, ...], OneOrMany] = ()
    """Series in tonnes that do not measure the whole biomass, and whose q is not checked."""
    use_timing: bool = False
    """Fit each index at its time of year, where JABBA takes every index as of 1 January."""
    observation_error: LogSd = 0.001
    """The fixed part of the observation error, a log sd."""
    estimate_observation_error: bool = True
    """Estimate a further part, tau, for each series."""
    process_error: Annotated[LogSd, Field(gt=0)] | None = None
    """A log sd that fixes the process error; estimated if left out."""
    catch_error: LogSd = 0.1
    """A log sd; 0 takes the catches as exact."""
    bounds: Bounds = Bounds()
    """Soft limits on B/K and on the errors."""
    sampler: Sampler = Sampler()
    """How long the MCMC chains run."""

    @property
    def m(self) -> float:
        """The shape, or the median of its prior."""
        if self.shape != "pella":
            return {"schaefer": 2.0, "fox": 1.001}[self.shape]
        from allache.models.production import shape_for

        return shape_for(self.bmsy_over_k or 0.4)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.shape != "pella" and (self.bmsy_over_k or self.estimate_shape):
            raise ValueError(
                f"A {self.shape} model has a fixed shape. "
                "Write 'shape: pella', or remove bmsy_over_k and estimate_shape."
            )
        if isinstance(self.priors.r, RateLink):
            self.priors.r.for_shape(self.m)
        psi = self.priors.psi
        centre = psi.beta_mean or math.exp(psi.on_log_scale()[0])
        lower, upper = self.bounds.b_over_b0
        if not lower <= centre <= upper:
            raise ValueError(
                f"The prior on psi centres on {centre:g}, outside the bounds of B/K "
                f"({lower:g} to {upper:g}). Give psi as a fraction of K, such as 0.6."
            )
        return self
