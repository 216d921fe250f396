"""The settings of a generalized depletion model and of its second stage."""

import datetime
import re
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, field_validator

from allache.models.links import MortalityLink
from allache.models.method import ModelSettings
from allache.settings import Count, Limits, NotYesNo, OneOrMany, Positive, Settings

Likelihood = Literal["normal", "lognormal", "apnormal", "aplnormal"]
Timing = tuple[str, ...]


def _step(value: Any) -> str:
    parts = re.fullmatch(r"(\d{4})-(\d\d?)(?:-(\d\d?))?", str(value).strip())
    try:
        year, month, day = parts.groups() if parts else ("", "", "")
        date = datetime.date(int(year), int(month), int(day or 1))
    except ValueError:
        raise ValueError(
            f"'{value}' is not a month or a day. Write it as 2015-10, or as 2015-10-21."
        ) from None
    return date.isoformat()[: 10 if day else 7]


def _pulses(value: Any) -> Any:
    if value == "auto":
        return value
    items = value if isinstance(value, list | tuple) else [value]
    nested = [isinstance(item, list | tuple) for item in items]
    if not any(nested):
        return sorted(map(_step, items))
    if not all(nested):
        raise ValueError(
            "Months and lists of months are mixed. Write [2015-10, 2016-10] for one timing, "
            "or [[2015-10, 2016-10], [2015-11, 2016-11]] to compare several."
        )
    return [sorted(map(_step, item)) for item in items]


class Bounds(Settings):
    r: Limits = (0.05, 2.0)
    """[lower, upper] of the intrinsic growth rate. Above 2 an unfished stock never settles."""

    @field_validator("r")
    @classmethod
    def _possible(cls, limits: tuple[float, float]) -> tuple[float, float]:
        if limits[1] > 5:
            raise ValueError("With r above 5 a yearly model has no lasting stock. Lower the limit.")
        return limits


class Production(Settings):
    """The Pella-Tomlinson model, fitted to one biomass estimate a year and the stock's catches."""

    enabled: bool = True
    """False stops after the depletion model."""
    month: Annotated[int, Field(ge=1, le=12), NotYesNo] | None = None
    """The month of the biomass estimates; that with the least mean standard error if left out."""
    psi: Annotated[Positive, Field(le=1.5)] | None = None
    """B/K in the first year of the catches; estimated if left out."""
    m: Annotated[float, Field(gt=1, le=10), NotYesNo] | None = None
    """The shape, 2 being Schaefer's; estimated if left out."""
    bounds: Bounds = Bounds()
    """The limits within which r is searched for."""

    @property
    def n_parameters(self) -> int:
        return 2 + (self.psi is None) + (self.m is None)


class DepletionSettings(ModelSettings):
    """Roa-Ureta's generalized depletion model, fitted by maximum likelihood."""

    method: Literal["depletion"] = "depletion"
    """Chooses generalized depletion."""
    likelihood: Annotated[tuple[Likelihood, ...], OneOrMany, Field(min_length=1)] = ("normal",)
    """One or several. The results are those of the best timing under the first."""
    pulses: Annotated[Literal["auto"] | Timing | tuple[Timing, ...], BeforeValidator(_pulses)] = (
        "auto"
    )
    """The months or days when recruits enter, several such lists to compare, or [] for none."""
    natural_mortality: Annotated[Positive, Field(le=50)] | MortalityLink | None = None
    """Per year; estimated if left out."""
    effort_response: Annotated[Positive, Field(le=5)] | None = None
    """The power of effort in the catch, 1 being proportional; estimated if left out."""
    abundance_response: Annotated[Positive, Field(le=5)] | None = None
    """The power of abundance in the catch, 1 being proportional; estimated if left out."""
    production: Production = Production()
    """The second stage: a production model fitted to the estimated biomass."""
    retrospective: Count = 0
    """The number of peels, each a refit of both stages; 0 for none."""

    @property
    def timings(self) -> list[Timing]:
        """Those given; none where they are to be found."""
        if self.pulses == "auto":
            return []
        several = [timing for timing in self.pulses if isinstance(timing, tuple)]
        return several or [tuple(map(str, self.pulses))]
