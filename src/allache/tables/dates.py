"""Dates as people write them. Whether the day or the month comes first is never guessed."""

import datetime
import re
from collections.abc import Iterable

from allache.tables.numbers import STORED_AS_NUMBER, CellError
from allache.tables.words import MONTHS, plain

_EXCEL_EPOCH = datetime.date(1899, 12, 30)
_TIME = re.compile(r"[T ]\d\d?:\d\d.*")
_YEAR_LAST = re.compile(r"(\d\d?)[-/. ](\d\d?)[-/. ](\d{4})")
_SHORT_YEAR = re.compile(r"(\d\d?)[-/.](\d\d?)[-/.](\d\d)")
_YEAR_FIRST = re.compile(r"(\d{4})[-/. ](\d\d?)[-/. ](\d\d?)|(\d{4})(\d\d)(\d\d)")
# R puts an X before a header that starts with a digit. TropFishR's are year, day, month.
_FROM_R = re.compile(r"X(\d{4})[-/.](\d\d?)[-/.](\d\d?)")


def _bare(cell: str) -> str:
    text = _TIME.sub("", cell).removesuffix(STORED_AS_NUMBER)
    return re.sub(r"^X(?=\d)", "", _FROM_R.sub(r"\2/\3/\1", text))


def is_serial(label: str) -> bool:
    """Whether it may be Excel's count of days, from 1954 to 2064."""
    return bool(re.fullmatch(r"[2-5]\d{4}", label))


def is_date(label: str) -> bool:
    return is_serial(label) or bool(_parts(_bare(label), "day_first"))


def date_order(cells: Iterable[str]) -> str | None:
    """day_first or month_first, if the cells prove one and not the other."""
    found = filter(None, (_YEAR_LAST.fullmatch(_bare(cell)) for cell in cells))
    orders = {
        "day_first" if int(d[1]) > 12 else "month_first"
        for d in found
        if max(int(d[1]), int(d[2])) > 12
    }
    return orders.pop() if len(orders) == 1 else None


def _parts(text: str, order: str | None) -> tuple[int, ...]:
    """Year, month and day; nothing if the text has no known form."""
    if found := _YEAR_FIRST.fullmatch(text):
        return tuple(int(part) for part in found.groups() if part)
    if found := _YEAR_LAST.fullmatch(text):
        first, second, year = map(int, found.groups())
        if order is None and first != second:
            remedy = "Write 'dates: day_first' or 'dates: month_first' in the file's mapping."
            raise CellError(f"Nothing shows whether '{text}' has its day or month first.", remedy)
        return (year, first, second) if order == "month_first" else (year, second, first)
    if found := _SHORT_YEAR.fullmatch(text):
        if order is None:  # the year might even come first
            remedy = (
                "If it is last, write 'dates: day_first' or 'dates: month_first' in the mapping."
            )
            raise CellError(f"Nothing shows which part of '{text}' is the year.", remedy)
        century = 19 if int(found[3]) > 68 else 20  # as R reads it
        return _parts(f"{found[1]}/{found[2]}/{century}{found[3]}", order)
    words = plain(text).split("_")
    months = [MONTHS[word] for word in words if word in MONTHS]
    numbers = sorted(map(int, re.findall(r"\d+", text)), reverse=True)
    if len(months) == 1 and len(numbers) == 2 and numbers[0] >= 1800:
        return numbers[0], months[0], numbers[1]
    return ()


def parse_date(cell: str, order: str | None) -> datetime.date:
    text = _bare(cell)
    if re.fullmatch(r"[1-7]\d{4}([.,]\d+)?", text):
        return _EXCEL_EPOCH + datetime.timedelta(days=int(text[:5]))
    parts = _parts(text, order)
    try:
        return datetime.date(parts[0], parts[1], parts[2])
    except (IndexError, ValueError):
        raise CellError(f"'{cell}' is not a date, such as 2021-03-25.") from None
