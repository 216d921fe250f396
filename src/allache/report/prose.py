"""Fill the scientists' prose with the results that it quotes."""

import re
from dataclasses import dataclass, field

from allache.problems import Problem, suggest
from allache.report.chapter import StockChapter
from allache.report.numbering import REFERENCE
from allache.report.quotes import lost_to_failure, quotes
from allache.study.prose import OF_REPORT, QUOTE, Passage, Prose
from allache.wording import Wording

# What would reach beyond the passage: raw code, fences, attributes, and a rule read as metadata.
_UNSAFE = re.compile(r"[<${}]|@(?!(?:fig|tbl|sec)-)|:(?=::)|`(?=``)|~(?=~~)|^-(?=--+\s*$)", re.M)
_LABEL = re.compile(r"(\{#tbl-[\w-]+\})")


@dataclass
class Author:
    prose: Prose
    chapters: list[StockChapter]
    words: Wording
    problems: list[Problem] = field(default_factory=list)
    references: dict[str, Problem] = field(default_factory=dict)  # the fault, if the label is none
    _quotes: dict[str, dict[str, str]] = field(default_factory=dict)

    def _known(self, chapter: StockChapter) -> dict[str, str]:
        if (name := chapter.results.stock) not in self._quotes:
            self._quotes[name] = quotes(chapter, self.words)
        return self._quotes[name]

    def _quote(self, found: re.Match[str], passage: Passage, own: StockChapter | None) -> str:
        first, _, rest = found[1].partition(".")
        tries = [(own, found[1], "")] if own else []
        tries += [(c, rest, f"{first}.") for c in self.chapters if c.results.stock == first]
        remedy = "Start with the stock, as in {{ " + self.chapters[0].results.stock + ".catch }}."
        for chapter, name, prefix in tries:
            if name in (known := self._known(chapter)):
                return known[name]
            if lost_to_failure(chapter, name):
                return self.words("quote.none")
            remedy = suggest(found[1], [prefix + name for name in known])
        if remedy.startswith("Use one"):  # there are thousands
            remedy = "Use a quantity of results/estimates.csv, such as {{ msy }}."
        fault = f"No result is called '{found[1]}'."
        self.problems.append(passage.problem(found.start(), fault, remedy))
        return ""

    def __call__(self, section: str, chapter: StockChapter | None = None) -> str:
        """A section's text; in another language, and saying so, if it is not yet translated."""
        versions = self.prose.get((chapter.results.stock if chapter else OF_REPORT, section))
        if not versions:
            return ""
        passage = versions.get(self.words("language")) or next(iter(versions.values()))
        number = self.chapters.index(chapter) + 1 if chapter else None

        def in_chapter(label: str) -> str:
            """Within a stock's text, @tbl-catch is that stock's table."""
            kind, _, name = label.partition("-")
            return f"{kind}-{number}-{name}" if number and name != "summary" else label

        for found in REFERENCE.finditer(passage.text):
            fault = f"The report has no {found[0]} here."
            remedy = "Remove the reference, or use one such as @tbl-summary or @fig-kobe."
            self.references[in_chapter(found[1])] = passage.problem(found.start(), fault, remedy)
        text = QUOTE.sub(lambda found: self._quote(found, passage, chapter), passage.text)
        text = REFERENCE.sub(lambda found: "@" + in_chapter(found[1]), text)
        text = "".join(
            f"{{#{in_chapter(part[2:-1])}}}"
            if at % 2
            else _UNSAFE.sub(lambda mark: f"&#{ord(mark[0])};", part)
            for at, part in enumerate(_LABEL.split(text))
        )
        text = re.sub(r"^###+ +(.*)$", r"\n#### \1\n", text, flags=re.M)
        note = "" if self.words("language") in versions else self.words("text.untranslated")
        return f"\n{note}\n\n{text.strip()}\n"
