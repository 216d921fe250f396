"""The keys of config/config.yaml and config/stocks/<stock>.yaml."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from allache.advice.settings import ProjectionSettings
from allache.data.settings import DataSettings
from allache.diagnostics.settings import Accepted
from allache.settings import Count, OneOrMany, Settings, Year

FORMAT = 1


def _by_language(value: Any) -> Any:
    return value if isinstance(value, dict) else {"en": value}


# One text, or {en: ..., fr: ...}.
Text = Annotated[dict[Literal["en", "fr"], str], Field(min_length=1), BeforeValidator(_by_language)]


def in_language(text: Text | None, language: str, default: str = "") -> str:
    texts: dict[Any, str] = text or {"": default}
    return texts.get(language) or next(iter(texts.values()))


class StudySettings(Settings):
    format: Literal[1] = 1
    """The version of the config's layout."""
    last_year: Year
    """Later rows are set aside."""
    seed: Count = 1
    languages: Annotated[tuple[Literal["en"], ...], OneOrMany, Field(min_length=1)] = ("en",)
    formats: Annotated[tuple[Literal["html"], ...], OneOrMany, Field(min_length=1)] = ("html",)
    title: Text | None = None
    notice: Text | None = None
    """A caveat, shown at the head of the report and under the status table."""


class StockSettings(Settings):
    name: Text | None = None
    credit: Text | None = None
    """Whose data these are."""
    notes: Text | None = None
    """What a reader of the stock's chapter must know."""
    data: DataSettings
    models: dict[str, Any] = Field(default_factory=dict)
    """Each model's settings, under a name of your choosing."""
    reference_model: str | None = None
    """The model that status and advice rest on; needed if there are several."""
    accepted: Accepted = Accepted()
    projections: ProjectionSettings = ProjectionSettings()
