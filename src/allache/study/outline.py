"""What the figures and the report are told of a stock's config."""

from typing import Any, Self

from pydantic import Field

from allache.advice.settings import ProjectionSettings
from allache.settings import Settings, Text
from allache.study import variants
from allache.study.config import Stock
from allache.study.settings import StockSettings


def _labels(stock: Stock) -> dict[str, Text]:
    """Models that share a label, as YAML's merge makes them do, are told apart by their keys."""
    own = {n: m.label for n, m in stock.models.items() if m.label and n not in stock.variants}
    labels = {name: series.label for name, series in stock.settings.series.items()}
    for name, label in own.items():
        end = f" ({name})" * (list(own.values()).count(label) > 1)
        labels[name] = {language: text + end for language, text in label.items()}
    return labels


class Outline(Settings):
    """Enough to read its results. Its only words are those that figures print."""

    models: dict[str, str]  # each one's method
    varied: dict[str, Any]
    reference_model: str
    projections: ProjectionSettings
    tables: tuple[str, ...]
    labels: dict[str, Text] = Field(default_factory=dict)  # of its models and indices

    @classmethod
    def of(cls, stock: Stock) -> Self:
        return cls(
            labels=_labels(stock),
            models={name: settings.method for name, settings in stock.models.items()},
            varied=variants.outline(stock.variants),
            reference_model=stock.reference_model,
            projections=stock.settings.projections,
            tables=tuple(stock.settings.data.tables()),
        )


class Named(Settings):
    """A stock among the others, in the figures of the whole study."""

    name: Text | None
    tables: tuple[str, ...]
    union_of: tuple[str, ...] = ()

    @classmethod
    def of(cls, stock: Stock) -> Self:
        settings = stock.settings
        tables = tuple(settings.data.tables())
        return cls(
            name=settings.name,
            tables=tables,
            union_of=settings.union_of,
        )


class Reported(Settings):
    """A stock's chapter: all its settings, with each model's defaults written out."""

    outline: Outline
    settings: StockSettings

    @classmethod
    def of(cls, stock: Stock) -> Self:
        models = {
            name: settings.model_dump(mode="json")
            for name, settings in stock.models.items()
            if name not in stock.variants
        }
        settings = stock.settings.model_copy(update={"models": models})
        return cls(outline=Outline.of(stock), settings=settings)
