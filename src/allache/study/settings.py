"""The keys of config/config.yaml and config/stocks/<stock>.yaml."""

import shutil
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from allache.advice.rules import AdviceSettings, Decision, Label, Thresholds
from allache.advice.settings import ProjectionSettings
from allache.biology.settings import LifeHistorySettings
from allache.data.settings import DataSettings, Labels
from allache.diagnostics.settings import Accepted
from allache.mse.settings import MseSettings
from allache.settings import Count, NonNegative, OneOrMany, Positive, Settings, Text, Year
from allache.simulation_test.settings import SimulationTestSettings

FORMAT = 1


Distinct = AfterValidator(lambda items: tuple(dict.fromkeys(items)))
Languages = Annotated[tuple[Literal["en", "fr"], ...], OneOrMany, Field(min_length=1), Distinct]
Formats = Annotated[
    tuple[Literal["html", "docx", "pdf"], ...], OneOrMany, Field(min_length=1), Distinct
]


class StudySettings(Settings):
    format: Literal[1] = 1
    """The version of the config's layout."""
    last_year: Year
    """Later rows are set aside."""
    seed: Count = 1
    """All random numbers derive from it, so the same seed gives the same results."""
    languages: Languages = ("en",)
    """The languages of the reports and figures."""
    formats: Formats = ("html",)
    """The formats of the reports: web page, Word and PDF."""
    title: Text | None = None
    """The report's title: one text, or {en: ..., fr: ...}."""
    notice: Text | None = None
    """A caveat, shown at the head of the report and under the status table."""
    previous: Annotated[str, Field(min_length=1)] | None = None
    """Last year's archive or study folder, for the chapter on what has changed since."""
    thresholds: Thresholds = Thresholds()
    """The bands of B/B0.1 and F/F0.1 that give the status labels."""
    quarto: str | bool = True
    """Quarto's path; true for the one on PATH, if any; false for the built-in renderer."""

    def quarto_program(self, study: Path) -> str | None:
        if isinstance(self.quarto, bool):
            return shutil.which("quarto") if self.quarto else None
        beside = study.absolute() / Path(self.quarto).expanduser()
        return shutil.which(beside) or shutil.which(self.quarto)


class Override(Settings):
    """What the working group decided in place of the rules. The report shows both."""

    status: Label | None = None
    """The status that the group adopted."""
    catch: NonNegative | None = None
    """The advised catch, in tonnes."""
    advice: Text | None = None
    """The recommendation in the group's own words."""
    reason: Text
    """Why, for the report: one text, or {en: ..., fr: ...}."""

    @model_validator(mode="after")
    def _changes_something(self) -> Self:
        if self.status is None and self.catch is None and self.advice is None:
            raise ValueError("The override changes nothing. Give status, catch or advice.")
        return self


class Ruling(Settings):
    """The group's own verdict on a fit, in place of the checklist's."""

    accepted: bool
    """True accepts the fit, and false rejects it."""
    reason: Text
    """Why, for the report: one text, or {en: ..., fr: ...}."""


class StockAdvice(AdviceSettings):
    override: Override | None = None
    """The group's own status, catch or wording, in place of the rules'."""
    overrule: dict[str, Ruling] = Field(default_factory=dict)
    """By model. A fit that failed its checks cannot be accepted."""

    def without_words(self) -> AdviceSettings:
        return AdviceSettings(**{key: vars(self)[key] for key in AdviceSettings.model_fields})

    def decision(self) -> Decision:
        """Without the group's words, an edit of which only renders the report again."""
        accepted = {model: ruling.accepted for model, ruling in self.overrule.items()}
        if not (said := self.override):
            return Decision(accepted=accepted)
        words = bool(said.advice)
        return Decision(status=said.status, catch_t=said.catch, has_words=words, accepted=accepted)


def _as_weights(given: Any) -> Any:
    return dict.fromkeys(map(str, given), 1) if isinstance(given, list | tuple) else given


Weights = Annotated[dict[str, Positive], Field(min_length=1), BeforeValidator(_as_weights)]


def _none_yet(models: Any) -> Any:
    """'models:' with nothing under it."""
    return {} if models in (None, []) else models


class SeriesSettings(Settings):
    label: Text
    """What the reports call this index, in place of its key."""


class StockSettings(Settings):
    name: Text | None = None
    """The stock's name in the reports: one text, or {en: ..., fr: ...}."""
    credit: Text | None = None
    """Whose data these are."""
    notes: Text | None = None
    """What a reader of the stock's chapter must know."""
    union_of: Labels = ()
    """The stocks whose clean data this one sums. It is left out of every total."""
    data: DataSettings = DataSettings()
    """The stock's raw files by kind, and how to clean them."""
    series: dict[str, SeriesSettings] = Field(default_factory=dict)
    """Each index's label, by the name of its series."""
    life_history: LifeHistorySettings = LifeHistorySettings()
    """How growth, maturity and mortality are estimated."""
    models: Annotated[dict[str, Any], BeforeValidator(_none_yet)] = Field(default_factory=dict)
    """Each model's settings, under a name of your choosing."""
    reference_model: str | Weights | None = None
    """The model that status and advice rest on, a list to pool, or {model: weight}."""
    accepted: Accepted = Accepted()
    """The limits beyond which a diagnostic warns."""
    projections: ProjectionSettings = ProjectionSettings()
    """The years and scenarios of the projections."""
    advice: StockAdvice = StockAdvice()
    """The harvest rule, the shares of the catch, and the group's decisions."""
    mse: MseSettings = MseSettings()
    """The tests of the harvest rule on simulated stocks (management strategy evaluation)."""
    simulation_test: SimulationTestSettings | None = None
    """Refits to simulated data, for `allache run simulation_test`."""

    @model_validator(mode="before")
    @classmethod
    def _tell_the_data(cls, content: Any) -> Any:
        if not isinstance(content, dict) or not isinstance(data := content.get("data") or {}, dict):
            return content
        members = content.get("union_of")
        if data.get("union_of") and not members:
            raise ValueError("'union_of' does not go under 'data'. Write it beside 'data'.")
        named = isinstance(members, list | tuple) and all(isinstance(m, str | int) for m in members)
        return content | {"data": data | {"union_of": members}} if members and named else content
