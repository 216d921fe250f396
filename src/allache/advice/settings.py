"""The management scenarios to project."""

import re
from collections.abc import Iterator
from typing import Annotated, Any, Literal, Self

from pydantic import Field, field_validator, model_validator

from allache.settings import Count, Fraction, NonNegative, NotYesNo, Settings


class Scenario(Settings):
    """A constant catch, a constant F, or rebuilding."""

    catch: float | str | None = None
    """Tonnes; last; or mean_3, mean_5, mean_10... for the mean of so many last years."""
    f: Literal["status_quo", "fmsy", "f01"] | None = None
    """A constant fishing mortality: the last year's (status_quo), Fmsy or F0.1."""
    rebuild: Annotated[float, Field(gt=0, le=1), NotYesNo] | None = None
    """Cut the catch by this share a year, such as 0.2, until the stock is back at Bmsy."""
    times: NonNegative = 1
    """A multiple of that catch or F."""

    @field_validator("catch", mode="before")
    @classmethod
    def _known_catch(cls, value: Any) -> Any:
        if value is None or re.fullmatch(r"last|mean_[1-9]\d*", str(value)):
            return value
        if re.fullmatch(r"\d+\.?\d*([eE]\+?\d+)?", str(value)):
            return float(value)
        raise ValueError(f"'{value}' is no catch. Give tonnes, last, or a mean such as mean_5.")

    @model_validator(mode="after")
    def _one_control(self) -> Self:
        if [self.catch, self.f, self.rebuild].count(None) != 2:
            raise ValueError("A scenario holds one thing. Give one of catch, f and rebuild.")
        if self.rebuild and self.times != 1:
            raise ValueError("Rebuilding has no multiple. Remove times.")
        return self

    @property
    def years_averaged(self) -> int:
        """How many last catches the scenario rests on; 0 for a tonnage or an F."""
        if not isinstance(self.catch, str):
            return 0
        return 1 if self.catch == "last" else int(self.catch.removeprefix("mean_"))

    @property
    def name(self) -> str:
        if self.rebuild:
            return f"rebuild_{100 * self.rebuild:g}"
        basis = f"{self.catch:.12g}" if isinstance(self.catch, float) else self.catch
        name = f"f_{self.f}" if self.f else f"catch_{basis}"
        return name if self.times == 1 else f"{name}_x{self.times:g}"


class ProjectionSettings(Settings):
    years: Annotated[Count, Field(ge=1, le=100)] = 5
    """How many years each scenario runs, after the interim."""
    interim_years: Annotated[Count, Field(le=10)] = 1
    """The years between the last data and the first management measure."""
    interim: Scenario = Scenario(catch="mean_3")
    """The catch or F assumed in the interim years; the mean of the last 3 catches if left out."""
    scenarios: Annotated[tuple[Scenario, ...], Field(min_length=1)] | None = None
    """If left out: the last catch, the means of 3, 5 and 10 years, status quo F, Fmsy and F0.1."""
    collapse: Fraction = 0.1
    """The B/K below which the stock counts as collapsed."""

    def faults(self, catch_years: int) -> Iterator[tuple[str, str]]:
        for scenario in (self.interim, *(self.scenarios or ())):
            if scenario.years_averaged > catch_years > 0:
                fault = f"{scenario.catch} needs more than the {catch_years} years of catch."
                yield fault, "Average over fewer years."

    def resolved_scenarios(self, catch_years: int) -> list[Scenario]:
        if self.scenarios:
            return list(dict.fromkeys(self.scenarios))
        means = [f"mean_{years}" for years in (3, 5, 10) if years <= catch_years]
        return [
            *(Scenario(catch=basis) for basis in ("last", *means)),
            *(Scenario(f="status_quo"), Scenario(f="fmsy"), Scenario(f="f01")),
        ]
