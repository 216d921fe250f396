"""The ways in which a config states a prior."""

import math
from typing import Self

from pydantic import model_validator

from allache.settings import Fraction, Limits, Positive, Settings

# Ranges of r by resilience class (Froese et al. 2017), as JABBA has them.
RESILIENCE = {
    "high": (0.6, 1.5),
    "medium": (0.2, 0.8),
    "low": (0.05, 0.5),
    "very_low": (0.015, 0.1),
}


def log_sd_of(cv: float) -> float:
    return math.sqrt(math.log1p(cv * cv))


class Lognormal(Settings):
    """{median, cv}, {median, log_sd} or {range: [lower, upper]}."""

    median: Positive | None = None
    """The prior's centre: the value is as likely to lie above it as below."""
    cv: Positive | None = None
    """The coefficient of variation, as a fraction: 0.4, not 40."""
    log_sd: Positive | None = None
    """The standard deviation of the logarithm, in place of cv."""
    range: Limits | None = None
    """Taken as two log standard deviations either side of the median."""

    def forms(self) -> list[tuple[str, ...]]:
        return [("median", "cv"), ("median", "log_sd"), ("range",)]

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        keys = {key for form in self.forms() for key in form}
        given = {key for key in keys if getattr(self, key) is not None}
        if given not in map(set, self.forms()):
            forms = "; or ".join(" and ".join(form) for form in self.forms())
            stated = ", ".join(sorted(given)) or "nothing"
            raise ValueError(f"A prior cannot be made from {stated}. Give {forms}.")
        if (self.cv or 0) > 5 or (self.log_sd or 0) > 5:
            raise ValueError("This spread is impossibly wide. Write a fraction: 0.4 for 40 %.")
        return self

    def on_log_scale(self) -> tuple[float, float]:
        """The mean and standard deviation of the logarithm."""
        if self.range:
            lower, upper = map(math.log, self.range)
            return (lower + upper) / 2, (upper - lower) / 4
        assert self.median is not None
        return math.log(self.median), self.log_sd or log_sd_of(self.cv or 0)


class LognormalOrBeta(Lognormal):
    """A lognormal, or {beta_mean, cv} for a prior that stays below 1."""

    beta_mean: Fraction | None = None
    """The mean of a beta prior, in place of median. It goes with cv."""

    def forms(self) -> list[tuple[str, ...]]:
        return [*super().forms(), ("beta_mean", "cv")]

    @model_validator(mode="after")
    def _beta_exists(self) -> Self:
        if self.beta_mean and self.cv and self.beta()[0] <= 0:
            widest = math.sqrt((1 - self.beta_mean) / self.beta_mean)
            raise ValueError(
                f"No beta distribution has mean {self.beta_mean:g} and CV {self.cv:g}. "
                f"Give a CV below {widest:.2f}, or a median in place of beta_mean."
            )
        return self

    def beta(self) -> tuple[float, float]:
        assert self.beta_mean is not None and self.cv is not None
        a = (1 - self.beta_mean) / self.cv**2 - self.beta_mean
        return a, a * (1 - self.beta_mean) / self.beta_mean
