"""Find the names and links in prose that no run could resolve, without fitting anything."""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import get_args

from allache.advice.rules import LABELS, Option
from allache.models.links import LIFE_HISTORY
from allache.models.method import PRODUCTION_QUANTITIES
from allache.models.registry import METHODS
from allache.problems import Problem, errors, suggest
from allache.study.bundle import BUNDLE, wording_files
from allache.study.config import Stock
from allache.study.prose import (
    CODE,
    LINK,
    OF_REPORT,
    QUOTE,
    REFERENCE,
    WEB,
    Passage,
    anchor,
    read_prose,
)
from allache.wording import Wording

_KOBE = ("p_green", "p_orange", "p_yellow", "p_red")
_ADVICE = ("status", "catch", "year", *get_args(Option), *(f"p_{label}" for label in LABELS))
# What may follow a name. Only the results tell which years and series there are.
_NOTHING, _ANYTHING, _SOMETHING = "", r"(\..+)?", r"\..+"
_YEAR_AND_LIMIT = r"(\.[^a-z.]+)?(\.lower|\.upper)?"


def _names(stock: Stock) -> dict[str, str]:
    """The start of each name within a stock, with a pattern for the rest."""
    names = {"year": _NOTHING, "catch": r"(\.\d+|\.mean_\d+)?", "index": _SOMETHING}
    names |= {f"advice.{name}": _NOTHING for name in _ADVICE}
    if stock.settings.data.has_biology:
        names[LIFE_HISTORY] = _SOMETHING
    for model, settings in stock.models.items():
        own = dict.fromkeys(_KOBE, _NOTHING) | {
            name: _YEAR_AND_LIMIT if name in PRODUCTION_QUANTITIES else _ANYTHING
            for name in METHODS[settings.method].quantities
        }
        names |= {f"{model}.{name}": rest for name, rest in own.items()}
        if model == stock.reference_model or model in stock.weights:
            names = own | names
    return names


def _unknown_names(passage: Passage, owner: str, stocks: Mapping[str, Stock]) -> Iterator[Problem]:
    if not (quoted := list(QUOTE.finditer(passage.text))):
        return
    known = {f"{s}.{name}": rest for s in stocks for name, rest in _names(stocks[s]).items()}
    known |= _names(stocks[owner]) if owner != OF_REPORT else {}
    for found in quoted:
        name = found[1]
        starts = [start for start in known if name.startswith(start)]
        if any(re.fullmatch(known[start], name.removeprefix(start)) for start in starts):
            continue
        remedy = suggest(name, known)
        if owner == OF_REPORT and name.partition(".")[0] not in stocks:
            remedy = "Start with the stock, as in {{ " + next(iter(stocks), "stock") + ".catch }}."
        elif any(name.startswith(f"{start}.") for start in starts):
            remedy = "After a quantity comes a year, then lower or upper: {{ biomass.2015.upper }}."
        elif remedy.startswith("Use one"):  # there are hundreds
            remedy = "Use a quantity of results/estimates.csv, such as {{ msy }}."
        yield passage.problem(found.start(), f"No result is called '{name}'.", remedy)


@cache
def _label_ends() -> frozenset[str]:
    """How the report's labels end: with a caption's key, or with a word of a template."""
    ends, phrases = set[str](), [Wording.read(*wording_files("en", "report")).phrases]
    for mapping in phrases:
        phrases += [value for value in mapping.values() if isinstance(value, dict)]
        for kind in ("table", "figure"):
            ends |= set(mapping[kind]) if isinstance(mapping.get(kind), dict) else set()
    for template in (BUNDLE / "reports").rglob("*.qmd"):
        text = template.read_text(encoding="utf-8")
        ends |= set(re.findall(r'"-?([a-z][\w-]*)"', text))
        ends |= set(re.findall(r"\{#(?:fig|tbl|sec)-(?:\{\{.*?\}\}-)?([\w-]*\w)", text))
    return frozenset(end.replace("_", "-") for end in ends)


def _unknown_links(passage: Passage, texts: str) -> Iterator[Problem]:
    """`texts` is all the prose of the passage's owner, with its own headings and tables."""
    text = CODE.sub(lambda found: re.sub(r".", " ", found[0]), passage.text)
    headings = {anchor(heading) for heading in re.findall(r"(?m)^###+ +(.*)$", texts)}
    for found in LINK.finditer(text):
        target = found["target"]
        is_lost = target.startswith("#") and anchor(target) not in headings
        if is_lost or (not WEB.match(target) and re.search(r"\w\.[a-z]{2,4}\b(?!\d)", target)):
            fault = f"The link to '{target}' leads nowhere, so it is printed as text."
            remedy = "Use https://…, a ### heading of your own, or a reference such as @fig-kobe."
            yield passage.problem(found.start(), fault, remedy, warning=True)
    for found in REFERENCE.finditer(text):
        kind, _, name = found[1].replace("_", "-").partition("-")
        ends = _label_ends() | set(re.findall(r"\{#tbl-([\w-]+)\}", texts.replace("_", "-")))
        name = re.sub(r"(^|-)\d+(?=-|$)", "", name).strip("-")  # a stock's or a model's number
        if not any(f"-{name}".endswith(f"-{end}") for end in ends):
            remedy = suggest(found[0], (f"@{kind}-{end}" for end in sorted(ends)))
            if remedy.startswith("Use one"):
                remedy = "Remove the reference, or use one such as @tbl-summary or @fig-kobe."
            yield passage.problem(found.start(), f"The report has no {found[0]}.", remedy)


def prose_problems(study: Path, stocks: Mapping[str, Stock]) -> list[Problem]:
    prose, problems = read_prose(study, stocks)
    # A model with a faulty setting is dropped, and its names would then seem unknown.
    is_sound = not any(errors(stock.document.problems) for stock in stocks.values())
    for (owner, _), versions in prose.items():
        own = [p.text for (name, _), each in prose.items() if name == owner for p in each.values()]
        every = [p.text for each in prose.values() for p in each.values()]
        for passage in versions.values():
            problems += _unknown_names(passage, owner, stocks) if is_sound else ()
            problems += _unknown_links(passage, "\n".join(every if owner == OF_REPORT else own))
    return problems
