"""Number headings, tables and figures by chapter, and resolve the references to them.

It is done once, before any renderer, so that every format and the workbook agree.
"""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field

from allache.report.markdown import Table, escape, plain
from allache.report.widths import on_one_line, pieces, widths
from allache.study.prose import REFERENCE
from allache.wording import Wording

_BLOCK = re.compile(
    r"^(?P<level>#{1,6}) +(?P<heading>.*?)(?: *\{(?P<marks>[#.][^}]*)\})? *$"
    r"|^!\[(?P<legend>.*)\]\((?P<image>[^()]+)\)\{#(?P<figure>fig-[^}]+)\} *$"
    r"|^(?P<rows>\|.*\n\|[-:| ]+\n(?:\|.*\n)*)"
    r"(?:\n+: +(?P<caption>(?:.+\n)*?.*?)(?: *\{#(?P<table>tbl-[^}]+)\})? *$(?!\n[^\n:]))?",
    re.MULTILINE,
)
_NBSP = "\N{NO-BREAK SPACE}"


@dataclass(frozen=True)
class NumberedTable:
    number: str
    name: str
    caption: str
    table: Table

    @property
    def file(self) -> str:
        return f"table-{self.number}.csv"


@dataclass
class Numbering:
    """An unnumbered chapter before the first numbered one takes the summary's letter."""

    words: Wording
    tables: list[NumberedTable] = field(default_factory=list)
    links: dict[str, str] = field(default_factory=dict)
    _counts: Counter[str] = field(default_factory=Counter)
    _section: list[str] = field(default_factory=list)

    def _next(self, what: str) -> int:
        self._counts[what] += 1
        return self._counts[what]

    def _heading(self, found: re.Match[str]) -> str:
        level, marks = len(found["level"]), (found["marks"] or "").split()
        if level > 3 or ".unnumbered" in marks or (level > 1 and not self._section):
            return found[0]
        if level > 1:
            above = self._section[: level - 1]
            self._section = [*above, str(self._next(".".join(above)))]
        elif ".annex" in marks:
            laps, letter = divmod(self._next("annex") - 1, 26)
            self._section = [chr(ord("A") + letter) * (laps + 1)]
        else:
            self._section = [str(self._next("chapter"))]
        number = shown = ".".join(self._section)
        if ".annex" in marks:
            shown = self.words("label.annex", letter=number)
        anchor = "section-" + number.replace(".", "-")
        for label in (mark[1:] for mark in marks if mark.startswith("#")):
            name = self.words("label.annex_reference" if ".annex" in marks else "label.section")
            self.links[label.replace("_", "-")] = f"[{name}{_NBSP}{number}](#{anchor})"
        return f"{found['level']} [{shown}]{{.number}} {found['heading']} {{#{anchor}}}"

    def _float(self, kind: str, label: str | None) -> tuple[str, str, str]:
        chapter = self._section[0] if self._section else self.words("label.summary")
        number = f"{chapter}.{self._next(f'{kind} {chapter}')}"
        name = f"{self.words(f'label.{kind}')}{_NBSP}{number}"
        anchor = f"{kind}-{number.replace('.', '-')}"
        if label:
            self.links[label.replace("_", "-")] = f"[{name}](#{anchor})"
        return number, name, anchor

    def _figure(self, found: re.Match[str]) -> str:
        _, name, anchor = self._float("figure", found["figure"])
        description = escape(plain(found["legend"]))
        return (
            f"\n:::: {{#{anchor} .report-figure}}\n"
            f"[![{description}]({found['image']})]{{.picture}}\n\n"
            f"**{name}.** {found['legend']}\n::::\n"
        )

    def _table(self, found: re.Match[str]) -> str:
        table, caption = Table.read(found["rows"]), " ".join((found["caption"] or "").split("\n"))
        number, name, anchor = self._float("table", found["table"])
        self.tables.append(numbered := NumberedTable(number, name, caption, table))

        table = on_one_line(table)

        def block(part: Table, heading: str, marks: str) -> str:
            shares = " ".join(f"{share:.3f}" for share in widths(part))
            attributes = f'{marks} .report-table widths="{shares}"'.strip()
            return f"\n:::: {{{attributes}}}\n{heading}\n\n{part}\n\n::::\n"

        heading = f"**{name}.** {caption}"
        whole = f"{heading} [CSV]({numbered.file}){{.download}}"
        if len(parts := pieces(table)) == 1:
            return block(table, whole, f"#{anchor}")
        on_paper = [
            block(part, f"**{name}** {self.words('label.continued')}", "") for part in parts
        ]
        on_paper[0] = block(parts[0], heading, "")
        return "".join(
            [
                f"\n:::::: {{#{anchor}}}\n",
                block(table, whole, ".on-screen"),
                *("\n::::: on-paper", *on_paper, ":::::\n::::::\n"),
            ]
        )

    def number(self, text: str) -> str:
        def numbered(found: re.Match[str]) -> str:
            make = self._heading if found["level"] else self._figure
            return self._table(found) if found["rows"] else make(found)

        return _BLOCK.sub(numbered, text + "\n")

    def resolve(self, text: str, missing: Callable[[str], str]) -> str:
        """`missing` is asked for the text of a reference to a label that nothing here has."""

        def resolved(text: str) -> str:
            return REFERENCE.sub(
                lambda at: self.links.get(at[1].replace("_", "-")) or missing(at[1]), text
            )

        self.tables = [
            NumberedTable(t.number, t.name, resolved(t.caption), t.table) for t in self.tables
        ]
        return resolved(text)
