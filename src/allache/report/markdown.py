"""Write Markdown in which text from users' files stays text."""

import html
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Self

from allache.wording import Wording

# Marks anywhere; dashes and dots that would be fused; and what would open a list.
_MARKUP = re.compile(r"[!-$&*<>@\[-`{-~:]|-(?=-)|\.(?=\.)|^[-+(]|[.)](?= )")
_LINK = re.compile(r"\[([^\[\]]*)\](?:\{[^}]*\}|\(#[^)]*\))")
_EMPHASIS = re.compile(r"(\*{1,2}|[`~])(\S(?:.*?\S)?)\1")


def escape(text: object) -> str:
    """As character references, which neither Pandoc nor Quarto's shortcodes take for markup."""
    words = re.sub(r"[^\S\u00a0\u202f]+|[\x00-\x1f]", " ", str(text)).strip()
    return _MARKUP.sub(lambda mark: f"&#{ord(mark[0])};", words)


def labelled(key: object, words: Wording) -> str:
    """A model or an index, as the study calls it."""
    return escape(words.label(key))


@cache
def plain(markdown: str) -> str:
    """What a reader sees of a cell, caption or heading."""
    text = _EMPHASIS.sub(r"\2", _LINK.sub(r"\1", _LINK.sub(r"\1", markdown)))
    text = re.sub(r"\^(\S+?)\^", r"^\1", text)
    return html.unescape(re.sub(r"\\(\W)", r"\1", text)).strip()


@dataclass(frozen=True)
class Table:
    """Cells are Markdown. `align` has l or r for each column."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    align: str

    def __str__(self) -> str:
        rule = [{"l": ":--", "r": "--:"}[side] for side in self.align]
        return "\n".join(f"| {' | '.join(row)} |" for row in (self.header, rule, *self.rows))

    @classmethod
    def read(cls, text: str) -> Self:
        """From a pipe table, whoever wrote it."""
        header, rule, *rows = (
            [cell.strip() for cell in re.split(r"(?<!\\)\|", line.strip()[1:].removesuffix("|"))]
            for line in text.splitlines()
        )
        align = "".join("r" if cell.endswith("-:") else "l" for cell in rule)
        header, *rows = ((row + [""] * len(align))[: len(align)] for row in (header, *rows))
        return cls(header, rows, align)

    def columns(self, chosen: Sequence[int]) -> Self:
        header, *rows = ([row[at] for at in chosen] for row in (self.header, *self.rows))
        return type(self)(header, rows, "".join(self.align[at] for at in chosen))
