"""BioDyn's settings: the green and orange cells of the working group's spreadsheet."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from allache.models.method import ModelSettings
from allache.settings import (
    Count,
    Fraction,
    Limits,
    NotYesNo,
    Number,
    OneOrMany,
    Positive,
    Settings,
)

Depletion = Annotated[Positive, Field(le=1.5)]


class Bounds(Settings):
    r: Limits | None = None
    """[lower, upper] of the intrinsic growth rate; 0.05 to 2 if left out."""
    K: Limits | None = None
    """[lower, upper] in tonnes; 1 to 100 times the largest catch if left out."""
    psi: Limits = (0.1, 1.0)
    """[lower, upper] of B/K in the first year."""

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if self.psi[1] > 1.5:
            raise ValueError("psi is a fraction of K. Give limits of 1.5 at most.")
        if self.r and self.r[1] > 3:
            raise ValueError("With r above 3 a yearly model has no stable stock. Lower the limit.")
        return self


class Initial(Settings):
    """Guesses. The search needs none; with a tolerance they set the bounds."""

    r: Annotated[Positive, Field(le=3)] | None = None
    """A guess of the intrinsic growth rate, per year."""
    K: Positive | None = None
    """A guess of the carrying capacity, in tonnes."""
    mean_biomass: Positive | None = None
    """In tonnes, over the whole period; K is guessed from it by the initial-K procedure."""
    psi: Depletion | None = None
    """The BI/K of that procedure, where the model estimates psi."""
    tolerance: dict[Literal["r", "K"], Fraction] = Field(default_factory=dict)
    """How far the estimate may lie from its guess: 0.5 is 50 % either side."""


class Environment(Settings):
    effect: Literal["none", "additive", "exponential"] = "none"
    """How the stock's environment level multiplies r and K."""
    strength: Number | None = None
    """The environmental effect EE; estimated if left out."""
    parameter_set: Literal["overall", "average", "precautionary"] = "overall"
    """The r and K of the reference points: as fitted, their yearly mean, or the smaller."""


class BiodynSettings(ModelSettings):
    """The CECAF working group's Schaefer model, fitted by least squares."""

    method: Literal["biodyn"] = "biodyn"
    """Chooses BioDyn."""
    psi: Depletion | None = None
    """BI/K, the first year's biomass over K; estimated if left out."""
    q: Positive | dict[str, Positive] | None = None
    """Fixes catchability (index units a tonne), for all series or by name; else in closed form."""
    relative_series: Annotated[tuple[str, ...], OneOrMany] = ()
    """Series in tonnes that do not measure the whole biomass, and whose q is not checked."""
    timing: Annotated[float, Field(ge=0, le=1), NotYesNo] = 0.5
    """The fraction of the year at which the index is taken, where its file does not say."""
    catch_quality: Literal["good", "poor"] = "good"
    """With poor, the last year's biomass is the last index over q."""
    environment: Environment = Environment()
    """An effect of good and bad years on r and K."""
    initial: Initial = Initial()
    """Guesses of r and K, and how far the estimates may lie from them."""
    bounds: Bounds = Bounds()
    """The limits within which r, K and psi are searched for."""
    bootstrap: Annotated[Count, Field(le=20_000)] = 500
    """The number of replicates behind the intervals; 0 for none."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        initial = self.initial
        if initial.K and initial.mean_biomass:
            raise ValueError("initial has both K and mean_biomass. Keep one.")
        if initial.mean_biomass and not (initial.psi or self.psi):
            raise ValueError("The initial-K procedure needs BI/K. Give psi, or initial: psi.")
        guesses = {"r": initial.r, "K": initial.K or initial.mean_biomass}
        for name in initial.tolerance:
            if not guesses[name]:
                raise ValueError(f"The tolerance of {name} has no guess. Give one under initial.")
            if getattr(self.bounds, name):
                raise ValueError(f"{name} has both bounds and a tolerance. Keep one.")
        if self.environment.effect == "none" and self.environment.strength is not None:
            raise ValueError("The environment has a strength but no effect. Name the effect.")
        if 0 < self.bootstrap < 100:
            raise ValueError(
                "A 95 % interval needs a bootstrap of 100 or more. Raise it, or give 0."
            )
        return self

    def fixed_q(self, series: str) -> float | None:
        return self.q.get(series) if isinstance(self.q, dict) else self.q
