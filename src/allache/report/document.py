"""Fill the .qmd templates."""

from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, Self

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from allache import __version__
from allache.models.registry import own_module
from allache.report import quality, tables
from allache.report.markdown import escape
from allache.study.assessment import Assessment
from allache.study.settings import StockSettings, StudySettings, in_language
from allache.wording import Wording


@dataclass(frozen=True)
class StockChapter:
    results: Assessment
    settings: StockSettings
    figures: dict[str, Path]

    @classmethod
    def of(cls, results: Assessment, config: dict[str, Any], figures: Path) -> Self:
        files = {path.stem: path for path in figures.glob("*.png")}
        return cls(results, StockSettings.model_validate(config), files)


@dataclass(frozen=True)
class Document:
    """A .qmd text, and the files that it names."""

    text: str
    files: dict[str, Path]


def compose(
    study: StudySettings,
    chapters: list[StockChapter],
    words: Wording,
    language: str,
    sources: Path,
    with_quarto: bool,
) -> Document:
    # Jinja's own comment marks would swallow Quarto's {#labels}.
    environment = Environment(
        loader=FileSystemLoader(sources),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        comment_start_string="<#",
        comment_end_string="#>",
    )
    files: dict[str, Path] = {}

    def attach(path: Path) -> str:
        files[name := f"figure-{len(files) + 1}{path.suffix}"] = path
        return name

    def text(value: Any, default: str = "") -> str:
        return escape(in_language(value, language, default))

    def title(chapter: StockChapter) -> str:
        name = text(chapter.settings.name, chapter.results.stock)
        return words("simulated_stock", name=name) if chapter.results.simulated else name

    environment.filters["md"] = escape
    environment.globals |= {
        "w": words,
        "tables": tables,
        "quality": quality,
        "own_tables": lambda method: own_module("report", method),
        "attach": attach,
        "text": text,
        "title": title,
        "check_cells": partial(tables.check_cells, words=words),
    }
    filled = environment.get_template("report.qmd").render(
        study=study,
        chapters=chapters,
        summary=[(title(c), c.results.reference) for c in chapters if c.results.reference],
        language=language,
        version=__version__,
        renderer="Quarto" if with_quarto else "Pandoc",
    )
    return Document(filled, files)
