"""The settings that turn estimates into a status and an advised catch."""

from typing import Annotated, Any, Literal, Self, get_args

from pydantic import Field, model_validator

from allache.settings import Count, Fraction, Limits, NonNegative, OneOrMany, Positive, Settings

Label = Literal["not_fully_exploited", "fully_exploited", "overexploited"]
Option = Literal["last", "mean_3", "mean_5", "f01", "risk"]
LABELS: tuple[Label, ...] = get_args(Label)
UNKNOWN, IN_FORCE = "unknown", "in_force"
Options = Annotated[tuple[Option, ...], OneOrMany, Field(min_length=1)]


class Thresholds(Settings):
    """The bands, as fractions, within which a stock is fully exploited."""

    b_over_b01: Limits = (0.8, 1.2)
    """[lower, upper] of B/B0.1. Below the lower, the stock is overexploited."""
    f_over_f01: Limits = (0.8, 1.2)
    """[lower, upper] of F/F0.1. Above the upper, the stock is overexploited."""

    @model_validator(mode="after")
    def _fractions(self) -> Self:
        if max(*self.b_over_b01, *self.f_over_f01) > 10:
            raise ValueError("Thresholds are fractions. Write 0.8 for 80 %.")
        return self


class Rules(Settings):
    """For each status, the catch options of which the lowest is advised."""

    not_fully_exploited: Options = ("f01", "risk")
    """The options for a stock that is not fully exploited."""
    fully_exploited: Options = ("mean_3", "f01", "risk")
    """The options for a fully exploited stock."""
    overexploited: Options = ("last", "mean_3", "f01", "risk")
    """The options for an overexploited stock."""
    unknown: Options = ("last", "mean_5")
    """The options for an unknown status, and where none of a status's own can be computed."""


RuleName = Literal[
    "precautionary",
    "by_status",
    "hockey_stick",
    "blim_risk",
    "rebuild",
    "harvest_rate",
    "one_over_two",
    "recent_catch",
    "no_catch",
]
RULES: tuple[RuleName, ...] = get_args(RuleName)
_STICK, _RATE = ("f_multiple", "trigger", "limit", "fractile"), ("rate", "index_trigger")
PARAMETERS: dict[str, tuple[str, ...]] = {
    "precautionary": (*_STICK, *_RATE, "cut"),
    "hockey_stick": _STICK,
    "blim_risk": ("f_multiple", "risk"),
    "rebuild": ("f_multiple", "cut"),
    "harvest_rate": _RATE,
}


class HarvestRule(Settings):
    """A rule's name alone, or with its parameters."""

    name: RuleName = "precautionary"
    """The rule that turns the stock's state into a catch."""
    f_multiple: Annotated[Positive, Field(le=2)] = 1
    """The target F, as a multiple of Fmsy."""
    trigger: Annotated[Positive, Field(le=2)] = 0.5
    """The B/Bmsy below which F falls in step with the stock."""
    limit: Annotated[NonNegative, Field(le=1)] = 0.3
    """The B/Bmsy below which there is no fishing."""
    fractile: Annotated[Fraction, Field(le=0.5)] = 0.35
    """Advise this quantile of the catch at the target F: 0.5 is the median, less is safer."""
    rate: Positive | None = None
    """The share of a survey's biomass, 0.1 if left out. For a relative index it is in tonnes for
    a unit, and a quarter of the past median if left out."""
    index_trigger: Annotated[NonNegative, Field(le=2)] = 1
    """The share of the index's mean below which the rate falls in step with it; 0 for none."""
    risk: Fraction = 0.05
    """The accepted probability of leaving the stock below Blim."""
    cut: Fraction = 0.15
    """The yearly cut while rebuilding, or on the way to the precautionary rule's rate."""
    max_rise: NonNegative | None = None
    """The most that the advice may rise in a year, such as 0.2."""
    max_cut: Fraction | None = None
    """The most that the advice may fall in a year. This lapses below either trigger."""

    @model_validator(mode="before")
    @classmethod
    def _from_name(cls, value: Any) -> Any:
        return {"name": value} if isinstance(value, str) else value

    @model_validator(mode="after")
    def _own_parameters(self) -> Self:
        own = PARAMETERS.get(self.name, ()) + ("trigger", "index_trigger") * (
            self.max_cut is not None
        )
        changed = self.model_dump(exclude_defaults=True, exclude={"name", "max_rise", "max_cut"})
        for key in set(changed) - set(own):
            raise ValueError(f"The rule {self.name} has no {key}. Remove it, or name another rule.")
        return self


class Decision(Settings):
    """What the working group has set in place of the rules."""

    status: Label | None = None
    catch_t: float | None = None
    has_words: bool = False  # a recommendation in its own words
    accepted: dict[str, bool] = Field(default_factory=dict)  # by model, in place of the checklist


class AdviceSettings(Settings):
    rule: HarvestRule = HarvestRule()
    """The harvest rule: precautionary if left out, or by_status where `rules` or `risk` is
    given."""
    weights: Literal["given", "skill"] = "given"
    """With skill, each reference model's weight is also divided by its hindcast MASE."""
    series: str | None = None
    """The index that the rule follows; if left out, the newest that the reference models fit."""
    previous_catch: NonNegative | None = None
    """The last advice, in tonnes, from which changes are counted; the last catch if left out."""
    replay_years: Annotated[Count, Field(le=30)] | None = None
    """How many past assessments to replay: 5 if a reference model has peels, and else none."""
    rules: Rules = Rules()
    """For the rule by_status: the catch options under each status."""
    risk: Fraction = 0.4
    """The accepted probability of ending the projection outside the green Kobe quadrant."""
    share_years: Annotated[Count, Field(ge=1)] = 5
    """The last years, whose catches give each country's and fleet's share."""
    shares: dict[str, NonNegative | dict[str, NonNegative]] | None = None
    """Agreed shares of the catch, summing to 1: {country: share} or {country: {fleet: share}}."""

    @model_validator(mode="before")
    @classmethod
    def _keep_meaning(cls, given: Any) -> Any:
        if isinstance(given, dict) and {"rules", "risk"} & set(given):
            return {"rule": "by_status"} | given
        return given

    @model_validator(mode="after")
    def _whole(self) -> Self:
        if self.shares is not None:
            parts = [s.values() if isinstance(s, dict) else [s] for s in self.shares.values()]
            if abs((total := sum(map(sum, parts))) - 1) > 0.002:
                raise ValueError(f"The shares sum to {total:g}. Give fractions that sum to 1.")
        return self
