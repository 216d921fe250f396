"""The key `mse` of a stock. Nothing heavy is imported here: the Snakefile loads it."""

from typing import Annotated, Literal, Self, get_args

from pydantic import Field, model_validator

from allache.advice.rules import IN_FORCE, PARAMETERS, RULES, HarvestRule
from allache.problems import suggest
from allache.settings import Count, Fraction, Limits, OneOrMany, Settings

ALL = "all"  # years, or operating models of the reference set
ACCEPTED_RISK = 0.05  # risk 3, over and above that with no catch
Reference = Literal[
    "fitted", "ages", "low_steepness", "variable_recruitment", "low_m", "high_m", "noisy_survey"
]
Robustness = Literal["poor_recruitment", "missed_surveys", "biased_survey", "overcatch"]
REFERENCE: tuple[str, ...] = get_args(Reference)
ROBUSTNESS: tuple[str, ...] = get_args(Robustness)
Names = Annotated[tuple[str, ...], OneOrMany, Field(min_length=1)]


class FullTest(Settings):
    """What `allache run mse` does for this stock."""

    replicates: Annotated[Count, Field(ge=2, le=10_000)] = 200
    """The number of simulated futures, for each rule and operating model."""
    rules: Names = (IN_FORCE, "no_catch")
    """The rules to test: built-in ones, those of `mse: rules:`, or in_force for the stock's own."""
    operating_models: Annotated[
        tuple[Reference | Robustness, ...], OneOrMany, Field(min_length=1)
    ] = ("fitted",)
    """The simulated stocks on which the rules are tested."""
    models: Names | None = None
    """The models to refit each year; the reference models if left out."""
    batch_size: Annotated[Count, Field(ge=1)] = 20
    """The number of replicates in one job. No result depends on it."""

    def batches(self) -> list[tuple[int, int]]:
        """The first and the last replicate of each."""
        firsts = range(1, self.replicates + 1, self.batch_size)
        return [(first, min(first + self.batch_size - 1, self.replicates)) for first in firsts]


class Tuning(Settings):
    """Find the value of one parameter at which a rule's long-term risk is as stated."""

    rule: str = IN_FORCE
    """The name of the rule to tune; in_force is the stock's own."""
    parameter: Literal[
        "rate", "index_trigger", "f_multiple", "trigger", "limit", "fractile", "cut", "risk"
    ]
    """The rule's parameter to vary."""
    between: Limits
    """[lower, upper] of the values to try."""
    risk: Fraction = ACCEPTED_RISK
    """The accepted long-term probability of being below Blim in the worst year, over and above that
    with no catch."""


class MseSettings(Settings):
    """The closed-loop tests of the stock's harvest rule."""

    years: Annotated[Count, Field(ge=10, le=100)] = 20
    """How many years each simulated future lasts."""
    replicates: Annotated[Count, Field(ge=10, le=20_000)] = 1000
    """The number of simulated futures of the quick test, for each operating model."""
    rules: dict[str, HarvestRule] = Field(default_factory=dict)
    """Rules of your own to test beside those of the library, by name."""
    tune: Tuning | None = None
    """Find the value of a rule's parameter that meets a stated risk."""
    full: FullTest = FullTest()
    """The test that refits the models every year, for `allache run mse`."""

    def rule(self, name: str, in_force: HarvestRule) -> HarvestRule:
        if name in self.rules or name == IN_FORCE:
            return self.rules.get(name, in_force)
        return HarvestRule.model_validate(name)

    def tuning_fault(self, in_force: HarvestRule) -> tuple[str, str] | None:
        if not (tune := self.tune):
            return None
        rule = self.rule(tune.rule, in_force)
        if tune.parameter not in (own := PARAMETERS.get(rule.name, ())):
            return f"The rule {rule.name} has no {tune.parameter}.", suggest(tune.parameter, own)
        try:
            for value in tune.between:
                HarvestRule.model_validate(rule.model_dump() | {tune.parameter: value})
        except ValueError:
            return f"{tune.parameter} cannot be {value:g}.", "Narrow 'between'."
        return None

    @model_validator(mode="after")
    def _known_rules(self) -> Self:
        for name in set(self.rules) & {IN_FORCE, *RULES}:
            raise ValueError(f"'{name}' is the name of a rule of the library. Choose another.")
        known = [IN_FORCE, *RULES, *self.rules]
        for name in {*self.full.rules, self.tune.rule if self.tune else IN_FORCE} - set(known):
            raise ValueError(f"There is no rule '{name}'. {suggest(name, known)}")
        return self
