"""The keys under a stock's `life_history`. None is needed."""

from typing import Annotated, Literal

from pydantic import Field

from allache.settings import NotYesNo, OneOrMany, Positive, Settings

Codes = Annotated[tuple[str, ...], OneOrMany]


class LifeHistorySettings(Settings):
    class_width_cm: Annotated[Positive, Field(ge=0.1, le=10)] = 1
    """Of the length classes into which single fish are put."""
    mature_stages: Annotated[Codes, Field(min_length=1)] | None = None
    """The stages that count as mature, such as [III, IV, V]; IV and above if left out."""
    spawning_stages: Annotated[Codes, Field(min_length=1)] | None = None
    """The stages that mark the spawning season; IV and above if left out."""
    accept_readings: Literal["majority", "unanimous", "modal"] = "majority"
    """An age needs over half of a fish's readings, all of them, or more than any other age."""
    reject_reliability: Codes = ("low", "poor", "faible", "baja", "AQ3")
    """Readings with these marks in the reliability column are not used."""
    otolith_sampling: Literal["random", "quota"] = "random"
    """With quota, each otolith is weighted by the fish measured in its length class."""
    birth_month: Annotated[int, Field(ge=1, le=12), NotYesNo] | None = None
    """Adds to each whole age the time from the first of this month to the day of capture."""
    max_age: Annotated[Positive, Field(ge=1, le=200)] | None = None
    """In years, for natural mortality; the oldest accepted age if left out."""
    temperature_c: Annotated[Positive, Field(le=35)] | None = None
    """The mean temperature of the stock's water, for Pauly's natural mortality."""
