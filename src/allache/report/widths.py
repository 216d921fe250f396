"""Fit a table to an A4 page: share out the width, and divide a table that is too wide."""

import math
import re

from allache.report.markdown import Table, plain

_PAGE = 116  # characters across the page, in the tables' type
_PADDING = 2.2
_LONGEST_WORD = 20  # a longer one, such as a path, is broken
_INTERVAL = re.compile(r" (?=\[[^\[\]]*\]\{\.interval\})")


def _needs(table: Table, at: int) -> tuple[float, float]:
    """The least width in which no word or number breaks, and the width in which no line does."""
    lines = [plain(line) for row in table.rows for line in _INTERVAL.split(row[at])]
    longest = max(map(len, lines), default=0)
    heading = plain(table.header[at])
    words: list[float] = [len(word) for line in lines for word in line.split(" ")]
    words += [1.1 * len(word) for word in heading.split(" ")]  # it is bold
    whole = longest if table.align[at] == "r" and longest <= 32 else min(longest / 3, 18)
    least = max(min(max(words), _LONGEST_WORD), whole)
    return least + _PADDING, max(least, min(longest, 80), 0.6 * len(heading)) + _PADDING


def widths(table: Table) -> list[float]:
    """As fractions of the page. A narrow table is not stretched across it."""
    least, most = zip(*(_needs(table, at) for at in range(len(table.align))), strict=True)
    if sum(most) <= _PAGE:
        return [width * min(1.6 / _PAGE, 1 / sum(most)) for width in most]
    spare = max(_PAGE - sum(least), 0) / (sum(most) - sum(least) or 1)
    shared = [low + spare * (high - low) for low, high in zip(least, most, strict=True)]
    return [width / sum(shared) for width in shared]


def on_one_line(table: Table) -> Table:
    """With each interval beside its estimate instead of under it, if the page has room."""
    rows = [[cell.replace("{.interval}", "{.beside}") for cell in row] for row in table.rows]
    beside = Table(table.header, rows, table.align)
    most = [_needs(beside, at)[1] for at in range(len(table.align))]
    fits = min(most[0], 36) + sum(most[1:]) <= _PAGE  # a long name of a row may take two lines
    return beside if fits else table


def pieces(table: Table) -> list[Table]:
    """The table, or even parts of it that each repeat the columns which name the rows."""
    least = [_needs(table, at)[0] for at in range(len(table.align))]
    if sum(least) <= _PAGE or len(least) < 4:
        return [table]
    names = list(range(2 if table.align.startswith("llr") else 1))
    others = range(len(names), len(least))
    for count in range(2, len(others) + 1):
        size = math.ceil(len(others) / count)
        parts = [[*names, *others[at : at + size]] for at in range(0, len(others), size)]
        if all(sum(least[at] for at in part) <= _PAGE for part in parts):
            break
    return [table.columns(part) for part in parts]
