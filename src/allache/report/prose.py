"""Fill the scientists' prose with the results that it quotes."""

import re
from dataclasses import dataclass, field

from allache.problems import Problem, suggest
from allache.report.chapter import StockChapter
from allache.report.notation import as_typed
from allache.report.quotes import lost_to_failure, quotes
from allache.study.prose import OF_REPORT, QUOTE, REFERENCE, Passage, Prose, anchor
from allache.wording import Wording


@dataclass
class Author:
    prose: Prose
    chapters: list[StockChapter]
    words: Wording
    problems: list[Problem] = field(default_factory=list)
    references: set[str] = field(default_factory=set)
    _quotes: dict[str, dict[str, str]] = field(default_factory=dict)

    def number_of(self, chapter: StockChapter) -> int:
        """In its labels, which are the same whatever volume it is in."""
        return self.chapters.index(chapter) + 1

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
        number = self.number_of(chapter) if chapter else None

        def in_chapter(label: str) -> str:
            """Within a stock's text, @tbl-catch is that stock's table."""
            kind, _, name = label.partition("-")
            if kind in ("text", "note"):  # a heading or a footnote of the writer's own
                return f"{kind}-{number or 0}-{anchor(name)}"
            return f"{kind}-{number}-{name}" if number and name != "summary" else label

        self.references |= set(map(in_chapter, REFERENCE.findall(passage.text)))
        text = QUOTE.sub(lambda found: self._quote(found, passage, chapter), passage.text)
        text = as_typed(text, in_chapter)
        note = "" if self.words("language") in versions else self.words("text.untranslated")
        return f"\n{note}\n\n{text.strip()}\n"
