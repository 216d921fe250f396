"""Fill the .qmd templates, a volume each."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from allache import __version__
from allache.models.registry import METHODS, own_module
from allache.problems import InputError
from allache.report import (
    advice,
    comparison,
    fishery,
    overview,
    quality,
    sheet,
    tables,
    trials,
    trust,
)
from allache.report.chapter import StockChapter
from allache.report.explorer import explorer
from allache.report.life_history import Section
from allache.report.markdown import escape, labelled, plain
from allache.report.numbering import NumberedTable, Numbering
from allache.report.prose import Author
from allache.settings import in_language
from allache.study.prose import Prose
from allache.study.settings import StudySettings
from allache.wording import Wording

_BIBLIOGRAPHY = "<bibliography>"
# Before French high punctuation and the per cent sign, inside guillemets, and within 1 000 t.
_UNBREAKABLE = re.compile(
    r"(?<=[^\s|:]) (?=[;%?»]|:[ \n*])|(?<=«) |(?<=\b1) (?=000)|(?<=000) (?=t\b)"
)


@dataclass(frozen=True)
class Document:
    """A .qmd text, the files that it names, and its tables."""

    text: str
    files: dict[str, Path]
    tables: list[NumberedTable]


def _environment(sources: Path, words: Wording, files: dict[str, Path]) -> Environment:
    # Jinja's own comment marks would swallow Quarto's {#labels}.
    environment = Environment(
        loader=FileSystemLoader(sources),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        comment_start_string="<#",
        comment_end_string="#>",
    )

    def attach(path: Path) -> str:
        files[name := f"figure-{len(files) + 1}{path.suffix}"] = path
        return name

    def text(value: Any, default: str = "") -> str:
        return escape(in_language(value, words("language"), default))

    def title(chapter: StockChapter) -> str:
        name = text(chapter.settings.name, chapter.results.stock)
        return words("simulated_stock", name=name) if chapter.results.simulated else name

    def named(chapters: Iterable[StockChapter]) -> overview.Named:
        return [(text(each.settings.name, each.results.stock), each) for each in chapters]

    environment.filters["md"] = escape
    environment.filters["labelled"] = labelled
    environment.tests["leading"] = lambda model, chapter: chapter.leads(model)
    environment.globals |= {
        "w": words,
        "provenance": None,
        "advice": advice,
        "fishery": fishery,
        "overview": overview,
        "tables": tables,
        "trials": trials,
        "sheet": sheet,
        "trust": trust,
        "explorer": explorer,
        "comparison": comparison,
        "quality": quality,
        "own_tables": lambda method: own_module("report", method),
        "life_history": Section.read,
        "attach": attach,
        "text": text,
        "title": title,
        "named": named,
    }
    return environment


def _bibliography(text: str, sources: Path, words: Wording) -> str:
    """The works that the text cites."""
    works = yaml.safe_load((sources / "references.yaml").read_text(encoding="utf-8"))
    works |= {cue: entry for method in METHODS.values() for cue, entry in method.citations}
    cited = sorted((entry for cue, entry in works.items() if re.search(cue, text)), key=str.lower)
    heading = f"# {words('heading.bibliography')} {{.unnumbered}}"
    return "\n\n".join([heading, *cited]) if cited else ""


def compose(
    volumes: Mapping[str, Sequence[StockChapter]],
    study: StudySettings,
    prose: Prose,
    words: Wording,
    sources: Path,
    **variables: Any,
) -> dict[str, Document]:
    """`volumes` has the stocks of each. They may refer to each other's tables and figures.

    `variables` go to the templates: `renderer`, and `figures`, those of the whole study.
    """
    chapters = [chapter for own in volumes.values() for chapter in own]
    author, texts = Author(prose, chapters, words), {}
    files = {name: dict[str, Path]() for name in volumes}
    numberings = {name: Numbering(words) for name in volumes}
    for name, own in volumes.items():
        template = _environment(sources, words, files[name]).get_template(f"volumes/{name}.qmd")
        template.environment.globals |= {"prose": author, "number_of": author.number_of}
        filled = template.render(
            study=study,
            chapters=own,
            volumes=list(volumes),
            language=words("language"),
            version=__version__,
            bibliography=_BIBLIOGRAPHY,
            **variables,
        )
        filled = filled.replace(_BIBLIOGRAPHY, _bibliography(filled, sources, words))
        texts[name] = numberings[name].number(_UNBREAKABLE.sub("\N{NO-BREAK SPACE}", filled))
    if author.problems:
        raise InputError(dict.fromkeys(author.problems))

    def elsewhere(label: str) -> str:
        for name, numbering in numberings.items():
            if link := numbering.links.get(label.replace("_", "-")):
                return words("volume.reference", name=plain(link), volume=words(f"volume.{name}"))
        if label not in author.references:
            raise RuntimeError(f"a template refers to a missing label, {label}")
        return words("quote.not_shown")  # such as the figure of a fit that failed

    return {
        name: Document(numbering.resolve(texts[name], elsewhere), files[name], numbering.tables)
        for name, numbering in numberings.items()
    }
