"""SAM's settings."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from allache.models.method import ModelSettings
from allache.settings import Count, NotYesNo, OneOrMany, Positive, Settings, Year

CATCH = "catch"


def _in_order(ends: tuple[int, int]) -> tuple[int, int]:
    if ends[0] > ends[1]:
        raise ValueError(f"{ends[0]} comes after {ends[1]}. Write [first, last].")
    return ends


Ages = Annotated[tuple[Count, Count], AfterValidator(_in_order)]
Years = Annotated[tuple[Year, Year], AfterValidator(_in_order)]
Share = Annotated[float, Field(ge=0, le=1), NotYesNo]
Labels = Annotated[tuple[Annotated[int | str, NotYesNo], ...], OneOrMany, Field(min_length=1)]
Curve = Literal["ricker", "beverton_holt", "hockey_stick"]


class BeforeSpawning(Settings):
    """The shares of a year's F and M that come before spawning."""

    f: Share = 0
    """The share of the year's fishing mortality that comes before spawning."""
    m: Share = 0
    """The share of the year's natural mortality that comes before spawning."""


class ProcessSd(Settings):
    """A label for each age."""

    f: Labels | None = None
    """Of F's yearly steps; one for all ages if left out."""
    n: Labels | None = None
    """Of the numbers; one for the recruits and one for the others if left out."""


class Observed(Settings):
    """The catch or one index. A list has a label for each of its ages, or one for all."""

    sd: Labels | None = None
    """If left out, the youngest age has its own and the others share one."""
    q: Labels | None = None
    """If left out, each age has its own but for the two oldest, which share one."""
    correlation: Labels | None = None
    """Correlates a survey's ages: a label for the distance between each age and the next."""
    ages: Ages | None = None
    """Only these ages of a survey. Older fish are added only to a plus group."""
    plus_group: bool = False
    """Whether a survey's oldest age holds all older fish, though it is below the model's oldest."""
    years: Years | None = None
    """Only these years of a survey."""
    measures: Literal["biomass", "ssb", "catch_weight"] | None = None
    """What an index over all ages follows; biomass if left out."""
    timing: Share | None = None
    """The fraction of the year at which a survey is taken, where its file does not say."""


class SamSettings(ModelSettings):
    """The state-space age-structured model. Equal labels share a parameter: a number counts only
    within its own list, and a word in all lists of its kind."""

    method: Literal["sam"] = "sam"
    """Chooses SAM."""
    ages: Ages | None = None
    """[youngest, oldest]; if left out, the ages that are caught in most years."""
    plus_group: bool = True
    """Whether the oldest age holds all older fish."""
    fbar: Ages | None = None
    """The ages over which F is averaged; if left out, the middle 80 % of the catch's weight."""
    recruitment: Literal["random_walk", "beverton_holt", "ricker", "constant"] = "random_walk"
    """What the fit expects of recruits: last year's number, a curve of the SSB, or one level."""
    before_spawning: BeforeSpawning = BeforeSpawning()
    """How much of the year's mortality precedes spawning; none if left out."""
    f_states: Labels | None = None
    """Ages with one label have one F; if left out, the two oldest."""
    f_correlation: Literal["ar1", "compound", "independent"] = "ar1"
    """How F's yearly changes go together: more for close ages (ar1), alike for all (compound), or
    not at all."""
    process_sd: ProcessSd = ProcessSd()
    """Which ages share the sd of the yearly changes in F, and in numbers."""
    observations: dict[str, Observed] = Field(default_factory=dict)
    """How each series is fitted, under the name catch or an index's name."""
    fixed_sd: dict[str, Positive] = Field(default_factory=dict)
    """Values for sds that are labelled with a word, such as {older: 0.05}."""
    scaled_catch_years: Annotated[tuple[Year, ...], OneOrMany] = ()
    """Years whose catch is misreported, each by a factor that is estimated."""
    raise_to_catch: bool = False
    """Scale each year's numbers at age so that they weigh the reported tonnes."""
    fill_weights: bool = False
    """Interpolate a missing weight between the same age's nearest years."""
    natural_mortality_times: Annotated[Positive, Field(le=10)] = 1
    """Multiplies the life table's M, to see how much the result rests on it."""
    curve: Curve | Literal["none"] | None = None
    """The stock-recruit curve of the reference points: that of `recruitment`, or else Ricker's.
    With none they are per-recruit proxies."""
    recruitment_years: Years | None = None
    """The years whose level of recruitment goes on in forecasts; the last ten if left out."""
    draws: Annotated[Count, Field(ge=100, le=20_000)] = 1000
    """Draws from the estimates' uncertainty, for intervals and forecasts."""
    restarts: Annotated[Count, Field(le=100)] = 3
    """Refits from other starting values, as a check."""

    @model_validator(mode="after")
    def _fixed_are_used(self) -> Self:
        lists = [self.process_sd.f, self.process_sd.n, *(o.sd for o in self.observations.values())]
        for word in set(self.fixed_sd) - {label for labels in lists for label in labels or ()}:
            raise ValueError(f"No sd is labelled '{word}'. Use that word in a list of sds.")
        return self
