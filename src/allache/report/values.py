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
_UNDER = re.compile(r"(.*?) ?\[([^\[\]]*)\]\{\.interval\}")


def _value(text: str, words: Wording) -> Value:
    mark = re.escape(words("decimal_mark"))
    pattern = rf"([-+\u2212]?(?:0|[1-9]\d{{0,2}}(?:\s\d{{3}})+|[1-9]\d{{0,14}})(?:{mark}\d+)?"
    if not (found := re.fullmatch(pattern + r"(?:e[-+]\d\d)?)(\s?%)?", text)):
        return "" if text == MISSING else text
    digits = re.sub(r"\s", "", found[1]).replace("\N{MINUS SIGN}", "-")
    return Number(Decimal(re.sub(mark, ".", digits)), bool(found[2]), len(digits) < len(found[1]))


def _estimate(text: str, words: Wording) -> dict[str, Value]:
    value, _, spread = (_value(part.strip(), words) for part in text.partition("±"))
    if isinstance(value, Number) and isinstance(spread, Number):
        return {"": value, "spread": spread}
    return {"": _value(text, words)}


def _parts(cell: str, words: Wording) -> dict[str, Value]:
    """A cell's value, and any limits or second number printed with it."""
    interval = re.escape(words("interval", lower="LOW", upper="HIGH"))
    interval = interval.replace("LOW", "(?P<lower>.+?)").replace("HIGH", "(?P<upper>.+?)")
    for pattern in (interval, r"\(≥\s(?P<lower>.+)\)", r"\(≤\s(?P<upper>.+)\)"):
        if found := re.fullmatch(f"(.+?) {pattern}", plain(cell)):
            values = _estimate(found[1], words)
            values |= {end: _value(text, words) for end, text in found.groupdict().items()}
            if all(isinstance(value, Number) or not value for value in values.values()):
                return values
    if under := _UNDER.fullmatch(cell):
        second = plain(under[2]).removeprefix("(").removesuffix(")")
        return _estimate(plain(under[1]), words) | {"second": _value(second, words)}
    return _estimate(plain(cell), words)


def grid(table: Table, words: Wording) -> list[list[Value]]:
    """The header and the rows, with a column of its own for each number in a cell."""
    columns = []
    for at, heading in enumerate(map(plain, table.header)):
        cells = [_parts(row[at], words) for row in table.rows]
        for part in ("", "spread", "lower", "upper", "second"):
            if not part or any(part in cell for cell in cells):
                name = words(f"workbook.{part}", column=heading) if part else heading
                columns.append([_value(name, words), *(cell.get(part, "") for cell in cells)])
    return [list(row) for row in zip(*columns, strict=True)]
