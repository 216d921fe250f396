"""Read the numbers back from a table's cells, so that spreadsheets hold just what is printed."""

import re
from dataclasses import dataclass
from decimal import Decimal

from allache.report.markdown import Table, plain
from allache.wording import MISSING, Wording


@dataclass(frozen=True)
class Number:
    value: Decimal  # as printed: 45 for 45 %
    percent: bool = False
    grouped: bool = False


Value = Number | str
_UNDER = re.compile(r"(.*?) ?\[([^\[\]]*)\]\{\.interval\}(.*)")


def _value(text: str, words: Wording) -> Value:
    mark = re.escape(words("decimal_mark"))
    pattern = rf"([-+\u2212]?(?:0|[1-9]\d{{0,2}}(?:\s\d{{3}})+|[1-9]\d{{0,14}})(?:{mark}\d+)?"
    if not (found := re.fullmatch(pattern + r"(?:e[-+]\d\d)?)(\s?%)?", text)):
        return "" if text == MISSING else text
    digits = re.sub(r"\s", "", found[1]).replace("\N{MINUS SIGN}", "-")
    return Number(Decimal(re.sub(mark, ".", digits)), bool(found[2]), len(digits) < len(found[1]))


def _parts(cell: str, words: Wording) -> dict[str, Value]:
    """A cell's value, and the limits or the second number printed under it."""
    text, pattern = plain(cell), re.escape(words("interval", lower="LOW", upper="HIGH"))
    ranged = re.fullmatch("(.+?) " + re.sub("LOW|HIGH", "(.+?)", pattern), text)
    if ranged:
        values = [_value(part, words) for part in ranged.groups()]
        if all(isinstance(value, Number) or not value for value in values):
            return dict(zip(("", "lower", "upper"), values, strict=True))
    if one_sided := re.fullmatch(r"(.+?) \(([≥≤])\s(.+)\)", text):
        end = "lower" if one_sided[2] == "≥" else "upper"
        return {"": _value(one_sided[1], words), end: _value(one_sided[3], words)}
    if (under := _UNDER.fullmatch(cell)) and not under[3]:
        first, second = plain(under[1]), plain(under[2]).removeprefix("(").removesuffix(")")
        return {"": _value(first, words), "second": _value(second, words)}
    return {"": _value(text, words)}


def grid(table: Table, words: Wording) -> list[list[Value]]:
    """The header and the rows, with a column of its own for each number in a cell."""
    columns = []
    for at, heading in enumerate(map(plain, table.header)):
        cells = [_parts(row[at], words) for row in table.rows]
        for part in ("", "lower", "upper", "second"):
            if not part or any(part in cell for cell in cells):
                name = words(f"workbook.{part}", column=heading) if part else heading
                columns.append([_value(name, words), *(cell.get(part, "") for cell in cells)])
    return [list(row) for row in zip(*columns, strict=True)]
