"""The keys of config/bioeconomics.yaml."""

from pathlib import Path
from typing import Annotated, Literal, get_args

from pydantic import Field

from allache.settings import Month, NonNegative, NotYesNo, OneOrMany, Positive, Settings
from allache.tables.source import Source

CONFIG = "config/bioeconomics.yaml"
STATUS_QUO = "status_quo"
ALL = "all"
SMALLEST_CAPACITY = 1 / 8
ClosureEffect = Literal["catchability", "idle_boats"]
CLOSURE_EFFECTS: tuple[ClosureEffect, ...] = get_args(ClosureEffect)
# The targets that are capacities, and the keys that `hindsight` can name besides parameters.
CAPACITY_TARGETS = ("optimum_income", "zero_profit")
READINGS = ("closure_effect", "virgin_biomass", "targets")
# What each word of `take` stands for, among the life-history stage's quantities.
TRAITS = {
    "growth": ("linf", "growth_k", "t0"),
    "weight": ("lw_a", "lw_b"),
    "mortality": ("natural_mortality",),
}

Share = Annotated[float, Field(ge=0, le=1), NotYesNo]
Sources = Annotated[tuple[Source, ...], OneOrMany, Field(min_length=1)]


class Tables(Settings):
    names: Sources
    """The species, fleets and zones."""
    parameters: Sources
    """The biological and economic values, each with its origin and any range."""
    catchability: Sources
    """By species and age in months, for one unit of effort."""
    migration: Annotated[tuple[Source, ...], OneOrMany] = ()
    """The share of a zone's fish that moves to another in each month. Without it none moves."""

    def files(self, study: Path) -> list[str]:
        sources = (source for _, listed in self for source in listed)
        return sorted({name for source in sources for name in source.files(study)})


class LifeHistory(Settings):
    stock: str
    """The stock whose life-history estimates are used."""
    take: Annotated[
        tuple[Literal["growth", "weight", "mortality"], ...], OneOrMany, Field(min_length=1)
    ] = ("growth", "weight", "mortality")
    """Which of its estimates replace the table's values."""


class Targets(Settings):
    """The state of the fishery with its capacity held fixed."""

    catch_t: Positive | None = None
    """The mean yearly catch of the fleets, at the present capacity."""
    income: Positive | None = None
    """At the present capacity, discounted over the whole run."""
    profit: Positive | None = None
    """The owners' profit, likewise."""
    optimum_income: Positive | None = None
    """The multiple of the present capacity at which discounted income is highest."""
    zero_profit: Positive | None = None
    """The multiple of the present capacity at which discounted profit falls to zero."""

    def given(self) -> dict[str, float]:
        return {name: value for name, value in self if value is not None}

    def capacities(self) -> dict[str, float]:
        return {name: value for name, value in self.given().items() if name in CAPACITY_TARGETS}


class Scenario(Settings):
    capacity: NonNegative = 1
    """Multiplies the number of fishing units at the start."""
    open_access: bool = True
    """Whether units enter with profit and leave with loss."""
    closed: dict[str, Share] = Field(default_factory=dict)
    """The share of each zone that is closed, such as {all: 0.1}."""
    months: Annotated[tuple[Month, ...], OneOrMany] = ()
    """When the closure applies; all year if left out."""
    subsidies: Share = 1
    """The share of the subsidies that is kept."""
    prices: dict[str, Positive] = Field(default_factory=dict)
    """Multiplies the price of each species, such as {all: 1.2}."""
    from_year: Annotated[int, Field(ge=1), NotYesNo] = 1
    """The year of the run in which the closure, subsidies and prices change."""
    against: str = STATUS_QUO
    """The scenario that this one is compared with."""


class BioeconomicSettings(Settings):
    tables: Tables
    """The files that describe the fishery."""
    currency: str = "FCFA"
    """As the units of the table of parameters spell it."""
    years: Annotated[int, Field(ge=2, le=200), NotYesNo] = 40
    """The length of every run."""
    closure_effect: ClosureEffect = "catchability"
    """In a partly closed zone, boats catch less at full cost (catchability), or the closed share
    of them stays ashore and saves its running costs (idle_boats). The report shows both."""
    virgin_biomass: Literal["no_fishing", "no_fleets"] = "no_fishing"
    """What the recruitment threshold is a share of: the stock with no fishing anywhere
    (no_fishing), or without the modelled fleets but with outside_mortality (no_fleets)."""
    life_history: dict[str, LifeHistory] = Field(default_factory=dict)
    """By species, the stock whose estimates replace the table's values."""
    targets: Targets = Targets()
    """What the parameters marked calibrated are fitted to."""
    largest_capacity: Annotated[float, Field(gt=1, le=100), NotYesNo] = 5
    """Where the sweep of the capacity multiplier ends."""
    scenarios: dict[str, Scenario] = Field(default_factory=dict)
    """Besides status_quo, which is always run."""
    sensitivity_draws: Annotated[int, Field(ge=0, le=100_000), NotYesNo] = 0
    """How many times the parameters that have a range are drawn, and the model calibrated again."""
    hindsight: Annotated[tuple[str, ...], OneOrMany] = ()
    """What was chosen after seeing the results, for the report to say so: closure_effect,
    virgin_biomass, targets, or the name of a parameter."""

    def all_scenarios(self) -> dict[str, Scenario]:
        return {STATUS_QUO: Scenario()} | self.scenarios

    def protected_areas(self) -> list[str]:
        """The scenarios that add a closure all year round to their base, and nothing else."""
        every, ignored = self.all_scenarios(), {"closed", "against", "from_year"}
        return [
            name
            for name, scenario in self.scenarios.items()
            if any(scenario.closed.values())
            and not (base := every[scenario.against]).closed
            and scenario.model_dump(exclude=ignored) == base.model_dump(exclude=ignored)
        ]
