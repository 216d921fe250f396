"""CMSY's settings: its priors. Those that are left out come from the catches."""

from __future__ import annotations

import math
import re
from typing import TYPE_CHECKING, Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, field_validator, model_validator

from allache.models.links import Link
from allache.models.method import ModelSettings
from allache.settings import NonNegative, OneOrMany, Positive, Settings, Year

if TYPE_CHECKING:
    import pandas as pd

_HIGHEST_R = 3.0
COLLAPSE = 0.01
# An estimate's interval leaves out the error of its own method's assumptions, so a range taken
# from one is at least this wide: a factor for r, and a difference for B/K.
_NARROWEST_R, _NARROWEST_DEPLETION = 2.0, 0.2


def _two_limits(value: Any) -> Any:
    if isinstance(value, dict) and set(value) == {"range"}:  # as JABBA's priors are written
        value = value["range"]
    if not isinstance(value, list | tuple) or len(value) != 2:
        raise ValueError("This needs a range. Write [lower, upper], such as [0.2, 0.6].")
    return value


def _up_to(highest: float, too_high: str) -> AfterValidator:
    def check(limits: tuple[float, float]) -> tuple[float, float]:
        if max(limits) > highest:
            raise ValueError(too_high)
        if limits[0] >= limits[1]:
            raise ValueError("The lower limit is not below the upper one. Write [lower, upper].")
        if limits[1] <= COLLAPSE:
            raise ValueError(f"The whole range lies at or below {COLLAPSE}. Raise its upper limit.")
        return limits

    return AfterValidator(check)


RRange = Annotated[
    tuple[Positive, Positive],
    BeforeValidator(_two_limits),
    _up_to(_HIGHEST_R, "With r above 3 a yearly model has no stable stock. Give r per year."),
]
DepletionRange = Annotated[
    tuple[NonNegative, NonNegative],
    BeforeValidator(_two_limits),
    _up_to(1, "B/K cannot be above 1 here. Write a fraction of K: 0.4 for 40 %."),
]


class Intermediate(Settings):
    year: Year
    """A year between the first and the last."""
    range: DepletionRange
    """[lower, upper] of B/K in that year."""


class Final(Settings):
    range: DepletionRange
    """[lower, upper] of B/K in the last year."""
    year: Year | None = None
    """The year that this is known of. It is applied to the last, with a warning if far from it."""


def _bare_range(value: Any) -> Any:
    return value if isinstance(value, dict | Final) else {"range": value}


def _interval(rows: pd.DataFrame) -> tuple[float, float]:
    estimate, lower, upper = map(float, rows[["estimate", "lower", "upper"]].iloc[-1])
    return (estimate, estimate) if math.isnan(lower + upper) else (lower, upper)


class GrowthRateLink(Link):
    quantity: str = "r"
    """The estimate to take, by its name in the source's estimates.csv."""

    def take(self, rows: pd.DataFrame) -> list[float]:
        lower, upper = _interval(rows)
        if lower > 0 and upper < _NARROWEST_R * lower:
            lower = math.sqrt(lower * upper / _NARROWEST_R)
            upper = _NARROWEST_R * lower
        return [lower, min(upper, _HIGHEST_R)]


class DepletionLink(Link):
    quantity: str = "b_over_b0"
    """The estimate to take, by its name in the source's estimates.csv."""

    def take(self, rows: pd.DataFrame) -> dict[str, Any]:
        lower, upper = _interval(rows)
        middle, half = (lower + upper) / 2, _NARROWEST_DEPLETION / 2
        lower = min(lower, middle - half, 1 - _NARROWEST_DEPLETION)
        limits = [max(lower, COLLAPSE), min(max(upper, middle + half), 1)]
        years = rows["year"].dropna()
        return {"range": limits, "year": int(years.iloc[-1]) if len(years) else None}


class CmsySettings(ModelSettings):
    """The catch-only method CMSY."""

    method: Literal["cmsy"] = "cmsy"
    """Chooses CMSY."""
    series: Annotated[tuple[str, ...], OneOrMany] | None = ()
    """CMSY fits no index."""
    resilience: Literal["high", "medium", "low", "very_low"] | None = None
    """The class, as FishBase gives it, that sets the range of r."""
    r: RRange | GrowthRateLink | None = None
    """[lower, upper] or {from: life_history}, in place of the class's range."""
    start_depletion: DepletionRange | None = None
    """The range of B/K in the first year."""
    intermediate_depletion: Intermediate | None = None
    """A year between the first and the last, and its range of B/K."""
    final_depletion: (
        Annotated[
            Final, BeforeValidator(_bare_range, json_schema_input_type=Final | DepletionRange)
        ]
        | DepletionLink
        | None
    ) = None
    """The range of B/K in the last year, or {from: <an LBB model>}."""

    @field_validator("resilience", mode="before")
    @classmethod
    def _as_fishbase_writes_it(cls, value: Any) -> Any:
        return re.sub(r"[ -]", "_", value.lower()) if isinstance(value, str) else value

    @field_validator("series")
    @classmethod
    def _no_index(cls, names: tuple[str, ...] | None) -> tuple[str, ...]:
        if names:
            raise ValueError("CMSY fits no index. Remove this key, or use 'method: jabba'.")
        return ()

    @model_validator(mode="after")
    def _has_r(self) -> Self:
        if self.r is None and self.resilience is None:
            raise ValueError(
                "CMSY needs a prior on r. "
                "Give 'resilience:' (high, medium, low or very_low), or 'r: [lower, upper]'."
            )
        return self
